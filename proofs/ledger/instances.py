"""A point that meets a claim's hypotheses. Chance and z3 propose; only the evaluator confirms."""

from collections.abc import Iterator, Mapping
from dataclasses import replace
from itertools import chain
from random import Random

from lemmas.kernel.logic import all_of
from lemmas.kernel.terms import INT, KernelError, Term
from lemmas.language import Claim
from lemmas.language.claims import drawn_values
from lemmas.language.evaluate import EvaluationError, Evaluator
from lemmas.language.points import (
    SAMPLE_CALL_LIMIT,
    consistent,
    first_broken,
    random_point,
    random_points,
)
from lemmas.language.printing import show_point, text
from lemmas.language.values import Assignment
from proofs.refuting.models import ContradictionError, models
from proofs.tactics import ProofError

_LARGEST_SIZE = 200


class NoInstanceError(ProofError):
    """The theorem is proved, but for all we know it is about nothing."""


def instance(claim: Claim) -> Assignment:
    try:
        # One try at each size comes first, as the smallest size may admit no point at all.
        point = next(chain(random_points(claim, 6), random_points(claim, 60)), None)
    except Exception:
        _check_draw(claim)
        raise
    if point is not None:
        return point
    _check_draw(claim)
    obstacle = ""
    try:
        for proposal in _proposals(claim):
            try:
                if consistent(claim, proposal, Evaluator()):
                    return {v: proposal[v] for v in claim.variables}
            except EvaluationError as error:
                obstacle = obstacle or f" ({error})"
    except ContradictionError:
        raise NoInstanceError("no instance meets the hypotheses: they are contradictory") from None
    example = ", ".join(f"{v.value}: ..." for v in all_of(*claim.given).free)
    raise NoInstanceError(
        f"no instance meets the hypotheses as far as a search can tell{obstacle}, so they may be "
        f"contradictory; if they are not, give the claim one: draw={{{example}}}"
    )


def _proposals(claim: Claim) -> Iterator[Assignment]:
    """The claim's own values, then z3's, and each with the rest filled in by chance."""
    drawn = claim.draw(Random(0)) if claim.draw else {}
    for values in chain([drawn], ({**model, **drawn} for model in models(claim))):
        integers = {v: value for v, value in values.items() if v.sort == INT}
        size = min(_LARGEST_SIZE, max([2, *map(abs, integers.values())]))
        if all(v in values for v in claim.variables):
            yield values
        for kept in (values, integers):
            partly = replace(claim, draw=lambda _, kept=kept: kept)  # type: ignore[misc]
            point = random_point(partly, Random(0), size, Evaluator(SAMPLE_CALL_LIMIT))
            if point is not None:
                yield point


def _check_draw(claim: Claim) -> None:
    """A `draw` that gave no instance may be at fault itself."""
    if claim.draw is None:
        return
    try:
        drawn = claim.draw(Random(0))
        if isinstance(drawn, Mapping):  # One function may serve several claims.
            own = set(claim.variables)
            drawn = {v: x for v, x in drawn.items() if type(v) is not Term or v in own}
        values = drawn_values(drawn, claim.variables)
        broken = first_broken(claim, values, Evaluator())
    except (KernelError, EvaluationError) as error:
        raise NoInstanceError(str(error)) from None
    except Exception as error:
        raise NoInstanceError(f"draw= raised {type(error).__name__}: {error}") from None
    if broken is not None:
        raise NoInstanceError(f"draw= gives {show_point(values)}, which breaks {text(broken)}")
