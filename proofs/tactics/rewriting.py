"""Normal forms of terms, and the theorems that a linear query needs to agree with them.

Nothing here is trusted: a rewriter only proposes, and the kernel's `solve` links each term to its
normal form by congruence.
"""

from collections.abc import Callable, Collection, Iterable, Mapping
from fractions import Fraction
from functools import cache, reduce
from operator import is_
from typing import TypeAlias

from lemmas.kernel import rules
from lemmas.kernel.logic import FALSE, TRUE, implies
from lemmas.kernel.rational import FIELD_OPERATORS
from lemmas.kernel.rules import Theorem
from lemmas.kernel.smt import is_nonlinear
from lemmas.kernel.terms import (
    BINDERS,
    COMPARISONS,
    INT,
    REAL,
    Function,
    Term,
    make,
    prefix,
    rebuild,
    subterms,
    term,
)
from lemmas.language import variables
from lemmas.language.evaluate import evaluate

Decide: TypeAlias = Callable[[Term, Iterable[Theorem]], bool | None]

_SELECTORS = {
    "head": ("cons", 0),
    "tail": ("cons", 1),
    "first": ("point", 0),
    "second": ("point", 1),
}


def unfolding(call: Term) -> Theorem:
    """f(arguments) = the body of f at those arguments."""
    return rules.instantiate(rules.definition(call.value).equation, *call.args)


def with_atoms(t: Term, replacements: Mapping[Term, Term]) -> Term:
    """An arithmetic term or a comparison, with some of its atoms replaced."""
    if t in replacements:
        return replacements[t]
    if t.op in (*FIELD_OPERATORS, "=", *COMPARISONS):
        return rebuild(t, *(with_atoms(arg, replacements) for arg in t.args))
    return t


def linear_parts(t: Term) -> dict[Term | None, Fraction]:
    """The coefficient of each atom in a linear combination, with the constant under None."""
    if t.constant is not None:
        return {None: t.constant}
    if t.op not in FIELD_OPERATORS or is_nonlinear(t):
        return {t: Fraction(1)}
    if t.op in ("*", "/"):
        inner, factor = t.args if t.args[0].constant is None else t.args[::-1]
        assert factor.constant is not None
        weighted = [(inner, factor.constant if t.op == "*" else 1 / factor.constant)]
    else:
        signs = {"+": (1, 1), "-": (1, -1), "neg": (-1,)}[t.op]
        weighted = list(zip(t.args, map(Fraction, signs), strict=True))
    parts: dict[Term | None, Fraction] = {}
    for arg, weight in weighted:
        for atom, coefficient in linear_parts(arg).items():
            parts[atom] = parts.get(atom, 0) + weight * coefficient
    return {atom: coefficient for atom, coefficient in parts.items() if coefficient}


_order = cache(prefix)  # by structure, so that no proof depends on how terms print


@cache
def collected(t: Term) -> Term:
    """One spelling for each index, so that γ(k + 1 − 1) and γ(k) are the same atom."""
    if t.sort != INT:
        return t
    parts = linear_parts(t)
    constant = parts.pop(None, Fraction(0))
    ordered = sorted(
        ((a, c) for a, c in parts.items() if a is not None), key=lambda p: _order(p[0])
    )
    summands = [atom if c == 1 else term(c) * atom for atom, c in ordered]
    if not summands:
        return term(constant)
    total = reduce(Term.__add__, summands)
    return total if constant == 0 else total + constant if constant > 0 else total - -constant


@cache
def congruence(op: str) -> Theorem:
    a, b, c, d = variables("a b c d", REAL)
    fact = rules.solve(implies((a == c) & (b == d), make(op, a, b) == make(op, c, d)))
    return rules.generalise(fact, a, b, c, d)


@cache
def simplified(t: Term) -> Term:
    """One step that needs no hypothesis."""
    if t.constant is not None:
        return term(t.constant)
    if t.op in _SELECTORS and t.args[0].op == _SELECTORS[t.op][0]:
        return t.args[0].args[_SELECTORS[t.op][1]]
    if t.op in ("=", *COMPARISONS) and all(arg.constant is not None for arg in t.args):
        return TRUE if evaluate(t) else FALSE
    if t.op == "=" and (t.args[0] is t.args[1] or {a.op for a in t.args} == {"cons", "nil"}):
        return TRUE if t.args[0] is t.args[1] else FALSE
    if t.op == "member" and not any(s.op in ("var", "call", "head") for s in subterms(t)):
        return TRUE if evaluate(t) else FALSE
    if t.op in ("and", "or", "not") and all(arg is TRUE or arg is FALSE for arg in t.args):
        return TRUE if evaluate(t) else FALSE
    return t


