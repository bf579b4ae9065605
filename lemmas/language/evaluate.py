"""The exact value of a term at a point. `refuted` and `checked` rest on this; `proved` does not.

A term is walked once, into nested Python functions. These call each other directly, never through
`map`, a generator or `__call__`, so a deep recursion takes no room on the C stack. Inside them a
rational is GMP's `mpq` and a function is a `_Closure`.
"""

from __future__ import annotations

import operator
from collections import defaultdict
from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass
from fractions import Fraction
from typing import NoReturn, TypeAlias

from gmpy2 import mpq

from lemmas.kernel.rules import definition
from lemmas.kernel.terms import ARITHMETIC, INT, REAL, Function, Sort, Term
from lemmas.language import quantifiers
from lemmas.language.definitions import domain_of
from lemmas.language.large_terms import deep_recursion, written_size
from lemmas.language.printing import show_point, text
from lemmas.language.values import Assignment, Value, as_sort, comparable

CALL_LIMIT = 2_000_000
LARGE_PART = 256  # symbols
_LARGE = 2**29

_Scope: TypeAlias = tuple[Term, ...]  # variables, of which a later one hides an earlier
_Row: TypeAlias = tuple[Value, ...]  # their values
_Code: TypeAlias = Callable[[_Row, "Evaluator"], Value]
Computed: TypeAlias = Mapping[Function, Term | Callable[..., Value]]


class EvaluationError(Exception):
    """The term has no value that can be computed at this point."""


class TooLargeError(EvaluationError):
    """The value exists, but takes more calls than were allowed."""


def _fail(message: str) -> NoReturn:
    raise EvaluationError(message)


_TOO_MANY = "the term takes too many steps to evaluate"
_NO_HEAD = "the empty list has no head or tail"
_OPERATORS: dict[str, Callable[..., Value]] = {
    **ARITHMETIC,
    "/": lambda a, b: mpq(a) / b if b else _fail("division by zero"),
    "<": operator.lt,
    "<=": operator.le,
    ">": operator.gt,
    ">=": operator.ge,
    "=": operator.eq,
    "not": operator.not_,
    "nil": tuple,
    "cons": lambda element, rest: (element, *rest),
    "head": lambda items: items[0] if items else _fail(_NO_HEAD),
    "tail": lambda items: items[1:] if items else _fail(_NO_HEAD),
    "empty": frozenset,
    "insert": lambda element, elements: elements | {element},
    "remove": lambda element, elements: elements - {element},
    "member": lambda element, elements: element in elements,
    "union": operator.or_,
    "point": lambda x, y: (x, y),
    "first": operator.itemgetter(0),
    "second": operator.itemgetter(1),
}


@dataclass(frozen=True, eq=False, slots=True)
class _Closure:
    """A function. An evaluator makes each only once, so that calls which pass it are remembered."""

    code: _Code  # takes what is captured, and then the argument
    captured: _Row
    sort: Sort


@dataclass(frozen=True)
class _Callable:
    """A closure as Python sees it."""

    closure: _Closure
    evaluator: Evaluator

    def __call__(self, argument: Value) -> Value:
        argument = self.evaluator._inward(argument, self.closure.sort.args[0], "the argument")
        return self.evaluator._run(self.closure.code, (*self.closure.captured, argument))


class Evaluator:
    """Evaluates terms from their definitions, remembering calls and counting them.

    `computed` gives some functions another body, or Python code, in place of their definitions.
    """

    def __init__(self, call_limit: int = CALL_LIMIT, computed: Computed | None = None) -> None:
        self.calls_left = call_limit
        self._bodies = {
            f: _compiled(how, f.parameters) if type(how) is Term else _from_outside(how, f.result)
            for f, how in (computed or {}).items()
        }
        self._memo: dict[Function | Term, dict[_Row, Value]] = defaultdict(dict)
        self._closures: dict[tuple[object, object], _Closure] = {}

    def __call__(self, t: Term, values: Assignment) -> Value:
        row = tuple([self._inward(values.get(v), v.sort, v.value) for v in t.free])
        return self._run(lambda row, run: _compiled(t, t.free)(row, run), row)

    def has_called(self, function: Function) -> bool:
        return bool(self._memo.get(function))

    def _run(self, code: _Code, row: _Row) -> Value:
        try:
            with deep_recursion():
                return self._outward(code(row, self))
        except RecursionError:
            raise TooLargeError("the recursion is too deep to evaluate") from None

    def _spend(self, calls: int) -> None:
        self.calls_left -= calls
        if self.calls_left < 0:
            raise TooLargeError(_TOO_MANY)

    def _outward(self, value: Value) -> Value:
        if type(value) is mpq:
            return Fraction(int(value.numerator), int(value.denominator))
        if type(value) in (tuple, frozenset):
            return type(value)([x if type(x) is int else self._outward(x) for x in value])
        return _Callable(value, self) if type(value) is _Closure else value

    def _inward(self, value: Value, sort: Sort, name: str) -> Value:
        exact = as_sort(value, sort)
        if exact is None:
            _fail(f"{name} needs an exact value of sort {sort}")
        return self._converted(exact, sort)

    def _converted(self, value: Value, sort: Sort) -> Value:
        if sort.name == "Function":
            if type(value) is _Callable and value.evaluator is self and value.closure.sort == sort:
                return value.closure
            if (value, sort) not in self._closures:
                code = _from_outside(lambda x: value(as_sort(x, sort.args[0])), sort.args[1])
                self._closures[value, sort] = _Closure(code, (), sort)
            return self._closures[value, sort]
        if type(value) in (tuple, frozenset):
            inner = sort.args[0] if sort.args else REAL
            return value if inner == INT else type(value)(self._converted(v, inner) for v in value)
        return mpq(value) if type(value) is Fraction else value


