"""A refuted claim with its witness evaluated, and the standing of the claims that it names."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from itertools import islice

from lemmas.language.claims import Claim, Entry
from lemmas.language.evaluate import EvaluationError
from lemmas.language.points import completions
from lemmas.language.values import Assignment
from proofs.ledger import Result, witness_evaluator
from seqalloc.audit.statement_text import recorded, what_breaks


@dataclass(frozen=True)
class Reference:
    """An entry that a finding names. Unless `run`, its status is only what is on record."""

    id: str
    entry: Entry | None
    status: str
    run: bool = False
    assumes: tuple[str, ...] = ()
    as_corrected: bool = False  # it is the repair of a result that is false as the paper words it

    @property
    def _closed(self) -> bool:
        """Without variables, a check leaves nothing open."""
        return isinstance(self.entry, Claim) and not self.entry.variables

    @property
    def broken(self) -> bool:
        return self.status in ("failed", "missing")

    @property
    def standing(self) -> str:
        """What follows "it is"."""
        if isinstance(self.entry, Claim) and not self.run:
            return f"on record as {self.status}"
        others = [name for name in self.assumes if name != self.id]
        check = "by exact evaluation" if self._closed else "on a finite range"
        words = {"checked": f"checked {check}", "failed": "unverified (its check failed)"}
        basis = f", assuming {', '.join(others)}" if others else ""
        return words.get(self.status, self.status) + basis

    @property
    def survives(self) -> bool | None:
        """None where neither a proof nor a refutation of the paper's own words settles it."""
        if self.status == "proved" or (self.status == "checked" and self._closed):
            return None if self.as_corrected else True
        return False if self.status == "refuted" else None

    @property
    def outcome(self) -> str:
        """What becomes of the result that a false line serves, to follow that result's name."""
        if self.as_corrected and self.status == "proved":
            return f"holds only as corrected: that is {self.standing}"
        verdict = {True: "survives: it is", False: "falls: it is", None: "is"}[self.survives]
        return f"{verdict} {self.standing}"


@dataclass(frozen=True)
class FalseLine:
    """A claim that is on record as false."""

    claim: Claim
    kind: str
    repair: Reference
    within: Reference | None
    holds_on: Reference | None
    witness: Assignment = field(default_factory=dict)
    breaks: tuple[str, ...] = ()  # the comparison that fails at the witness: left, sign, right
    error: str = ""

    @property
    def status(self) -> str:
        return "failed" if self.error else "refuted"

    @property
    def references(self) -> list[Reference]:
        return [other for other in (self.repair, self.holds_on, self.within) if other]


def refer(id: str, entries: Mapping[str, Entry], results: Mapping[str, Result]) -> Reference:
    worded = entries.get(f"{id}-as-printed")
    repairs = isinstance(worded, Claim) and worded.refutation and worded.refutation.corrected_by
    if (result := results.get(id)) is not None:
        return Reference(id, result.claim, result.status, True, result.assumes, repairs == id)
    entry = entries.get(id)
    return Reference(id, entry, recorded(entry) if entry else "missing", as_corrected=repairs == id)


def false_line(
    claim: Claim, entries: Mapping[str, Entry], results: Mapping[str, Result]
) -> FalseLine:
    """Evaluate the witness now. All else comes from `results`, or failing that from the record."""
    refutation = claim.refutation
    assert refutation is not None
    repair = refer(refutation.corrected_by, entries, results)
    within, holds_on = (
        refer(id, entries, results) if id else None
        for id in (refutation.within, refutation.holds_on)
    )
    facts = (claim, refutation.kind, repair, within, holds_on)
    if claim.id in results and results[claim.id].error:
        return FalseLine(*facts, error=results[claim.id].error)
    for other in (repair, within, holds_on):
        if other and other.entry is None:
            return FalseLine(*facts, error=f"it refers to {other.id}, which is not in the ledger")
    try:
        evaluator = witness_evaluator(claim)
        points = list(islice(completions(claim, refutation.witness, evaluator), 2))
        if len(points) != 1 or evaluator(claim.then, points[0]):
            return FalseLine(*facts, error="the witness does not refute the claim")
    except EvaluationError as error:
        return FalseLine(*facts, error=str(error))
    return FalseLine(*facts, witness=points[0], breaks=what_breaks(claim, points[0], evaluator))
