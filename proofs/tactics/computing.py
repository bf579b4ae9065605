"""Closed formulas decided in the kernel, by computing them one call at a time.

The first pass finds each value and the facts that it follows from, and asks z3 nothing, so a
computation that is too long is refused early. The second proves only what the answer needs.
"""

from __future__ import annotations

from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import cache
from typing import TypeAlias

from lemmas.kernel import rules
from lemmas.kernel.logic import FALSE, TRUE, all_of, empty, implies, lam, member
from lemmas.kernel.rules import Theorem
from lemmas.kernel.smt import is_nonlinear
from lemmas.kernel.terms import BOOL, INT, Function, Sort, Term, rebuild, substitute, term, variable
from lemmas.language import Claim, quantifiers
from lemmas.language.evaluate import evaluate
from lemmas.language.large_terms import deep_recursion
from lemmas.language.printing import text
from proofs.tactics.facts import ProofError, quantified
from proofs.tactics.rewriting import congruence, simplified, unfolding
from proofs.tactics.sets import set_unfolding

MOST_STEPS = 10_000
_FACTS_TO_A_QUERY = 8


@dataclass(eq=False)
class _Lemma:
    """A step that waits until it is known to be needed."""

    statement: Term
    support: _Support
    general: Sequence[Term] = ()
    _theorem: Theorem | None = None

    def theorem(self) -> Theorem:
        if self._theorem is None:
            facts = [fact() if callable(fact) else fact for fact in self.support]
            proved = rules.solve(self.statement, *{t.conclusion: t for t in facts}.values())
            self._theorem = rules.generalise(proved, *self.general) if self.general else proved
        return self._theorem


_Fact: TypeAlias = Theorem | Callable[[], Theorem]
_Support: TypeAlias = dict[_Fact, None]  # from which a linear query shows that a term has its value


@deep_recursion()
def computed(
    formula: Term, resolve: Callable[[Claim], Theorem], shortcuts: Sequence[Claim] = ()
) -> Theorem:
    """⊢ a true formula without free variables.

    A shortcut is a claim `f(variables) == ...`, used for f wherever its hypotheses hold.

    >>> from lemmas.section_2.gamma import gamma
    >>> computed(8 * gamma(5) == 15, resolve=print)
    ⊢ 8·γ(5) = 15
    """
    if formula.free:
        raise ProofError(f"{text(formula.free[0])} has no value to compute with")
    support: _Support = {}
    computation = _Computation(resolve, {s.then.args[0].value: s for s in shortcuts})
    if computation.value(formula, support) is not TRUE:
        raise ProofError(f"it computes to false: {text(formula)}")
    return _Lemma(formula, support).theorem()