def _from_outside(function: Callable[..., Value], result: Sort) -> _Code:
    """A Python function, which is held to its sort."""
    known: dict[_Row, Value] = {}

    def code(row: _Row, run: Evaluator) -> Value:
        if row not in known:
            value = function(*run._outward(row))
            if (exact := as_sort(value, result)) is None:
                _fail(f"a function returned {value!r}, which is not an exact {result}")
            known[row] = run._converted(exact, result)
        return known[row]

    return code


_COMPILED: dict[tuple[int, ...], _Code] = {}  # `functools.cache` would recurse through C


def _compiled(t: Term, scope: _Scope) -> _Code:
    key = (id(t), *map(id, scope))
    if key not in _COMPILED:
        _COMPILED[key] = _operation(t, scope)
    return _COMPILED[key]


def _compile(t: Term, scope: _Scope) -> _Code:
    """A large part is remembered like a call, or an unrolled recurrence would take 2^n steps."""
    if written_size(t) < LARGE_PART or sum(bool(arg.args) for arg in t.args) < 2:
        return _operation(t, scope)
    own, places = _compiled(t, t.free), _places(scope)
    wanted = [places[v] for v in t.free]

    def code(row: _Row, run: Evaluator) -> Value:
        values, memo = tuple([row[index] for index in wanted]), run._memo[t]
        if (value := memo.get(values)) is None:
            run._spend(LARGE_PART >> 3)
            value = memo[values] = own(values, run)
        return value

    return code


def _operation(t: Term, scope: _Scope) -> _Code:
    op = t.op
    if op == "var":
        index = _places(scope)[t]
        return lambda row, run: row[index]
    if t.constant is not None:
        number = int(t.constant) if t.sort == INT else mpq(t.constant)
        return lambda row, run: number
    if op == "lambda":
        return _lambda(t, scope)
    if op == "forall":
        return _forall(t, scope)
    if op in ("=", "member", "remove") and not comparable(t.args[0].sort):
        return lambda row, run: _fail("functions cannot be compared")
    parts = [_compile(arg, scope) for arg in t.args]
    if op == "call":
        return _call(t.value, parts)
    if op in ("and", "or"):
        return _connective(parts, decisive=op == "or")
    if op == "ite":
        test, then, otherwise = parts
        return lambda row, run: then(row, run) if test(row, run) else otherwise(row, run)
    if not parts:
        nothing = _OPERATORS[op]()
        return lambda row, run: nothing
    a, b = parts[0], parts[-1]
    if op == "implies":
        return lambda row, run: not a(row, run) or b(row, run)
    if op == "apply":
        return lambda row, run: (f := a(row, run)).code((*f.captured, b(row, run)), run)
    if op == "image":
        return lambda row, run: _image(a(row, run), b(row, run), run)
    operation = _OPERATORS[op]
    if op in "+-*/" and all(arg.constant is None for arg in t.args):
        if op in "*/":
            return _long_arithmetic(operation, a, b, _bits)
        if t.sort == REAL:
            return _long_arithmetic(operation, a, b, lambda x: x.denominator.bit_length())
    if t.args[0].op == "var":  # Most operands are, and this saves a call.
        at = _places(scope)[t.args[0]]
        if len(parts) == 1:
            return lambda row, run: operation(row[at])
        return lambda row, run: operation(row[at], b(row, run))
    if len(parts) == 1:
        return lambda row, run: operation(a(row, run))
    return lambda row, run: operation(a(row, run), b(row, run))


def _long_arithmetic(
    operation: Callable[..., Value], a: _Code, b: _Code, length: Callable[[Value], int]
) -> _Code:
    """Charged in advance, since each squaring makes a number twice as long."""

    def code(row: _Row, run: Evaluator) -> Value:
        x, y = a(row, run), b(row, run)
        if (type(y) is not int or not -_LARGE < y < _LARGE) and (blocks := length(y) >> 11):
            run._spend(blocks * (length(x) >> 11))
        return operation(x, y)

    return code


