"""Whether round robin is best for one scoring: by a theorem if one applies, or else by search."""

from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from fractions import Fraction
from typing import Literal

from engine.errors import InputError
from engine.exact import Rational, total
from engine.model import Model
from engine.policies import Policy, check_agents, check_items, round_robin
from engine.progress import Progress, silent
from engine.scoring import MAX_LEXICOGRAPHIC_ITEMS, Family, Scoring, read_family, read_scores
from engine.search import exhaustive
from engine.search.families import count_policies
from engine.search.local import climb
from engine.search.partitions import MAX_PARTITION_TURNS, BestPartitions
from seqalloc.bounds import check_bound, welfare_bound
from seqalloc.theorems import Obstacle, Theorem, theorem_for

BUDGET = 4 * 10**7
"""The work that all local searches of one question share: several seconds' worth."""

TIE_BUDGET = BUDGET // 10
TIE_TURNS = 13
"""Where a theorem gives the verdict, only this much work goes on looking for a tie, and the
search is exhaustive only up to so many turns."""

SIZES_TRIED = 6
"""How many numbers of items are searched when the question is about all of them."""


@dataclass(frozen=True)
class Rival:
    """A policy other than round robin that is at least as good, and the size at which it is."""

    items: int
    agents: int
    policy: Policy
    welfare: Fraction
    round_robin_welfare: Fraction


@dataclass(frozen=True)
class Search:
    """One search that was made, and how many policies it tried."""

    items: int
    agents: int
    method: Literal["exhaustive", "local"]
    policies: int


@dataclass(frozen=True)
class Assessment:
    """Whether round robin has the highest expected welfare, and on what evidence."""

    verdict: Literal["optimal", "beaten", "undecided"]
    items: int | None
    """None if the question was about every number of items."""
    agents: int | None
    """None if the question was about every number of agents."""
    theorem: str | None = None
    """The id of the claim by which it is optimal. None if an exhaustive search shows that."""
    unique: bool | None = None
    """If it is optimal: whether all other policies are worse, or None if that is not known."""
    tie: Rival | None = None
    counterexample: Rival | None = None
    rank: int | None = None
    """If no theorem applies: the first rank at which a hypothesis fails."""
    reason: str | None = None
    searched: tuple[Search, ...] = ()
    round_robin_welfare: Fraction | None = None
    """This and the rest say what is at stake, unless the verdict is "optimal"."""
    bound: Fraction | None = None
    """No policy has more welfare. None if no bound is known."""
    bound_items: int | None = None
    bound_agents: int | None = None
    """Where the question leaves a size open, these are the counterexample's, or the smallest."""
    bound_theorem: str | None = None
    bound_reason: str | None = None
    """What the bound is, or why there is none."""


def assess(
    scoring: Scoring,
    items: int | None,
    agents: int | None,
    model: Model,
    progress: Progress = silent,
) -> Assessment:
    """The verdict for sincere play and independent rankings.

    >>> assess("2-approval", None, None, Model()).counterexample.policy
    (1, 1, 2)
    """
    items = None if items is None else check_items(items)
    agents = None if agents is None else check_agents(agents)
    family = read_family(scoring) if items is None else None
    if family:
        theorem = _for_every_size(family, model)
        scorings = [family.scores(size) for size in _some_sizes(family, agents, model)]
    else:
        scorings = [read_scores(scoring, items)]
        items = len(scorings[0])
        model.turns(items)
        theorem = theorem_for(scorings[0], model)
    proved = isinstance(theorem, Theorem)
    if isinstance(theorem, Theorem):
        answer = Assessment("optimal", items, agents, theorem.id)
        if theorem.unique:
            return replace(answer, unique=True)
    else:
        answer = Assessment("undecided", items, agents, rank=theorem.rank, reason=theorem.reason)
    if agents == 1:  # There is one policy, for any number of items.
        only = (Search(items, 1, "exhaustive", 1),) if items else ()
        return replace(answer, verdict="optimal", unique=True, searched=only)
    hunt = _Hunt(model, proved, progress)
    for scores in scorings:
        hunt.among(scores, agents)
    answer = replace(answer, searched=tuple(hunt.searched))
    if better := hunt.better:
        answer = replace(answer, verdict="beaten", counterexample=better)
        scores = next(scores for scores in scorings if len(scores) == better.items)
        return _with_bound(answer, scores, better.agents, model, progress)
    settled = hunt.exhaustive and not family
    if proved or settled:
        unique = False if hunt.tie else settled or None
        return replace(answer, verdict="optimal", unique=unique, tie=hunt.tie)
    if not scorings:
        return replace(answer, bound_reason="no size is small enough to be valued")
    return _with_bound(answer, scorings[0], agents or 2, model, progress)


