"""Scoring functions, as lists of scores by rank, best first."""

import re
from collections.abc import Sequence
from decimal import Decimal
from fractions import Fraction
from itertools import pairwise
from math import lcm

from engine.errors import InputError, quoted, whole_number
from engine.exact import Rational

MAX_WRITTEN_DIGITS = 4_000
"""Bound on the length of one written score, and on its exponent."""

MAX_DIGITS = 100_000
"""Bound on the digits of the scores over their common denominator, and of that denominator."""

MAX_LEXICOGRAPHIC_ITEMS = 10_000

Scoring = str | Sequence[int | Fraction | Decimal | str]
Scores = tuple[Rational, ...]

_NAMES = "borda, lexicographic, quasi-indifferent[:N], approval:K"
_NUMBER = re.compile(
    r"[-+]?(?:\d+/(?P<denominator>\d+)|(?:\d+(?:\.\d*)?|\.\d+)(?:[eE](?P<exponent>[-+]?\d+))?)",
    re.ASCII,
)


def read_scores(written: Scoring, items: int) -> Scores:
    """The exact scores of a named scoring or of a list.

    >>> read_scores("lexicographic", 4), read_scores("2, 1/3, 0.1", 3)
    ((8, 4, 2, 1), (2, Fraction(1, 3), Fraction(1, 10)))
    """
    if isinstance(written, str):
        text = " ".join(written.split())
        if re.match("(?!nan|inf)[a-z]", text.lower()):
            return _named(text.lower(), items)
        if text[:1] + text[-1:] in ("[]", "()"):
            text = text[1:-1].strip()
        written = re.split(" ?, ?| ", text.removesuffix(",").strip()) if text else []
    elif not isinstance(written, Sequence) or isinstance(written, bytes):
        raise InputError(f"a scoring is a name or a sequence of scores, not {quoted(written)}")
    if len(written) != items:
        raise InputError(f"the list needs one score for each item: {items:,}, not {len(written):,}")
    scores = tuple(map(_number, written))
    check_digits(scores, MAX_DIGITS)
    for rank, (better, worse) in enumerate(pairwise(scores), start=1):
        if better < worse:
            raise InputError(f"list scores best first: rank {rank + 1} scores above rank {rank}")
    return scores


def hinges(items: int) -> list[Scores]:
    """max(q − t, 0) for t = 1..p − 1, where q = p − rank + 1.

    A convex scoring is a constant plus a non-negative combination of these: the first weight is
    g(2) − g(1), and the others are the second differences of g.

    >>> hinges(4)
    [(3, 2, 1, 0), (2, 1, 0, 0), (1, 0, 0, 0)]
    """
    return [tuple(max(q - t, 0) for q in range(items, 0, -1)) for t in range(1, items)]


def check_digits(scores: Sequence[Rational], digits: int) -> None:
    """Refuse scores that pass `digits` digits when written over their common denominator."""
    bound = 10**digits
    common = 1
    for denominator in {score.denominator for score in scores}:
        common = lcm(common, denominator)
        if common >= bound:
            break
    if common * max(1, max(scores), -min(scores)) >= bound:
        raise InputError(f"the scores pass {digits:,} digits over their common denominator")


def _named(text: str, items: int) -> Scores:
    ranks = range(1, items + 1)
    name, colon, parameter = text.partition(":")
    if text == "borda":
        return tuple(reversed(ranks))
    if text == "lexicographic":
        whole_number(items, "the number of lexicographic scores", MAX_LEXICOGRAPHIC_ITEMS)
        return tuple(2 ** (items - rank) for rank in ranks)
    if name == "quasi-indifferent":
        # With N = p², any bundle is worth more than any bundle of fewer items.
        base = _parameter(parameter, "N in quasi-indifferent:N", 10**18) if colon else items**2
        return tuple(base + q for q in reversed(ranks))
    if name == "approval":
        approved = _parameter(parameter, "K in approval:K", items)
        return tuple(int(rank <= approved) for rank in ranks)
    raise InputError(f"unknown scoring {quoted(text)}: use {_NAMES} or a list such as 5,2,1")


def _parameter(text: str, what: str, most: int) -> int:
    return whole_number(int(text) if re.fullmatch(" ?[0-9]{1,19}", text) else text, what, most)


def _number(written: object) -> Rational:
    if isinstance(written, int | Fraction) and not isinstance(written, bool):
        return written
    if isinstance(written, float):
        raise InputError(f"the score {written} is a float: pass an int, a Fraction or a string")
    text = str(written).strip() if isinstance(written, str | Decimal) else ""
    if len(text) > MAX_WRITTEN_DIGITS:
        raise InputError(f"the score {quoted(text)} passes {MAX_WRITTEN_DIGITS:,} characters")
    match = _NUMBER.fullmatch(text)
    if not match:
        raise InputError(f"the score {quoted(written)} is not an integer, a fraction or a decimal")
    if abs(int(match["exponent"] or 0)) > MAX_WRITTEN_DIGITS:
        raise InputError(f"the exponent of the score {quoted(text)} passes {MAX_WRITTEN_DIGITS:,}")
    if int(match["denominator"] or 1) == 0:
        raise InputError(f"the score {quoted(text)} divides by zero")
    value = Fraction(text)
    return value.numerator if value.denominator == 1 else value
