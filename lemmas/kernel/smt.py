"""Terms as quantifier-free SMT-LIB text.

A query lies in one of two decidable fragments. Each forgets part of what the terms mean, which
can lose a proof but cannot invent one.

* Linear: integers, lists, sets and congruence. A product or quotient of unknowns, a defined
  function, a lambda and a quantified formula are uninterpreted functions of their parts.
* Nonlinear: the ordered field of reals. Any other term is an unknown, and integers are reals.
"""

import re
from collections.abc import Hashable, Sequence
from decimal import Decimal
from fractions import Fraction
from functools import cache, partial

from lemmas.kernel import solver
from lemmas.kernel.terms import BINDERS, BOOL, COMPARISONS, INT, POINT, REAL, Sort, Term, fits

_plain = cache(partial(re.sub, "^[^A-Za-z]|[^A-Za-z0-9]", "_"))
_numeral = cache(lambda t, sort: numeral(t.constant, sort))


def numeral(value: Fraction, sort: Sort) -> str:
    above, below = map(Decimal, abs(value).as_integer_ratio())  # An int may be too long to print.
    text = str(above) if sort == INT else f"{above}.0"
    text = text if below == 1 else f"(/ {text} {below}.0)"
    return f"(- {text})" if value < 0 else text


def is_nonlinear(t: Term) -> bool:
    """Whether the outermost operator multiplies two unknowns or divides by one (or by zero)."""
    if t.op == "*":
        return t.args[0].constant is None and t.args[1].constant is None
    return t.op == "/" and not t.args[1].constant


def _call(name: str, args: Sequence[str]) -> str:
    return f"({name} {' '.join(args)})" if args else name


def _shape(t: Term, bound: tuple[Term, ...], holes: list[Term]) -> Hashable:
    """A binder without its variable names, and with a hole for each part that does not use them."""
    if bound and set(bound).isdisjoint(t.free):
        holes.append(t)
        return "hole"
    if t.op == "var":
        return {v: depth for depth, v in enumerate(bound)}[t]
    if t.op in BINDERS:
        return t.op, t.sort, t.args[0].sort, _shape(t.args[1], (*bound, t.args[0]), holes)
    return t.op, t.value, *[_shape(arg, bound, holes) for arg in t.args]


@cache
def _outline(binder: Term) -> tuple[Hashable, list[Term]]:
    holes: list[Term] = []
    return _shape(binder, (), holes), holes


@cache
def _interpreted(t: Term, nonlinear: bool) -> tuple[str, list[Sort]] | None:
    """The name and argument sorts of a connective, a comparison or an arithmetic operator."""
    sorts = [arg.sort for arg in t.args]
    if t.op in ("and", "or") and not t.args:
        return "true" if t.op == "and" else "false", []
    if t.op == "ite":
        sorts = [BOOL, t.sort, t.sort]
    elif t.op in ("+", "-", "*", "/", "neg") and (nonlinear or not is_nonlinear(t)):
        sorts = [t.sort] * len(sorts)
    elif t.op in ("=", *COMPARISONS) and fits(sorts[0], REAL):
        sorts = [REAL if REAL in sorts else INT] * 2
    elif t.op not in ("and", "or", "not", "implies", "=", "div", "mod"):
        return None
    if nonlinear and (t.op in ("div", "mod") or not set(sorts) <= {BOOL, INT, REAL}):
        return None
    return {"implies": "=>", "neg": "-"}.get(t.op, t.op), sorts