def _with_bound(
    answer: Assessment, scores: Sequence[Rational], agents: int, model: Model, progress: Progress
) -> Assessment:
    answer = replace(answer, bound_items=len(scores), bound_agents=agents)
    try:
        check_bound(scores, agents, model)
    except InputError as too_large:
        return replace(answer, bound_reason=str(too_large))
    policy = round_robin(model.turns(len(scores)), agents)
    ours = total(model.utilities(policy, scores, agents, progress))
    bound = welfare_bound(scores, agents, model, ours, progress)
    return replace(
        answer,
        round_robin_welfare=ours,
        bound=bound.value,
        bound_theorem=bound.theorem,
        bound_reason=bound.reason,
    )


def _for_every_size(family: Family, model: Model) -> Theorem | Obstacle:
    """One size that shows every weight stands for all.

    In Borda and quasi-indifferent scores q·(g(q + 1) − g(q)) is q, in lexicographic ones it is
    q·2^(q − 1), and in 1-approval it is 0 up to its last value. None has a negative score. So each
    meets the same hypotheses at any size, and K-approval for K > 1 fails them from K + 1 items on.
    """
    turns = max(family.fewest_items, len(model.weights or ())) + 2
    return theorem_for(family.scores(turns + model.unpicked), model)


def _some_sizes(family: Family, agents: int | None, model: Model) -> list[int]:
    """The first sizes at which somebody picks twice, and one at which every weight is used."""
    least = max(family.fewest_items, (agents or 1) + model.unpicked) + 1
    every_weight = len(model.weights or ()) * (agents or 2) + model.unpicked
    sizes = {*range(least, least + SIZES_TRIED), max(least, every_weight)}
    return sorted(size for size in sizes if size <= MAX_LEXICOGRAPHIC_ITEMS)


@dataclass
class _Hunt:
    """The searches of one question. If round robin is `proved` best, they look only for a tie."""

    model: Model
    proved: bool
    progress: Progress
    searched: list[Search] = field(default_factory=list)
    better: Rival | None = None
    tie: Rival | None = None
    exhaustive: bool = True
    work: int = 0

    @property
    def over(self) -> bool:
        return bool(self.better or (self.proved and self.tie))

    def among(self, scores: Sequence[Rational], agents: int | None) -> None:
        turns = self.model.turns(len(scores))
        # One agent has one policy. Agents beyond the number of turns add no policy.
        numbers = [agents] if agents else range(2, max(turns, 2) + 1)
        in_reach = exhaustive.within_reach(scores, 2, self.model) and not (
            self.proved and turns > TIE_TURNS
        )
        partitions = None
        for number in numbers:
            if self.over:
                return
            if in_reach and number == 2:
                _, best = next(
                    exhaustive.search([scores], 2, "utilitarian", self.model, self.progress)
                )
            elif in_reach and turns <= MAX_PARTITION_TURNS:
                partitions = partitions or BestPartitions(
                    self.model.table(scores, silent)[0], numbers[-1], self.progress
                )
                best = partitions.policies(number)
            elif self._climb(scores, number):
                continue
            else:
                return
            tried = count_policies(turns, number)
            rival = next((policy for policy in best if policy != round_robin(turns, number)), None)
            self._record(scores, Search(len(scores), number, "exhaustive", tried), rival)

    def _climb(self, scores: Sequence[Rational], agents: int) -> bool:
        """Search locally, unless too little of the budget is left."""
        self.exhaustive = False
        left = (TIE_BUDGET if self.proved else BUDGET) - self.work
        weights, unpicked = self.model.weights, self.model.unpicked
        found = climb(scores, agents, weights, unpicked, left, self.proved, self.progress)
        self.work += found.work
        if found.tried:
            self._record(scores, Search(len(scores), agents, "local", found.tried), found.rival)
        return found.tried > 0

    def _record(self, scores: Sequence[Rational], made: Search, rival: Policy | None) -> None:
        self.searched.append(made)
        if rival is None:
            return
        # Both are worked out afresh, so that the verdict does not rest on the search's arithmetic.
        theirs, ours = (
            total(self.model.utilities(policy, scores, made.agents))
            for policy in (rival, round_robin(len(rival), made.agents))
        )
        if theirs < ours or (self.proved and theirs > ours):
            raise AssertionError("the search disagrees with the recursion or with the theorem")
        found = Rival(made.items, made.agents, rival, theirs, ours)
        if theirs > ours:
            self.better = found
        else:
            self.tie = self.tie or found
