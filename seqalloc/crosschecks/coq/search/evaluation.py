"""A proof of a step without variables, by evaluating its goal with the facts as rewriting rules.

Certificates are made of thousands of such steps, and a search for each would take minutes. Coq
computes with integers and lists by itself, so only calls, reals and formulas need a proof.
"""

from collections.abc import Callable, Sequence
from contextlib import suppress
from dataclasses import dataclass
from functools import cache, partial, reduce
from typing import TypeAlias

from lemmas.kernel.logic import FALSE, TRUE, cons, nil
from lemmas.kernel.rational import FIELD_OPERATORS
from lemmas.kernel.terms import BOOL, COMPARISONS, INT, REAL, Sort, Term, make, rebuild
from lemmas.language import list_of
from proofs.tactics.rewriting import simplified
from seqalloc.crosschecks.coq import syntax
from seqalloc.crosschecks.coq.casts import by_arguments
from seqalloc.crosschecks.coq.library import Fact, Library
from seqalloc.crosschecks.coq.search.structure import is_connective
from seqalloc.crosschecks.coq.syntax import Expr, lemma, node, text, type_of
from seqalloc.crosschecks.coq.translation import argument_sorts

# Built only once the whole goal has a value, since to prove a fact is to replay its derivation.
_Proof: TypeAlias = Callable[[], Expr]
_CONSTRUCTORS = ("nil", "cons", "empty", "insert", "point")
_DECIDERS = {"=": "eq", "<": "lt", "<=": "le", ">": "gt", ">=": "ge"}


class _StuckError(Exception):
    """The facts give the term no value."""


@dataclass(frozen=True)
class _Equal:
    value: Term
    proof: _Proof | None = None  # None if Coq gets there by computing


@cache
def _is_value(t: Term) -> bool:
    if t.op in _CONSTRUCTORS:
        return all(map(_is_value, t.args))
    return t.op in ("lambda", "number") or t is TRUE or t is FALSE


def _by(name: str, *parts: Expr | _Proof) -> _Proof:
    return lambda: lemma(name, *[part if isinstance(part, Expr) else part() for part in parts])


def _then(first: _Proof | None, second: _Equal) -> _Equal:
    both = first and second.proof and _by("eq_trans", first, second.proof)
    return _Equal(second.value, both or first or second.proof)


def prove_by_evaluation(
    library: Library, facts: Sequence[Fact], goal: Term, named: Callable[[Expr, Expr], Expr]
) -> Expr | None:
    """None if the goal needs a search. `named` makes a lemma of a formula and its proof."""
    with suppress(_StuckError):
        if not goal.free:
            return _Evaluation(library, facts, named).proof(goal)()
    return None


