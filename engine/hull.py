"""The exact convex hull of A_k, found without listing A_k.

The maps f and g are affine, so each vertex at level k is the image of a vertex at level k − 1.
"""

from collections.abc import Iterable, Iterator
from fractions import Fraction
from itertools import count, islice
from typing import Any

from gmpy2 import gcd, mpq, mpz

from engine.deviations import Delta, Point, delta
from engine.errors import whole_number

MAX_HULL_LEVEL = 1_000

# Two integers over the level's denominator, and the path from the root: bit j − 2 is set where
# level j was reached by g.
_Vertex = tuple[Any, Any, int]


def hull_vertices(k: int, delta: Delta = delta) -> list[Point]:
    """The vertices of the hull of A_k, anticlockwise from the leftmost.

    >>> [vertex.policy for vertex in hull_vertices(3)]
    [(1, 2, 2), (1, 1, 1), (1, 1, 2), (1, 2, 1)]
    """
    whole_number(k, "the level of an exact hull", MAX_HULL_LEVEL)
    vertices, denominator = next(islice(_hulls(map(delta, count(2))), k - 1, None))
    return [_point(vertex, denominator, k) for vertex in vertices]


def first_violation(levels: int, deltas: Iterable[Any]) -> Point | None:
    """The point with the largest a + b at the first level k ≤ `levels` where that is positive.

    `deltas` holds δ_2, δ_3, ...
    """
    for k, (vertices, denominator) in enumerate(islice(_hulls(deltas), levels), start=1):
        top = max(vertices, key=lambda vertex: vertex[0] + vertex[1])
        if top[0] + top[1] > 0:
            return _point(top, denominator, k)
    return None


def _hulls(deltas: Iterable[Any]) -> Iterator[tuple[list[_Vertex], Any]]:
    vertices: list[_Vertex] = [(mpz(0), mpz(0), 0)]
    denominator = mpz(1)
    yield vertices, denominator
    for k, delta_k in enumerate(deltas, start=2):
        scaled_delta = mpq(delta_k) * denominator
        shift, widen = scaled_delta.numerator, scaled_delta.denominator
        images = []
        for a, b, path in vertices:
            a, b = a * widen, b * widen
            images.append((k * b, (k + 1) * a, path))
            images.append((k * (a + shift), (k + 1) * (b - shift), path | 1 << (k - 2)))
        images.sort()
        vertices = _left_turns(images)[:-1] + _left_turns(reversed(images))[:-1]
        if vertices[0][:2] == vertices[-1][:2]:  # all the images coincide
            del vertices[1:]
        denominator *= k * widen
        common = gcd(denominator, *(value for vertex in vertices for value in vertex[:2]))
        vertices = [(a // common, b // common, path) for a, b, path in vertices]
        denominator //= common
        yield vertices, denominator


def _left_turns(ordered: Iterable[_Vertex]) -> list[_Vertex]:
    """One side of the hull of sorted points (Andrew's monotone chain)."""
    chain: list[_Vertex] = []
    for vertex in ordered:
        x, y, _ = vertex
        while len(chain) > 1:
            (x0, y0, _), (x1, y1, _) = chain[-2:]
            if (x1 - x0) * (y - y0) > (y1 - y0) * (x - x0):
                break
            chain.pop()
        chain.append(vertex)
    return chain


def _point(vertex: _Vertex, denominator: Any, k: int) -> Point:
    a, b, path = vertex
    policy = [1]
    for j in range(k, 1, -1):
        policy.append(policy[-1] if path >> (j - 2) & 1 else 3 - policy[-1])
    scale = int(denominator)
    return Point(Fraction(int(a), scale), Fraction(int(b), scale), tuple(policy))
