"""Whether round robin is optimal for a whole cone of scorings, at one size.

Welfare is linear in the scores, and a constant adds the same to every policy. So round robin is
optimal for all non-negative combinations of some generators, plus any constant, exactly when it is
optimal for each generator. Every policy is tried on every generator.
"""

from collections.abc import Sequence
from dataclasses import dataclass
from fractions import Fraction

from engine.exact import Rational, total
from engine.model import PAPER
from engine.policies import Policy, round_robin
from engine.progress import Progress, part, silent
from engine.scoring import check_digits, hinges
from engine.search.exhaustive import MAX_SEARCH_DIGITS, check_search, search
from engine.welfare.recursions import check_sizes, expected_utilities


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


def decide(
    items: int,
    agents: int,
    generators: Sequence[Sequence[Rational]] | None = None,
    progress: Progress = silent,
) -> Verdict:
    """Decide it for the given generators, by default those of the convex scorings.

    >>> decide(5, 3).holds
    True
    >>> decide(3, 2, [[1, 1, 0]]).counterexample.policy
    (1, 1, 2)
    """
    check_search(items, agents)
    if generators is None:
        generators = hinges(items)
    candidate = round_robin(items, agents)
    for scores in generators:
        check_sizes(candidate, scores, agents)
        check_digits(scores, MAX_SEARCH_DIGITS)
    for index, scores in enumerate(generators):
        step = part(progress, index, len(generators))
        best, policies = search(scores, agents, "utilitarian", PAPER, step)
        reached = total(expected_utilities(candidate, scores, agents))
        if best > reached:
            exact = tuple(map(Fraction, scores))
            return Verdict(Counterexample(exact, next(policies), best, reached))
        if best < reached:  # the search and the recursion are separate code, and check each other
            raise AssertionError("the search missed round robin")
    return Verdict(None)
