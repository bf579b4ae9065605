"""Which function proves, or checks, which claim."""

import sys
from collections.abc import Callable
from importlib import import_module
from importlib.util import find_spec
from types import FrameType
from typing import TypeAlias

from lemmas.language import Claim, Function
from lemmas.language.definitions import in_library
from lemmas.language.values import Value
from proofs.tactics.facts import ProofError
from proofs.tactics.goal import Goal

Proof: TypeAlias = Callable[[Goal], object]
Check: TypeAlias = Callable[[Claim], None]
Computation: TypeAlias = Callable[..., Value]

PROOFS: dict[Claim, Proof] = {}
DISPROOFS: dict[Claim, Proof] = {}
CHECKS: dict[Claim, Check] = {}
COMPUTED: dict[Claim, dict[Function, Computation]] = {}
_REGISTERED_BY: dict[Claim, FrameType] = {}


def load_proofs(claim: Claim) -> None:
    """The proofs of `lemmas.x.y` are in `proofs.x.y`."""
    package, _, rest = claim.module.partition(".")
    if package == "lemmas" and find_spec(f"proofs.{rest}"):
        import_module(f"proofs.{rest}")


def _running_top_level() -> FrameType:
    """The run of a file, or of a cell or a line at a prompt, that led here."""
    frame = sys._getframe()
    while frame.f_back and frame.f_code.co_name != "<module>":
        frame = frame.f_back
    return frame


def proves(*claims: Claim) -> Callable[[Proof], Proof]:
    """Register a proof. One proof may serve several claims: it runs once for each.

    A cell that is run again replaces its proof. Within one run of a file, a second is an error.
    """
    for claim in claims:
        if not isinstance(claim, Claim):
            raise ProofError(
                f"write @proves(c), where c is what claim(...) returned, not {claim!r:.60}"
            )

    def register(proof: Proof) -> Proof:
        run = _running_top_level()
        module = run.f_globals.get("__name__", "__main__")
        for claim in claims:
            if not in_library(module):
                load_proofs(claim)  # Or the library's proof would come later, and be the second.
            earlier = _REGISTERED_BY.get(claim)
            again = earlier is None or (
                earlier is not run and earlier.f_globals.get("__name__", "__main__") == module
            )
            if PROOFS.get(claim, proof) is not proof and not again:
                raise ProofError(f"{claim.id} has two proofs")
            PROOFS[claim], _REGISTERED_BY[claim] = proof, run
        return proof

    return register


def disproves(*claims: Claim) -> Callable[[Proof], Proof]:
    """Register a proof of `~claim.statement`, for a witness that is too large to compute with."""
    for claim in claims:
        if not isinstance(claim, Claim) or claim.refutation is None:
            raise ProofError(
                f"write @disproves(c), where c is what refuted(...) returned, not {claim!r:.60}"
            )

    def register(proof: Proof) -> Proof:
        DISPROOFS.update(dict.fromkeys(claims, proof))
        return proof

    return register


def lend_proof(claim: Claim, proof: Proof) -> None:
    """Give a claim a proof that a later `proves` may replace."""
    PROOFS[claim] = proof
    _REGISTERED_BY.pop(claim, None)


def checks(claim: Claim) -> Callable[[Check], Check]:
    """Run a finite check by other means than the evaluator. It raises ProofError to fail."""

    def register(check: Check) -> Check:
        CHECKS[claim] = check
        return check

    return register


def computes(claim: Claim, function: Function) -> Callable[[Computation], Computation]:
    """At this claim's witness, take a function's value from the engine: it is too slow to unfold.

    The refutation then rests on the engine, so a test must hold the two together on small cases.
    """

    def register(computation: Computation) -> Computation:
        COMPUTED.setdefault(claim, {})[function] = computation
        return computation

    return register
