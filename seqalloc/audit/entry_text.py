"""One entry of the ledger, or one finding, as text for a terminal."""

import textwrap
from collections.abc import Iterable, Sequence

from lemmas.language.claims import Claim, Entry, Note
from lemmas.language.definitions import DEFINED_IN, functions_in, in_library
from lemmas.language.findings import Finding
from lemmas.language.looks import one_output
from lemmas.language.names import import_line
from lemmas.language.printing import text
from proofs.ledger import Result
from seqalloc.audit.errata import Erratum
from seqalloc.audit.false_lines import FalseLine
from seqalloc.audit.statement_text import note_status, statement_lines, tied
from seqalloc.audit.witness_text import plain_witness

Rows = list[tuple[str, str]]

WIDTH, LABEL_WIDTH = 100, 12
_FAMILIAR = ("sum", "product", "power", "length")  # definitions that need no showing
MEANINGS = {
    "proved": "a kernel theorem, for all values",
    "checked": "true on a finite range, in exact arithmetic; not a proof",
    "refuted": "false as stated, at an exact witness",
    "assumed": "taken on trust, and reported by every theorem that rests on it",
    "failed": "the evidence did not hold up in this run",
    "slip": "a slip of wording, notation or cross-reference",
    "out of scope": "neither proved nor checked",
}


def block(heading: str, rows: Iterable[tuple[str, str]]) -> str:
    """A heading over labelled rows. Rows with nothing to say are left out."""
    lines = [heading]
    for label, value in rows:
        for index, line in enumerate(value.splitlines()):
            lines += textwrap.wrap(
                tied(line, "\0"),
                WIDTH,
                initial_indent=f"  {'' if index else label:{LABEL_WIDTH}}",
                subsequent_indent=" " * (LABEL_WIDTH + 2),
                break_long_words=False,
                break_on_hyphens=False,
            )
    return "\n".join(lines).replace("\0", " ")


def _aligned(table: Sequence[Sequence[str]]) -> str:
    widths = [max(map(len, column)) for column in zip(*table, strict=True)]
    return "\n".join("   ".join(map(str.ljust, row, widths)).rstrip() for row in table)


def short_form(found: Erratum) -> Rows:
    """The place, the change, a witness and what follows."""
    evidence = (f"{standing}: {', '.join(ids)}" for standing, ids in found.evidence.items())
    return [
        ("where", found.finding.where),
        ("change", found.change.sentence() if found.change else ""),
        ("why", found.finding.why),
        ("witness", found.witness),
        ("", _aligned(found.table)),
        ("follows", found.follows),
        ("evidence", "\n".join(evidence)),
        ("error", found.error),
    ]


def _graded(found: Erratum) -> Rows:
    return [("severity", found.finding.severity), *short_form(found)]


def _line_rows(label: str, entry: Entry | None) -> Rows:
    """A conclusion, and under it the hypotheses."""
    if not isinstance(entry, Claim):
        return []
    return [(label, text(entry.then)), ("  given", "; ".join(map(text, entry.given)))]


def _refutation_rows(line: FalseLine, finding: Finding | None) -> Rows:
    worst_first = bool(finding and finding.worst_first)
    theirs = not (finding and line.claim.id in finding.variants)
    holds_on, within = line.holds_on, line.within if theirs else None
    return [
        ("witness", "" if line.error else plain_witness(line, worst_first)),
        *_line_rows("corrected" if theirs else "what holds", line.repair.entry),
        ("repair" if theirs else "", f"{line.repair.id} is {line.repair.standing}"),
        ("holds on", f"{holds_on.id} is {holds_on.standing}" if holds_on else ""),
        ("", holds_on.entry.about if holds_on and holds_on.entry else ""),
        ("result", f"{within.id} {within.outcome}" if within else ""),
    ]


def line_in_full(line: FalseLine, finding: Finding) -> Rows:
    """The terms that were checked. They are in the ledger's notation, which is not the page's."""
    claim = line.claim
    return [("about", claim.about), *_line_rows("claim", claim), *_refutation_rows(line, finding)]


def note_as_text(note: Note, found: Erratum | None = None) -> str:
    if found:
        return block(f"{note.id}: slip ({note.kind})", _graded(found))
    status = note_status(note)
    rows = [("printed", note.printed), ("corrected", note.corrected), ("about", note.about)]
    kind = f" ({note.kind})" if status == "slip" else ""
    return block(f"{note.id}: {status}{kind}", [("where", note.where), *rows])


def result_as_text(
    result: Result, line: FalseLine | None, found: Erratum | None, repairs: Sequence[str]
) -> str:
    """A false line of the paper's comes after the short form of its finding."""
    with one_output(result.claim.body):
        return _result_as_text(result, line, found, repairs)


def _result_as_text(
    result: Result, line: FalseLine | None, found: Erratum | None, repairs: Sequence[str]
) -> str:
    claim, status = result.claim, line.status if line else result.status
    rows = [("where", claim.where), ("about", claim.about), *statement_lines(claim)]
    if line:
        rows += _refutation_rows(line, found.finding if found else None)
    if status == "proved" or result.uses:
        rows.append(("uses", ", ".join(result.uses) or "no other claim"))
        rows.append(("assumes", ", ".join(result.assumes) or "nothing"))
    if result.certificate:
        negation = "that it is false" if status == "refuted" else "of it"
        rows.append(("kernel", f"has a theorem {negation}, which Coq can replay"))
    rows += [("caveat", "\n".join(result.caveats)), ("superseded", claim.superseded_by or "")]
    rows += [("reason", claim.reason or ""), ("repairs", ", ".join(repairs))]
    rows.append(("error", line.error if line else result.error))
    defined = [
        f
        for f in functions_in(claim.body)
        if f.name not in _FAMILIAR or not in_library(DEFINED_IN[f])
    ]
    rows.append(("definitions", "\n".join(map(repr, defined))))
    heading = f"{claim.id}: {status} ({MEANINGS[status]})"
    if found and claim.id in found.finding.claims:
        first = block(heading, _graded(found))
        heading = f"{first}\n\nIn full, as it was checked"
    python = import_line(claim)  # Never wrapped, so that it can be pasted.
    return block(heading, rows) + (f"\n  {'import':{LABEL_WIDTH}}{python}" if python else "")
