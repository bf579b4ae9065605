"""Where the time of a full verification goes, beside z3 alone on the queries that it kept."""

from collections.abc import Iterable
from time import process_time

from lemmas import contents
from lemmas.kernel.rules import derivation
from lemmas.kernel.solver import verdict
from lemmas.language import Claim
from proofs.ledger import Ledger, Result


class TimedLedger(Ledger):
    """Charges each claim with its own time, not that of the claims that it cites."""

    def __init__(self, claims: Iterable[Claim]) -> None:
        super().__init__(claims)
        self.seconds: dict[Claim, float] = {}
        self._charged = 0.0

    def check(self, claim: Claim) -> Result:
        start = process_time() - self._charged
        result = super().check(claim)
        own = process_time() - self._charged - start
        self.seconds[claim] = self.seconds.get(claim, 0) + own
        self._charged += own
        return result


def main() -> None:
    claims = contents.claims()
    ledger = TimedLedger(claims)
    results = list(map(ledger.check, claims))
    if failed := [result.claim.id for result in results if not result.as_recorded]:
        raise SystemExit(f"failed: {', '.join(failed)}")
    whole = sum(ledger.seconds.values())

    steps = derivation(*filter(None, (result.theorem or result.certificate for result in results)))
    queries = [step.detail for step in steps if step.rule == "solve"]
    start = process_time()
    for text in queries:
        verdict(text, nonlinear=text.startswith("(set-logic QF_NRA)"))
    baseline = process_time() - start

    def row(name: str, chosen: list[Claim]) -> None:
        seconds = sum(ledger.seconds[claim] for claim in chosen)
        print(f"| {name} | {len(chosen)} | {seconds:.1f} s | {seconds / whole:.0%} |")

    print("| Part | Claims | Time | Share |\n|---|--:|--:|--:|")
    for part, title in contents.PARTS.items():
        row(title, [claim for claim in claims if claim.module.split(".")[1] == part])
    for status in ("proved", "refuted", "checked"):
        row(f"**all {status}**", [claim for claim in claims if claim.recorded == status])
    print(f"\nThe run took {whole:.1f} s: {whole / baseline:.1f} times as long as z3 alone on the")
    print(f"{len(queries):,} queries in its derivations ({baseline:.1f} s).")


if __name__ == "__main__":
    main()
