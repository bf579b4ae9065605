"""The files of a Coq project, and the claim and step that each place in them belongs to."""

import re
from collections.abc import Collection, Iterable, Iterator

from lemmas.language.large_terms import deep_recursion
from seqalloc.crosschecks.coq.axioms import BEFORE_PRINTING
from seqalloc.crosschecks.coq.definitions import definition_text
from seqalloc.crosschecks.coq.export import Export, Failure
from seqalloc.crosschecks.coq.syntax import text
from seqalloc.crosschecks.coq.toolchain import LOAD_PATH, WARNINGS
from seqalloc.crosschecks.coq.written import Written, with_requirements

SOURCE_MARKER = "(* Put here by seqalloc export. *)"
PROJECT_MARKER = "# Put here by seqalloc export."
_MODULE = r"^Module Steps_([\w']+)"
_BASIS = ("Rules", "Definitions")
_OPAQUE = "Local Opaque ite.\n"  # so that an if-then-else is matched, and never unfolded
_BATCH = 2_000_000  # characters: enough to outweigh starting Coq, few enough to share out


def _last(pattern: str, text: str) -> str:
    return str(["", *re.findall(pattern, text, re.MULTILINE)][-1])


def _file(about: str, exports: Iterable[str], parts: Iterable[str]) -> str:
    return "\n".join(
        [f"(* {about} *)\nFrom Seqalloc Require Export {' '.join(exports)}.\n", *parts]
    )


def _importing(modules: Collection[str]) -> str:
    return f"From Seqalloc Require Import {' '.join(modules)}.\n" if modules else ""


def _batches(export: Export) -> Iterator[Collection[str]]:
    """The claims, in groups. No group uses the one just before it, so two can compile at once."""
    waiting, last = dict(export.proofs), set[str]()
    while waiting:
        batch, size = dict[str, None](), 0
        for id in list(waiting):
            ready = not any(used in waiting or used in last for used in export.results[id].uses)
            if ready and size < _BATCH:
                batch[id] = None
                size += len(waiting.pop(id).text)
        if last := set(batch):
            yield batch


