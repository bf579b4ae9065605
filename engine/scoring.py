"""Scoring functions, as lists of scores by rank, best first; and weights within a bundle."""

import re
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from decimal import Decimal
from fractions import Fraction
from functools import cache
from itertools import pairwise
from math import lcm

from engine.errors import InputError, quoted, whole_number
from engine.exact import Rational
from engine.reading.arrays import Array, as_list
from engine.reading.numbers import read_number, split_list
from engine.reading.typography import plain
from engine.sizes import MAX_ITEMS

MAX_DIGITS = 100_000
"""Bound on the digits of the scores over their common denominator, and of that denominator."""

MAX_LEXICOGRAPHIC_ITEMS = 10_000

Scoring = str | Sequence[int | Fraction | Decimal | str] | Array
Scores = tuple[Rational, ...]

_NAMES = "borda, lexicographic, quasi-indifferent[:N], approval:K"


@dataclass(frozen=True)
class Family:
    """A named scoring, which has scores for any number of items from `fewest_items` on."""

    name: str
    parameter: int | None = None

    @property
    def fewest_items(self) -> int:
        return self.parameter or 1 if self.name == "approval" else 1

    def scores(self, items: int) -> Scores:
        ranks = range(1, items + 1)
        if self.name == "lexicographic":
            whole_number(items, "the number of lexicographic scores", MAX_LEXICOGRAPHIC_ITEMS)
            return tuple(2 ** (items - rank) for rank in ranks)
        if self.name == "approval":
            approved = whole_number(self.parameter, "K in approval:K", items)
            return tuple(int(rank <= approved) for rank in ranks)
        # With N = p², any bundle is worth more than any bundle of fewer items.
        base = 0 if self.name == "borda" else self.parameter or items**2
        return tuple(base + q for q in reversed(ranks))


def read_family(written: Scoring) -> Family | None:
    """The scoring that a text names, or None for a list.

    >>> read_family("2-approval"), read_family("5,2,1")
    (Family(name='approval', parameter=2), None)
    """
    if not isinstance(written, str):
        return None
    text = re.sub(r"^(\w+)[-_ ]approval$", r"approval:\1", plain(written).lower())
    if not re.match("(?!nan|inf)[a-z]", text):
        return None
    name, colon, parameter = text.partition(":")
    name = re.sub("[_ ]", "-", name.strip())
    if not colon and name in ("borda", "lexicographic", "quasi-indifferent"):
        return Family(name)
    if text == "plurality":
        return Family("approval", 1)
    if name == "quasi-indifferent":
        return Family(name, _parameter(parameter, "N in quasi-indifferent:N", 10**18))
    if name == "approval":
        return Family(name, _parameter(parameter, "K in approval:K", MAX_ITEMS))
    raise InputError(f"unknown scoring {quoted(written)}: use {_NAMES} or a list such as 5,2,1")


def read_scores(written: Scoring, items: int | None) -> Scores:
    """The exact scores of a named scoring or of a list. A list can do without `items`.

    >>> read_scores("lexicographic", 4), read_scores("2, 1/3, 0.1", 3), read_scores("5,0,...", 4)
    ((8, 4, 2, 1), (2, Fraction(1, 3), Fraction(1, 10)), (5, 0, 0, 0))
    """
    if family := read_family(written):
        if items is None:
            raise InputError(f"the scoring {quoted(written)} needs a number of items")
        return family.scores(items)
    scores, open_ended = _read_list(written, "score", "a scoring is a name or", _never_rise)
    if open_ended:
        if items is None:
            raise InputError("a list of scores that ends in '...' needs a number of items")
        # The last 0 only says what the dots stand for.
        scores = scores[:-1] + (0,) * (items - len(scores) + 1)
    if items not in (None, len(scores)):
        hint = "; end it in 0,... to add zeros" if 0 < len(scores) < (items or 0) else ""
        raise InputError(
            f"the list needs one score for each item: {items:,}, not {len(scores):,}{hint}"
        )
    if not scores:
        raise InputError("the list of scores is empty")
    check_digits(scores, MAX_DIGITS)
    for rank, (better, worse) in enumerate(pairwise(scores), start=1):
        if better < worse:
            raise InputError(f"list scores best first: rank {rank + 1} scores above rank {rank}")
    return scores


def read_weights(written: Scoring) -> tuple[Rational, ...]:
    """A list of weights, such as how much an agent's best, second-best, ... item counts.

    >>> read_weights("1, 1/2")
    (1, Fraction(1, 2))
    """
    weights, _ = _read_list(written, "weight", "weights are a string or")
    if not weights:
        raise InputError("the list of weights is empty")
    check_digits(weights, MAX_DIGITS, "weights")
    return weights


def padded(weights: Sequence[Rational] | None, length: int) -> list[Rational]:
    """The first `length` weights: zeros after those given, or all ones if there are none."""
    if weights is None:
        return [1] * length
    return [*weights[:length], *[0] * (length - len(weights))]


def hinges(items: int) -> list[Scores]:
    """max(q − t, 0) for t = 1..p − 1, where q = p − rank + 1.

    In a convex scoring a better item scores no less, and no gap is smaller than the one below it.
    So it is a constant plus a non-negative combination of these: the first weight is g(2) − g(1),
    and the others are the second differences of g.

    >>> hinges(4)
    [(3, 2, 1, 0), (2, 1, 0, 0), (1, 0, 0, 0)]
    """
    return [tuple(max(q - t, 0) for q in range(items, 0, -1)) for t in range(1, items)]


def check_digits(scores: Sequence[Rational], digits: int, what: str = "scores") -> None:
    """Refuse scores that pass `digits` digits when written over their common denominator."""
    bound = _power_of_ten(digits)
    common = 1
    for denominator in {score.denominator for score in scores}:
        common = lcm(common, denominator)
        if common >= bound:
            break
    if common * max(1, max(scores), -min(scores)) >= bound:
        raise InputError(f"the {what} pass {digits:,} digits over their common denominator")


@cache
def _power_of_ten(digits: int) -> int:
    """Kept, since making 10^100,000 takes far longer than a small question."""
    return int(10**digits)


def _never_rise(entries: list[str]) -> bool:
    scores = [read_number(entry, "score") for entry in entries if entry != "..."]
    return all(better >= worse for better, worse in pairwise(scores))


def _read_list(
    written: Scoring, what: str, otherwise: str, fits: Callable[[list[str]], bool] | None = None
) -> tuple[tuple[Rational, ...], bool]:
    """The numbers, and whether they end in "0,...", which stands for zeros from there on."""
    entries = split_list(written, fits) if isinstance(written, str) else as_list(written)
    if entries is None:
        raise InputError(f"{otherwise} a sequence of {what}s, not {quoted(written)}")
    if len(entries) > MAX_ITEMS:
        raise InputError(f"a list may have {MAX_ITEMS:,} {what}s, not {len(entries):,}")
    open_ended = isinstance(written, str) and entries[-2:] == ["0", "..."]
    if open_ended:
        entries = entries[:-1]
    return tuple(read_number(entry, what) for entry in entries), open_ended


def _parameter(text: str, what: str, most: int) -> int:
    return whole_number(int(text) if re.fullmatch(" ?[0-9]{1,19}", text) else text, what, most)
