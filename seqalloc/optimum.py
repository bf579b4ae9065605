"""The best policies: by a search where one is in reach, and otherwise by a theorem."""

from collections.abc import Sequence

from engine.errors import InputError
from engine.exact import Rational, total
from engine.model import Model
from engine.policies import round_robin
from engine.progress import Progress, silent
from engine.search import exhaustive
from engine.search.exhaustive import Optimum
from engine.search.fairest import MAX_FAIREST_ITEMS, fairest, has_frontier
from seqalloc.theorems import Obstacle, theorem_for


def best_policies(
    scores: Sequence[Rational],
    agents: int,
    objective: str,
    model: Model,
    progress: Progress = silent,
) -> Optimum:
    """The optimum, with the theorem that gave it if no search did.

    >>> best = best_policies(range(30, 0, -1), 3, "utilitarian", Model())
    >>> best.policies[0][:5], best.theorem, best.complete
    ((1, 2, 3, 1, 2), 'round-robin-unique', True)
    """
    exhaustive.check_question(scores, agents, objective, model)
    turns = model.turns(len(scores))
    plain = model == Model(strategic=model.strategic)
    if agents == 2 and plain and has_frontier(scores, objective):
        return fairest(scores, objective, model.strategic, progress)
    try:
        exhaustive.check_reach(scores, agents, model)
    except InputError as too_large:
        if objective != "utilitarian":
            raise InputError(
                f"{too_large}; only two agents with scores that fall in equal steps, in the "
                f"paper's model, go further: to {MAX_FAIREST_ITEMS} items"
            ) from None
        theorem = theorem_for(scores, model, agents)
        if isinstance(theorem, Obstacle):
            raise InputError(f"{too_large}; and no theorem applies: {theorem.reason}") from None
        policy = round_robin(turns, agents)
        welfare = total(model.utilities(policy, scores, agents, progress))
        return Optimum(welfare, (policy,), theorem.id, theorem.unique or agents == 1)
    return exhaustive.optimize(scores, agents, objective, model, progress)