def _places(scope: _Scope) -> dict[Term, int]:
    return {v: index for index, v in enumerate(scope)}


def _image(function: _Closure, elements: Iterable[Value], run: Evaluator) -> Value:
    return frozenset([function.code((*function.captured, x), run) for x in elements])


def _connective(parts: Sequence[_Code], *, decisive: bool) -> _Code:
    """Left to right and no further than needed, so that a guard protects what follows it."""

    def code(row: _Row, run: Evaluator) -> Value:
        for part in parts:
            if part(row, run) is decisive:
                return decisive
        return not decisive

    return code


def _lambda(t: Term, scope: _Scope) -> _Code:
    body, places = _compile(t.args[1], (*t.free, t.args[0])), _places(scope)
    wanted, identity = [places[v] for v in t.free], id(t)

    def code(row: _Row, run: Evaluator) -> _Closure:
        captured = tuple([row[index] for index in wanted])
        if (closure := run._closures.get((identity, captured))) is None:
            closure = run._closures[identity, captured] = _Closure(body, captured, t.sort)
        return closure

    return code


def _row_of(parts: Sequence[_Code]) -> _Code:
    """The usual lengths are written out, which halves the cost of a call."""
    match parts:
        case [a]:
            return lambda row, run: (a(row, run),)
        case [a, b]:
            return lambda row, run: (a(row, run), b(row, run))
        case [a, b, c]:
            return lambda row, run: (a(row, run), b(row, run), c(row, run))
        case [a, b, c, d]:
            return lambda row, run: (a(row, run), b(row, run), c(row, run), d(row, run))
        case [a, b, c, d, e]:
            return lambda r, run: (a(r, run), b(r, run), c(r, run), d(r, run), e(r, run))
    return lambda row, run: tuple([part(row, run) for part in parts])


def _call(function: Function, parts: Sequence[_Code]) -> _Code:
    arguments_at, numeric = _row_of(parts), function.result in (INT, REAL)
    lists = [index for index, v in enumerate(function.parameters) if v.sort.name == "List"]

    def code(row: _Row, run: Evaluator) -> Value:
        arguments, memo = arguments_at(row, run), run._memo[function]
        if (value := memo.get(arguments)) is None:
            if (body := run._bodies.get(function)) is None:
                body = run._bodies[function] = _body(function)
            # A long list or number takes long to copy and to hash, so it counts as several calls.
            cost = 1
            for index in lists:
                cost += len(arguments[index]) >> 4
            run.calls_left -= cost
            if run.calls_left < 0:
                raise TooLargeError(_TOO_MANY)
            value = memo[arguments] = body(arguments, run)
            if numeric and not (type(value) is int and -_LARGE < value < _LARGE):
                run.calls_left -= _bits(value) >> 13
        return value

    return code


def _body(function: Function) -> _Code:
    """Where a standard notation has no meaning, it gets no value."""
    body, domain = _compiled(definition(function).body, function.parameters), domain_of(function)
    if domain is None:
        return body
    inside = _compiled(domain, function.parameters)

    def refuse(row: _Row, run: Evaluator) -> NoReturn:
        point = dict(zip(function.parameters, run._outward(row), strict=True))
        at = show_point({v: point[v] for v in domain.free})
        _fail(f"{text(function(*function.parameters))} needs {text(domain)}, not {at}")

    return lambda row, run: body(row, run) if inside(row, run) else refuse(row, run)


def _bits(number: Value) -> int:
    return int(number.numerator.bit_length() + number.denominator.bit_length())


def _forall(t: Term, scope: _Scope) -> _Code:
    v, inner = t.args
    body, hidden = inner, {v}
    while body.op == "forall":
        hidden.add(body.args[0])
        body = body.args[1]
    candidates = _candidates(v, quantifiers.guards_of(body), scope, set(scope) - hidden)
    holds = _compile(inner, (*scope, v))

    def code(row: _Row, run: Evaluator) -> bool:
        for count, value in enumerate(candidates(row, run), 1):
            if not count & 7:
                run._spend(1)
            if not holds((*row, value), run):
                return False
        return True

    return code


def _candidates(v: Term, guards: Sequence[Term], scope: _Scope, known: set[Term]) -> _Code:
    """Values of v's own sort, among them all that meet the guards."""
    if (source := quantifiers.source(v, guards, known)) is not None:
        elements = _compile(source, scope)
        if v.sort == INT:
            return lambda row, run: sorted(int(x) for x in elements(row, run) if x.denominator == 1)
        return lambda row, run: sorted(elements(row, run))
    if (limits := quantifiers.limits(v, guards, known)) is not None:
        low, high = (_compile(limit, scope) for limit in limits)
        return lambda row, run: range(int(low(row, run) // 1), int(high(row, run) // 1) + 1)
    return lambda row, run: _fail(f"the quantifier over {v.value} has no finite range")


def evaluate(t: Term, values: Assignment | None = None) -> Value:
    return Evaluator()(t, values or {})
