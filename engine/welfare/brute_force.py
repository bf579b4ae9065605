"""The model itself, played out on every profile: slow, plain, and free of any formula.

A ranking lists the items best first, and a profile holds one ranking for each agent. An outcome
lists the item taken at each turn. There are p!ⁿ profiles, so this serves tiny sizes only.
"""

from collections.abc import Callable, Sequence
from fractions import Fraction
from functools import cache
from itertools import combinations, permutations, product
from math import prod
from operator import mul

from engine.exact import Rational, over_common_denominator

Profile = Sequence[Sequence[int]]
Outcome = tuple[int, ...]


def sincere_outcome(policy: Sequence[int], profile: Profile) -> Outcome:
    """At each turn the picker takes her best remaining item."""
    taken: list[int] = []
    for picker in policy:
        taken.append(next(item for item in profile[picker - 1] if item not in taken))
    return tuple(taken)


def strategic_outcome(
    policy: Sequence[int], profile: Profile, scores: Sequence[Rational]
) -> Outcome:
    """Backward induction: the picker tries each item, foresees the rest, and keeps the best.

    Among moves of equal worth to her she takes the item that she ranks highest.
    """

    @cache
    def play(remaining: frozenset[int]) -> Outcome:
        if not remaining:
            return ()
        turns = policy[-len(remaining) :]
        picker = turns[0]
        options = [
            (item, *play(remaining - {item})) for item in profile[picker - 1] if item in remaining
        ]
        return max(options, key=lambda outcome: utility(picker, turns, outcome, profile, scores))

    return play(frozenset(profile[0]))


def utility(
    agent: int,
    policy: Sequence[int],
    outcome: Outcome,
    profile: Profile,
    scores: Sequence[Rational],
) -> Rational:
    """The sum of the agent's scores for the items taken at her turns."""
    ranking = profile[agent - 1]
    hers = [item for picker, item in zip(policy, outcome, strict=True) if picker == agent]
    return sum(scores[ranking.index(item)] for item in hers)


def expected_utilities(
    policy: Sequence[int], scores: Sequence[Rational], agents: int
) -> tuple[Fraction, ...]:
    """Each agent's mean utility over all profiles, under sincere play.

    >>> expected_utilities([1, 2, 1], [3, 2, 1], 2)
    (Fraction(9, 2), Fraction(8, 3))
    """
    return _mean(policy, scores, agents, lambda profile: sincere_outcome(policy, profile))


def weighted_expected_utilities(
    policy: Sequence[int],
    scores: Sequence[Rational],
    agents: int,
    weights: Sequence[Rational] | None = None,
    identical: bool = False,
    odds: Callable[[Sequence[int]], Rational] = lambda ranking: 1,
) -> tuple[Fraction, ...]:
    """The same with an item for each score, where her k-th best counts the k-th weight times.

    An agent has each ranking with a chance in proportion to its `odds`.

    >>> weighted_expected_utilities([1, 1], [3, 2, 1], 1, [1, 2])
    (Fraction(7, 1),)
    """
    orders = list(permutations(range(len(scores))))
    rankings = dict(zip(orders, over_common_denominator(list(map(odds, orders)))[0], strict=True))
    profiles = [(r,) * agents for r in rankings] if identical else product(rankings, repeat=agents)
    sums: list[Rational] = [0] * agents
    cases = 0
    for profile in profiles:
        often = prod(map(rankings.__getitem__, profile))
        cases += often
        outcome = sincere_outcome(policy, profile)
        for agent, ranking in enumerate(profile, start=1):
            hers = {item for picker, item in zip(policy, outcome, strict=True) if picker == agent}
            worths = [score for score, item in zip(scores, ranking, strict=True) if item in hers]
            sums[agent - 1] += often * sum(worths if weights is None else map(mul, weights, worths))
    return tuple(Fraction(value, cases) for value in sums)


def plackett_luce_odds(weights: Sequence[Rational], ranking: Sequence[int]) -> Rational:
    """Each item is drawn from those that remain in proportion to its weight."""
    drawn = [weights[item] for item in ranking]
    return prod(Fraction(weight, sum(drawn[rank:])) for rank, weight in enumerate(drawn))


def mallows_odds(dispersion: Rational, ranking: Sequence[int]) -> Rational:
    """The dispersion to the power of the number of pairs that are out of order."""
    return prod(dispersion for above, below in combinations(ranking, 2) if above > below)


def strategic_expected_utilities(
    policy: Sequence[int], scores: Sequence[Rational], agents: int = 2
) -> tuple[Fraction, ...]:
    """Each agent's mean utility over all profiles, under backward induction.

    >>> sum(strategic_expected_utilities([1, 2, 1], [5, 2, 1]))
    Fraction(61, 6)
    """
    return _mean(policy, scores, agents, lambda profile: strategic_outcome(policy, profile, scores))


def _mean(
    policy: Sequence[int],
    scores: Sequence[Rational],
    agents: int,
    play: Callable[[Profile], Outcome],
) -> tuple[Fraction, ...]:
    rankings = list(permutations(range(len(policy))))
    sums: list[Rational] = [0] * agents
    for profile in product(rankings, repeat=agents):
        outcome = play(profile)
        for agent in range(1, agents + 1):
            sums[agent - 1] += utility(agent, policy, outcome, profile, scores)
    return tuple(Fraction(value, len(rankings) ** agents) for value in sums)
