"""Looking for a policy that beats round robin, where there are too many to try them all.

It climbs from round robin by small changes and compares exact welfares, so whatever it finds is
right. That it finds nothing shows nothing. Its effort is counted in work, never by the clock.
"""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from functools import partial
from typing import Any

from engine.exact import Rational
from engine.policies import Policy, by_first_turn, round_robin
from engine.progress import Progress, silent
from engine.welfare.recursions import TurnValuer, turns_by_agent, within_work

POLISH = 2 * 10**6
"""The work that goes on widening the margin, once round robin is beaten."""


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
    start = current = round_robin(welfare.turns, agents)
    base = best = welfare(start)
    rival, seen, limit, improved = None, {start}, budget, True
    while improved:
        improved = False
        for change in _changes(welfare.turns, agents):
            if welfare.work >= limit:
                break
            policy = by_first_turn(change(current))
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
    return Climb(rival, len(seen), welfare.work)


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
        self.known: dict[tuple[int, ...], Any] = {}

    def __call__(self, policy: Policy) -> Any:
        self.work += 5 * len(policy)
        return sum(self._utility(tuple(hers)) for hers in turns_by_agent(policy).values())

    def _utility(self, hers: tuple[int, ...]) -> Any:
        if hers not in self.known:
            self.known[hers] = self.valuer.utility(hers)
            self.work += self.cost
        return self.known[hers]


def _changes(turns: int, agents: int) -> Iterator[Callable[[Policy], Sequence[int]]]:
    """The small changes, each kind from both ends inwards, where a gain is most often found."""
    inwards = sorted(range(turns), key=lambda turn: min(turn, turns - 1 - turn))
    for change in (_swap_neighbours, _trade_the_rest, _pick_twice):
        yield from (partial(change, t) for t in inwards if t)
    for t in inwards:
        for agent in range(1, min(agents, turns) + 1):
            yield partial(_hand_over, t, agent)


def _swap_neighbours(t: int, policy: Policy) -> Sequence[int]:
    return (*policy[: t - 1], policy[t], policy[t - 1], *policy[t + 1 :])


def _pick_twice(t: int, policy: Policy) -> Sequence[int]:
    """The picker before turn t has that turn too, and the later turns slide back by one."""
    return (*policy[:t], policy[t - 1], *policy[t:-1])


def _trade_the_rest(t: int, policy: Policy) -> Sequence[int]:
    trade = {policy[t - 1]: policy[t], policy[t]: policy[t - 1]}
    return (*policy[:t], *(trade.get(agent, agent) for agent in policy[t:]))


def _hand_over(t: int, agent: int, policy: Policy) -> Sequence[int]:
    return (*policy[:t], agent, *policy[t + 1 :])
