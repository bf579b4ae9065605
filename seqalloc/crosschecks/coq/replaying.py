"""Having Coq check an export: `coqc`, then `Print Assumptions` and `coqchk`."""

import tempfile
from collections.abc import Container, Sequence
from dataclasses import dataclass
from pathlib import Path

from engine.progress import Progress, part, silent
from lemmas.language.large_terms import deep_recursion
from proofs.ledger import Result
from proofs.ledger.second_core import cores
from seqalloc.crosschecks.coq import axioms
from seqalloc.crosschecks.coq.export import Export, Failure
from seqalloc.crosschecks.coq.project import Project
from seqalloc.crosschecks.coq.toolchain import Task, checking, compiling, require_coq, run_tasks
from seqalloc.crosschecks.coq.tracing import trace
from seqalloc.crosschecks.coq.written import THEORIES, Written, required_by

_LEAST_SHARE = 2_000_000  # characters for each coqchk, since every one loads all the files
_START_UP = 60_000  # characters that Coq reads in the time that it takes to start


@dataclass(frozen=True)
class Replay:
    claims: tuple[str, ...]
    confirmed: tuple[str, ...]  # the claims that Coq compiled and checked, on permitted axioms
    theorems: tuple[str, ...]  # likewise, the theorems of Main.v
    axioms: tuple[str, ...]  # all that Print Assumptions listed
    failures: tuple[Failure, ...]
    version: str
    refutations: tuple[str, ...] = ()  # every refuted claim of the run
    refutations_confirmed: tuple[str, ...] = ()
    checks: tuple[str, ...] = ()  # the finite checks that the kernel has a theorem for
    checks_confirmed: tuple[str, ...] = ()


@deep_recursion()
def replay(
    results: Sequence[Result], progress: Progress = silent, *, theories: Path = THEORIES
) -> Replay:
    """Coq's verdict on the claims of a run, and on their refutations."""
    version, written = require_coq(), Written(theories)
    export = Export(results, part(progress, 0, 3))
    with tempfile.TemporaryDirectory(prefix="seqalloc-") as folder:
        run = _Run(export, written, Path(folder))
        while export.proofs and not run.compile(part(progress, 1, 3)):
            pass
        if export.proofs:
            run.check(part(progress, 2, 3))
    project, unchecked = run.project(), "it is stated, but Check.v does not check it"

    def recorded(*statuses: str, among: Container[str] | None = None) -> tuple[str, ...]:
        ids = [result.claim.id for result in results if result.claim.recorded in statuses]
        return tuple(id for id in ids if among is None or id in among)

    return Replay(
        claims=recorded("proved", "assumed"),
        confirmed=recorded("proved", among=export.proofs),
        theorems=tuple(project.theorems),
        axioms=tuple(run.axioms),
        failures=(
            *export.failures,
            *[Failure(None, name, unchecked) for name in project.unchecked],
        ),
        version=version,
        refutations=recorded("refuted"),
        refutations_confirmed=recorded("refuted", among=export.proofs),
        checks=recorded("checked", among=export.results),
        checks_confirmed=recorded("checked", among=export.proofs),
    )


class _Run:
    def __init__(self, export: Export, written: Written, folder: Path) -> None:
        self._export, self._written, self._folder = export, written, folder
        self._compiled: dict[str, str] = {}
        self._printed: dict[str, str] = {}
        self._fallen: list[str] = []  # theorems of Main.v
        self.axioms: list[str] = []

    def project(self) -> Project:
        return Project(self._export, self._written, self._fallen)

    def compile(self, progress: Progress) -> bool:
        """All that is not compiled yet. What Coq refuses is withdrawn, for another attempt."""
        project, tasks = self.project(), dict[str, Task]()
        for module, text in project.modules.items():
            after = [required for required in required_by(text) if required in tasks]
            if after or self._compiled.get(module) != text:
                (self._folder / f"{module}.v").write_text(text, encoding="utf-8")
                self._compiled.pop(module, None)
                tasks[module] = Task(compiling(module), len(text) + _START_UP, after)
        outcomes = run_tasks(tasks, self._folder, progress)
        for module, outcome in outcomes.items():
            if outcome.succeeded:
                self._compiled[module] = project.modules[module]
                self._printed[module] = outcome.output
        for module, outcome in outcomes.items():
            if not outcome.succeeded:
                cause = f"Coq refuses {module}.v: {outcome.complaint}"
                failures, fallen = project.blame(module, outcome.line, cause)
                self._fallen += fallen
                self._export.withdraw(failures)
                return False
        listed = [axioms.assumptions(self._printed[module]) for module in project.audits]
        self.axioms = list(dict.fromkeys(name for names in listed for name in names))
        return True

    def check(self, progress: Progress) -> None:
        project = self.project()
        outcomes = run_tasks(_checking(project), self._folder, progress).values()
        for outcome in outcomes:
            if not outcome.succeeded or "CONTEXT SUMMARY" not in outcome.output:
                cause = f"coqchk refuses the compiled files: {outcome.complaint}"
                self._export.withdraw(Failure(id, None, cause) for id in project.claims.values())
                return
        if foreign := axioms.foreign(self.axioms):
            failures, fallen = trace(self._export, project, self._folder)
            self._fallen += fallen
            cause = f"Coq lists {', '.join(foreign)} as assumed"
            self._export.withdraw(
                failures or [Failure(id, None, cause) for id in project.claims.values()]
            )
            return
        unused = {name for outcome in outcomes for name in axioms.unproved(outcome.output)}
        self._export.withdraw(
            Failure(None, None, f"{name} is an axiom or is admitted") for name in sorted(unused)
        )


def _checking(project: Project) -> dict[str, Task]:
    """Each of the project's modules goes to one coqchk, which takes what they load as checked."""
    count = min(cores(), 1 + sum(map(len, project.modules.values())) // _LEAST_SHARE)
    shares: list[dict[str, int]] = [{} for _ in range(count)]
    for module, text in sorted(project.modules.items(), key=lambda item: -len(item[1])):
        min(shares, key=lambda share: sum(share.values()))[module] = len(text)
    return {f"coqchk {index}": Task(checking(share)) for index, share in enumerate(shares)}