class Query:
    """The question whether the facts can all hold while the goal fails."""

    def __init__(self, facts: Sequence[Term], goal: Term, *, nonlinear: bool) -> None:
        self.facts, self.goal, self.nonlinear = tuple(facts), goal, nonlinear
        self.rendered: dict[Term, str] = {}
        self._names: dict[Hashable, str] = {}
        self._lines = [f"(set-logic {'QF_NRA' if nonlinear else 'ALL'})"]
        asserts = [f"(assert {self._render(formula)})" for formula in (*facts, ~goal)]
        self.text = "\n".join([*self._lines, *asserts, "(check-sat)", ""])

    def verdict(self) -> str:
        return solver.verdict(self.text, nonlinear=self.nonlinear)

    def _new_name(self, key: Hashable, hint: str) -> str:
        self._names[key] = f"{_plain(hint)}!{len(self._names)}"
        return self._names[key]

    def _sort(self, sort: Sort) -> str:
        if sort in (BOOL, INT, REAL):
            return sort.name
        if sort.name == "Set":
            return f"(Array {self._sort(sort.args[0])} Bool)"
        if sort not in self._names:
            s = self._new_name(sort, sort.name)
            if sort == POINT:
                line = f"(declare-datatype {s} ((point.{s} (first.{s} Real) (second.{s} Real))))"
            elif sort.name == "List":
                fields = f"(head.{s} {self._sort(sort.args[0])}) (tail.{s} {s})"
                line = f"(declare-datatype {s} ((nil.{s}) (cons.{s} {fields})))"
            else:
                line = f"(declare-sort {s} 0)"
            self._lines.append(line)
        return self._names[sort]

    def _uninterpreted(
        self, key: Hashable, hint: str, args: Sequence[Term], sorts: Sequence[Sort], result: Sort
    ) -> str:
        key = (key, *sorts, result)
        if key not in self._names:
            signature = f"({' '.join(map(self._sort, sorts))}) {self._sort(result)}"
            self._lines.append(f"(declare-fun {self._new_name(key, hint)} {signature})")
        return _call(self._names[key], self._each_as(args, sorts))

    def _each_as(self, terms: Sequence[Term], sorts: Sequence[Sort]) -> list[str]:
        return [self._as(t, sort) for t, sort in zip(terms, sorts, strict=False)]

    def _as(self, t: Term, sort: Sort) -> str:
        if t.constant is not None:
            return _numeral(t, REAL if self.nonlinear else sort)
        text = self.rendered.get(t) or self._render(t)
        return text if t.sort == sort or self.nonlinear else f"(to_real {text})"

    def _render(self, t: Term) -> str:
        if t not in self.rendered:
            name, sorts = _interpreted(t, self.nonlinear) or ("", [])
            own = self._unknown if self.nonlinear else self._structure
            self.rendered[t] = _call(name, self._each_as(t.args, sorts)) if name else own(t)
        return self.rendered[t]

    def _unknown(self, t: Term) -> str:
        hint = t.value if t.op == "var" else getattr(t.value, "name", t.op)
        return self._uninterpreted(id(t), hint, [], [], BOOL if t.sort == BOOL else REAL)

    def _structure(self, t: Term) -> str:
        op, args, sorts = t.op, t.args, [arg.sort for arg in t.args]
        if op in BINDERS:
            shape, holes = _outline(t)
            sorts = [REAL if hole.sort == INT else hole.sort for hole in holes]
            return self._uninterpreted(shape, op, holes, sorts, t.sort)
        if op in ("member", "insert", "remove"):
            place = f"{self._render(args[1])} {self._as(args[0], sorts[1].args[0])}"
            stored = "true" if op == "insert" else "false"
            return f"(select {place})" if op == "member" else f"(store {place} {stored})"
        if op in ("head", "tail", "first", "second"):
            return _call(f"{op}.{self._sort(sorts[0])}", [self._render(args[0])])
        if op in ("nil", "cons", "point"):
            sorts = [REAL, REAL] if op == "point" else [t.sort.args[0], t.sort]
            return _call(f"{op}.{self._sort(t.sort)}", self._each_as(args, sorts))
        if op == "call":
            sorts = [parameter.sort for parameter in t.value.parameters]
        elif op == "apply":
            sorts[1] = sorts[0].args[0]
        elif op in ("*", "/"):
            sorts = [t.sort, t.sort]
        hint = {"*": "times", "/": "over", "var": t.value}.get(op, getattr(t.value, "name", op))
        return self._uninterpreted((op, t.value), hint, args, sorts, t.sort)
