"""A display, split into its links."""

from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import pairwise

from engine.errors import InputError
from seqalloc.compare.formulas import Difference, Formula, difference, node
from seqalloc.compare.grammar import OutsideGrammarError, parse
from seqalloc.compare.source import Shown
from seqalloc.compare.spelling import BREAK, CLOSERS, OPENERS, RELATIONS, respelt
from seqalloc.compare.tokens import Token
from seqalloc.compare.writing import to_latex

_MOST_TOKENS = 5000  # in one display
_JOINING = (*RELATIONS, "+", "-", "/", r"\cdot", r"\cup", r"\circ")
_COUNTERS = tuple("ijkmnpq")  # A relation that starts with one of these is a condition.


@dataclass(frozen=True)
class Relation:
    """The formula of a link. A display that is only an expression has no left side and no sign."""

    left: Formula | None
    sign: Formula | None
    right: Formula
    when: Formula | None = None

    @property
    def parts(self) -> tuple[Formula | None, ...]:
        return self.left, self.sign, self.right, self.when

    @cached_property
    def shapes(self) -> list[str]:
        return [part.shape if part else "" for part in self.parts]

    @cached_property
    def pieces(self) -> Counter[str]:
        return Counter(piece.shape for part in self.parts if part for piece in part.parts())

    def differences(self, other: "Relation") -> list[Difference]:
        """One for each of the sides, the sign and the condition that is not the same."""
        pairs = zip(self.parts, other.parts, self.shapes, other.shapes, strict=True)
        return [
            difference(a, b) if a and b else ([a] if a else [], [b] if b else [])
            for a, b, ours, theirs in pairs
            if ours != theirs
        ]

    @property
    def latex(self) -> str:
        formula = " ".join(to_latex(part) for part in self.parts[:3] if part)
        return rf"{formula} \quad ({condition(self.when)})" if self.when else formula


def condition(when: Formula) -> str:
    """As LaTeX. Its commas are not those of a pair."""
    return ", ".join(map(to_latex, when.args if when.op == "," else [when]))


@dataclass(frozen=True, eq=False)
class Found:
    """A link of the source, or why it cannot be read."""

    display: Shown
    line: int  # of its relation sign
    relation: Relation | None
    reason: str = ""


def links_of(display: Shown) -> list[Found]:
    if len(display.tokens) > _MOST_TOKENS:
        problem = f"a display is past the limit of {_MOST_TOKENS:,} tokens"
        raise InputError(f"line {display.line}: {problem}")
    statements = _statements(_without_breaks(respelt(display.tokens), display.in_rows))
    return [link for chain, when in statements for link in _links(display, chain, when)]


def _depths(tokens: list[Token]) -> Iterator[int]:
    """How many brackets lie round each token."""
    depth = 0
    for text, _ in tokens:
        depth -= text in CLOSERS
        yield depth
        depth += text in OPENERS


def _outer(tokens: list[Token], texts: tuple[str, ...]) -> list[int]:
    depths = _depths(tokens)
    return [i for i, depth in enumerate(depths) if depth <= 0 and tokens[i].text in texts]


def _split(tokens: list[Token], cuts: list[int]) -> list[list[Token]]:
    return [tokens[a + 1 : b] for a, b in pairwise([-1, *cuts, len(tokens)])]


def _without_breaks(tokens: list[Token], in_rows: bool) -> list[Token]:
    """A break is kept where it ends a case, and is a comma between two whole formulas."""
    kept: list[Token] = []
    cuts = [i for i, token in enumerate(tokens) if token.text == BREAK]
    depths, has_relation = [0, *_depths(tokens)], False
    for cut, row in zip([-1, *cuts], _split(tokens, cuts), strict=True):
        whole = bool(_outer(row, RELATIONS)) and depths[cut + 1] == 0
        marks = [text for text, _ in kept if text in (BREAK, r"\if", r"\end{cases}")]
        if marks[-1:] == [r"\if"] and depths[cut + 1] > 0:
            kept.append(tokens[cut])
        elif in_rows and whole and has_relation:
            apart = kept[-1].text not in _JOINING and row[0].text not in _JOINING
            kept += [Token(",", row[0].line)] * apart
        kept += row
        has_relation |= whole
    return kept


def _statements(tokens: list[Token]) -> list[tuple[list[Token], list[Token]]]:
    """Each chain of relations, with the condition that follows it."""
    statements: list[tuple[list[Token], list[Token]]] = []
    cuts = _outer(tokens, (",", r"\if"))
    for before, part in zip(
        ["", *(tokens[cut].text for cut in cuts)], _split(tokens, cuts), strict=True
    ):
        while part and part[-1].text == ".":
            part = part[:-1]
        if not part:
            continue
        when = statements[-1][1] if statements else []
        listed = part[0].text in (r"\ldots", *_COUNTERS) and not _outer(part, RELATIONS)
        if when and (listed or _is_condition(part)):
            when += [Token(",", part[0].line), *part]
        elif statements and (before == r"\if" or _is_condition(part)):
            when += part
        else:
            last = max(_outer(part, ("(",)), default=0)
            inside = part[last + 1 : -1]
            bracketed = last and part[-1].text == ")" and _is_condition(inside)
            statements.append((part[:last], inside) if bracketed else (part, []))
    return statements


def _is_condition(tokens: list[Token]) -> bool:
    starts = [token.text for token in tokens[:2]]
    return len(starts) == 2 and starts[0] in _COUNTERS and starts[1] in RELATIONS


def _links(display: Shown, chain: list[Token], when: list[Token]) -> Iterator[Found]:
    cuts = _outer(chain, RELATIONS)
    sides = _split(chain, cuts)
    for number, sign in enumerate([chain[cut] for cut in cuts] or [None]):
        line = (sign or chain[0]).line
        try:
            left, right = (
                (parse(sides[number]), parse(sides[number + 1])) if sign else (None, parse(chain))
            )
            beside = parse(when) if when and number >= len(cuts) - 1 else None
        except OutsideGrammarError as error:
            yield Found(display, line, None, str(error))
            continue
        relation = Relation(left, sign and Formula(sign.text), right, beside)
        for case in right.args if right.op == "cases" else ():
            value, holds = case.args
            both = node(",", holds, beside) if beside else holds
            yield Found(display, line, replace(relation, right=value, when=both))
        if right.op != "cases":
            yield Found(display, line, relation)
