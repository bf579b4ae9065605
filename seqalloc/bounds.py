"""Proven bounds on what any policy can reach. docs/approximate.md gives the argument for each."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from fractions import Fraction
from itertools import accumulate
from math import ceil, prod
from operator import ge, mul

from engine.errors import InputError
from engine.exact import Rational, in_largest_unit, total
from engine.model import PAPER, Model
from engine.policies import round_robin
from engine.progress import Progress
from engine.scoring import check_digits, padded
from engine.search.majorant import propose_majorant
from engine.welfare import mechanisms
from engine.welfare.estimates import Estimator
from engine.welfare.recursions import evenly_spaced, turns_by_agent
from seqalloc.numerals import counted, leading_place
from seqalloc.theorems import Theorem, theorem_for

MAX_BOUND_ITEMS = 1_000
MAX_BOUND_DIGITS = 1_000
MAX_BOUND_WORK = 2 * 10**10
"""On (agents with a turn) × turns³, where several policies have to be valued by Lemma 2."""


@dataclass(frozen=True)
class Bound:
    """A value that no policy passes and how that follows, or None and why none is known."""

    value: Fraction | None
    reason: str
    theorem: str | None = None


def check_bound(scores: Sequence[Rational], agents: int, model: Model) -> None:
    """Refuse a question that is too large for a bound, or for a search that comes with one."""
    if len(scores) > MAX_BOUND_ITEMS:
        raise InputError(f"the limit is {MAX_BOUND_ITEMS:,} items")
    turns = model.turns(len(scores))
    check_digits(scores, MAX_BOUND_DIGITS)
    check_digits(padded(model.weights, turns), MAX_BOUND_DIGITS, "weights")
    # With weights, negative scores need a majorant, and that is not evenly spaced.
    quick = model.identical or (evenly_spaced(scores) and not (model.weights and scores[-1] < 0))
    if not quick and min(agents, turns) * turns**3 > MAX_BOUND_WORK:
        raise InputError(f"agents * items^3 may be at most {MAX_BOUND_WORK:.0e} for these scores")


def welfare_bound(
    scores: Sequence[Rational], agents: int, model: Model, baseline: Fraction, progress: Progress
) -> Bound:
    """For sincere play and independent rankings, given round robin's welfare as the baseline.

    >>> from engine.progress import silent
    >>> welfare_bound([1, 1, 0], 2, Model(), Fraction(5, 2), silent).value
    Fraction(8, 3)
    """
    if isinstance(theorem := theorem_for(scores, model, agents), Theorem):
        return Bound(baseline, "round robin's welfare", theorem.id)
    weights = padded(model.weights, model.turns(len(scores)))
    if weights[-1] < 0 or weights != sorted(weights, reverse=True):
        return Bound(None, "the theorems need weights that never rise and are not negative")
    bounds = [_by_majorant(scores, agents, model, baseline, progress)]
    if model == PAPER and scores[-1] >= 0:
        best_pref = mechanisms.best_pref_welfare(scores, agents)
        bounds.append(Bound(best_pref, "BestPref's welfare", "best-pref-bounds-any-scoring"))
    return _least(bounds)


def objective_bound(
    scores: Sequence[Rational],
    agents: int,
    objective: str,
    model: Model,
    baseline: Fraction,
    progress: Progress,
) -> Bound:
    """The same for any objective, and for identical rankings too."""
    turns = model.turns(len(scores))
    if objective != "utilitarian" and agents > turns:
        return Bound(Fraction(0), "the utility of an agent without a turn")
    if model.identical:
        bound = _for_identical_rankings(scores[:turns], agents, objective, model)
    else:
        bound = welfare_bound(scores, agents, model, baseline, progress)
        if bound.value is not None and objective != "utilitarian":
            share = bound.value / agents
            value = share**agents if objective == "nash" else share
            bound = replace(bound, value=value, reason=f"equal shares of {bound.reason}")
    weights = padded(model.weights, turns // agents)
    if objective != "egalitarian" or min(weights) < 0:
        return bound
    most = max(accumulate(map(mul, weights, scores), initial=0))
    reason = f"the most that {counted(len(weights), 'turn')} can bring, and some agent has no more"
    return _least([bound, Bound(Fraction(most), reason)])


def _least(bounds: Sequence[Bound]) -> Bound:
    return min(bounds, key=lambda bound: (bound.value is None, bound.value or 0))


def _by_majorant(
    scores: Sequence[Rational], agents: int, model: Model, baseline: Fraction, progress: Progress
) -> Bound:
    policy = round_robin(model.turns(len(scores)), agents)
    estimator = Estimator(scores, model.weights, model.unpicked)
    chances = map(estimator.chances, turns_by_agent(policy).values())
    costs = [sum(by_agent) for by_agent in zip(*chances, strict=True)]
    claim, lower = "bound-by-majorant", scores
    if model != PAPER:  # This claim wants no negative score in the majorant.
        claim, lower = "bound-by-majorant-with-weights", [max(score, 0) for score in scores]
    higher = propose_majorant(lower, costs)
    if not (all(map(ge, higher, lower)) and isinstance(theorem_for(higher, PAPER), Theorem)):
        return Bound(None, "no higher scores were found for which round robin is best")
    value = total(model.utilities(policy, higher, agents, progress))
    # Its hundreds of digits say nothing, so it is rounded up at the fourth digit of the gap.
    unit = Fraction(10) ** (leading_place(value - baseline) - 3)
    reason = "round robin's welfare under higher scores"
    return Bound(ceil(value / unit) * unit, reason, claim)


def _for_identical_rankings(
    scores: Sequence[Rational], agents: int, objective: str, model: Model
) -> Bound:
    """The objective at the most even utilities that the scores' sum, unit and sizes allow."""
    if set(padded(model.weights, len(scores))) != {1}:
        return Bound(None, "no claim covers identical rankings with weights")
    if objective == "utilitarian":
        return Bound(total(scores), "the sum of the scores, which every policy has")
    whole, unit = in_largest_unit(scores)
    shares, rest = list[int](), sum(whole)
    for score in whole:
        if whole[-1] < 0 or score * (agents - len(shares)) <= rest:
            break
        shares.append(score)
        rest -= score
    reason = "the most even split of the scores' sum in their unit"
    if shares:
        reason += f", given {counted(len(shares), 'item')} worth more than a share"
    others = agents - len(shares)
    shares += [(rest + extra) // others for extra in range(others)]
    value = prod(shares) * unit**agents if objective == "nash" else min(shares) * unit
    return Bound(value, reason)