class _Computation:
    """A value is a numeral, TRUE, FALSE, a lambda, or a list, set or point of values."""

    def __init__(
        self, resolve: Callable[[Claim], Theorem], shortcuts: Mapping[Function, Claim]
    ) -> None:
        self._resolve, self._shortcuts = resolve, shortcuts
        self._known: dict[Term, tuple[Term, _Support]] = {}
        self._steps = 0

    def value(self, t: Term, support: _Support) -> Term:
        if t not in self._known:
            own: _Support = {}
            value = self._computed(t, own)
            if len(own) >= _FACTS_TO_A_QUERY:
                stated = t if value is TRUE else ~t if value is FALSE else t == value
                own = {_Lemma(stated, own).theorem: None}
            self._known[t] = value, own
        value, own = self._known[t]
        support |= own
        return value

    def _step(self, fact: _Fact, support: _Support) -> None:
        self._steps += 1
        if self._steps > MOST_STEPS:
            raise ProofError(f"the computation takes more than {MOST_STEPS:,} steps")
        support[fact] = None

    def _computed(self, t: Term, support: _Support) -> Term:
        if t.constant is not None:
            return term(t.constant)
        if t.op == "lambda":
            return t
        if t.op == "forall":
            return self._for_all(t, support)
        if t.op == "ite":
            return self.value(t.args[1 if self.value(t.args[0], support) is TRUE else 2], support)
        if t.op in ("and", "or", "implies"):
            return self._connective(t, support)
        values = [self.value(arg, support) for arg in t.args]
        new = rebuild(t, *values)
        if is_nonlinear(t):
            self._step(rules.instantiate(congruence(t.op), *t.args, *values), support)
        if t.op == "apply" and t.args[0].op != "lambda":
            self._step(_applied(*t.args, *values), support)
        if new is not t and t.op not in ("cons", "insert", "point"):
            return self.value(new, support)
        if t.op == "call":
            return self._call(t, support)
        if t.op in ("remove", "union", "image"):
            return self._rewritten(set_unfolding(t), support)
        if t.op == "member" or (t.op == "=" and values[0].sort.name == "Set"):
            return self._about_sets(t, support)
        if t.op == "=" and values[0].sort.name != "Function":
            return TRUE if values[0] is values[1] else FALSE
        if t.op not in ("nil", "cons", "empty", "insert", "point") and simplified(new) is new:
            raise ProofError(f"{text(new)} has no value")
        return simplified(new)

    def _connective(self, t: Term, support: _Support) -> Term:
        """Left to right, as the evaluator does. The part that decides needs none of the others."""
        decisive, passed = FALSE if t.op == "and" else TRUE, dict[_Fact, None]()
        for part in (~t.args[0], t.args[1]) if t.op == "implies" else t.args:
            if self.value(part, passed) is decisive:
                return self.value(part, support)
        support |= passed
        return TRUE if decisive is FALSE else FALSE

    def _rewritten(self, equation: Theorem, support: _Support) -> Term:
        self._step(equation, support)
        return self.value(equation.conclusion.args[1], support)

    def _call(self, t: Term, support: _Support) -> Term:
        if claim := self._shortcuts.get(t.value):
            values = dict(zip(claim.then.args[0].args, t.args, strict=True))
            for v, fixed in (h.args for h in claim.given if h.op == "="):
                values[v] = self.value(substitute(fixed, values), {})
            if self.value(substitute(all_of(*claim.given), values), support) is TRUE:
                chosen = [values[v] for v in claim.variables]
                self._step(lambda: rules.instantiate(self._resolve(claim), *chosen), support)
                return self.value(substitute(claim.then.args[1], values), support)
        return self._rewritten(unfolding(t), support)

    def _about_sets(self, t: Term, support: _Support) -> Term:
        left, right = t.args
        nothing, holds = empty(right.sort), evaluate(t)
        if t.op == "member":
            self._step(rules.membership(left, nothing), support)
        elif holds:
            law = rules.extensionality(left, right)
            element, same = law.conclusion.args[0].args
            self._step(law, support)
            absent: _Support = {rules.membership(element, nothing): None}
            support[_Lemma(same, absent, [element]).theorem] = None
        else:
            ours, theirs = set(_elements(left)), set(_elements(right))
            odd = next(x for x in (*_elements(left), *_elements(right)) if x in ours ^ theirs)
            differs = member(odd, left) != member(odd, right)
            support[_Lemma(differs, {rules.membership(odd, nothing): None}).theorem] = None
        return TRUE if holds else FALSE

    def _for_all(self, t: Term, support: _Support) -> Term:
        (bound, body), cases = quantified(t), dict[_Fact, None]()
        for values, instance in self._instances(bound, body, cases):
            if self.value(instance, cases) is FALSE:
                support[rules.discharge(t, rules.instantiate(rules.suppose(t), *values))] = None
                return self.value(instance, support)
        support[_Lemma(body, cases, bound).theorem] = None
        return TRUE

    def _instances(
        self, bound: Sequence[Term], body: Term, cases: _Support
    ) -> Iterator[tuple[list[Term], Term]]:
        """The body at all values that its guards allow, with what shows that there are no more."""
        if not bound:
            yield [], body
            return
        v, guards = bound[0], quantifiers.guards_of(body)
        if (source := quantifiers.source(v, guards, ())) is not None:
            cases[rules.membership(v, empty(source.sort))] = None
            elements = _elements(self.value(source, cases))
            candidates = (x for x in elements if v.sort != INT or x.sort == INT)
        elif (limits := quantifiers.limits(v, guards, ())) is not None:
            low, high = (self.value(limit, cases).value // 1 for limit in limits)
            candidates = (term(x) for x in range(low, high + 1))
        else:
            raise ProofError(f"the quantifier over {text(v)} has no finite range")
        for x in candidates:
            predicate = lam(v, body, BOOL)
            self._step(_applied(predicate, v, predicate, x), cases)
            for rest, instance in self._instances(bound[1:], predicate(x), cases):
                yield [x, *rest], instance


def _elements(chain: Term) -> Iterator[Term]:
    while chain.op == "insert":
        element, chain = chain.args
        yield element


@cache
def _application(sort: Sort) -> Theorem:
    f, g = variable("f", sort), variable("g", sort)
    x, y = variable("x", sort.args[0]), variable("y", sort.args[0])
    return rules.generalise(rules.solve(implies((f == g) & (x == y), f(x) == g(y))), f, x, g, y)


def _applied(f: Term, x: Term, g: Term, y: Term) -> Theorem:
    """f = g ∧ x = y → f(x) = g(y), which congruence alone misses once a lambda is reduced."""
    return rules.instantiate(_application(f.sort), f, x, g, y)
