"""Expected utilities under sincere play, by the recursions of Lemmas 1 and 2.

A policy is a sequence of agents, numbered from 1. Scores are listed by rank, best first. Both
recursions start at the last turn and put one turn in front at a time.
"""

from collections.abc import Sequence
from fractions import Fraction
from itertools import pairwise
from typing import Any

from gmpy2 import mpq, mpz

from engine.errors import InputError
from engine.exact import Rational, over_common_denominator, to_fraction
from engine.progress import Progress, part, silent

MAX_WORK = 10**11
"""Bound on (agents with a turn) × items³ for Lemma 2: p² steps on numbers of about p digits."""


def expected_utilities(
    policy: Sequence[int], scores: Sequence[Rational], agents: int, progress: Progress = silent
) -> tuple[Fraction, ...]:
    """The expected utility of each of the agents 1..`agents`. The scores may be in any order.

    >>> expected_utilities([1, 2, 1, 2, 1, 2], [6, 5, 4, 3, 2, 1], 2)
    (Fraction(14, 1), Fraction(595, 48))
    """
    check_sizes(policy, scores, agents)
    if len({better - worse for better, worse in pairwise(scores)}) <= 1:
        utilities = _by_lemma_1(policy, scores, progress)
    else:
        utilities = _by_lemma_2(policy, scores, progress)
    return tuple(to_fraction(utilities.get(agent, 0)) for agent in range(1, agents + 1))


def probabilities(
    policy: Sequence[int], agent: int, progress: Progress = silent
) -> tuple[Fraction, ...]:
    """a_i(q, π) for q = 1..p: the chance that the agent gets her q-th *worst* item.

    >>> [str(chance) for chance in probabilities([1, 2, 1], 2)]
    ['0', '1/3', '2/3']
    """
    _check_work(len(policy), 1)
    numerators, denominator = _chances(policy, agent, progress)
    return tuple(to_fraction(mpq(numerator, denominator)) for numerator in numerators)


def check_sizes(policy: Sequence[int], scores: Sequence[Rational], agents: int) -> None:
    """Refuse a policy that does not fit the scores or the number of agents."""
    if not policy:
        raise InputError("the policy is empty")
    if len(scores) != len(policy):
        raise InputError(f"{len(policy):,} items need {len(policy):,} scores, not {len(scores):,}")
    if min(policy) < 1 or max(policy) > agents:
        raise InputError(f"the policy names an agent outside 1 to {agents:,}")


def _check_work(items: int, pickers: int) -> None:
    if pickers * items**3 > MAX_WORK:
        raise InputError(
            "too large: for probabilities and for unevenly spaced scores, agents * items^3 may be "
            f"at most {MAX_WORK:.0e}, and {pickers:,} * {items:,}^3 is more"
        )


def _by_lemma_1(
    policy: Sequence[int], scores: Sequence[Rational], progress: Progress
) -> dict[int, Any]:
    """Utilities for evenly spaced scores, which are Borda scores up to scale and shift.

    With p items, another agent's turn multiplies a Borda utility by (p + 1)/p, so it leaves the
    ratio utility/(p + 1) as it was. Only the picker's ratio needs an update.
    """
    items = len(policy)
    ratios = dict.fromkeys(policy, mpq())
    turns = dict.fromkeys(policy, 0)
    for p, picker in enumerate(reversed(policy), start=1):
        ratios[picker] = (ratios[picker] + 1) * mpq(p, p + 1)
        turns[picker] += 1
        progress(p, items)
    step = mpq(scores[0] - scores[1] if items > 1 else 0)
    shift = mpq(scores[-1]) - step
    return {i: step * (items + 1) * ratios[i] + shift * turns[i] for i in ratios}


def _by_lemma_2(
    policy: Sequence[int], scores: Sequence[Rational], progress: Progress
) -> dict[int, Any]:
    pickers = set(policy)
    _check_work(len(policy), len(pickers))
    worst_first, scale = over_common_denominator(scores[::-1])
    utilities = {}
    for index, agent in enumerate(pickers):
        numerators, denominator = _chances(policy, agent, part(progress, index, len(pickers)))
        weighted = sum(a * g for a, g in zip(numerators, worst_first, strict=True))
        utilities[agent] = mpq(weighted, denominator * scale)
    return utilities


def _chances(policy: Sequence[int], agent: int, progress: Progress) -> tuple[list[Any], Any]:
    """The a_i(q, π) as integers over one denominator, which spares a gcd at every step."""
    chances: list[Any] = []
    denominator = mpz(1)
    for p, picker in enumerate(reversed(policy), start=1):
        if picker == agent:  # she is sure of her top item, and the other chances stand
            chances.append(denominator)
        else:  # equation (2)
            chances = [
                (q - 1) * below + (p - q) * same
                for q, (below, same) in enumerate(pairwise([0, *chances, 0]), start=1)
            ]
            denominator *= p
        progress(p**3, len(policy) ** 3)
    return chances, denominator
