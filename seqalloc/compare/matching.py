"""Which link of the source is which link of the paper, and whether it still says the same."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cache
from itertools import product
from typing import Literal, TypeAlias

from engine.errors import InputError
from lemmas.language.claims import Claim
from seqalloc.compare.chains import Found, Relation, links_of
from seqalloc.compare.expected import Expected, Version
from seqalloc.compare.source import Place, Source, heading
from seqalloc.compare.writing import to_latex

Match: TypeAlias = Literal["printed", "repaired", "differs", "unread"]
_MOST_LINKS = 2000
_FEWEST_MATCHES = 5  # Another paper might share a formula or two.


@dataclass(frozen=True)
class Compared:
    line: int | None  # None for a link that the source lacks
    where: str
    match: Match
    expected: Expected | None = None  # None for a link that the paper lacks
    version: Version | None = None  # the one that it is, or is nearest to
    reason: str = ""
    differences: Sequence[tuple[str, str]] = ()  # LaTeX: the source's part, then the ledger's

    @property
    def claim(self) -> Claim | None:
        return self.version.claim if self.version else None

    @property
    def erratum(self) -> str:
        """The id of what is wrong with it, while it stands as printed."""
        return self.expected.erratum if self.expected and self.match == "printed" else ""


def compare_links(source: Source, expected: Sequence[Expected]) -> list[Compared]:
    """Every link of either, in order. Links are paired only under the same headings."""
    groups: dict[Place, tuple[list[Found], list[Expected]]] = {}
    for e in expected:
        place = Place(e.passage.section, tuple(map(heading, e.passage.items)))
        groups.setdefault(place, ([], []))[1].append(e)
    count = 0
    for display in source.displays:
        links = links_of(display)
        if (count := count + max(len(links), 1)) > _MOST_LINKS:
            raise InputError(f"its displays are past the limit of {_MOST_LINKS:,} links")
        place = Place(display.place.section, display.place.items)
        groups.setdefault(place, ([], []))[0].extend(links)
    labels = {e.display.label for e in expected}
    compared = [
        _compared(*pair) for found, ours in groups.values() for pair in _paired(found, ours, labels)
    ]
    if sum(link.match in ("printed", "repaired") for link in compared) < _FEWEST_MATCHES:
        raise InputError(
            "it is not the source of 'A Social Welfare Optimal Sequential Allocation Procedure' "
            "(arXiv:1304.5892): it lacks that paper's displays"
        )
    return compared


def _paired(
    found: Sequence[Found], expected: Sequence[Expected], labels: set[str]
) -> Iterator[tuple[Found | None, Expected | None]]:
    """The pairing that keeps the order of both, and has the most likeness in all."""
    known = [link.display.labels & labels for link in found]
    likeness = cache(lambda i, j: _likeness(found[i], expected[j], known[i]))
    best = [[0] * (len(expected) + 1) for _ in range(len(found) + 1)]
    for i, j in product(reversed(range(len(found))), reversed(range(len(expected)))):
        best[i][j] = max(best[i + 1][j], best[i][j + 1], best[i + 1][j + 1] + likeness(i, j))
    i = j = 0
    while i < len(found) or j < len(expected):
        both = i < len(found) and j < len(expected)
        if both and likeness(i, j) and best[i][j] == best[i + 1][j + 1] + likeness(i, j):
            yield found[i], expected[j]
            i, j = i + 1, j + 1
        elif j < len(expected) and best[i][j] == best[i][j + 1]:
            yield None, expected[j]
            j += 1
        else:
            yield found[i], None
            i += 1


def _likeness(found: Found, expected: Expected, labels: set[str]) -> int:
    """0 forbids the pair. Equal labels outweigh all else, and then equal formulas."""
    if labels and expected.display.label not in labels:
        return 0
    nearest = _nearest(found.relation, expected)
    return 1 + 10**4 * len(labels) + _closeness(found.relation, nearest.relation)


def _nearest(relation: Relation | None, expected: Expected) -> Version:
    versions = filter(None, (expected.printed, expected.repaired))
    return max(versions, key=lambda version: _closeness(relation, version.relation))


def _closeness(one: Relation | None, other: Relation | None) -> int:
    if one is None or other is None:
        return 50
    if one.shapes == other.shapes:
        return 1000
    ours, theirs = one.pieces, other.pieces
    return 200 * (ours & theirs).total() // (ours.total() + theirs.total())


def _compared(found: Found | None, expected: Expected | None) -> Compared:
    if found is None:
        assert expected
        relation = expected.printed.relation
        gone = [("", relation.latex)] if relation else []
        reason = "the source lacks this link"
        return Compared(None, expected.where, "differs", expected, expected.printed, reason, gone)
    if expected is None:
        place = found.display.place
        where = ", ".join(filter(None, (place.section, place.passage))) or "before Section 1"
        if found.relation is None:
            return Compared(found.line, where, "unread", reason=found.reason)
        added, reason = [(found.relation.latex, "")], "the paper has no such link here"
        return Compared(found.line, where, "differs", reason=reason, differences=added)
    version = _nearest(found.relation, expected)
    place_of = found.line, expected.where
    if found.relation is None or version.relation is None:
        return Compared(
            *place_of, "unread", expected, version, expected.link.unread or found.reason
        )
    if parts := found.relation.differences(version.relation):
        shown = [(to_latex(*ours), to_latex(*theirs)) for ours, theirs in parts]
        return Compared(*place_of, "differs", expected, version, differences=shown)
    match: Match = "printed" if version is expected.printed else "repaired"
    return Compared(*place_of, match, expected, version)
