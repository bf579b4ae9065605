"""What a proof step may cite."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Protocol, TypeAlias, TypeVar

from lemmas.kernel import rules
from lemmas.kernel.rules import Theorem
from lemmas.kernel.terms import BOOL, Function, Operand, Term
from lemmas.language import Claim
from lemmas.language.printing import text


class ProofError(Exception):
    """A step of a proof does not go through."""

    def __reduce__(self) -> tuple[type[ProofError], tuple[str]]:
        return ProofError, (str(self),)


class Provable(Protocol):
    def theorem(self) -> Theorem: ...


@dataclass(frozen=True, eq=False)
class Instance:
    source: Claim | Theorem | Provable | Term
    values: Mapping[str, Operand]

    def __repr__(self) -> str:
        values = ", ".join(f"{name} ≔ {value!r}" for name, value in self.values.items())
        return f"{self.source!r} at {values}" if values else repr(self.source)


Fact: TypeAlias = Theorem | Claim | Instance | Provable | Function | Term
_F = TypeVar("_F")


def citable(fact: _F) -> _F:
    """A formula or a goal as it is. For anything else, an error that says what to cite."""
    if isinstance(fact, Term):
        if fact.sort == BOOL:
            return fact
        raise ProofError(
            f"{text(fact)} is a term of sort {fact.sort}, not a fact: cite a formula, "
            "or a defined function or a call of one, to unfold it"
        )
    if callable(getattr(fact, "theorem", None)):
        return fact
    if isinstance(fact, str):
        problem = f'a string is not a fact: cite the claim itself, or named("{fact[:60]}")'
    elif isinstance(fact, list | tuple):
        problem = "a list is not a fact: cite its entries one by one, as in goal.by(*facts)"
    elif isinstance(getattr(fact, "claim", None), Claim):
        problem = "the result of a check is not a fact: cite its claim"
    elif callable(fact):
        name = getattr(fact, "__name__", type(fact).__name__)
        whole = {"sum_of": "total", "product_of": "product"}.get(name)
        problem = f"{name} is a Python function, not a fact or a definition: " + (
            f"cite a call {name}(j, low, high, ...) to unfold it once, or {whole} to unfold all"
            if whole
            else "cite a call of it, or the claim that it proves"
        )
    else:
        problem = f"{fact!r:.60} is not a fact: cite a claim, theorem, goal, formula or definition"
    raise ProofError(problem)


def formula(statement: object) -> Term:
    """What a step is asked to prove, which must be a formula."""
    if isinstance(statement, Term) and statement.sort == BOOL:
        return statement
    if isinstance(statement, Claim):
        raise ProofError(f"a formula comes first here; {statement.id} can be cited after it")
    raise ProofError(f"a formula is needed here, such as k >= 1, and not {statement!r:.80}")


def at(source: Claim | Theorem | Provable | Term, /, **values: Operand) -> Instance:
    """A general fact at particular values. A variable left out stands for itself, or is matched."""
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
