"""From a run of the ledger to a Coq proof of each claim, or the reason why there is none."""

import gc
import sys
from collections.abc import Iterable, Sequence
from dataclasses import dataclass

from engine.progress import Progress, silent
from lemmas import contents
from lemmas.kernel.rules import Theorem, definition, derivation
from lemmas.kernel.terms import Function, KernelError, Term
from lemmas.language.definitions import in_library
from lemmas.language.large_terms import deep_recursion
from proofs.ledger import Result
from seqalloc.audit.definitions import functions_under
from seqalloc.audit.derivations import under
from seqalloc.crosschecks.coq.names import distinct_names, theorem_name
from seqalloc.crosschecks.coq.steps import Proof, StepError, described, prove
from seqalloc.crosschecks.coq.translation import Translation
from seqalloc.crosschecks.workers import TIME_OUT, Lost, require_fork, run_jobs

# Of processor time for one step. z3 counts almost no work in some queries, so this is a backstop.
SECONDS = 60


@dataclass(frozen=True)
class Failure:
    claim: str | None  # None if the fault lies in no one claim
    step: str | None
    cause: str


def _is_defined(function: Function) -> bool:
    try:
        definition(function)
    except KernelError:  # Only the claims that mention it will fail.
        return False
    return True


def _functions(theorems: Sequence[Theorem]) -> list[Function]:
    """All that the derivations mention, each after those that it uses."""
    calls: dict[Function, Term] = {}
    seen = set[Term]()
    steps = derivation(*reversed(theorems))
    stack = [t for step in reversed(steps) for t in (step.conclusion, *step.values)]
    while stack:
        if (t := stack.pop()) not in seen:
            seen.add(t)
            stack += t.args
            if t.op == "call":
                calls.setdefault(t.value, t)
    return functions_under(*[call for function, call in calls.items() if _is_defined(function)])


def _is_owed(result: Result) -> bool:
    """A finite check, and a user's refutation, may rest on evaluation alone."""
    claim = result.claim
    return not result.by_evaluation_only or (bool(claim.refutation) and in_library(claim.module))


def _lost(id: str, answer: Lost) -> Failure:
    late = f"the search for a step's proof was stopped after {SECONDS} s of processor time"
    return Failure(id, None, late if answer.cause == TIME_OUT else answer.cause)


class Export:
    """`proofs` has the claims that still stand, each after those that it uses."""

    @deep_recursion()
    def __init__(self, results: Sequence[Result], progress: Progress = silent) -> None:
        require_fork()
        ids = [result.claim.id for result in results if _is_owed(result)]
        self.results = {result.claim.id: result for result in under(results, ids)}
        self._theorems = {
            id: theorem for id, r in self.results.items() if (theorem := r.theorem or r.certificate)
        }
        # The project's claims come first, so that no claim of a user's can take their names.
        claims = {c.id: c for c in (*contents.claims(), *[result.claim for result in results])}
        self.names = distinct_names({id: id for id in claims})
        self.titles = {id: theorem_name(claim, self.names[id]) for id, claim in claims.items()}
        self.functions = _functions(list(self._theorems.values()))
        self.translation = Translation(self.functions)
        self.failures: list[Failure] = []
        answers = run_jobs(self._prove, ids, seconds=SECONDS, reuse=True, progress=progress)
        found = dict(zip(ids, answers, strict=True))
        self.proofs = {id: p for id in self.results if isinstance(p := found[id], Proof)}
        self.withdraw(
            _lost(id, answer) if isinstance(answer, Lost) else answer
            for id, answer in found.items()
            if not isinstance(answer, Proof)
        )

    def statement(self, id: str) -> Term:
        """What Coq is to prove. It is read from the claim, and not from the kernel's theorem."""
        claim = self.results[id].claim
        return ~claim.statement if claim.recorded == "refuted" else claim.statement

    def withdraw(self, failures: Iterable[Failure]) -> None:
        """Record the failures, and take out those claims and all that use them."""
        for failure in failures:
            self.failures.append(failure)
            self.proofs.pop(failure.claim or "", None)
        for id in list(self.proofs):
            if missing := [used for used in self.results[id].uses if used not in self.proofs]:
                self.failures.append(Failure(id, None, f"it uses {missing[0]}, which failed"))
                del self.proofs[id]

    def step(self, id: str, number: int) -> str:
        return described(self._theorems[id], self._cited(id), number)

    def _cited(self, id: str) -> dict[Theorem, str]:
        return {self._theorems[used]: self.names[used] for used in self.results[id].uses}

    def _prove(self, id: str) -> Proof | Failure:
        """In a worker. What it returns depends on no earlier job."""
        sys.setrecursionlimit(max(sys.getrecursionlimit(), 200_000))  # A derivation may be long.
        gc.disable()  # Terms are interned for good, so each is scanned once, after its job.
        gc.collect(0)
        result = self.results[id]
        if id not in self._theorems:
            why = result.error or "it is refuted by evaluation only"
            return Failure(id, None, f"the kernel does not prove it: {why}")
        if result.status == "assumed":
            return Failure(id, None, "it is assumed, and Coq takes nothing on trust")
        name, theorem = self.names[id], self._theorems[id]
        try:
            return prove(name, self.statement(id), theorem, self._cited(id), self.translation)
        except StepError as error:
            return Failure(id, self.step(id, error.step), error.cause)
