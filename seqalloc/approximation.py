"""Past the limits of search: the best policy that can be found, beside a bound on all others."""

from collections.abc import Sequence
from fractions import Fraction
from functools import reduce

from gmpy2 import mpq

from engine.errors import InputError
from engine.exact import Rational, to_fraction, total
from engine.model import Model
from engine.policies import Policy, round_robin, snake
from engine.progress import Progress, silent
from engine.search.exhaustive import OBJECTIVES, Optimum
from engine.search.local import wander
from engine.welfare.estimates import Estimator
from seqalloc.bounds import check_bound, objective_bound

BUDGET = 15 * 10**6
"""The work of the search: under ten seconds' worth."""


def check_approximation(scores: Sequence[Rational], agents: int, model: Model) -> None:
    """Refuse a question that the local search does not take."""
    if model.law or (model.strategic and not model.identical):
        raise InputError("it needs sincere play, and independent or identical rankings")
    check_bound(scores, agents, model)


def approximate_optimum(
    scores: Sequence[Rational],
    agents: int,
    objective: str,
    model: Model,
    balanced: bool,
    progress: Progress = silent,
    budget: int = BUDGET,
) -> Optimum:
    """A policy that is no worse than round robin or the snake, with its exact value.

    >>> borda = range(30, 0, -1)
    >>> found = approximate_optimum(borda, 4, "egalitarian", Model(identical=True), False)
    >>> found.value, found.bound, found.exact
    (Fraction(116, 1), Fraction(116, 1), True)
    """
    turns = model.turns(len(scores))
    # One agent without a turn stands for all.
    pickers = min(agents, turns + 1)

    def value_of(utilities: Sequence[Fraction]) -> Fraction:
        return to_fraction(reduce(OBJECTIVES[objective], map(mpq, utilities)))

    start = round_robin(turns, agents)
    utilities = model.utilities(start, scores, pickers)
    bound = objective_bound(scores, agents, objective, model, total(utilities), silent)
    values = {start: value_of(utilities)}

    def best_with(policy: Policy) -> Fraction:
        if policy not in values:
            values[policy] = value_of(model.utilities(policy, scores, pickers))
        return max(values.values())

    if best_with(snake(turns, agents)) != bound.value:
        estimator = Estimator(scores, model.weights, model.unpicked, model.identical)
        for found in wander(estimator, pickers, objective, balanced, budget, progress):
            # Only identical rankings make it cheap to ask, and likely, that the bound is met.
            if model.identical and best_with(found) == bound.value:
                break
        best_with(found)
    policy = max(values, key=values.__getitem__)
    value = values[policy]
    if bound.value is not None and value > bound.value:
        raise AssertionError("a policy passes the bound")
    return Optimum(
        value,
        (policy,),
        complete=False,
        exact=value == bound.value,
        bound=bound.value,
        bound_theorem=bound.theorem,
        bound_reason=bound.reason,
    )
