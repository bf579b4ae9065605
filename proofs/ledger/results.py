"""What a run found out about one claim."""

from dataclasses import dataclass, field, replace

from lemmas.kernel.rules import Theorem
from lemmas.language.claims import Claim
from lemmas.language.pickling import portable
from lemmas.language.values import Assignment
from proofs.ledger.conventions import conventions


@dataclass(frozen=True, eq=False)
class Result:
    claim: Claim
    status: str  # proved, checked, refuted, assumed or failed
    theorem: Theorem | None = None
    uses: tuple[str, ...] = ()  # the claims that the derivation cites directly
    assumes: tuple[str, ...] = ()  # every assumption below it, however deep
    point: Assignment = field(default_factory=dict)  # the witness, or one that meets the hypotheses
    error: str = ""
    # For a refuted claim, that its statement is false. For a check that a finding cites, itself.
    certificate: Theorem | None = None
    by_evaluation_only: bool = False  # it is refuted or checked, and got no certificate

    @property
    def as_recorded(self) -> bool:
        return self.status == self.claim.recorded

    @property
    def caveats(self) -> list[str]:
        """What must stand beside the statement, for the status not to mislead."""
        if self.status == "refuted" and self.by_evaluation_only:
            return ["by evaluation only: the kernel has no theorem that it is false"]
        return conventions(self.claim) if self.status in ("proved", "assumed") else []

    def __bool__(self) -> bool:
        return self.as_recorded

    def __copy__(self) -> "Result":
        return replace(self)

    def __getstate__(self) -> dict[str, object]:
        """A theorem stays in the process whose kernel made it."""
        return vars(self) | {"theorem": None, "certificate": None, "point": portable(self.point)}
