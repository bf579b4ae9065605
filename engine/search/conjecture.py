"""Whether round robin is optimal for a whole cone of scorings, at one size.

Welfare is linear in the scores, and a constant adds the same to every policy. So round robin is
optimal for all non-negative combinations of some generators, plus any constant, exactly when it is
optimal for each generator. Every policy is tried on every generator.
"""

from collections.abc import Sequence
from dataclasses import dataclass
from fractions import Fraction

from engine.exact import Rational, total
from engine.model import PAPER, Model
from engine.policies import Policy, check_agents, check_items, round_robin
from engine.progress import Progress, silent
from engine.scoring import hinges
from engine.search.exhaustive import check_reach, check_search, search
from engine.welfare.recursions import check_sizes


@dataclass(frozen=True)
class Counterexample:
    """A generator, and an optimal policy for it that beats round robin."""

    scores: tuple[Fraction, ...]
    policy: Policy
    welfare: Fraction
    round_robin_welfare: Fraction


@dataclass(frozen=True)
class Verdict:
    """Whether round robin is optimal for every generator, and a counterexample if not."""

    counterexample: Counterexample | None

    @property
    def holds(self) -> bool:
        return self.counterexample is None


def check_conjecture(items: int, agents: int, model: Model) -> None:
    """Refuse a size that is past the limits, before any scores are built for it."""
    if model.law:
        check_reach([1] + [0] * (check_items(items) - 1), check_agents(agents), model)
    check_search(items, agents)


def decide(
    items: int,
    agents: int,
    generators: Sequence[Sequence[Rational]] | None = None,
    progress: Progress = silent,
    model: Model = PAPER,
) -> Verdict:
    """Decide it for the given generators, by default those of the convex scorings.

    >>> decide(5, 3).holds
    True
    >>> decide(3, 2, [[1, 1, 0]]).counterexample.policy
    (1, 1, 2)
    """
    check_conjecture(items, agents, model)
    if generators is None:
        generators = hinges(items)
    if not generators:
        return Verdict(None)
    candidate = round_robin(items, agents)
    for scores in generators:
        check_sizes(candidate, scores, agents)
    found = search(generators, agents, "utilitarian", model, progress)
    for scores, (best, policies) in zip(generators, found, strict=True):
        reached = total(model.utilities(candidate, scores, agents))
        if best > reached:
            exact = tuple(map(Fraction, scores))
            return Verdict(Counterexample(exact, next(policies), best, reached))
        if best < reached:  # round robin is valued apart from the search, as a check on it
            raise AssertionError("the search missed round robin")
    return Verdict(None)
