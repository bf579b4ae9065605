"""A small convex polygon that lies above and to the right of all of A_k.

Say that a list of corners *covers* a point if some convex combination of the corners is at least
as large in both coordinates. The maps f and g are affine with non-negative coefficients, so if the
corners cover A_k, their images cover A_(k+1). Each further step here keeps covered whatever was
covered: rounding up, dropping a corner that the others cover, and merging two corners into the
point where the edges on either side meet. Hence no point of A_k has a larger a + b than the best
corner. `UNIT` and `DETAIL` decide how tight that bound is, never whether it is valid.
"""

from collections.abc import Iterable, Iterator
from itertools import chain
from typing import Any

UNIT = 2**60
"""Corners are integer multiples of 1/UNIT."""

DETAIL = 1
"""The larger, the fewer corners are merged."""

Corner = tuple[int, int]


def envelopes(deltas: Iterable[Any]) -> Iterator[list[Corner]]:
    """Corners, times `UNIT`, that cover A_1, A_2, ..., given the rationals δ_2, δ_3, ..."""
    corners = [(0, 0)]
    yield corners
    for k, delta_k in enumerate(deltas, start=2):
        floor, inexact = divmod(delta_k.numerator * UNIT, delta_k.denominator)
        low, high = int(floor), int(floor) + bool(inexact)
        down = -k  # y - y // -k is y·(k + 1)/k, rounded up
        followed = [(b, a - a // down) for a, b in corners]
        deviated = [(a + high, (y := b - low) - y // down) for a, b in corners]
        corners = merge_short_edges(frontier(chain(followed, deviated)), k)
        yield corners


def frontier(points: Iterable[Corner]) -> list[Corner]:
    """The points that the others do not cover, from the rightmost to the highest.

    >>> frontier([(0, 0), (4, 0), (2, 2), (0, 4), (3, 2)])
    [(4, 0), (3, 2), (0, 4)]
    """
    ordered = sorted(points, reverse=True)
    x1, y1 = ordered[0]
    # The last corner is (x1, y1), reached by the edge (dx, dy); the first is reached from below.
    dx, dy = 0, 1
    earlier: list[tuple[int, int, int, int]] = []
    for x, y in ordered:
        if y > y1:
            while dx * (y - y1) <= dy * (x - x1):  # no left turn at the last corner
                x1, y1, dx, dy = earlier.pop()
            earlier.append((x1, y1, dx, dy))
            x1, y1, dx, dy = x, y, x - x1, y - y1
    return [corner[:2] for corner in earlier] + [(x1, y1)]


def merge_short_edges(corners: list[Corner], k: int) -> list[Corner]:
    """Thin out a frontier far from the origin, where the bound a + b ≤ 0 has room to spare.

    Stretches shorter than (a/k)² are merged. The rule comes from experiment, and leaves about
    10·√k corners where the hull has 2k − 2.
    """
    scale = DETAIL * k * k * UNIT
    kept = corners[:1]
    i = 1
    while i + 2 < len(corners):
        a = corners[i][0]
        if (corners[i - 1][0] - corners[i + 2][0]) * scale < a * a:
            kept += _meeting_point(*corners[i - 1 : i + 3]), corners[i + 2]
            i += 3
        else:
            kept.append(corners[i])
            i += 1
    return kept + corners[i:]


def _meeting_point(p0: Corner, p1: Corner, p2: Corner, p3: Corner) -> Corner:
    """Where the lines p0p1 and p2p3 meet, rounded up. With p0 and p3 it covers p1 and p2."""
    (x0, y0), (x1, y1), (x2, y2), (x3, y3) = p0, p1, p2, p3
    along = (x2 - x0) * (y3 - y2) - (y2 - y0) * (x3 - x2)
    turn = (x1 - x0) * (y3 - y2) - (y1 - y0) * (x3 - x2)
    return x0 - along * (x0 - x1) // turn, y0 - along * (y0 - y1) // turn
