"""The best policies: by a search where one is in reach, or by a theorem, or approximately."""

from collections.abc import Sequence
from dataclasses import replace

from engine.errors import InputError
from engine.exact import Rational, total
from engine.model import Model
from engine.policies import round_robin
from engine.progress import Progress, silent
from engine.search import exhaustive
from engine.search.exhaustive import Optimum
from engine.search.fairest import MAX_FAIREST_ITEMS, check_fairest, fairest, has_frontier
from seqalloc.approximation import approximate_optimum, check_approximation
from seqalloc.theorems import Obstacle, Theorem, theorem_for


def best_policies(
    scores: Sequence[Rational],
    agents: int,
    objective: str,
    model: Model,
    progress: Progress = silent,
    balanced: bool = False,
    approximate: bool = False,
) -> Optimum:
    """The optimum, with the theorem that gave it if no search did.

    >>> best = best_policies(range(30, 0, -1), 3, "utilitarian", Model())
    >>> best.policies[0][:5], best.theorem, best.complete
    ((1, 2, 3, 1, 2), 'round-robin-unique', True)
    """
    exhaustive.check_question(scores, agents, objective, model)
    try:
        best = _exactly(scores, agents, objective, model, balanced, progress)
    except _OutOfReach as too_large:
        try:
            check_approximation(scores, agents, model)
        except InputError as refusal:
            cause = f"too large for a search, and --approximate does not apply: {refusal}"
            raise InputError(cause if approximate else str(too_large)) from None
        if not approximate:
            raise InputError(f"{too_large}; --approximate finds a good policy") from None
        return approximate_optimum(scores, agents, objective, model, balanced, progress)
    if not approximate:
        return best
    reason = "round robin's welfare" if best.theorem else "the optimum, by exhaustive search"
    return replace(best, bound=best.value, bound_theorem=best.theorem, bound_reason=reason)


class _OutOfReach(Exception):
    """Neither a search nor a theorem gives the optimum."""


def _exactly(
    scores: Sequence[Rational],
    agents: int,
    objective: str,
    model: Model,
    balanced: bool,
    progress: Progress,
) -> Optimum:
    plain = model == Model(strategic=model.strategic) and not balanced
    by_frontier = agents == 2 and plain and has_frontier(scores, objective)
    # Round robin is balanced, so a theorem holds among the balanced policies too.
    theorem = theorem_for(scores, model, agents) if objective == "utilitarian" else None
    try:
        if by_frontier:
            check_fairest(scores, objective)
        else:
            exhaustive.check_reach(scores, agents, model, balanced)
    except InputError as too_large:
        if isinstance(theorem, Theorem):
            return _by_theorem(theorem, scores, agents, model, progress)
        further = ""
        if isinstance(theorem, Obstacle):
            further = f"; and no theorem applies: {theorem.reason}"
        elif plain and not by_frontier:
            further = f"; two agents with scores that fall in equal steps go to {MAX_FAIREST_ITEMS}"
        raise _OutOfReach(f"{too_large}{further}") from None
    if by_frontier:
        return fairest(scores, objective, model.strategic, progress)
    best = exhaustive.optimize(scores, agents, objective, model, progress, balanced)
    if not (model.law and isinstance(theorem, Theorem)):
        return best
    if round_robin(len(scores), agents) not in best.policies:
        raise AssertionError("the search disagrees with the theorem")
    return replace(best, theorem=theorem.id)


def _by_theorem(
    theorem: Theorem, scores: Sequence[Rational], agents: int, model: Model, progress: Progress
) -> Optimum:
    policy = round_robin(model.turns(len(scores)), agents)
    try:
        welfare = total(model.utilities(policy, scores, agents, progress))
    except InputError as error:
        raise InputError(
            f"round robin is best by {theorem.id}, but cannot be valued: {error}"
        ) from None
    return Optimum(welfare, (policy,), theorem.id, theorem.unique or agents == 1)
