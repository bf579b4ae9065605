"""Upper bounds on what the last turns of a policy can give two agents with Borda scores."""

from array import array
from bisect import bisect_left
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from engine.envelope import Corner, frontier

UNIT = 2**44
"""Utilities are integer multiples of 1/UNIT. They fit in 64 bits for up to 1,000 items."""


@dataclass(frozen=True)
class Hull:
    """Corners, from the rightmost to the highest, that cover a set of pairs of utilities.

    "Cover" is meant as in `engine.envelope`. There are millions of corners in all, hence arrays.
    """

    xs: Sequence[int]
    ys: Sequence[int]

    def best_minimum(self, dx: int, dy: int) -> int:
        """The largest min(x + dx, y + dy) on the hull, rounded down.

        >>> Hull([8, 0], [0, 8]).best_minimum(2, 0)
        5
        """
        xs, ys = self.xs, self.ys
        i = bisect_left(range(len(xs)), dx - dy, key=lambda i: ys[i] - xs[i])
        if i == 0:
            return xs[0] + dx
        if i == len(xs):
            return ys[-1] + dy
        up, left = self._edge_to(i)
        return (up * (xs[i] + dx) + left * (ys[i] + dy)) // (up + left)

    def best_product(self, dx: int, dy: int) -> int:
        """The largest (x + dx)(y + dy) on the hull, rounded down. No factor may be negative.

        >>> Hull([8, 0], [0, 8]).best_product(2, 0)
        25
        """
        xs, ys = self.xs, self.ys

        def falls(edge: int, corner: int) -> bool:
            up, left = self._edge_to(edge)
            return up * (xs[corner] + dx) <= left * (ys[corner] + dy)

        # The product rises and then falls. It peaks at corner i, or on the edge that leads there.
        i = bisect_left(range(len(xs) - 1), True, key=lambda i: falls(i + 1, i))
        x, y = xs[i] + dx, ys[i] + dy
        if i == 0 or not falls(i, i):
            return x * y
        up, left = self._edge_to(i)
        return (up * x + left * y) ** 2 // (4 * up * left)

    def _edge_to(self, i: int) -> tuple[int, int]:
        return self.ys[i] - self.ys[i - 1], self.xs[i - 1] - self.xs[i]


def suffix_hulls(items: int) -> Iterator[dict[int, Hull]]:
    """For s = 0..items and each k, a hull for the policies of s turns of which agent 1 has k.

    Renaming the agents changes no objective, so the last turn is always hers.

    >>> [len(hull.xs) for hull in list(suffix_hulls(4))[4].values()]
    [1, 3, 3, 1]
    """
    yield {0: Hull([0], [0])}
    level = {1: Hull([UNIT], [0])}
    yield level
    for s in range(2, items + 1):
        level = {k: _after_one_more_turn(level, s, k) for k in range(1, s + 1)}
        yield level


def _after_one_more_turn(shorter: dict[int, Hull], s: int, k: int) -> Hull:
    """Lemma 1: the picker gains s, and the other's utility grows by (s + 1)/s, here rounded up."""
    gain, down = s * UNIT, -s
    points: list[Corner] = []
    if hers := shorter.get(k - 1):
        points += [(x + gain, y - y // down) for x, y in zip(hers.xs, hers.ys, strict=True)]
    if his := shorter.get(k):
        points += [(x - x // down, y + gain) for x, y in zip(his.xs, his.ys, strict=True)]
    xs, ys = zip(*frontier(points), strict=True)
    return Hull(array("q", xs), array("q", ys))
