"""The best policies, by trying every one."""

import operator
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from fractions import Fraction
from functools import reduce
from itertools import repeat

from gmpy2 import mpq

from engine.errors import InputError, quoted
from engine.exact import Rational, to_fraction
from engine.model import PAPER, Model
from engine.policies import Policy, check_agents, check_items
from engine.progress import Progress, part, silent
from engine.scoring import check_digits, padded
from engine.search.families import Family, count_policies, families, policies_in
from engine.welfare.correlated.law import Law
from engine.welfare.correlated.values import last_picks, utility_tables
from engine.welfare.strategic import check_game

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
    """The id of a claim by which round robin is best. The engine never sets it."""
    complete: bool = True
    """Whether it is known that no other policy reaches the value."""
    exact: bool = True
    """Whether it is known that no policy is better. An approximate answer may leave it open."""
    bound: Fraction | None = None
    """In an approximate answer, a value that no policy passes, or None if none is known."""
    bound_theorem: str | None = None
    """The id of the claim that the bound starts from, if it needs one."""
    bound_reason: str | None = None
    """How the bound follows, or why there is none."""

    def __repr__(self) -> str:
        proof = f", theorem={self.theorem!r}, complete={self.complete}" if self.theorem else ""
        bound = f", exact={self.exact}, bound={self.bound!r}" if self.bound_reason else ""
        return f"Optimum(value={self.value!r}, policies={self.policies!r}{proof}{bound})"


def check_search(items: int, agents: int, balanced: bool = False) -> None:
    """Refuse a search that would not finish in reasonable time and memory."""
    check_agents(agents)
    most = max(
        turns
        for turns in range(1, MAX_SEARCH_ITEMS + 1)
        if count_policies(turns, agents, balanced) <= MAX_POLICIES
    )
    if check_items(items) > most:
        raise InputError(
            f"search too large: {items:,} turns, and the limit for {agents:,} "
            f"agent{'s' * (agents > 1)}{' in balanced policies' * balanced} is {most}"
        )


def check_reach(
    scores: Sequence[Rational], agents: int, model: Model, balanced: bool = False
) -> None:
    """Refuse a search over too many policies, or with numbers that are too long."""
    turns = model.turns(len(scores))
    if model.law:
        model.law.check(scores, min(agents, turns), searching=True)
    check_search(turns, agents, balanced)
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
    if model.law:
        model.law.limits(scores, agents)


def optimize(
    scores: Sequence[Rational],
    agents: int,
    objective: str = "utilitarian",
    model: Model = PAPER,
    progress: Progress = silent,
    balanced: bool = False,
) -> Optimum:
    """Maximise the sum, the least or the product of the agents' expected utilities.

    >>> optimize([1, 1, 0, 0], 2)
    Optimum(value=Fraction(3, 1), policies=((1, 1, 2, 2),))
    """
    ((value, policies),) = search([scores], agents, objective, model, progress, balanced)
    return Optimum(value, tuple(sorted(policies)))


def search(
    scorings: Sequence[Sequence[Rational]],
    agents: int,
    objective: str,
    model: Model,
    progress: Progress,
    balanced: bool = False,
) -> Iterator[tuple[Fraction, Iterator[Policy]]]:
    """For each scoring the best value, and its policies one by one: ties can run into millions."""
    for scores in scorings:
        check_question(scores, agents, objective, model)
        check_reach(scores, agents, model, balanced)
    turns = model.turns(len(scorings[0]))
    space = _Space(turns, agents, balanced, OBJECTIVES[objective])
    if model.law:
        found = space.best_under(model.law, scorings, model.weights, progress)
    else:
        steps = (part(progress, index, len(scorings)) for index in range(len(scorings)))
        found = map(space.best, scorings, repeat(model), steps)
    # A product is zero, whatever its denominator, when there are more agents than turns.
    factors = min(agents, turns) if objective == "nash" else 1
    for best, denominator, policies in found:
        yield to_fraction(mpq(best, denominator**factors)), policies


_Best = tuple[int, int, Iterator[Policy]]
"""The best value, the denominator of each utility in it, and the policies that reach it."""


@dataclass(frozen=True)
class _Space:
    """The policies of one search, and how its objective combines two utilities."""

    turns: int
    agents: int
    balanced: bool
    combine: Callable[[int, int], int]

    def best(self, scores: Sequence[Rational], model: Model, progress: Progress) -> _Best:
        """Where one table holds the utility of every set of turns."""
        table, denominator = model.table(scores, part(progress, 0, 2))
        if self.agents == 1:
            return table[-1], denominator, iter([(1,) * self.turns])
        best: int | None = None
        winners: list[Family] = []
        combine, progress = self.combine, part(progress, 1, 2)
        done, policies = 0, count_policies(self.turns, self.agents, self.balanced)
        for earlier, left, lasts in families(self.turns, self.agents, self.balanced):
            values = [combine(table[left ^ last], table[last]) for last in lasts]
            if earlier:
                so_far = reduce(combine, [table[turns] for turns in earlier])
                values = list(map(combine, values, repeat(so_far)))
            top = max(values)
            if best is None or top > best:
                best, winners = top, []
            if top == best:
                tied = [last for last, value in zip(lasts, values, strict=True) if value == top]
                winners.append((earlier, left, tied))
            done += len(lasts)
            progress(done, policies)
        assert best is not None
        return best, denominator, policies_in(winners, self.turns)

    def best_under(
        self,
        law: Law,
        scorings: Sequence[Sequence[Rational]],
        weights: Sequence[Rational] | None,
        progress: Progress,
    ) -> Iterator[_Best]:
        """Under a law the chances cost the most, so all the scorings share them."""
        policies = list(policies_in(families(self.turns, self.agents, self.balanced), self.turns))
        lasts = [tuple(last_picks(law, policy).values()) for policy in policies]
        needed = {last for picks in lasts for last in picks}
        for table, denominator in utility_tables(law, needed, scorings, weights, progress):
            best, winners = None, list[Policy]()
            for policy, picks in zip(policies, lasts, strict=True):
                idle = [0] * (len(picks) < self.agents)
                value = reduce(self.combine, idle + [table[last] for last in picks])
                if best is None or value > best:
                    best, winners = value, []
                if value == best:
                    winners.append(policy)
            assert best is not None
            yield best, denominator, iter(winners)
