"""Looking for a good policy by small changes, where there are too many to try them all.

`climb` takes only changes that gain, and compares exact welfares, so it sees ties and the thinnest
margins. `wander` also takes some that lose, and steers by floats, so it goes much further. That
either finds nothing shows nothing. Their effort is counted in work, never by the clock.
"""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from functools import lru_cache, partial
from math import fsum, log
from random import Random
from typing import Any

from engine.exact import Rational
from engine.policies import Policy, by_first_turn, round_robin, snake
from engine.progress import Progress, silent
from engine.search.changes import Sets, as_policy, as_sets, at_random, in_order, turns_in
from engine.welfare.estimates import Estimator
from engine.welfare.recursions import TurnValuer, within_work

POLISH = 2 * 10**6
"""The work that goes on widening the margin, once round robin is beaten."""

SPELLS = 12
"""How many times `wander` sets out afresh from the best policy that it knows."""

BOLDEST, MOST_CAUTIOUS = 0.1, 0.001
"""The share of losing changes that it takes at the start of a spell, and at the end."""


@dataclass(frozen=True)
class Climb:
    """The best policy found other than round robin, if it is at least as good."""

    rival: Policy | None
    tried: int
    work: int


def climb(
    scores: Sequence[Rational],
    agents: int,
    weights: Sequence[Rational] | None,
    unpicked: int,
    budget: int,
    stop_at_a_tie: bool = False,
    progress: Progress = silent,
) -> Climb:
    """Take every small change that raises welfare, until none does or the budget is spent.

    >>> climb([1, 1, 0], 2, None, 0, 10**6).rival
    (1, 1, 2)
    """
    welfare = _Welfare(scores, weights, unpicked)
    pickers = min(agents, welfare.turns)
    if welfare.cost * (pickers + 2) > budget or not within_work(welfare.turns, pickers):
        return Climb(None, 0, 0)
    start = current = as_sets(round_robin(welfare.turns, agents), pickers)
    base = best = welfare(start)
    rival, seen, limit, improved = None, {start}, budget, True
    while improved:
        improved = False
        for change in in_order(welfare.turns, pickers):
            if welfare.work >= limit:
                break
            policy = tuple(sorted(change(current), key=lambda hers: (not hers, hers & -hers)))
            welfare.work += welfare.turns
            if policy in seen:
                continue
            seen.add(policy)
            value = welfare(policy)
            if value > best:
                current, rival, best, improved = policy, policy, value, True
                limit = min(limit, welfare.work + POLISH)
            elif value == base and rival is None:
                rival = policy
                limit = 0 if stop_at_a_tie else limit
            progress(min(welfare.work, budget), budget)
    return Climb(rival and as_policy(rival), len(seen), welfare.work)


class _Welfare:
    """Welfare as a sum over sets of turns, most of which a small change leaves as they were."""

    def __init__(
        self, scores: Sequence[Rational], weights: Sequence[Rational] | None, unpicked: int
    ) -> None:
        self.valuer = valuer = TurnValuer(scores, weights, unpicked)
        self.turns = turns = valuer.turns
        # A step for each turn and rank, on numbers that grow with the turns and with the input.
        longest = max(abs(number).bit_length() for number in (*valuer.excess, *valuer.weights))
        self.cost = (len(valuer.excess) + 20) * turns * (turns + 300 + longest // 10) // 300
        self.work = 0
        self.known: dict[int, Any] = {}

    def __call__(self, sets: Sets) -> Any:
        self.work += 5 * self.turns
        return sum(self._utility(hers) for hers in sets if hers)

    def _utility(self, hers: int) -> Any:
        if hers not in self.known:
            self.known[hers] = self.valuer.utility(turns_in(hers))
            self.work += self.cost
        return self.known[hers]


def wander(
    estimator: Estimator,
    agents: int,
    objective: str,
    balanced: bool,
    budget: int,
    progress: Progress = silent,
) -> Iterator[Policy]:
    """Anneal, and after each spell give the best policy so far. The seed is always the same.

    >>> list(wander(Estimator([6, 5, 4, 3, 2, 1], None, 0), 2, "egalitarian", False, 10**5))[-1]
    (1, 2, 1, 2, 2, 1)
    """
    turns, random = estimator.turns, Random(0).random

    @lru_cache(2**17)
    def worth(hers: int) -> float:
        utility = estimator.utility(turns_in(hers))
        return log(max(utility, 1e-300)) if objective == "nash" else utility

    def value(sets: Sets) -> float:
        return min(map(worth, sets)) if objective == "egalitarian" else fsum(map(worth, sets))

    def near_to(aim: float, sets: Sets) -> float:
        """The least utility ignores most changes, so a walk steers by everybody's shortfall."""
        return -fsum([(aim - u) * (aim - u) for u in map(worth, sets) if u < aim])

    change = partial(at_random, turns, agents if balanced else 1, random)
    starts = [as_sets(named(turns, agents), agents) for named in (round_robin, snake)]
    best = max([*starts, _poorest_first(turns, agents, balanced, worth)], key=value)
    record, allowed = value(best), budget // SPELLS
    for spell in range(SPELLS):
        merit: Callable[[Sets], float] = value
        if objective == "egalitarian":
            mean = max(fsum(map(worth, sets)) for sets in (starts[0], best)) / agents
            merit = partial(near_to, record + (mean - record) * (0.3 if spell % 2 else 1))
        current, level, heat, estimator.steps = best, merit(best), 0.0, 0
        while estimator.steps < allowed:
            estimator.steps += 20 + agents
            sets = change(current)
            if (reached := value(sets)) > record:
                best, record = sets, reached
            if (loss := level - (after := merit(sets))) > 0:
                # The heat settles where the wanted share is taken, whatever the scores' scale.
                share = BOLDEST * (MOST_CAUTIOUS / BOLDEST) ** (estimator.steps / allowed)
                heat = (heat or loss / 1000) * (1 + share / 10)
                if loss >= -heat * log(1 - random()):
                    continue
                heat /= 1.1
            current, level = sets, after
        progress(spell + 1, SPELLS)
        yield by_first_turn(as_policy(best))


def _poorest_first(turns: int, agents: int, balanced: bool, worth: Callable[[int], float]) -> Sets:
    """Each turn goes to whoever has least, of those who may have it."""
    sets = [0] * agents
    for turn in range(turns):
        this_round = turn - turn % agents if balanced else turn
        free = (agent for agent, hers in enumerate(sets) if not hers >> this_round)
        sets[min(free, key=lambda agent: worth(sets[agent]))] |= 1 << turn
    return tuple(sets)
