"""Conveniences for writing proofs. They call the kernel's rules, so none of them is trusted."""

from lemmas.kernel.rules import Theorem, extensionality, membership
from proofs.tactics.facts import Fact, ProofError, at
from proofs.tactics.goal import Goal
from proofs.tactics.registry import checks, proves
from proofs.tactics.sums import termwise

__all__ = [
    "Fact", "Goal", "ProofError", "Theorem", "at", "checks", "extensionality", "membership",
    "proves", "termwise",
]  # fmt: skip
