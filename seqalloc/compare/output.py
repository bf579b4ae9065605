"""A comparison as text and as JSON."""

from collections import Counter
from collections.abc import Iterable, Iterator
from dataclasses import asdict
from itertools import groupby
from typing import get_args

from seqalloc.compare.comparison import Comparison
from seqalloc.compare.matching import Compared, Match
from seqalloc.numerals import counted

_INDENT = " " * 8


def as_json(comparison: Comparison) -> dict[str, object]:
    return {
        "displays": comparison.displays,
        "links": [_link_json(link, comparison.status(link)) for link in comparison.links],
        "quotations": [asdict(quotation) for quotation in comparison.quotations],
        "proofs_run": comparison.statuses is not None,
    }


def _link_json(link: Compared, status: str | None) -> dict[str, object]:
    defined = link.expected and link.expected.link.definition
    return {
        "line": link.line,
        "where": link.where,
        "claim": link.claim and link.claim.id,
        "definition": defined and defined.name,
        "status": status,
        "match": link.match,
        "erratum": link.erratum or None,
        "reason": link.reason or None,
        "differences": [{"source": ours, "ledger": theirs} for ours, theirs in link.differences],
    }


def as_lines(comparison: Comparison) -> Iterator[str]:
    """Every link, under its display's name. What calls for attention comes again at the end."""
    for passage, links in groupby(comparison.links, lambda link: link.where.split(", link ")[0]):
        yield passage
        for link in links:
            defined = link.expected and link.expected.link.definition
            name = (
                link.claim.id if link.claim else f"definition of {defined.name}" if defined else ""
            )
            status = comparison.status(link) or ""
            yield f"{link.line or '':>6}  {link.match:<10}{status:<9}{name}".rstrip()
    for title, chosen in (
        ("Not compared", [x for x in comparison.links if x.match == "unread"]),
        ("As printed, with an erratum", [x for x in comparison.links if x.erratum]),
        ("Failed", [x for x in comparison.links if comparison.status(x) == "failed"]),
        ("Different", [x for x in comparison.links if x.match == "differs"]),
    ):
        yield from [f"\n{title}:"] * bool(chosen)
        for link in chosen:
            yield f"{link.line or '':>6}  {link.where}"
            yield from (_INDENT + detail for detail in _details(link))
    lost = [quotation for quotation in comparison.quotations if quotation.match == "differs"]
    yield from ["\nQuoted words that are neither as printed nor as corrected:"] * bool(lost)
    for quotation in lost:
        yield f"{_INDENT}{quotation.where}: “{quotation.printed}” ({quotation.id})"
    yield ""
    yield from _summary(comparison)


def _details(link: Compared) -> Iterator[str]:
    if link.reason:
        yield link.reason
    if link.erratum:
        yield f"see 'seqalloc explain {link.erratum}'"
    for source, ledger in link.differences:
        yield f"source: {source or '(nothing)'}"
        yield f"ledger: {ledger or '(nothing)'}"


def _tally(matches: Iterable[Match]) -> str:
    counts = Counter(matches)
    return ", ".join(f"{counts[match]} {match}" for match in get_args(Match) if counts[match])


def _summary(comparison: Comparison) -> Iterator[str]:
    links, quotations = comparison.links, comparison.quotations
    shown = f"{counted(len(links), 'link')} in {counted(comparison.displays, 'display')}"
    yield f"{shown}: {_tally(link.match for link in links)}"
    yield f"{counted(len(quotations), 'quotation')}: {_tally(q.match for q in quotations)}"
    false = sum(x.match == "printed" and comparison.status(x) == "refuted" for x in links)
    yield f"refuted links that stand as printed: {false}"
    if missed := sum(
        x.match == "unread" and not (x.expected and x.expected.link.unread) for x in links
    ):
        yield f"links that could not be read, and so may have changed: {missed}"
    ran = "on record, and no proof was run" if comparison.statuses is None else "from this run"
    yield f"Statuses are {ran}. Hypotheses in the prose are not compared."
