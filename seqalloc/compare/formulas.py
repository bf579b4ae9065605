"""Formulas as they stand on a page, and where two of them differ.

Two formulas are the same if they differ only in the order and the bracketing of sums and products,
where a quotient counts as a product. Nothing is cancelled, expanded or evaluated.
"""

from collections import Counter
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from typing import TypeAlias, TypeVar

_T = TypeVar("_T")
_ARITHMETIC = ("+", "-", "*", "/")
_INDEXED = ("_", "accent")
_SMALL = 12  # the size of a part that is worth showing whole


@dataclass(frozen=True, eq=False)
class Formula:
    """A symbol as LaTeX spells it, or an operator with its arguments. `writing` lists them."""

    op: str
    args: tuple["Formula", ...] = ()
    depth: int = field(init=False)

    def __post_init__(self) -> None:
        object.__setattr__(self, "depth", max((arg.depth + 1 for arg in self.args), default=0))

    def parts(self) -> Iterator["Formula"]:
        yield self
        for arg in self.args:
            yield from arg.parts()

    @cached_property
    def shape(self) -> str:
        """A text that is equal just for formulas that are the same."""
        if self.op not in _ARITHMETIC or not self.args:
            return f"{self.op}({' '.join(arg.shape for arg in self.args)})"
        shapes = sorted(term.shape for term in _terms(self))
        return shapes[0] if len(shapes) == 1 else f"+({' '.join(shapes)})"


def node(op: str, *args: Formula) -> Formula:
    return Formula(op, args)


@dataclass(frozen=True)
class _Term:
    written: Formula
    negative: bool
    above: list[Formula]
    below: list[Formula]

    @property
    def size(self) -> str:
        above, below = (sorted(f.shape for f in side) for side in (self.above, self.below))
        if len(above) <= 1 and not below:
            return above[0] if above else "1()"
        return f"*({' '.join(above)} / {' '.join(below)})"

    @property
    def shape(self) -> str:
        return f"-({self.size})" if self.negative else self.size


def _terms(f: Formula) -> list[_Term]:
    if f.op == "+" and f.args:
        return [term for arg in f.args for term in _terms(arg)]
    return [_term(f)]


def _term(f: Formula) -> _Term:
    if f.op not in ("-", "*", "/") or not f.args:
        return _Term(f, False, [] if f.op == "1" else [f], [])
    parts = [_term(arg) for arg in f.args]
    if f.op == "/":
        divisor = parts[1]
        parts[1] = _Term(f, False, [], [f.args[1]])
        if not divisor.below:
            parts[1] = _Term(f, divisor.negative, [], divisor.above)
    negative = (f.op == "-") ^ (sum(part.negative for part in parts) % 2 == 1)
    above, below = ([x for p in parts for x in getattr(p, side)] for side in ("above", "below"))
    return _Term(f, negative, above, below)


Difference: TypeAlias = tuple[list[Formula], list[Formula]]


def difference(one: Formula, other: Formula) -> Difference:
    """The smallest parts of each that hold all that differs. Several parts are terms of one sum."""
    parts = _inner_difference(one, other)
    bare = not all(parts) or any(_is_bare(part) for side in parts for part in side)
    if bare and max(sum(1 for _ in f.parts()) for f in (one, other)) <= _SMALL:
        return [one], [other]  # A digit or a letter by itself would not say where it is.
    return parts


def _is_bare(f: Formula) -> bool:
    return not f.args or (f.op == "-" and not f.args[0].args)


def _inner_difference(one: Formula, other: Formula) -> Difference:
    whole = [one], [other]
    if any(f.op in _ARITHMETIC and f.args for f in (one, other)):
        ours, theirs = _unshared(_terms(one), _terms(other), lambda term: term.shape)
        if len(ours) != 1 or len(theirs) != 1:
            return [term.written for term in ours], [term.written for term in theirs]
        return _term_difference(ours[0], theirs[0])
    if (one.op, len(one.args)) != (other.op, len(other.args)) or one.op in _INDEXED:
        return whole
    pairs = [(a, b) for a, b in zip(one.args, other.args, strict=True) if a.shape != b.shape]
    return difference(*pairs[0]) if len(pairs) == 1 else whole


def _term_difference(one: _Term, other: _Term) -> Difference:
    sides = ((one.above, other.above), (one.below, other.below))
    left = [pair for a, b in sides if any(pair := _unshared(a, b, lambda f: f.shape))]
    if one.negative == other.negative and [tuple(map(len, pair)) for pair in left] == [(1, 1)]:
        (a,), (b,) = left[0]
        if a.args and b.args:
            return difference(a, b)
    return [one.written], [other.written]


def _unshared(
    one: Sequence[_T], other: Sequence[_T], key: Callable[[_T], str]
) -> tuple[list[_T], list[_T]]:
    def without(items: Sequence[_T], others: Sequence[_T]) -> list[_T]:
        spare, kept = Counter(map(key, others)), []
        for item in items:
            spare[key(item)] -= 1
            if spare[key(item)] < 0:
                kept.append(item)
        return kept

    return without(one, other), without(other, one)
