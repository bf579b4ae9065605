"""The sets A_k of Proposition 6, by plain enumeration.

A point (a, b) of A_k says how much more than under alternation each of two agents expects from a
policy of k turns. Agent 1 is whoever picks first.
"""

from collections.abc import Callable, Iterator
from fractions import Fraction
from itertools import count
from math import prod
from typing import Any, NamedTuple

from gmpy2 import mpq

from engine.errors import whole_number

MAX_ENUMERATED_LEVEL = 20

Delta = Callable[[int], Fraction]


class Point(NamedTuple):
    """A point of A_k, and a policy that gives it."""

    a: Fraction
    b: Fraction
    policy: tuple[int, ...]


ROOT = Point(Fraction(0), Fraction(0), (1,))


def gamma(k: int) -> Fraction:
    """γ_k, the product of (2j + 1)/(2j) for j = 1..⌊(k − 1)/2⌋.

    >>> gamma(2), gamma(7)
    (Fraction(1, 1), Fraction(35, 16))
    """
    factors = range(1, (k - 1) // 2 + 1)
    return Fraction(prod(2 * j + 1 for j in factors), prod(2 * j for j in factors))


def delta(k: int) -> Fraction:
    """δ_k = (k + (−1)^k γ_k)/3, indexed as in Proposition 6.

    >>> delta(2), delta(3)
    (Fraction(1, 1), Fraction(1, 2))
    """
    return (k + (-gamma(k) if k % 2 else gamma(k))) / 3


def deltas() -> Iterator[Any]:
    """δ_2, δ_3, ... as GMP rationals, with γ carried along rather than recomputed."""
    gamma_k = mpq(1)
    for k in count(2):
        if k % 2:
            gamma_k *= mpq(k, k - 1)
        yield (k + (-gamma_k if k % 2 else gamma_k)) / 3


def follow(point: Point) -> Point:
    """The map f: a new first turn goes to the agent who did not have the old one."""
    k = len(point.policy) + 1
    renamed = (3 - agent for agent in point.policy)
    return Point(point.b, Fraction(k + 1, k) * point.a, (1, *renamed))


def deviate(point: Point, delta_k: Fraction) -> Point:
    """The map g: a new first turn goes to the agent who had the old one."""
    k = len(point.policy) + 1
    return Point(point.a + delta_k, Fraction(k + 1, k) * (point.b - delta_k), (1, *point.policy))


def points(k: int, delta: Delta = delta) -> list[Point]:
    """A_k, with one point for each of the 2^(k−1) policies that start with agent 1.

    The first half comes from A_(k−1) by `follow`, and the second half by `deviate`.

    >>> [(str(a), str(b), policy) for a, b, policy in points(2)]
    [('0', '0', (1, 2)), ('1', '-3/2', (1, 1))]
    """
    level = [ROOT]
    for j in range(2, whole_number(k, "the level to enumerate", MAX_ENUMERATED_LEVEL) + 1):
        delta_j = delta(j)
        level = [follow(point) for point in level] + [deviate(point, delta_j) for point in level]
    return level