class Rewriter:
    """Rewrites bottom-up with `rules`, unfolds definitions and spells indices one way."""

    def __init__(
        self,
        unfold: Collection[Function] | None = (),
        decide: Decide = lambda *_: None,
        *,
        eager: bool = True,
    ) -> None:
        self._unfold = unfold  # None unfolds every definition
        self._decide = decide
        self._eager = eager  # ask `decide` about every condition, not only about a list's shape
        self._rules: dict[Term, Term] = {}
        self._memo: dict[Term, Term] = {}
        self.support: dict[Term, Theorem] = {}

    def add_rule(self, left: Term, right: Term) -> bool:
        """Rewrite `left` to `right` from now on, if that cannot loop. Both are in normal form."""
        composite = left.op in FIELD_OPERATORS or left.op in ("number", "cons", "nil", "point")
        if composite or left in set(subterms(right)) or (left.sort, right.sort) == (INT, REAL):
            return False
        self._rules[left] = right
        self._memo.clear()
        return True

    def __call__(self, t: Term) -> Term:
        return self._normal(t)

    def _normal(self, t: Term) -> Term:
        """A plain method, since each call of an object would take room on the C stack."""
        if t not in self._memo:
            new = self._step(t)
            self._memo[t] = self._normal(self._rules[new]) if new in self._rules else new
        return self._memo[t]

    def _step(self, t: Term) -> Term:
        if not t.args and t.op != "call":
            return t
        if t.op in BINDERS:
            return self._under_binder(t, frozenset())
        if t.op == "ite":
            condition = self._normal(t.args[0])
            known = {id(TRUE): True, id(FALSE): False}.get(id(condition))
            if known is None and (self._eager or t.sort.name == "List"):
                known = self._decide(condition, self.support.values())
            if known is not None:
                return self._normal(t.args[1 if known else 2])
        args = [self._normal(arg) for arg in t.args]
        if t.op not in FIELD_OPERATORS and t.op not in ("=", *COMPARISONS):
            args = [collected(arg) for arg in args]
        new = t if all(map(is_, args, t.args)) else rebuild(t, *args)
        if is_nonlinear(t) and (not is_nonlinear(new) or new.sort != t.sort):
            self.equal_products(t, new)
        if new.op == "call" and new not in self._rules and self._unfolds(new):
            return self._normal(self._lean_on(unfolding(new)).args[1])
        return simplified(new)

    def equal_products(self, one: Term, other: Term) -> None:
        """A linear query spells x·y and 2·y with different symbols, so it must be told."""
        self._lean_on(rules.instantiate(congruence(one.op), *one.args, *other.args))

    def _under_binder(self, t: Term, bound: frozenset[Term]) -> Term:
        """Only the parts free of bound variables: congruence does not reach the others."""
        if bound and bound.isdisjoint(t.free):
            return collected(self._normal(t))
        if t.op in BINDERS:
            return rebuild(t, t.args[0], self._under_binder(t.args[1], bound | {t.args[0]}))
        return rebuild(t, *(self._under_binder(arg, bound) for arg in t.args))

    def _lean_on(self, theorem: Theorem) -> Term:
        self.support[theorem.conclusion] = theorem
        return theorem.conclusion

    def _unfolds(self, call: Term) -> bool:
        """A recursive function unfolds only at a numeral, `n + 1`, nil or a cons."""
        if self._unfold is not None and call.value not in self._unfold:
            return False
        decreasing = rules.definition(call.value).decreasing
        if decreasing is None:
            return True
        passed = dict(zip(call.value.parameters, call.args, strict=True))
        measure = passed[decreasing]
        if measure.sort != INT:
            return measure.op in ("nil", "cons")
        if measure.constant is not None:
            stop = rules.definition(call.value).body.args[0]
            return all(passed[v].constant is not None for v in stop.free)
        return linear_parts(measure).get(None, 0) > 0