class Project:
    """The claims that still stand in an export. `without` names theorems of Main.v to leave out."""

    @deep_recursion()
    def __init__(self, export: Export, written: Written, without: Collection[str] = ()) -> None:
        self._export, self._written = export, written
        self.claims = {export.names[id]: id for id in export.proofs}
        self.titles = {export.titles[id]: id for id in export.proofs}
        owed = written.theorems(self.titles, set(export.titles.values()) - set(self.titles))
        self.unchecked = [name for name in owed if name not in written.checked]
        self.theorems = [name for name in owed if name not in (*without, *self.unchecked)]
        self.audits = ["Audit", "Check"] if self.theorems else ["Audit"]  # They print the axioms.
        # What a referee reads comes last, so that nothing generated can stand in for it.
        texts = dict(self._generated()) | written.limited_to(self.theorems)
        self.modules = with_requirements(self.audits, texts)  # each after those that it requires

    def description(self) -> str:
        """The text of _CoqProject."""
        options = [" ".join(LOAD_PATH), " ".join(f"-arg {word}" for word in WARNINGS)]
        return "".join(f"{line}\n" for line in [*options, *[f"{m}.v" for m in self.modules]])

    def _generated(self) -> Iterator[tuple[str, str]]:
        export = self._export
        definitions = [definition_text(f, export.translation) for f in export.functions]
        yield "Definitions", _file("The kernel's definitions.", ["Prelude"], definitions)
        proofs = dict(self._proofs())
        yield from proofs.items()
        yield "Claims", self._claims([module for module in proofs if module.startswith("Steps")])
        yield "Audit", self._audit()

    def _claims(self, steps: Collection[str]) -> str:
        """The statements once more, so that they can be read apart from the proofs."""
        export = self._export
        stated = [
            f"Theorem {title} :\n  {text(export.translation(export.statement(id)))}.\n"
            f"Proof. exact proved_{export.names[id]}. Qed.\n"
            for title, id in self.titles.items()
        ]
        about = "What was exported: each claim, refutation and finite check as a theorem."
        return _file(about, ["Definitions"], [_importing(steps), *stated])

    def _proofs(self) -> Iterator[tuple[str, str]]:
        """Each file loads only those that it needs, so that Coq can compile several at once."""
        export = self._export
        homes: dict[str, str] = {}  # the module of each standalone lemma, and of each claim
        for number, ids in enumerate(_batches(export), 1):
            lemmas, steps = f"Lemmas{number}", f"Steps{number}"
            parts: dict[str, dict[str, str]] = {lemmas: {}, steps: {}}
            needed: list[str] = []
            for id in ids:
                for name, lemma in export.proofs[id].lemmas.items():
                    home = homes.setdefault(name, lemmas) if lemma.standalone else steps
                    needed.append(home)
                    if home in parts:
                        parts[home][name] = lemma.text
                homes[export.titles[id]] = steps
                parts[steps][export.titles[id]] = export.proofs[id].text
                needed += [homes[export.titles[used]] for used in export.results[id].uses]
            start = _importing([module for module in dict.fromkeys(needed) if module != steps])
            about = "General lemmas, which the steps share."
            yield lemmas, _file(about, _BASIS, parts[lemmas].values())
            about = "The claims, each proved step by step."
            yield steps, _file(about, _BASIS, [start, _OPAQUE, *parts[steps].values()])

    def _audit(self) -> str:
        """Nothing of the project's is imported, so that no name can be hidden."""
        uses = "".join(f"  let _ := Seqalloc.Claims.{title} in\n" for title in self.titles)
        return (
            "(* The axioms under all the theorems of Claims.v. *)\nFrom Seqalloc Require Claims.\n"
            f"\nDefinition everything :=\n{uses}  tt.\n"
            f"\n{BEFORE_PRINTING}Print Assumptions everything.\n"
        )

    def blame(self, module: str, line: int, cause: str) -> tuple[list[Failure], list[str]]:
        """For an error of Coq's: the failures, and the theorems of Main.v that fall with it."""
        before = "\n".join(self.modules[module].split("\n")[:line])
        name = _last(r"^(?:Lemma|Theorem|Definition|Fixpoint) ([\w']+)", before)
        if module in with_requirements(["Claims"], self.modules):
            return self._blame_claims(name, _last(_MODULE, before), cause), []
        if module in ("Main", "Check"):
            fallen = [name] if name in self.theorems else []
        else:
            fallen = [t for t in self.theorems if module in self._written.modules_under(t)]
        if not (fallen := fallen or list(self.theorems)):
            return [Failure(id, None, cause) for id in self.claims.values()], []
        return [Failure(self.claims.get(t), f"Main.{t}", cause) for t in fallen], fallen

    def _blame_claims(self, lemma: str, within: str, cause: str) -> list[Failure]:
        """Those that share the lemma, or else the one whose steps it is among, or else all."""
        export = self._export
        ids = [id for id, proof in export.proofs.items() if lemma in proof.lemmas]
        if not ids and within not in self.claims:
            return [Failure(id, None, cause) for id in export.proofs]
        steps = {id: export.proofs[id].steps.get(lemma) for id in ids or [self.claims[within]]}
        return [Failure(id, export.step(id, n) if n else None, cause) for id, n in steps.items()]

    def step_lemmas(self, id: str) -> dict[str, int]:
        """The qualified names of a claim's steps, with their numbers, each after its premises."""
        proof, own = self._export.proofs[id], f"Steps_{self._export.names[id]}"
        module = next(name for name, text in self.modules.items() if f"Module {own}.\n" in text)
        steps = [name for name in proof.steps if name not in proof.lemmas]
        return {f"{module}.{own}.{name}": proof.steps[name] for name in steps}
