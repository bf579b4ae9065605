"""Finding the claims and steps that rest on a foreign axiom. It is slow, so it is not routine."""

from collections.abc import Collection, Iterable
from pathlib import Path

from engine.progress import silent
from seqalloc.crosschecks.coq import axioms
from seqalloc.crosschecks.coq.export import Export, Failure
from seqalloc.crosschecks.coq.project import Project
from seqalloc.crosschecks.coq.toolchain import Task, compiling, run_tasks


def _tainted(facts: Collection[str], folder: Path) -> dict[str, list[str]]:
    """Those of the named facts that rest on foreign axioms, with the axioms."""
    files = {fact: folder / f"axioms{index}.out" for index, fact in enumerate(facts)}
    asks = [
        f'Redirect "{file.stem}" Print Assumptions Seqalloc.{fact}.\n'
        for fact, file in files.items()
    ]
    for file in files.values():
        file.write_text("")  # No answer counts as a foreign axiom.
    loads = [f"From Seqalloc Require {m}.\n" for m in {fact.partition(".")[0] for fact in facts}]
    (folder / "Trace.v").write_text("".join([*loads, axioms.BEFORE_PRINTING, *asks]))
    run_tasks({"Trace": Task(compiling("Trace"))}, folder, silent)
    found = {fact: axioms.assumptions(file.read_text("utf-8")) for fact, file in files.items()}
    return {fact: foreign for fact in found if (foreign := axioms.foreign(found[fact]))}


def _cause(foreign: Iterable[str]) -> str:
    return f"it rests on {', '.join(foreign)}, outside the permitted axioms"


def trace(export: Export, project: Project, folder: Path) -> tuple[list[Failure], list[str]]:
    """The failures, and the theorems of Main.v that fall. Users of a failed claim are left out."""
    claims = {f"Claims.{title}": id for title, id in project.titles.items()}
    theorems = {f"Main.{name}": name for name in project.theorems}
    tainted = _tainted([*claims, *theorems], folder)
    ids = {id: tainted[fact] for fact, id in claims.items() if fact in tainted}
    sources = {
        id: project.step_lemmas(id) for id in ids if ids.keys().isdisjoint(export.results[id].uses)
    }
    steps = _tainted([fact for facts in sources.values() for fact in facts], folder)
    failures = []
    for id, facts in sources.items():
        first = next((export.step(id, facts[fact]) for fact in facts if fact in steps), None)
        failures.append(Failure(id, first, _cause(ids[id])))
    fallen = {name: fact for fact, name in theorems.items() if fact in tainted}
    for name, fact in fallen.items():
        if project.claims.get(name) not in ids:
            failures.append(Failure(project.claims.get(name), fact, _cause(tainted[fact])))
    return failures, list(fallen)
