"""The kernel's theorem for each claim of a run: its proof, or its certificate."""

from collections.abc import Sequence
from dataclasses import dataclass

from lemmas.kernel.rules import Theorem
from proofs.ledger import Result
from seqalloc.audit.derivations import steps_above


@dataclass(frozen=True)
class Evidence:
    theorem: Theorem
    uses: Sequence[str]  # the claims that it cites
    steps: Sequence[Theorem]  # the rest of its derivation, premises first


def evidence(results: Sequence[Result]) -> dict[str, Evidence]:
    """For each claim that has any, after the claims that it uses."""
    by_id = {result.claim.id: result for result in results}
    proved = {r.theorem: r.claim.id for r in reversed(results) if r.theorem}
    found: dict[str, Evidence] = {}

    def visit(result: Result) -> None:
        if (theorem := result.theorem or result.certificate) and result.claim.id not in found:
            uses = result.uses
            if result.certificate:
                met = [theorem, *[p for s in steps_above(theorem, proved) for p in s.premises]]
                uses = tuple(sorted({proved[step] for step in met if step in proved}))
            for id in uses:
                visit(by_id[id])
            steps = steps_above(theorem, {found[id].theorem for id in uses})
            found[result.claim.id] = Evidence(theorem, uses, steps)

    for result in results:
        visit(result)
    return found
