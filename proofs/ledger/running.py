"""Runs the evidence for each claim and computes its status, what it uses and what it assumes."""

import gc
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import contextmanager, suppress
from dataclasses import dataclass, field
from itertools import islice

from lemmas.kernel import rules
from lemmas.kernel.rules import Theorem
from lemmas.language.claims import Claim, Refutation
from lemmas.language.definitions import in_library
from lemmas.language.evaluate import EvaluationError, Evaluator
from lemmas.language.large_terms import deep_recursion
from lemmas.language.points import completions, points_in_range
from lemmas.language.printing import show_point
from lemmas.language.sides import both_sides
from lemmas.language.values import Assignment
from proofs.ledger.diagnosis import diagnose
from proofs.ledger.instances import NoInstanceError, instance
from proofs.ledger.interrupts import prompt_interrupts
from proofs.ledger.second_core import evaluated_ahead
from proofs.refuting.counterexamples import exact_evaluator, search
from proofs.tactics import Goal, ProofError
from proofs.tactics.registry import CHECKS, COMPUTED, PROOFS, load_proofs

# A nonlinear query makes a z3 context of some megabytes. Once glibc has freed one block this large,
# it keeps such memory rather than mapping it afresh, which takes far longer than the query.
bytes(30 << 20)

_LONG_RUN = 100  # claims


@dataclass(frozen=True, eq=False)
class Result:
    claim: Claim
    status: str  # proved, checked, refuted, assumed or failed
    theorem: Theorem | None = None
    uses: tuple[str, ...] = ()  # the claims that the derivation cites directly
    assumes: tuple[str, ...] = ()  # every assumption below it, however deep
    point: Assignment = field(default_factory=dict)  # the witness, or one that meets the hypotheses
    error: str = ""
    # For a refuted claim, that its statement is false. For a check, that it holds on its range.
    certificate: Theorem | None = None

    @property
    def as_recorded(self) -> bool:
        return self.status == self.claim.recorded


class _RestsOnFailureError(Exception):
    """Not this claim's own fault, so it gets no diagnosis."""


class Ledger:
    """One run. Each claim's evidence is run once, when it is first asked for."""

    def __init__(self, claims: Iterable[Claim]) -> None:
        self.claims: dict[str, Claim] = {}
        for claim in claims:
            if self.claims.setdefault(claim.id, claim) is not claim:
                raise ProofError(f"two claims have the id {claim.id}")
        self.results: dict[Claim, Result] = {}  # in the order in which they were finished
        self._open: list[Claim] = []
        self._names: dict[Theorem, str] = {}
        self._has_assumed = False
        self._passed_ahead: Callable[[Claim], bool] = lambda _: False

    @contextmanager
    def expecting(self, claims: Sequence[Claim]) -> Iterator[None]:
        """In a long run, let a second core do the library's evaluations among these claims."""
        evaluated = [c for c in claims if c.recorded in ("checked", "refuted")]
        ahead = [c for c in evaluated if in_library(c.module) and len(claims) >= _LONG_RUN]
        before = self._passed_ahead
        with evaluated_ahead(ahead, _evaluate) as self._passed_ahead:
            try:
                yield
            finally:
                self._passed_ahead = before

    def check(self, claim: Claim) -> Result:
        if claim not in self.results:
            self._open.append(claim)
            try:
                with prompt_interrupts(), _collector_paused(), deep_recursion():
                    self.results[claim] = self._judge(claim)
            finally:
                self._open.pop()
        return self.results[claim]

    def _judge(self, claim: Claim) -> Result:
        try:
            return self._run(claim)
        except (_RestsOnFailureError, NoInstanceError) as error:
            return Result(claim, "failed", error=str(error))
        except (Exception, SystemExit) as error:  # A proof is any code; the fault is its claim's.
            return Result(claim, "failed", error=_explain(claim, error))

    def theorem(self, claim: Claim) -> Theorem:
        """What a proof gets when it cites a claim."""
        if claim in self._open:
            cycle = [*self._open[self._open.index(claim) :], claim]
            raise ProofError(f"circular proof: {' → '.join(c.id for c in cycle)}")
        if claim.recorded not in ("proved", "assumed"):
            raise ProofError(f"{claim.id} is {claim.recorded}, so no proof may cite it")
        theorem = self.check(claim).theorem
        if theorem is None:
            raise _RestsOnFailureError(f"it uses {claim.id}, which failed")
        return theorem

    def _run(self, claim: Claim) -> Result:
        if claim.refutation:
            return self._refute(claim, claim.refutation)
        if claim.over is not None:
            if not self._passed_ahead(claim):
                _evaluate(claim)
            return Result(claim, "checked")
        load_proofs(claim)
        theorem = rules.assume(claim.id, claim.statement) if claim.reason else self._prove(claim)
        point = instance(claim)
        uses = tuple(sorted(self._names[s] for s in self._own_steps(theorem) if s in self._names))
        self._names.setdefault(theorem, claim.id)
        # `_prove` admits only the ledger's own assumptions, so without any there is none to find.
        self._has_assumed |= claim.recorded == "assumed"
        assumes = rules.assumptions(theorem) if self._has_assumed else []
        return Result(claim, claim.recorded, theorem, uses, tuple(assumes), point)

    def _prove(self, claim: Claim) -> Theorem:
        if claim not in PROOFS:
            raise ProofError("no proof is registered")
        goal = Goal(claim.statement, self.theorem)
        PROOFS[claim](goal)
        theorem = rules.genuine(goal.theorem())
        if theorem.conclusion is not claim.statement or theorem.hypotheses:
            raise ProofError("the theorem that was proved is not the claim's statement")
        for step in self._own_steps(theorem):
            if step.rule == "assume" and step not in self._names:
                raise ProofError(f"the proof assumes {step.detail}, which is not in the ledger")
        return theorem

    def _own_steps(self, theorem: Theorem) -> set[Theorem]:
        """The derivation, down to the theorems of other claims and no further."""
        seen, stack = set[Theorem](), [theorem]
        while stack:
            if (step := stack.pop()) not in seen:
                seen.add(step)
                stack.extend(() if step in self._names else step.premises)
        return seen

    def _refute(self, claim: Claim, refutation: Refutation) -> Result:
        point = _witness(claim, refutation, confirm=not self._passed_ahead(claim))
        for name in filter(None, (refutation.corrected_by, refutation.holds_on, refutation.within)):
            if name not in self.claims:
                raise ProofError(f"it refers to {name}, which is not in the ledger")
        for name in filter(None, (refutation.corrected_by, refutation.holds_on)):
            other = self.claims[name]
            if other.recorded not in ("proved", "checked") or not self.check(other).as_recorded:
                raise _RestsOnFailureError(f"it refers to {name}, which is not established")
        return Result(claim, "refuted", point=point)


