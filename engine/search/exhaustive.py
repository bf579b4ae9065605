"""The best policies, by trying every one.

Up to renaming of the agents, a policy is a partition of the turns into at most n sets.
"""

import operator
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from fractions import Fraction
from functools import reduce
from itertools import repeat

from engine.errors import InputError, quoted
from engine.exact import Rational
from engine.model import PAPER, Model
from engine.policies import Policy, check_agents, check_items
from engine.progress import Progress, part, silent
from engine.scoring import check_digits, padded
from engine.welfare.strategic import check_game
from engine.welfare.turn_sets import subsets

MAX_SEARCH_ITEMS = 22
MAX_POLICIES = 3_000_000
MAX_SEARCH_DIGITS = 100

OBJECTIVES: dict[str, Callable[[int, int], int]] = {
    "utilitarian": operator.add,
    "egalitarian": min,
    "nash": operator.mul,
}


@dataclass(frozen=True)
class Optimum:
    """The best value, and the policies that reach it: sorted, agents numbered by first turn."""

    value: Fraction
    policies: tuple[Policy, ...]
    theorem: str | None = None
    """The id of the claim that gave the answer in place of a search. The engine never sets it."""
    complete: bool = True
    """Whether it is known that no other policy reaches the value."""

    def __repr__(self) -> str:
        proof = f", theorem={self.theorem!r}, complete={self.complete}" if self.theorem else ""
        return f"Optimum(value={self.value!r}, policies={self.policies!r}{proof})"


def count_policies(items: int, agents: int) -> int:
    """The number of policies up to renaming, a sum of Stirling numbers of the second kind.

    >>> count_policies(20, 2), count_policies(12, 3)
    (524288, 88574)
    """
    using = [1] + [0] * min(agents, items)  # by the number of agents who have a turn
    for _ in range(items):
        using = [0] + [using[n - 1] + n * using[n] for n in range(1, len(using))]
    return sum(using)


def check_search(items: int, agents: int) -> None:
    """Refuse a search that would not finish in reasonable time and memory."""
    check_agents(agents)
    most = max(
        turns
        for turns in range(1, MAX_SEARCH_ITEMS + 1)
        if count_policies(turns, agents) <= MAX_POLICIES
    )
    if check_items(items) > most:
        raise InputError(
            f"search too large: {items:,} turns, and the limit for {agents:,} "
            f"agent{'s' * (agents > 1)} is {most}"
        )


def check_reach(scores: Sequence[Rational], agents: int, model: Model) -> None:
    """Refuse a search over too many policies, or with numbers that are too long."""
    turns = model.turns(len(scores))
    check_search(turns, agents)
    check_digits(scores[:turns], MAX_SEARCH_DIGITS)
    check_digits(padded(model.weights, turns), MAX_SEARCH_DIGITS, "weights")


def within_reach(scores: Sequence[Rational], agents: int, model: Model) -> bool:
    """Whether `check_reach` lets the search start."""
    try:
        check_reach(scores, agents, model)
    except InputError:
        return False
    return True


def check_question(scores: Sequence[Rational], agents: int, objective: str, model: Model) -> None:
    """Refuse a question that has no answer at any size."""
    if not isinstance(objective, str) or objective not in OBJECTIVES:
        raise InputError(f"unknown objective {quoted(objective)}: use {', '.join(OBJECTIVES)}")
    if objective == "nash" and min(*scores, *model.weights or [0]) < 0:
        raise InputError(
            "the nash objective multiplies utilities, so no score or weight may be negative"
        )
    if model.strategic:
        check_game(scores, agents)


def optimize(
    scores: Sequence[Rational],
    agents: int,
    objective: str = "utilitarian",
    model: Model = PAPER,
    progress: Progress = silent,
) -> Optimum:
    """Maximise the sum, the least or the product of the agents' expected utilities.

    >>> optimize([1, 1, 0, 0], 2)
    Optimum(value=Fraction(3, 1), policies=((1, 1, 2, 2),))
    """
    value, policies = search(scores, agents, objective, model, progress)
    return Optimum(value, tuple(sorted(policies)))


def search(
    scores: Sequence[Rational], agents: int, objective: str, model: Model, progress: Progress
) -> tuple[Fraction, Iterator[Policy]]:
    """The best value, and its policies one by one, since ties can run into millions."""
    items = model.turns(len(scores))
    check_question(scores, agents, objective, model)
    check_reach(scores, agents, model)
    table, denominator = model.table(scores, part(progress, 0, 2))
    if agents == 1:
        return Fraction(table[-1], denominator), iter([(1,) * items])
    best, winners = _best(table, items, agents, OBJECTIVES[objective], part(progress, 1, 2))
    # A product is zero, whatever its denominator, when there are more agents than items.
    factors = min(agents, items) if objective == "nash" else 1
    return Fraction(best, denominator**factors), _policies(winners, items)


# Policies that differ only in their last two agents: the turns of each earlier agent, and the
# last agent's turns in each policy. The turns that remain go to the last but one.
_Family = tuple[tuple[int, ...], list[int]]


def _best(
    table: list[int],
    items: int,
    agents: int,
    combine: Callable[[int, int], int],
    progress: Progress,
) -> tuple[int, list[_Family]]:
    best: int | None = None
    winners: list[_Family] = []
    done, policies = 0, count_policies(items, agents)
    for earlier, left in _openings((), len(table) - 1, agents - 2):
        lasts = subsets(left & (left - 1))  # the first turn left is the last but one agent's
        values = [combine(table[left ^ last], table[last]) for last in lasts]
        if earlier:
            so_far = reduce(combine, [table[turns] for turns in earlier])
            values = list(map(combine, values, repeat(so_far)))
        top = max(values)
        if best is None or top > best:
            best, winners = top, []
        if top == best:
            winners.append((earlier, [s for s, v in zip(lasts, values, strict=True) if v == top]))
        done += len(lasts)
        progress(done, policies)
    assert best is not None
    return best, winners


def _openings(
    earlier: tuple[int, ...], left: int, agents: int
) -> Iterator[tuple[tuple[int, ...], int]]:
    """Every way to serve `agents` more agents, each taking the first turn left and any others.

    It stops early when no turn is left. The last two agents then stand for all who go without,
    which is enough for a sum, a minimum and a product alike.
    """
    if agents == 0 or left == 0:
        yield earlier, left
        return
    for passed_on in subsets(left & (left - 1)):
        yield from _openings((*earlier, left ^ passed_on), passed_on, agents - 1)


def _policies(families: list[_Family], items: int) -> Iterator[Policy]:
    for earlier, lasts in families:
        pickers = [len(earlier) + 1] * items
        for agent, turns in enumerate(earlier, start=1):
            for turn in range(items):
                if turns >> turn & 1:
                    pickers[turn] = agent
        for last in lasts:
            yield tuple([picker + (last >> turn & 1) for turn, picker in enumerate(pickers)])
