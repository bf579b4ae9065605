"""Expected utilities under sincere play, by the recursions of Lemmas 1 and 2.

A policy is a sequence of agents, numbered from 1. Scores are listed by rank, best first. Both
recursions start at the last turn and put one turn in front at a time.

A sincere agent picks in the order of her ranking, so her k-th best item is her k-th pick, and a
weight can be put on the turn. Items that stay unpicked are simply there when the recursion starts.
"""

from collections import defaultdict
from collections.abc import Sequence
from fractions import Fraction
from itertools import dropwhile, pairwise
from typing import Any

from gmpy2 import mpq, mpz

from engine.errors import InputError
from engine.exact import Rational, over_common_denominator, to_fraction
from engine.progress import Progress, part, silent
from engine.scoring import padded

MAX_WORK = 10**11
"""Bound on (agents with a turn) × turns³ for Lemma 2: p² steps on numbers of about p digits."""


def expected_utilities(
    policy: Sequence[int],
    scores: Sequence[Rational],
    agents: int,
    progress: Progress = silent,
    weights: Sequence[Rational] | None = None,
    unpicked: int = 0,
) -> tuple[Fraction, ...]:
    """The expected utility of each of the agents 1..`agents`. The scores may be in any order.

    >>> expected_utilities([1, 2, 1, 2, 1, 2], [6, 5, 4, 3, 2, 1], 2)
    (Fraction(14, 1), Fraction(595, 48))
    """
    check_sizes(policy, scores, agents, unpicked)
    # At turn t she does no worse than rank t, so the later scores do not matter.
    by_lemma = _by_lemma_1 if evenly_spaced(scores[: len(policy)]) else _by_lemma_2
    utilities = by_lemma(policy, scores, weights, unpicked, progress)
    return tuple(to_fraction(utilities.get(agent, 0)) for agent in range(1, agents + 1))


def identical_utilities(
    policy: Sequence[int],
    scores: Sequence[Rational],
    agents: int,
    weights: Sequence[Rational] | None = None,
    unpicked: int = 0,
) -> tuple[Fraction, ...]:
    """The utilities when all agents have one ranking: turn t then takes the item of rank t.

    >>> identical_utilities([1, 2, 2, 1], [4, 3, 2, 1], 2)
    (Fraction(5, 1), Fraction(5, 1))
    """
    check_sizes(policy, scores, agents, unpicked)
    utilities = [mpq()] * agents
    for picker, weight, score in zip(policy, _turn_weights(policy, weights), scores, strict=False):
        utilities[picker - 1] += mpq(weight) * score
    return tuple(map(to_fraction, utilities))


def probabilities(
    policy: Sequence[int], agent: int, progress: Progress = silent, unpicked: int = 0
) -> tuple[Fraction, ...]:
    """a_i(q, π) for q = 1..p: the chance that the agent gets her q-th *worst* item.

    >>> [str(chance) for chance in probabilities([1, 2, 1], 2)]
    ['0', '1/3', '2/3']
    """
    _check_work(len(policy), 1)
    turns = [1 if picker == agent else None for picker in policy]
    numerators, denominator = _chances(turns, unpicked, len(turns), progress)
    return tuple(to_fraction(mpq(a, denominator)) for a in [0] * unpicked + numerators)


def check_sizes(
    policy: Sequence[int], scores: Sequence[Rational], agents: int, unpicked: int = 0
) -> None:
    """Refuse a policy that does not fit the scores or the number of agents."""
    if not policy:
        raise InputError("the policy is empty")
    if len(scores) != (items := len(policy) + unpicked):
        raise InputError(f"{items:,} items need {items:,} scores, not {len(scores):,}")
    if min(policy) < 1 or max(policy) > agents:
        raise InputError(f"the policy names an agent outside 1 to {agents:,}")


def evenly_spaced(scores: Sequence[Rational]) -> bool:
    """Whether the scores are Borda's, up to scale and shift."""
    return len({better - worse for better, worse in pairwise(scores)}) <= 1


def turns_by_agent(policy: Sequence[int]) -> dict[int, list[int]]:
    """The turns, counted from 0, of each agent who has any."""
    turns = defaultdict(list)
    for turn, picker in enumerate(policy):
        turns[picker].append(turn)
    return turns


def _turn_weights(policy: Sequence[int], weights: Sequence[Rational] | None) -> list[Rational]:
    """How much each turn's pick counts for the agent who makes it."""
    by_pick = padded(weights, len(policy))
    still_to_come = {agent: iter(by_pick) for agent in set(policy)}
    return [next(still_to_come[picker]) for picker in policy]


