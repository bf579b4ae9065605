"""The ledger of a notebook or a prompt, where a claim may be stated and proved many times over."""

from functools import cache

from lemmas import contents
from lemmas.kernel import rules
from lemmas.kernel.rules import Theorem
from lemmas.kernel.terms import KernelError
from lemmas.language.claims import Claim, users_claims
from lemmas.language.definitions import in_library
from lemmas.language.looks import one_output
from lemmas.language.printing import latex, show_point, text
from proofs.ledger.diagnosis import diagnose
from proofs.ledger.hosting import as_a_guest
from proofs.ledger.results import Result
from proofs.ledger.running import Ledger
from proofs.tactics import Goal, ProofError
from proofs.tactics.grafting import grafted
from proofs.tactics.registry import PROOFS, lend_proof


class _Session(Ledger):
    """A proof may still hold a claim that has been stated again since."""

    def name(self, claim: Claim) -> str:
        return _name(claim)

    def theorem(self, claim: Claim) -> Theorem:
        latest = own_claims().get(claim.id, claim) if claim.reason else claim
        again = latest is not claim and latest.statement is claim.statement
        if again and latest not in self._open and (theorem := self.check(latest).theorem):
            return theorem
        return super().theorem(claim)


def _name(claim: Claim) -> str:
    """The id, with a mark unless it means this claim today."""
    versions = [other for other in users_claims() if other.id == claim.id]
    if versions and in_library(claim.module):
        return f"{claim.id}⟨library⟩"
    return f"{claim.id}⟨{versions.index(claim) + 1}⟩" if claim in versions[:-1] else claim.id


@cache
def _ledger() -> Ledger:
    return _Session(())


def own_claims() -> dict[str, Claim]:
    """The latest claim of each id that the user has stated."""
    return {claim.id: claim for claim in users_claims()}


@as_a_guest()
def check(claim: Claim) -> Result:
    """Run a claim and the user's claims below it. What the library has proved is proved once."""
    ledger = _ledger()
    for other, result in list(ledger.results.items()):
        if other is claim or not in_library(other.module) or not result.as_recorded:
            del ledger.results[other]
    ledger.claims = {other.id: other for other in contents.claims()}
    if not in_library(claim.module):
        ledger.claims |= own_claims()
        _hand_down_proofs()
    return ledger.check(claim)


def _hand_down_proofs() -> None:
    """A claim that is stated again is tried with the proof that it had, until it gets another."""
    latest: dict[tuple[str, str], Claim] = {}
    for claim in users_claims():
        earlier = latest.get((claim.module, claim.id))
        if earlier in PROOFS and claim not in PROOFS:
            lend_proof(claim, PROOFS[earlier])
        latest[claim.module, claim.id] = claim


def open_goal(claim: Claim) -> Goal:
    """The claim's goal. Once it is finished, it is the proof of a user's claim."""
    if claim.recorded != "proved":
        raise ProofError(f"{claim.id} is {claim.recorded}, so it has no goal to prove")
    cited: dict[Claim, Theorem] = {}

    def resolve(other: Claim) -> Theorem:
        if other not in cited:
            result = check(other)
            if result.theorem is None:
                why = f"\n  {result.error}" if result.error else ""
                raise ProofError(f"{other.id} cannot be cited: its status is {result.status}{why}")
            cited[other] = result.theorem
        return cited[other]

    goal, earlier = Goal(claim.statement, resolve), PROOFS.get(claim)

    def proof(fresh: Goal) -> object:
        if fresh.statement is not goal.statement:
            raise ProofError("the claim has changed since its goal was opened: open it again")
        if earlier and goal.remaining():
            return earlier(fresh)
        # Citing them again lets the ledger see what the proof uses, and whether that still holds.
        claims = {fact: other for other, fact in cited.items()}
        return fresh.by(grafted(goal.theorem(), claims, fresh.fact))

    if not in_library(claim.module):
        lend_proof(claim, proof)
    return goal


def _assumptions(result: Result) -> list[str]:
    """By what they are called today, since a result may be shown after one was stated again."""
    if not result.assumes:
        return []
    steps = rules.derivation(*filter(None, [result.theorem, result.certificate]))
    stated = {step.detail: step.conclusion for step in steps if step.rule == "assume"}
    names, earlier = [], []
    for name in result.assumes:
        id, statement = name.partition("⟨")[0], stated.get(name)
        meant = [c for c in users_claims() if c.reason and c.id == id and c.statement is statement]
        names.append(_name(meant[-1]) if meant else name)
        if meant and names[-1] != id:
            earlier.append(f"{names[-1]} is {id} before it was restated: {text(meant[-1].body)}")
    return [f"assumes {', '.join(names)}", *earlier]


def _remarks(result: Result) -> list[str]:
    lines = [line.strip() for line in result.error.splitlines()]
    if result.status == "checked" and result.claim.variables:
        lines.append("on a finite range, which is no proof")
    with one_output(result.claim.body):
        if result.status == "refuted" and result.point:
            lines.append(f"false at {show_point(result.point)}")
        return [*lines, *result.caveats, *_assumptions(result)]


def _as_text(result: Result) -> str:
    heading = f"{result.status} {result.claim.id}: {text(result.claim.body)}"
    return "\n  ".join([heading, *_remarks(result)])


def _as_markdown(result: Result) -> str:
    heading = f"**{result.status}** `{result.claim.id}`\n\n$${latex(result.claim.body)}$$"
    remarks = "\n".join(_remarks(result))
    return f"{heading}\n\n```text\n{remarks}\n```" if remarks else heading


Result.__repr__ = _as_text  # type: ignore[method-assign, assignment]
Result._repr_markdown_ = _as_markdown  # type: ignore[attr-defined]
# IPython shows this in place of a traceback through the tactics.
for _kind in (KernelError, ProofError):
    _kind._render_traceback_ = lambda error: [diagnose(error)]  # type: ignore[union-attr]
