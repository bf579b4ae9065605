"""The evidence for a refuted or a checked claim: its exact value at a witness, or on a range."""

from contextlib import suppress
from itertools import islice

from lemmas.evaluation import exact_evaluator, took_lemma_2
from lemmas.language.claims import Claim, Refutation
from lemmas.language.evaluate import EvaluationError, Evaluator
from lemmas.language.looks import one_output
from lemmas.language.points import completions, points_in_range
from lemmas.language.printing import show_point
from lemmas.language.sides import both_sides
from lemmas.language.values import Assignment
from lemmas.section_3.lemma_2 import lemma_2
from proofs.tactics import ProofError
from proofs.tactics.registry import CHECKS, COMPUTED, load_proofs


def false_at(claim: Claim, point: Assignment) -> str:
    sides = []
    with one_output(claim.body):
        with suppress(EvaluationError):
            sides = both_sides(claim.then, point, exact_evaluator())
        return "\n    ".join([f"false{' at ' if point else ''}{show_point(point)}", *sides])


def witness_evaluator(claim: Claim) -> Evaluator:
    """The evaluator for a refuted claim, with any values that it takes from the engine."""
    load_proofs(claim)
    return exact_evaluator(COMPUTED.get(claim))


def witness(claim: Claim, refutation: Refutation, evaluator: Evaluator) -> Assignment:
    points = list(islice(completions(claim, refutation.witness, evaluator), 2))
    if len(points) != 1:
        raise ProofError("the witness is not one point that meets the hypotheses")
    return points[0]


def evaluate(claim: Claim) -> list[Claim]:
    """The theorems that the evaluation leant on. It raises if the claim is not as recorded."""
    evaluator = witness_evaluator(claim)
    if claim.refutation:
        point = witness(claim, claim.refutation, evaluator)
        if evaluator(claim.then, point):
            raise ProofError(f"the claim holds at its witness {show_point(point)}")
    elif claim in CHECKS:
        CHECKS[claim](claim)
    else:
        _evaluate_everywhere(claim, evaluator)
    return [lemma_2] if took_lemma_2(evaluator) else []


def _evaluate_everywhere(claim: Claim, evaluator: Evaluator) -> None:
    count = 0
    for point in points_in_range(claim, evaluator):
        count += 1
        if not evaluator(claim.then, point):
            raise ProofError(f"the claim is {false_at(claim, point)}")
    if not count:
        raise ProofError("no point in the range meets the hypotheses")
