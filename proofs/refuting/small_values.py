"""The values of a sort that a search for a counterexample tries, in order of size."""

from collections.abc import Iterator, Sequence
from fractions import Fraction
from functools import cache
from itertools import combinations, permutations, product
from random import Random

from lemmas.kernel.terms import BOOL, INT, POINT, REAL, Sort
from lemmas.language.random_values import random_value
from lemmas.language.values import Table, Value

LARGEST_INTEGER, LONGEST_POLICY = 100, 10


def _height(number: int | Fraction) -> int:
    """Negative numbers and fractions come late, as few claims turn on them."""
    return abs(number.numerator) * (3 if number < 0 else 1) + 2 * (number.denominator - 1)


@cache
def small_values(sort: Sort) -> Sequence[Value]:
    if sort == BOOL:
        return False, True
    if sort in (INT, REAL):
        numbers: set[int | Fraction] = set(range(-LARGEST_INTEGER, LARGEST_INTEGER + 1))
        if sort == REAL:
            numbers |= {Fraction(a, b) for b in (2, 3, 4, 5, 10, 100) for a in range(-12, 13)}
        return sorted(numbers, key=lambda number: (_height(number), -number))
    if sort == POINT:
        pairs = product(small_values(REAL)[:20], repeat=2)
        return sorted(pairs, key=lambda pair: _height(pair[0]) + _height(pair[1]))
    if sort.name == "Function":
        return [random_value(sort, Random(seed), 3) for seed in range(30)]
    element = sort.args[0]
    if sort.name == "Set":
        pool = small_values(element)[:7]
        return [frozenset(chosen) for size in range(6) for chosen in combinations(pool, size)]
    if element == INT:
        return _integer_lists()
    profiles = [
        profile
        for items, agents in ((1, 1), (2, 1), (2, 2), (3, 2), (2, 3), (3, 3))
        for profile in product(permutations(range(1, items + 1)), repeat=agents)
        if element == Sort("List", (INT,))
    ]
    others = [row for size in range(4) for row in product(small_values(element)[:5], repeat=size)]
    return sorted(dict.fromkeys([*profiles, *others]), key=len)


def _integer_lists() -> list[tuple[int, ...]]:
    """Every two-agent policy, and shorter lists of other entries, which count as longer."""
    sizes: dict[tuple[int, ...], int] = {}
    for entries, longest, extra in (
        ((1, 2), LONGEST_POLICY, 0),
        ((1, 2, 3), 5, 1),
        ((1, 2, 3, 4), 4, 3),
        ((1, 2, 0, -1), 3, 3),
    ):
        for length in range(longest + 1):
            for row in product(entries, repeat=length):
                sizes.setdefault(row, length + extra)
    return sorted(sizes, key=sizes.__getitem__)


def small_tables(items: int) -> Iterator[Table]:
    """Scores for so many items: the usual scorings, then all tables of 0..3, then signed ones."""
    ranks = range(1, items + 1)
    usual = [
        *([int(q > cut) for q in ranks] for cut in range(items, -1, -1)),
        *([score(q) for q in ranks] for score in (int, lambda q: q * q, lambda q: 2 ** (q - 1))),
        [items - q for q in ranks],
        [q - items - 1 for q in ranks],
        [q * (2 * items - q) for q in ranks],
    ]
    yield from (Table(tuple(scores)) for scores in usual)
    seen = {tuple(scores) for scores in usual}
    for entries in ((0, 1), (0, 1, 2), (0, 1, 2, 3), (-1, 0, 1, 2, 5)):
        for scores in product(entries, repeat=items):
            if scores not in seen:
                seen.add(scores)
                yield Table(scores)
