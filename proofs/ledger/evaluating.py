"""The evidence for a refuted or a checked claim: its exact value, and the kernel's certificate."""

from collections.abc import Callable
from contextlib import suppress
from itertools import islice
from typing import NamedTuple

from lemmas import contents
from lemmas.evaluation import exact_evaluator, took_lemma_2
from lemmas.kernel.rules import Theorem, assumptions, suppose
from lemmas.kernel.terms import KernelError, Term
from lemmas.language.claims import Claim
from lemmas.language.definitions import in_library
from lemmas.language.evaluate import EvaluationError, Evaluator
from lemmas.language.looks import one_output
from lemmas.language.points import completions, points_in_range
from lemmas.language.printing import show_point
from lemmas.language.sides import both_sides
from lemmas.language.values import Assignment
from lemmas.section_3.lemma_2 import lemma_2
from proofs.refuting.certificates import SHORTCUTS, refutation
from proofs.tactics import ProofError
from proofs.tactics.computing import computed
from proofs.tactics.registry import CHECKS, COMPUTED, DISPROOFS, load_proofs


class Evidence(NamedTuple):
    leant_on: list[Claim]  # the theorems that it took for granted
    certified: bool = False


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


def witness(claim: Claim) -> Assignment:
    if claim.refutation is None:
        return {}
    points = list(islice(completions(claim, claim.refutation.witness, witness_evaluator(claim)), 2))
    if len(points) != 1:
        raise ProofError("the witness is not one point that meets the hypotheses")
    return points[0]


def evaluate(claim: Claim) -> Evidence:
    """It raises if the claim is not as recorded."""
    evaluator = witness_evaluator(claim)
    if claim.refutation:
        if evaluator(claim.then, point := witness(claim)):
            raise ProofError(f"the claim holds at its witness {show_point(point)}")
    elif claim in CHECKS:
        CHECKS[claim](claim)
    else:
        _evaluate_everywhere(claim, evaluator)
    return Evidence([lemma_2] if took_lemma_2(evaluator) else [])


def certified_statement(claim: Claim) -> Term:
    return ~claim.statement if claim.refutation else claim.statement


def computed_certificate(claim: Claim, resolve: Callable[[Claim], Theorem]) -> Theorem | None:
    """None for a check that no finding cites, or if the kernel cannot compute that far."""
    with suppress(KernelError, ProofError, EvaluationError, RecursionError):
        if claim.refutation:
            return refutation(claim, witness(claim), resolve)
        if in_library(claim.module) and claim.id in contents.cited_by_findings():
            return None if claim.variables else computed(claim.body, resolve, SHORTCUTS)
    return None


def evaluate_and_certify(claim: Claim) -> Evidence:
    """For a process that has run no proofs. It supposes the shortcuts, for the caller to prove."""
    evidence, shortcuts = evaluate(claim), {other.statement: other for other in SHORTCUTS}
    if claim not in DISPROOFS:
        theorem = computed_certificate(claim, lambda other: suppose(other.statement))
        if (
            theorem
            and theorem.conclusion is certified_statement(claim)
            and not assumptions(theorem)
        ):
            return Evidence([*evidence.leant_on, *(shortcuts[h] for h in theorem.hypotheses)], True)
    return evidence


def _evaluate_everywhere(claim: Claim, evaluator: Evaluator) -> None:
    count = 0
    for point in points_in_range(claim, evaluator):
        count += 1
        if not evaluator(claim.then, point):
            raise ProofError(f"the claim is {false_at(claim, point)}")
    if not count:
        raise ProofError("no point in the range meets the hypotheses")
