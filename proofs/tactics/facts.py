"""What a proof step may cite."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Protocol, TypeAlias

from lemmas.kernel import rules
from lemmas.kernel.rules import Theorem
from lemmas.kernel.terms import Function, Operand, Term
from lemmas.language import Claim


class ProofError(Exception):
    """A step of a proof does not go through."""


class Provable(Protocol):
    def theorem(self) -> Theorem: ...


@dataclass(frozen=True, eq=False)
class Instance:
    source: Claim | Theorem | Provable | Term
    values: Mapping[str, Operand]


Fact: TypeAlias = Theorem | Claim | Instance | Provable | Function | Term


def at(source: Claim | Theorem | Provable | Term, /, **values: Operand) -> Instance:
    """A general fact at particular values. A variable left out stands for itself."""
    return Instance(source, values)


def quantified(formula: Term) -> tuple[list[Term], Term]:
    """The leading universally quantified variables of a formula, and the rest of it."""
    bound = []
    while formula.op == "forall":
        bound.append(formula.args[0])
        formula = formula.args[1]
    return bound, formula


def specialise(theorem: Theorem, values: Mapping[str, Operand]) -> Theorem:
    bound, _ = quantified(theorem.conclusion)
    names = [v.value for v in bound]
    if unknown := [name for name in values if name not in names]:
        raise ProofError(f"no variable {unknown[0]} to instantiate among: {', '.join(names)}")
    if not bound:
        return theorem
    return rules.instantiate(theorem, *(values.get(v.value, v) for v in bound))
