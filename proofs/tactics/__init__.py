"""Conveniences for writing proofs. They call the kernel's rules, so none of them is trusted."""

from lemmas.kernel.rules import Theorem, extensionality, membership
from proofs.tactics.facts import Fact, ProofError, at
from proofs.tactics.goal import Goal
from proofs.tactics.registry import checks, disproves, proves
from proofs.tactics.sets import image_holds, preimage, same_elements
from proofs.tactics.sums import termwise

__all__ = [
    "Fact", "Goal", "ProofError", "Theorem", "at", "checks", "disproves", "extensionality",
    "image_holds", "membership", "preimage", "proves", "same_elements", "termwise",
]  # fmt: skip
