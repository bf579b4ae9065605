"""Expected welfare of the two mechanisms that the paper compares policies with."""

from collections.abc import Sequence
from fractions import Fraction
from itertools import pairwise

from gmpy2 import mpq, mpz

from engine.errors import InputError
from engine.exact import Rational, over_common_denominator, to_fraction, total

MAX_ITEMS_TIMES_AGENTS = 10**7


def best_pref_welfare(scores: Sequence[Rational], agents: int) -> Fraction:
    """BestPref gives each item to an agent who ranks it highest.

    An item's value indices are independent and uniform on 1..p, so the largest of them is q with
    probability (qⁿ − (q − 1)ⁿ)/pⁿ.
    """
    items = len(scores)
    if items * agents > MAX_ITEMS_TIMES_AGENTS:
        raise InputError(f"too large: items * agents may be at most {MAX_ITEMS_TIMES_AGENTS:,}")
    worst_first, scale = over_common_denominator(scores[::-1])
    powers = pairwise(mpz(q) ** agents for q in range(items + 1))
    weighted = sum(g * (high - low) for g, (low, high) in zip(worst_first, powers, strict=True))
    return to_fraction(mpq(items * weighted, scale * mpz(items) ** agents))


def random_welfare(scores: Sequence[Rational]) -> Fraction:
    """Random gives each item to a random agent, for whom its rank is uniform."""
    return total(scores)