@contextmanager
def _collector_paused() -> Iterator[None]:
    """Terms and remembered calls are no garbage, and to scan them takes a fifth of a run."""
    was_on = gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        if was_on:
            gc.freeze()  # With `unfreeze`, this files all as old, where scans are rare.
            gc.unfreeze()
            gc.enable()


def _explain(claim: Claim, error: Exception | SystemExit) -> str:
    message = "the proof called exit()" if isinstance(error, SystemExit) else diagnose(error)
    if claim.recorded != "proved":
        return message
    found = search(claim)
    if found.counterexample is None:
        return f"{message}\n  {found}"
    return f"{message}\n  the claim itself is {_false_at(claim, found.counterexample)}"


def _false_at(claim: Claim, point: Assignment) -> str:
    sides = []
    with suppress(EvaluationError):
        sides = both_sides(claim.then, point, exact_evaluator())
    return "\n    ".join([f"false{' at ' if point else ''}{show_point(point)}", *sides])


def witness_evaluator(claim: Claim) -> Evaluator:
    """The evaluator for a refuted claim, with any values that it takes from the engine."""
    load_proofs(claim)
    return Evaluator(computed=COMPUTED.get(claim))


def _witness(claim: Claim, refutation: Refutation, *, confirm: bool) -> Assignment:
    evaluator = witness_evaluator(claim)
    points = list(islice(completions(claim, refutation.witness, evaluator), 2))
    if len(points) != 1:
        raise ProofError("the witness is not one point that meets the hypotheses")
    if confirm and evaluator(claim.then, points[0]):
        raise ProofError(f"the claim holds at its witness {show_point(points[0])}")
    return points[0]


def _evaluate(claim: Claim) -> None:
    """The evidence for a refuted or a checked claim. It raises if that does not hold."""
    load_proofs(claim)
    if claim.refutation is None:
        CHECKS.get(claim, _evaluate_everywhere)(claim)
    else:
        _witness(claim, claim.refutation, confirm=True)


def _evaluate_everywhere(claim: Claim) -> None:
    evaluator, count = Evaluator(), 0
    for point in points_in_range(claim, evaluator):
        count += 1
        if not evaluator(claim.then, point):
            raise ProofError(f"the claim is {_false_at(claim, point)}")
    if not count:
        raise ProofError("no point in the range meets the hypotheses")
