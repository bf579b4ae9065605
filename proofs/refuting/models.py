"""z3's guesses at values that meet some hypotheses. None is trusted."""

from collections.abc import Iterator
from fractions import Fraction
from typing import Any

import z3
from gmpy2 import mpq

from lemmas.kernel import solver
from lemmas.kernel.logic import FALSE, all_of, empty, member
from lemmas.kernel.rules import definition
from lemmas.kernel.smt import Query, is_nonlinear
from lemmas.kernel.terms import (
    BINDERS,
    BOOL,
    INT,
    POINT,
    REAL,
    KernelError,
    Sort,
    Term,
    rebuild,
    substitute,
    variable,
)
from lemmas.language import INT_SET, SEQUENCE, Claim, quantifiers, table
from lemmas.language.values import Assignment, Value, as_sort
from proofs.tactics.context import open_subterms

REACHES = (3, 12, 40, 130)  # how far recursions and quantifiers are written out
_MOST_TERMS, _WORK = 15_000, 3_000_000


class ContradictionError(Exception):
    """No values meet the hypotheses, whatever the definitions mean."""


def models(claim: Claim) -> Iterator[Assignment]:
    """First with the definitions opaque, and then with more and more of them written out."""
    verdict, values = _model(list(claim.given), claim.variables)
    if verdict == "unsat":
        raise ContradictionError
    if values:
        yield values
    for reach in REACHES:
        unrolling = _Unrolling(reach)
        try:
            given = [unrolling.of(hypothesis) for hypothesis in claim.given]
        except KernelError:
            return
        if values := _model([*given, *unrolling.within_reach], claim.variables)[1]:
            yield values
        if not unrolling.within_reach:
            return


class _Unrolling:
    """Terms without calls and bounded quantifiers, for values that need only so many steps."""

    def __init__(self, reach: int) -> None:
        self._reach = reach
        self._done: dict[Term, Term] = {}
        self._open: dict[object, int] = {}
        self.within_reach: list[Term] = []

    def of(self, t: Term) -> Term:
        if t not in self._done:
            if len(self._done) > _MOST_TERMS:
                raise KernelError("too large to write out")
            self._done[t] = self._written_out(t)
        return self._done[t]

    def _written_out(self, t: Term) -> Term:
        if t.op == "forall":
            return self._instances(t)
        if t.op in BINDERS or not t.args:
            return self._unfolded(t) if t.op == "call" else t
        t = rebuild(t, *[self.of(arg) for arg in t.args])
        return self._unfolded(t) if t.op == "call" else t

    def _unfolded(self, call: Term) -> Term:
        function, defined = call.value, definition(call.value)
        body = substitute(defined.body, dict(zip(function.parameters, call.args, strict=True)))
        self._open[function] = depth = self._open.get(function, 0) + 1
        if defined.decreasing is not None and depth > self._reach:
            self.within_reach.append(self.of(body.args[0]))
            body = body.args[1]
        result = self.of(body)
        self._open[function] -= 1
        return result

    def _instances(self, t: Term) -> Term:
        v, body = t.args
        limits = quantifiers.limits(v, quantifiers.guards_of(body), set(t.free))
        if limits is None or limits[0].sort != INT:
            return t
        low, high = limits
        self.within_reach.append(self.of(high <= low + self._reach))
        steps = range(self._reach + 1)
        return all_of(*[self.of(substitute(body, {v: low + step})) for step in steps])


def _model(facts: list[Term], variables: tuple[Term, ...]) -> tuple[str, Assignment]:
    terms = open_subterms(*facts)
    applied = [t for t in terms if t.op == "apply" and t.args[0].sort == SEQUENCE]
    asked = [t for t in terms if t.op == "member" and t.args[1].sort == INT_SET]
    sets = [v for v in variables if v.sort == INT_SET]
    asked += [member(t.args[0], v) for t in asked for v in sets]
    wanted = [*variables, *applied, *(t.args[1] for t in applied), *asked]
    wanted = list(dict.fromkeys([*wanted, *(t.args[0] for t in asked)]))
    # Each term gets a name of its own, which is what a model has values for.
    probes = {t: variable(f"probe {index}", t.sort) for index, t in enumerate(wanted)}
    guards = [probe == t for t, probe in probes.items()]
    guards += [t.args[1] != 0 for t in terms if t.op == "/"]
    query = Query([*facts, *guards], FALSE, nonlinear=False)
    products = "".join(
        f"(assert (= {query.rendered[t]} ({t.op} {' '.join(map(query.rendered.get, t.args))})))"  # type: ignore[arg-type]
        for t in terms
        if is_nonlinear(t) and all(arg in query.rendered for arg in t.args)
    )
    nothing = "".join(
        f"(assert (= {query.rendered[t]} ((as const (Array Int Bool)) false)))"
        for t in terms
        if t is empty(INT_SET)
    )
    loaded = solver.load(query.text + products + nothing, nonlinear=False)
    loaded.set(rlimit=_WORK)
    if (verdict := solver.check(loaded)) != "sat":
        return verdict, {}
    model = loaded.model()
    named = {symbol.name(): symbol for symbol in model.decls()}
    found = {
        t: _read(model[named[query.rendered[probe]]], t.sort)
        for t, probe in probes.items()
        if query.rendered[probe] in named
    }
    values = {v: found.get(v) for v in variables}
    for v in sets:
        inside = (t.args[0] for t in asked if t.args[1] is v and found.get(t))
        values[v] = frozenset(found[x] for x in inside if found.get(x) is not None)
    for v in (v for v in variables if v.sort == SEQUENCE):
        at = {found.get(t.args[1]) or 0: found.get(t) or 0 for t in applied if t.args[0] is v}
        last = min(max(at, default=0), 10_000)
        values[v] = table(*(at.get(index, 0) for index in range(1, last + 1)))
    return verdict, {v: value for v, value in values.items() if value is not None}


def _read(value: Any, sort: Sort) -> Value | None:
    if sort == BOOL:
        return z3.is_true(value)
    if sort in (INT, REAL):
        if z3.is_algebraic_value(value):
            value = value.approx(6)
        return as_sort(Fraction(*map(int, mpq(value.as_string()).as_integer_ratio())), sort)
    if sort == POINT:
        return as_sort([_read(part, REAL) for part in value.children()], sort)
    if sort.name != "List":
        return None
    entries = []
    while value.children():
        entry, value = value.children()
        entries.append(_read(entry, sort.args[0]))
    return as_sort(entries, sort)