class TurnValuer:
    """The expected utility of any set of turns, by Lemma 2, in integers until the last step.

    Each pick is worth the last score, plus what its own rank's score differs by. So the chances of
    the ranks that end the list in a tie are not needed, which makes K-approval quick for small K.
    """

    def __init__(
        self, scores: Sequence[Rational], weights: Sequence[Rational] | None, unpicked: int
    ) -> None:
        self.turns, self.unpicked = len(scores) - unpicked, unpicked
        whole, scale = over_common_denominator(scores[: self.turns])
        self.weights, weight_scale = over_common_denominator(padded(weights, self.turns))
        self.scale, self.last = scale * weight_scale, whole[-1]
        self.excess = list(dropwhile(lambda g: g == 0, (g - self.last for g in reversed(whole))))

    def utility(self, hers: Sequence[int], progress: Progress = silent) -> Any:
        """For her turns in order, counted from 0."""
        weight_at = dict(zip(hers, self.weights, strict=False))
        turns = [weight_at.get(turn) for turn in range(self.turns)]
        chances, denominator = _chances(turns, self.unpicked, len(self.excess), progress)
        above = sum(a * g for a, g in zip(chances, self.excess, strict=True))
        return (mpq(above, denominator) + self.last * sum(weight_at.values())) / self.scale


def within_work(turns: int, pickers: int) -> bool:
    """Whether Lemma 2 may be used at this size."""
    return pickers * turns**3 <= MAX_WORK


def _chances(
    turns: Sequence[int | None], unpicked: int, ranks: int, progress: Progress
) -> tuple[list[Any], Any]:
    """The a_i(q, π) of her best `ranks` items, with each way to get one counted at its weight.

    `turns` has the weight of each turn of hers, and None for the others. The result is integers
    over one denominator, which spares a gcd at every step.
    """
    chances: list[Any] = []
    denominator = mpz(1)
    for p, weight in enumerate(reversed(turns), start=unpicked + 1):
        if weight is not None:  # she is sure of her top item, and the other chances stand
            chances.append(weight * denominator)
        else:  # equation (2)
            neighbours = pairwise([0, *chances, 0])
            chances = [
                (q - 1) * below + (p - q) * same
                for q, (below, same) in enumerate(neighbours, start=p - len(chances))
            ]
            denominator *= p
        if len(chances) > ranks:  # No chance depends on that of a worse rank.
            del chances[0]
        progress((p - unpicked) ** 3, len(turns) ** 3)
    return chances, denominator


def _check_work(items: int, pickers: int) -> None:
    if not within_work(items, pickers):
        raise InputError(
            "too large: for probabilities and for unevenly spaced scores, agents * items^3 may be "
            f"at most {MAX_WORK:.0e}, and {pickers:,} * {items:,}^3 is more"
        )


def _by_lemma_1(
    policy: Sequence[int],
    scores: Sequence[Rational],
    weights: Sequence[Rational] | None,
    unpicked: int,
    progress: Progress,
) -> dict[int, Any]:
    """Utilities for evenly spaced scores, which are Borda scores up to scale and shift.

    With p items, another agent's turn multiplies a Borda utility by (p + 1)/p, so it leaves the
    ratio utility/(p + 1) as it was. Only the picker's ratio needs an update.
    """
    items = len(policy) + unpicked
    ratios = dict.fromkeys(policy, mpq())
    picks = dict.fromkeys(policy, mpq())
    backwards = zip(reversed(policy), reversed(_turn_weights(policy, weights)), strict=True)
    for p, (picker, weight) in enumerate(backwards, start=unpicked + 1):
        ratios[picker] = (ratios[picker] + weight) * mpq(p, p + 1)
        picks[picker] += weight
        progress(p - unpicked, len(policy))
    step = mpq(scores[0] - scores[1] if len(scores) > 1 else 0)
    shift = mpq(scores[0]) - step * items
    return {i: step * (items + 1) * ratios[i] + shift * picks[i] for i in ratios}


def _by_lemma_2(
    policy: Sequence[int],
    scores: Sequence[Rational],
    weights: Sequence[Rational] | None,
    unpicked: int,
    progress: Progress,
) -> dict[int, Any]:
    turns_of = turns_by_agent(policy)
    _check_work(len(policy), len(turns_of))
    valuer = TurnValuer(scores, weights, unpicked)
    return {
        agent: valuer.utility(hers, part(progress, index, len(turns_of)))
        for index, (agent, hers) in enumerate(turns_of.items())
    }
