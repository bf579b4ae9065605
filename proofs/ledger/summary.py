"""The closing lines of a run: what is established, what it rests on, and what checked it."""

from collections import Counter
from collections.abc import Sequence

import sympy
import z3

from proofs.ledger.results import Result

STATUSES = ("proved", "refuted", "checked", "assumed", "failed")
HEADLINES = ("theorem-1", "round-robin", "convex-conjecture")


def solver_versions() -> dict[str, str]:
    return {"z3": z3.get_version_string(), "sympy": sympy.__version__}


def counts(results: Sequence[Result]) -> dict[str, int]:
    found = Counter(result.status for result in results)
    return {status: found[status] for status in STATUSES}


def summary(results: Sequence[Result]) -> list[str]:
    tally = counts(results)
    line = "{proved} proved for all values, {refuted} refuted, {checked} checked on a finite range"
    extra = "".join(f", {tally[s]} {s}" for s in ("assumed", "failed") if tally[s])
    lines = [line.format(**tally) + extra]
    for result in results:
        if result.claim.id in HEADLINES:
            basis = f", assuming {', '.join(result.assumes) or 'nothing'}" if result.theorem else ""
            lines.append(f"{result.claim.id}: {result.status}{basis}")
    if bare := [r.claim.id for r in results if r.status == "refuted" and r.by_evaluation_only]:
        lines.append(f"refuted by evaluation only: {', '.join(bare)}")
    assumptions = sorted({name for result in results for name in result.assumes})
    for name in assumptions:
        above = [r.claim.id for r in results if name in r.assumes and r.claim.id != name]
        lines.append(f"assumption {name}" + (f", used by: {', '.join(above)}" if above else ""))
    if not assumptions:
        lines.append("assumptions: none")
    lines.append("solvers: " + ", ".join(" ".join(pair) for pair in solver_versions().items()))
    return lines
