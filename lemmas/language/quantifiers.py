"""Where the guards of a quantified formula leave its variable only finitely many values."""

from collections.abc import Container, Sequence

from lemmas.kernel.logic import conjuncts
from lemmas.kernel.terms import COMPARISONS, INT, Term
from lemmas.language.values import comparable


def guards_of(body: Term) -> list[Term]:
    """In `guard → rest` and `¬(guard ∧ rest)`: conditions outside of which the body is true."""
    return conjuncts(body.args[0]) if body.op in ("implies", "not") else []


def source(v: Term, guards: Sequence[Term], known: Container[Term]) -> Term | None:
    """A set that holds v, by `member(v, S)`. It may hold reals where v is whole."""
    for guard in guards if comparable(v.sort) else ():
        if guard.op == "member" and guard.args[0] is v and _within(guard.args[1], known):
            return guard.args[1]
    return None


def limits(v: Term, guards: Sequence[Term], known: Container[Term]) -> tuple[Term, Term] | None:
    """A lower and an upper bound on the integer v."""
    low, high = limit(v, guards, known, upper=False), limit(v, guards, known, upper=True)
    return None if v.sort != INT or low is None or high is None else (low, high)


def limit(v: Term, guards: Sequence[Term], known: Container[Term], *, upper: bool) -> Term | None:
    """A bound that the guards imply, directly or through another bound variable."""
    for index, guard in enumerate(guards):
        if guard.op in COMPARISONS:
            own, other = guard.args if guard.op.startswith("<") == upper else guard.args[::-1]
            if own is v and _within(other, known):
                return other
            if own is v and other.op == "var":
                rest = [*guards[:index], *guards[index + 1 :]]
                if (bound := limit(other, rest, known, upper=upper)) is not None:
                    return bound
    return None


def _within(t: Term, known: Container[Term]) -> bool:
    return all(v in known for v in t.free)
