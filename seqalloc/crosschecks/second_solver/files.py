"""One stand-alone SMT-LIB 2 file for each step that rests on z3 or on sympy."""

from collections.abc import Sequence
from dataclasses import dataclass

from lemmas.kernel.rules import Theorem
from lemmas.language import Claim, Term
from lemmas.language.large_terms import deep_recursion
from lemmas.language.printing import text
from proofs.ledger import Result
from seqalloc.audit.derivations import steps_above
from seqalloc.crosschecks.second_solver.identities import PolynomialQuery

MARKER = "; Written by seqalloc export."
_LONGEST = 400  # characters of a formula in a comment


@dataclass(frozen=True)
class QueryFile:
    name: str
    claim: str
    rule: str  # solve or identity
    goal: str
    text: str  # all that follows the marker


def _brief(t: Term) -> str:
    shown = text(t)
    return shown if len(shown) <= _LONGEST else f"{shown[:_LONGEST]} …"


def _query(step: Theorem) -> tuple[list[str], str]:
    """What to say of a step, and its query."""
    if step.rule == "solve":
        return [
            "Below is the text that z3 was given: the facts, then the negated goal."
        ], step.detail
    query = PolynomialQuery(step.conclusion)
    return [
        "An identity of rational functions, as sympy checked it, with its denominators cleared.",
        "That the denominators are not zero is shown by other steps.",
        *(f"{name} stands for {_brief(atom)}" for name, atom in query.atoms.items()),
    ], query.text


def _files_of(claim: Claim, steps: Sequence[Theorem]) -> list[QueryFile]:
    files: dict[str, QueryFile] = {}  # by query, since a proof may ask the same one twice
    title = "Refutation of" if claim.recorded == "refuted" else "Claim"
    for step in steps:
        if step.rule in ("solve", "identity"):
            about, query = _query(step)
            if query not in files:
                name, goal = f"{claim.id}.{len(files) + 1:03}.smt2", _brief(step.conclusion)
                notes = [f"{title}: {claim.id} ({claim.where})", f"Goal: {goal}", "Expected: unsat"]
                comment = "".join(f"; {' '.join(note.split())}\n" for note in [*notes, *about])
                files[query] = QueryFile(name, claim.id, step.rule, goal, comment + query)
    return list(files.values())


@deep_recursion()
def query_files(results: Sequence[Result]) -> list[QueryFile]:
    """The files of each claim's proof or certificate, numbered in the order of its derivation."""
    theorems = {r.claim.id: theorem for r in results if (theorem := r.theorem or r.certificate)}
    return [
        file
        for r in results
        if r.claim.id in theorems
        for file in _files_of(
            r.claim, steps_above(theorems[r.claim.id], {theorems[id] for id in r.uses})
        )
    ]
