"""The plain way to get each answer, which the engine is timed against.

Each gives the same answer as the function that `run.py` pairs it with.
"""

from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator
from fractions import Fraction
from functools import partial
from itertools import islice, pairwise
from math import factorial
from typing import Any

from gmpy2 import mpq

from engine.deviations import delta, deltas
from engine.policies import Policy, round_robin, snake
from engine.scoring import read_scores
from engine.search import exhaustive
from engine.welfare import brute_force


def confirm_by_enumeration(levels: int) -> bool:
    """List all of each A_k, in `Fraction`s."""
    points = [(Fraction(0), Fraction(0))]
    for k in range(2, levels + 1):
        points = _images(points, Fraction(k + 1, k), delta(k))
        if any(a + b > 0 for a, b in points):
            return False
    return True


def confirm_by_textbook_hull(levels: int) -> bool:
    """Keep the hull of each A_k, by Andrew's monotone chain over GMP rationals."""
    points = [(mpq(0), mpq(0))]
    for k, delta_k in enumerate(islice(deltas(), levels - 1), start=2):
        ordered = sorted(_images(points, mpq(k + 1, k), delta_k))
        points = _chain(ordered)[:-1] + _chain(reversed(ordered))[:-1]
        if any(a + b > 0 for a, b in points):
            return False
    return True


def borda_welfare(items: int) -> Fraction:
    """Lemma 1 as printed, in `Fraction`s."""
    return sum(_borda_utilities(snake(items, 2), 2), Fraction(0))


def lexicographic_welfare(items: int) -> Fraction:
    """Equation (2) as printed, in `Fraction`s."""
    welfare = Fraction(0)
    for agent in (1, 2):
        a: list[Fraction] = []
        for p, picker in enumerate(reversed(snake(items, 2)), start=1):
            if picker == agent:
                a.append(Fraction(1))
            else:
                pairs = enumerate(pairwise([Fraction(0), *a, Fraction(0)]), start=1)
                a = [Fraction(q - 1, p) * x + Fraction(p - q, p) * y for q, (x, y) in pairs]
        welfare += sum(chance * 2**index for index, chance in enumerate(a))
    return welfare


def law_numbers(law: str, items: int) -> list[Fraction]:
    """A dispersion of 1/2, or weights that halve from one item to the next."""
    return [Fraction(1, 2**k) for k in range(1, 2 if law == "mallows" else items + 1)]


def correlated_welfare(law: str, scoring: str, items: int, agents: int) -> Fraction:
    """Round robin played out on every profile, each at its weight."""
    numbers = law_numbers(law, items)
    odds = partial(brute_force.plackett_luce_odds, numbers)
    if law == "mallows":
        odds = partial(brute_force.mallows_odds, numbers[0])
    policy, scores = round_robin(items, agents), read_scores(scoring, items)
    utilities = brute_force.weighted_expected_utilities(policy, scores, agents, odds=odds)
    return sum(utilities, Fraction(0))


def optimize(items: int, agents: int) -> Fraction:
    """Lemma 1 on one policy after another, in `Fraction`s."""
    return max(sum(_borda_utilities(p, agents), Fraction(0)) for p in _policies(items, agents))


def fairest_by_exhaustion(items: int) -> Fraction:
    """The engine's own search over every policy."""
    return exhaustive.optimize(range(items, 0, -1), 2, "egalitarian").value


def fairest_by_whole_frontier(items: int) -> Fraction:
    """Lemma 1 on every pair of utilities that no other dominates, in integers over p!."""
    pairs, denominator = [(0, 0)], 1
    for p in range(1, items + 1):
        denominator *= p
        picked = [(p * (x + denominator), (p + 1) * y) for x, y in pairs]
        pairs = []
        for x, y in sorted(picked + [(y, x) for x, y in picked], reverse=True):
            if not pairs or y > pairs[-1][1]:
                pairs.append((x, y))
    return Fraction(max(map(min, pairs)), denominator)


def welfare_distribution(items: int) -> dict[int, Fraction]:
    """Each ranking read lazily into dicts of counts, and the two agents convolved term by term."""
    first, second = (_utility_counts(round_robin(items, 2), agent) for agent in (1, 2))
    counts: Counter[int] = Counter()
    for x, ways in first.items():
        for y, other_ways in second.items():
            counts[x + y] += ways * other_ways
    cases = counts.total()
    return {welfare: Fraction(ways, cases) for welfare, ways in counts.items()}


def conjecture(items: int, agents: int) -> bool:
    """Equation (2) on one policy after another, in integers, then every hinge."""
    to_beat = _hinge_welfares(round_robin(items, agents))
    return all(
        welfare <= bound
        for policy in _policies(items, agents)
        for welfare, bound in zip(_hinge_welfares(policy), to_beat, strict=True)
    )


def _images(points: list[tuple[Any, Any]], ratio: Any, delta_k: Any) -> list[tuple[Any, Any]]:
    followed = [(b, ratio * a) for a, b in points]
    return followed + [(a + delta_k, ratio * (b - delta_k)) for a, b in points]


def _chain(ordered: Iterable[tuple[Any, Any]]) -> list[tuple[Any, Any]]:
    chain: list[tuple[Any, Any]] = []
    for x, y in ordered:
        while len(chain) > 1:
            (x0, y0), (x1, y1) = chain[-2:]
            if (x1 - x0) * (y - y0) > (y1 - y0) * (x - x0):
                break
            chain.pop()
        chain.append((x, y))
    return chain


def _utility_counts(policy: Policy, agent: int) -> Counter[int]:
    items = len(policy)
    turns = [turn for turn, picker in enumerate(policy) if picker == agent]
    states = {0: Counter({0: 1})}  # by the number of picks made
    for rank in range(items):
        following: defaultdict[int, Counter[int]] = defaultdict(Counter)
        for picks, counts in states.items():
            turn = turns[picks] if picks < len(turns) else items
            for utility, ways in counts.items():
                if rank < turn:
                    following[picks][utility] += ways * (turn - rank)
                if turn < items:
                    following[picks + 1][utility + items - rank] += ways * (items - turn)
        states = following
    return states[len(turns)]


def _policies(items: int, agents: int) -> Iterator[Policy]:
    if items == 1:
        yield (1,)
        return
    for start in _policies(items - 1, agents):
        for agent in range(1, min(max(start) + 1, agents) + 1):
            yield (*start, agent)


def _borda_utilities(policy: Policy, agents: int) -> list[Fraction]:
    utilities = [Fraction(0)] * agents
    for p, picker in enumerate(reversed(policy), start=1):
        ratio = Fraction(p + 1, p)
        utilities = [u + p if i == picker else u * ratio for i, u in enumerate(utilities, start=1)]
    return utilities


def _hinge_welfares(policy: Policy) -> list[int]:
    """Welfare times p! for each hinge, from t = p − 1 down to 1."""
    sums = [0] * len(policy)
    for agent in set(policy):
        a: list[int] = []
        for p, picker in enumerate(reversed(policy), start=1):
            if picker == agent:
                a = [p * x for x in a] + [factorial(p)]
            else:
                a = [(q - 1) * x + (p - q) * y for q, (x, y) in enumerate(pairwise([0, *a, 0]), 1)]
        sums = [old + new for old, new in zip(sums, a, strict=True)]
    welfares, above, welfare = [], 0, 0
    for chance in reversed(sums[1:]):
        above += chance
        welfare += above
        welfares.append(welfare)
    return welfares
