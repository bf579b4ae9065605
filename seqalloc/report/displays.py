"""The paper's displays as chains of links, each with what this run found out about it."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import groupby

from markupsafe import Markup

from lemmas.displays.places import Passage
from lemmas.language.claims import Claim, Entry
from seqalloc.compare.chains import Relation, condition
from seqalloc.compare.expected import Expected, Version, expected_links
from seqalloc.compare.formulas import Formula
from seqalloc.compare.writing import to_latex
from seqalloc.report.audit import Audit
from seqalloc.report.mathml import from_latex

# What a mark in the margin says, by the status that colours it.
MARGIN = {
    "proved": ("✓", "proved"),
    "refuted": ("✗", "false as printed"),
    "slip": ("†", "proved, but with a slip of notation or a gap before it"),
    "definition": ("≔", "a definition"),
    "unjudged": ("–", "no claim of this form"),
    "failed": ("!", "failed in this run"),
}


@dataclass(frozen=True)
class Line:
    """A link as it is typeset. The left side is empty if it is the right side of the line above."""

    left: Markup
    right: Markup
    when: Markup


@dataclass(frozen=True)
class Row:
    link: Expected
    mark: str
    line: Line | None  # None if the ledger has no formula of this form
    repair: Line | None


def _line(version: Version, other: Version | None, continued: bool) -> Line | None:
    """With a highlight on whatever `other` has differently."""
    if (relation := version.relation) is None:
        return None
    changes = relation.differences(other.relation) if other and other.relation else []
    changed = [part for ours, _ in changes for part in ours]
    if changes and not changed:  # The other only adds something.
        changed = [relation.right]

    def latex(part: Formula | None) -> str:
        return to_latex(part, boxed=changed) if part else ""

    left = "" if continued else latex(relation.left)
    when = condition(relation.when) if relation.when else ""
    parts = (
        left,
        # Without something before it, a sign would not be spaced as a relation.
        f"{{}} {latex(relation.sign)} {latex(relation.right)}",
        rf"\boxed{{{when}}}" if relation.when in changed else when,
    )
    return Line(*(from_latex(part) if part else Markup() for part in parts))


def _continues(before: Relation | None, relation: Relation | None) -> bool:
    return bool(before and relation and not before.when and before.shapes[2] == relation.shapes[0])


def _rows(links: Sequence[Expected], audit: Audit) -> Iterator[Row]:
    before = None
    for link in links:
        printed, repaired = link.printed, link.repaired
        mark = "definition" if link.link.definition else "unjudged"
        if printed.claim:
            mark = audit.status(printed.claim.id)
        if mark == "proved" and link.erratum:
            mark = "failed" if audit.status(link.erratum) == "failed" else "slip"
        line = _line(printed, repaired, _continues(before, printed.relation))
        yield Row(link, mark, line, _line(repaired, printed, False) if repaired else None)
        before = printed.relation


@dataclass(frozen=True)
class Shown:
    passage: Passage
    chains: list[tuple[str, list[Row]]]  # by the display's name
    others: list[Entry]  # the steps in the passage's prose, and our helpers


def passages(audit: Audit) -> list[Shown]:
    links = expected_links(audit.entries)
    versions = (version for link in links for version in (link.printed, link.repaired))
    displayed = {version.claim for version in versions if version}
    others: dict[Passage, list[Entry]] = {link.passage: [] for link in links}
    for entry in audit.entries.values():
        around = [p for p in others if f"{entry.where},".startswith(f"{p.where},")]
        nearest = max(around, key=lambda passage: len(passage.where), default=None)
        if nearest and isinstance(entry, Claim) and entry not in displayed | audit.superseded:
            others[nearest].append(entry)
    return [
        Shown(
            passage,
            [
                (display.name, list(_rows(list(chain), audit)))
                for display, chain in groupby(its_links, lambda link: link.display)
            ],
            others[passage],
        )
        for passage, its_links in groupby(links, lambda link: link.passage)
    ]
