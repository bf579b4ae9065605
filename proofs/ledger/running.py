"""Runs the evidence for each claim and computes its status, what it uses and what it assumes."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import AbstractContextManager, contextmanager, nullcontext

from lemmas.kernel import rules
from lemmas.kernel.rules import Theorem
from lemmas.kernel.terms import Term
from lemmas.language.claims import Claim, Refutation
from lemmas.language.definitions import in_library
from lemmas.language.looks import one_output
from proofs.ledger.diagnosis import diagnose
from proofs.ledger.evaluating import (
    Evidence,
    certified_statement,
    computed_certificate,
    evaluate,
    evaluate_and_certify,
    false_at,
    witness,
)
from proofs.ledger.hosting import as_a_guest
from proofs.ledger.instances import NoInstanceError, instance
from proofs.ledger.interrupts import prompt_interrupts
from proofs.ledger.results import Result
from proofs.ledger.second_core import evaluated_ahead
from proofs.refuting.counterexamples import search
from proofs.tactics import Goal, ProofError
from proofs.tactics.registry import DISPROOFS, PROOFS, Proof, load_proofs

# A nonlinear query makes a z3 context of some megabytes. Once glibc has freed one block this large,
# it keeps such memory rather than mapping it afresh, which takes far longer than the query.
bytes(30 << 20)

_LONG_RUN = 100  # claims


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
        self._ahead: Callable[[Claim], Evidence | None] = lambda _: None

    @contextmanager
    def expecting(self, claims: Sequence[Claim], *, statuses_only: bool = False) -> Iterator[None]:
        """In a long run, let a second core do the library's evaluations among these claims.

        With `statuses_only` it computes their certificates too, which then stay in that process.
        """
        evaluated = [c for c in claims if c.recorded in ("checked", "refuted")]
        ahead = [c for c in evaluated if in_library(c.module) and len(claims) >= _LONG_RUN]
        before = self._ahead
        with evaluated_ahead(
            ahead, evaluate_and_certify if statuses_only else evaluate
        ) as self._ahead:
            try:
                yield
            finally:
                self._ahead = before

    def check(self, claim: Claim) -> Result:
        with as_a_guest():
            if claim not in self.results:
                self._open.append(claim)
                try:
                    with prompt_interrupts(), _told_apart(claim):
                        self.results[claim] = self._judge(claim)
                finally:
                    self._open.pop()
            return self.results[claim]

    def name(self, claim: Claim) -> str:
        """What a result calls a claim that it uses or assumes."""
        return claim.id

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
        load_proofs(claim)
        if claim.recorded in ("refuted", "checked"):
            return self._evaluate(claim)
        if claim.reason:
            theorem, self._has_assumed = rules.assume(self.name(claim), claim.statement), True
        elif claim in PROOFS:
            theorem = self._prove(claim.statement, PROOFS[claim])
        else:
            raise ProofError("no proof is registered")
        point, basis = instance(claim), self._basis(theorem)
        self._names.setdefault(theorem, self.name(claim))
        return Result(claim, claim.recorded, theorem, *basis, point)

    def _prove(self, statement: Term, proof: Proof) -> Theorem:
        goal = Goal(statement, self.theorem)
        proof(goal)
        return self._admitted(statement, goal.theorem())

    def _admitted(self, statement: Term, theorem: Theorem) -> Theorem:
        if rules.genuine(theorem).conclusion is not statement or theorem.hypotheses:
            raise ProofError("the theorem that was proved is not the claim's statement")
        for step in self._own_steps(theorem):
            if step.rule == "assume" and step not in self._names:
                raise ProofError(f"the proof assumes {step.detail}, which is not in the ledger")
        return theorem

    def _basis(self, *theorems: Theorem) -> tuple[tuple[str, ...], tuple[str, ...]]:
        """The claims that some theorems cite, and the assumptions below them."""
        steps = {step for theorem in theorems for step in self._own_steps(theorem)}
        uses = {self._names[step] for step in steps if step in self._names}
        # Only the ledger's own assumptions are admitted, so without any there is none to find.
        assumes = {name for t in theorems if self._has_assumed for name in rules.assumptions(t)}
        return tuple(sorted(uses)), tuple(sorted(assumes))

    def _own_steps(self, theorem: Theorem) -> set[Theorem]:
        """The derivation, down to the theorems of other claims and no further."""
        seen, stack = set[Theorem](), [theorem]
        while stack:
            if (step := stack.pop()) not in seen:
                seen.add(step)
                stack.extend(() if step in self._names else step.premises)
        return seen

    def _evaluate(self, claim: Claim) -> Result:
        point, (leant_on, certified) = witness(claim), self._ahead(claim) or evaluate(claim)
        if claim.refutation:
            self._check_references(claim.refutation)
        certificate = None if certified else self._certificate(claim)
        basis = self._basis(*map(self.theorem, leant_on), *filter(None, [certificate]))
        bare = not (certified or certificate)
        return Result(claim, claim.recorded, None, *basis, point, "", certificate, bare)

    def _certificate(self, claim: Claim) -> Theorem | None:
        if claim in DISPROOFS:
            return self._prove(certified_statement(claim), DISPROOFS[claim])
        theorem = computed_certificate(claim, self.theorem)
        return theorem and self._admitted(certified_statement(claim), theorem)

    def _check_references(self, refutation: Refutation) -> None:
        for name in filter(None, (refutation.corrected_by, refutation.holds_on, refutation.within)):
            if name not in self.claims:
                raise ProofError(f"it refers to {name}, which is not in the ledger")
        for name in filter(None, (refutation.corrected_by, refutation.holds_on)):
            other = self.claims[name]
            if other.recorded not in ("proved", "checked") or not self.check(other).as_recorded:
                raise _RestsOnFailureError(f"it refers to {name}, which is not established")


def _told_apart(claim: Claim) -> AbstractContextManager[None]:
    """In a message about a user's claim, each symbol keeps the look that it has in the claim."""
    return nullcontext() if in_library(claim.module) else one_output(claim.body, afresh=True)


def _explain(claim: Claim, error: Exception | SystemExit) -> str:
    message = "the proof called exit()" if isinstance(error, SystemExit) else diagnose(error)
    if claim.recorded != "proved":
        return message
    found = search(claim)
    if found.counterexample is None:
        return f"{message}\n  {found}"
    return f"{message}\n  the claim itself is {false_at(claim, found.counterexample)}"
