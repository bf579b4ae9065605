"""The cheapest scores h ≥ g for which h(q) and q·(h(q + 1) − h(q)) never fall as q rises.

That is a linear programme in h − g, solved here by a primal-dual interior-point method. Each
constraint joins three neighbours, so a step takes linear time. Long floats make it as accurate for
a gap of 10⁻²⁰ as for one of 1%. The result is only a proposal, which the caller must check.
"""

from collections.abc import Sequence
from fractions import Fraction
from typing import Any

from gmpy2 import context, mpfr, mpq

from engine.exact import Rational, to_fraction

BITS = 320
MAX_STEPS = 150
TOLERANCE = 1e-4
"""It stops when the cost of h − g is within about this share of the least."""

_Row = list[tuple[int, int]]
"""The places and coefficients of a linear form."""


def propose_majorant(scores: Sequence[Rational], costs: Sequence[float]) -> list[Fraction]:
    """Scores, and the cost of raising each by 1, are listed best first.

    >>> [round(float(h), 3) for h in propose_majorant([1, 1, 0], [1.5, 1.0, 0.5])]
    [1.0, 1.0, 1.0]
    """
    g = [mpq(score) for score in reversed(scores)]
    # How much q·(h(q + 1) − h(q)) rises at q = 1, 2, …; places count from 0.
    bends = [[(q, q), (q - 1, 1 - 2 * q), (q - 2, q - 1)][: q + 1] for q in range(1, len(g))]
    rows = [[(place, 1)] for place in range(len(g))] + bends
    offsets = [0] * len(g) + _apply(bends, g)
    with context(precision=BITS):
        # Every bend of Borda's scores is 1, so enough of them make up for the worst bend of g.
        start = [mpfr(-2 * q * min(offsets)) for q in range(1, len(g) + 1)]
        excess = _minimise(costs[::-1], rows, offsets, start) if start[0] else start
    return [to_fraction(low + mpq(more)) for low, more in zip(g, excess, strict=True)][::-1]


def _minimise(costs: Sequence[float], rows: list[_Row], offsets: list[Any], x: list[Any]) -> Any:
    """Lower costs·x, from an x at which every row plus its offset is positive, as it stays."""
    slacks = [value + offset for value, offset in zip(_apply(rows, x), offsets, strict=True)]
    prices = [x[-1] / slack for slack in slacks]
    floor = x[0] / 10**30
    for _ in range(MAX_STEPS):
        duality_gap = _dot(prices, slacks)
        if duality_gap <= max(floor, TOLERANCE * _dot(costs, x)):
            break
        wanted = duality_gap / len(rows) / 5
        # Newton's step towards the point at which each price times its slack is `wanted`.
        band = [[mpfr()] * 3 for _ in x]
        right = [-mpfr(cost) for cost in costs]
        for row, price, slack in zip(rows, prices, slacks, strict=True):
            stiffness, push = price / slack, wanted / slack
            for i, a in row:
                right[i] += a * push
                for j, b in row:
                    if j >= i:
                        band[i][j - i] += a * b * stiffness
        dx = _solve(band, right)
        ds = _apply(rows, dx)
        dy = [(wanted - y * d) / s - y for y, s, d in zip(prices, slacks, ds, strict=True)]
        primal, dual = _step_length(slacks, ds), _step_length(prices, dy)
        x, slacks = _moved(x, dx, primal), _moved(slacks, ds, primal)
        prices = _moved(prices, dy, dual)
    return x


def _solve(band: list[list[Any]], right: list[Any]) -> list[Any]:
    """Elimination for a symmetric matrix, given as each diagonal entry and the two to its right."""
    size = len(right)
    for i, (pivot, *beside) in enumerate(band):
        for k in range(1, min(3, size - i)):
            factor = beside[k - 1] / pivot
            right[i + k] -= factor * right[i]
            for j in range(k, 3):
                band[i + k][j - k] -= factor * beside[j - 1]
    x = [mpfr()] * (size + 2)
    for i in reversed(range(size)):
        x[i] = (right[i] - band[i][1] * x[i + 1] - band[i][2] * x[i + 2]) / band[i][0]
    return x[:size]


def _step_length(values: list[Any], changes: list[Any]) -> Any:
    return min([1, *(-0.99 * v / d for v, d in zip(values, changes, strict=True) if d < 0)])


def _moved(values: list[Any], changes: list[Any], length: Any) -> list[Any]:
    return [value + length * change for value, change in zip(values, changes, strict=True)]


def _apply(rows: list[_Row], x: list[Any]) -> list[Any]:
    return [sum(a * x[place] for place, a in row) for row in rows]


def _dot(left: Sequence[Any], right: Sequence[Any]) -> Any:
    return sum(a * b for a, b in zip(left, right, strict=True))