class _Evaluation:
    def __init__(
        self, library: Library, facts: Sequence[Fact], named: Callable[[Expr, Expr], Expr]
    ) -> None:
        self._library, self._coq, self._named = library, library.coq, named
        self._done: dict[Term, _Equal | None] = {}
        self._rules: dict[Term, tuple[Term, _Proof]] = {}
        self._conditional: dict[Term, Fact] = {}
        for fact in facts:
            formula = fact.formula
            if formula.op == "=" and formula.args[0].sort == argument_sorts(formula)[0]:
                self._rules[formula.args[0]] = formula.args[1], fact.proof
            elif formula.op == "implies" and formula.args[1].op == "=":
                if (call := formula.args[1].args[0]).op == "call" and call.sort == REAL:
                    self._conditional[call] = fact
            elif formula.op == "not":
                self._rules[formula.args[0]] = FALSE, _by("is_False", fact.proof)
            self._rules[formula] = TRUE, _by("is_True", fact.proof)

    def proof(self, goal: Term) -> _Proof:
        if goal.op == "=":
            left = self._as(goal.args[0], argument_sorts(goal)[0])
            if left.value is goal.args[1] and left.proof:
                return left.proof
        found = self._value(goal)
        if found.value is not TRUE:
            raise _StuckError
        return _by("so", found.proof) if found.proof else _by("I")

    def _as(self, t: Term, sort: Sort) -> _Equal:
        """The value in a place that wants this sort."""
        found = self._value(t)
        if found.proof and t.sort != sort:
            return _Equal(found.value, _by("f_equal IZR", found.proof))
        return found

    def _value(self, t: Term) -> _Equal:
        if t not in self._done:
            self._done[t] = None  # So that a rule that leads back to its term is stuck.
            self._done[t] = self._evaluated(t)
        if (found := self._done[t]) is None:
            raise _StuckError
        return found

    def _evaluated(self, t: Term) -> _Equal:
        if _is_value(t):
            return _Equal(t)
        if t in self._rules and t.constant is None:
            return self._rewritten(t, *self._rules[t])
        if fact := self._conditional.get(t):
            condition, equation = fact.formula.args
            met = self.proof(condition)
            return self._rewritten(t, equation.args[1], _by(syntax.APPLY, fact.proof, met))
        if t.op == "ite":
            return self._branch(t, _by("@eq_refl _", self._coq(t)))
        if t.op in ("var", "forall"):
            raise _StuckError
        if is_connective(t):
            return self._connective(t)
        args = [self._as(arg, sort) for arg, sort in zip(t.args, argument_sorts(t), strict=True)]
        values = [arg.value for arg in args]
        stated = [self._coq(v, sort) for v, sort in zip(values, argument_sorts(t), strict=True)]
        return _then(self._congruence(t, args, stated), self._at_values(t, values, stated))

    def _rewritten(self, t: Term, new: Term, equation: _Proof) -> _Equal:
        found = self._onwards(new, t.sort, equation)
        if t.op != "call":
            return found
        proof = found.proof or equation
        stated = node(f"@eq {type_of(t.sort)}", BOOL, self._coq(t), self._coq(found.value, t.sort))
        return _Equal(found.value, cache(lambda: self._named(stated, proof())))

    def _onwards(self, t: Term, sort: Sort, equation: _Proof) -> _Equal:
        """From an equation whose right side is t."""
        if t.op == "ite" and t.sort == sort and t not in self._rules:
            return self._branch(t, equation)
        return _then(equation, self._as(t, sort))

    def _branch(self, t: Term, equation: _Proof) -> _Equal:
        condition = self._value(t.args[0])
        rule, branch = ("by_then", 1) if condition.value is TRUE else ("by_else", 2)
        settled = condition.proof or _by("@eq_refl Prop", self._coq(condition.value))
        return self._onwards(t.args[branch], t.sort, _by(rule, equation, settled))

    def _applied(self, t: Term, stated: Sequence[Expr]) -> Expr:
        """The same operator, at other arguments."""
        e = self._coq(t)
        return node(e.head, e.sort, *e.args[: len(e.args) - len(stated)], *stated)

    def _congruence(self, t: Term, args: Sequence[_Equal], stated: Sequence[Expr]) -> _Proof | None:
        def proof() -> Expr:
            e, proofs = self._applied(t, stated), [arg.proof and arg.proof() for arg in args]
            whole = by_arguments(e, [*[None] * (len(e.args) - len(args)), *proofs])
            assert whole
            return whole

        return proof if any(arg.proof for arg in args) else None

    def _at_values(self, t: Term, values: list[Term], stated: list[Expr]) -> _Equal:
        new, sorts = rebuild(t, *values), argument_sorts(t)
        value = simplified(new)
        if t.op in _CONSTRUCTORS:
            return _Equal(new)
        if t.op in (*FIELD_OPERATORS, *COMPARISONS, "=") and sorts[0] == REAL:
            if value is new and new.op != "number":  # It is a division by zero.
                raise _StuckError
            return self._by_tactic(t, stated, value)
        if t.op == "apply":
            reduced = syntax.substitute(stated[0].args[1], {stated[0].args[0]: stated[1]})
            if reduced is not self._coq(new, t.sort):
                raise _StuckError
            return self._as(new, t.sort)
        if new is not t and (new in self._rules or value is new):
            return self._value(new)
        if value is new:
            raise _StuckError
        is_test = t.op == "member" or t.op in _DECIDERS
        return _Equal(value, self._decision(t, values, stated) if is_test else None)

    def _decision(self, t: Term, values: list[Term], stated: list[Expr]) -> _Proof:
        left, right = values
        if t.op == "member" and t.args[1].sort.args[0] == INT:
            elements = []
            while right.op == "insert":
                element, right = right.args
                elements.append(element)
            listed = reduce(lambda rest, x: cons(x, rest), reversed(elements), nil(list_of(INT)))
            return _by("decide_member", stated[0], self._coq(listed))
        if t.op != "member" and t.args[0].sort == INT:
            return _by(f"decide_{_DECIDERS[t.op]}", *stated)
        if t.op == "=" and right.op == "nil":
            return _by("decide_nil", stated[0])
        if t.op == "=" and left is right:
            return _by("is_True", _by("@eq_refl _", stated[0]))
        raise _StuckError

    def _connective(self, t: Term) -> _Equal:
        """A part that the facts do not settle may stay, if the other one decides."""
        if t.op == "=":
            raise _StuckError
        if t.op in ("and", "or") and len(t.args) == 1:
            return self._value(t.args[0])
        parts = (t.args[0], make(t.op, *t.args[1:])) if len(t.args) > 2 else t.args
        deciding = {"and": (FALSE, FALSE), "or": (TRUE, TRUE), "implies": (FALSE, TRUE)}.get(t.op)
        args = [_Equal(part) for part in parts]
        value = None
        for place, part in enumerate(parts):
            with suppress(_StuckError):
                args[place] = self._value(part)
            if deciding and args[place].value is deciding[place]:
                value = deciding[1]
                break
        if value is None:
            if not all(arg.value is TRUE or arg.value is FALSE for arg in args):
                raise _StuckError
            value = TRUE if t.op == "and" or (t.op == "not" and args[0].value is FALSE) else FALSE
        stated = [self._coq(arg.value) for arg in args]
        return _then(self._congruence(t, args, stated), self._by_tactic(t, stated, value))

    def _by_tactic(self, t: Term, stated: Sequence[Expr], value: Term) -> _Equal:
        """A lemma of the library's, with a variable for a formula that has no value."""
        unknown = syntax.variable("A", BOOL)
        rest = [e for e in stated if e.sort == BOOL and e.head not in ("True", "False")]
        left = self._applied(t, [unknown if e in rest else e for e in stated])
        right = self._coq(value, t.sort)
        if left is right:
            return _Equal(value)
        equation = node(f"@eq {type_of(t.sort)}", BOOL, left, right)
        statement = text(syntax.for_all([unknown] * len(rest), equation))
        add = partial(self._library.add, "value", statement, lambda: "evaluated")
        return _Equal(value, lambda: lemma(add(), *rest))
