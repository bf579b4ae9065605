"""The term language: immutable, simply typed and interned, so equal terms are one object.

Integers are a subset of the reals and `/` is real division. `a / 0` and the head or tail of the
empty list stand for values that nothing specifies, so a theorem holds whatever they are.
"""

from __future__ import annotations

import operator
from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass
from fractions import Fraction
from typing import Any, NamedTuple, NoReturn, TypeAlias

MAX_DEPTH = 1_000


class KernelError(Exception):
    """The kernel refuses a term, a definition or an inference."""

    def __init__(self, message: str, culprit: object = None) -> None:
        super().__init__(message)
        self.culprit = culprit  # what was misused, for a message in the user's terms


class Sort(NamedTuple):
    name: str
    args: tuple[Sort, ...] = ()

    def __str__(self) -> str:
        return f"{self.name}({', '.join(map(str, self.args))})" if self.args else self.name


BOOL, INT, REAL, POINT = Sort("Bool"), Sort("Int"), Sort("Real"), Sort("Point")


def list_of(element: Sort) -> Sort:
    return Sort("List", (element,))


def set_of(element: Sort) -> Sort:
    return Sort("Set", (element,))


def function_of(argument: Sort, result: Sort) -> Sort:
    return Sort("Function", (argument, result))


def fits(sort: Sort, expected: Sort) -> bool:
    return sort == expected or (sort == INT and expected == REAL)


@dataclass(frozen=True, eq=False)
class Function:
    """A function symbol. It has no meaning until `define` admits a body for it."""

    name: str
    parameters: tuple[Term, ...]
    result: Sort

    def __call__(self, *args: Operand) -> Term:
        return make("call", *args, value=self)


def _binary(op: str, *, flipped: bool = False) -> Callable[[Term, Operand], Term]:
    return lambda a, b: make(op, b, a) if flipped else make(op, a, b)


class Term:
    """An operator applied to terms. Only `make` builds one. Compare terms with `is`."""

    __slots__ = ("args", "constant", "depth", "free", "op", "sort", "value")
    op: str
    args: tuple[Term, ...]
    sort: Sort
    depth: int
    value: Any  # a variable's name, a number, or the Function called
    free: tuple[Term, ...]  # the free variables, in order of appearance
    constant: Fraction | None  # the value, if the term is arithmetic on numerals

    def __new__(cls) -> Term:
        raise KernelError("terms are built with operators, not with Term()")

    def __setattr__(self, *_: object) -> NoReturn:
        raise KernelError("terms are immutable")

    __delattr__ = __setattr__

    def __bool__(self) -> NoReturn:
        raise KernelError("a term has no truth value: for and, or, not, a < b < c, use &, |, ~")

    __hash__ = object.__hash__

    def __eq__(self, other: Operand) -> Term:  # type: ignore[override]
        return make("=", self, other)

    def __ne__(self, other: Operand) -> Term:  # type: ignore[override]
        return ~make("=", self, other)

    __add__, __radd__ = _binary("+"), _binary("+", flipped=True)
    __sub__, __rsub__ = _binary("-"), _binary("-", flipped=True)
    __mul__, __rmul__ = _binary("*"), _binary("*", flipped=True)
    __truediv__, __rtruediv__ = _binary("/"), _binary("/", flipped=True)
    __floordiv__, __mod__ = _binary("div"), _binary("mod")
    __lt__, __le__, __gt__, __ge__ = _binary("<"), _binary("<="), _binary(">"), _binary(">=")
    __and__, __or__ = _binary("and"), _binary("or")

    def __neg__(self) -> Term:
        return make("neg", self)

    def __invert__(self) -> Term:
        return make("not", self)

    __pow__: Callable[[Term, Operand], Term]  # `language.shorthand` supplies these two
    __rpow__: Callable[[Term, Operand], Term]

    def __call__(self, argument: Operand) -> Term:
        return make("apply", self, argument)

    def __repr__(self) -> str:
        return prefix(self)


def prefix(t: Term) -> str:
    name = str(getattr(t.value, "name", t.op if t.value is None else t.value))
    return f"{name}({', '.join([prefix(arg) for arg in t.args])})" if t.args else name


Operand: TypeAlias = Term | int | Fraction

BINDERS = ("forall", "lambda")  # their arguments are (variable, body)
COMPARISONS = ("<", "<=", ">", ">=")
ARITHMETIC: dict[str, Callable[..., Any]] = {
    "+": operator.add,
    "-": operator.sub,
    "*": operator.mul,
    "/": operator.truediv,
    "neg": operator.neg,
    "div": operator.floordiv,
    "mod": operator.mod,
}
_INTERNED: dict[tuple[object, ...], Term] = {}
_MADE: dict[tuple[object, ...], Term] = {}  # by what was asked for, to skip the typing rules


def term(operand: Operand) -> Term:
    if type(operand) is Term:
        return operand
    if type(operand) not in (int, Fraction):
        message = f"{operand!r} is not a term, an int or a Fraction (floats are refused)"
        raise KernelError(message, operand)
    return make("number", value=operand)


def make(op: str, *operands: Operand, value: Any = None, sort: Sort | None = None) -> Term:
    """Build a well-sorted term. A lambda applied to an argument is reduced at once."""
    args = tuple([arg if type(arg) is Term else term(arg) for arg in operands])
    key = (op, value, type(value), sort, *map(id, args))
    if key not in _MADE:
        _MADE[key] = _make(op, args, value, sort)
    return _MADE[key]


def _make(op: str, args: tuple[Term, ...], value: Any, sort: Sort | None) -> Term:
    result = _sort(op, args, value, sort)
    if result is None:
        sorts = ", ".join(str(arg.sort) for arg in args)
        raise KernelError(f"{getattr(value, 'name', op)} does not apply to ({sorts})", value)
    if op == "apply" and args[0].op == "lambda":
        variable, body = args[0].args
        return substitute(body, {variable: args[1]})
    key = (op, value, result, *map(id, args))
    if key not in _INTERNED:
        depth = max([arg.depth + 1 for arg in args], default=0)
        if depth > MAX_DEPTH:
            raise KernelError(f"a term or a written list may be at most {MAX_DEPTH:,} levels deep")
        new = object.__new__(Term)
        free = dict.fromkeys([new] if op == "var" else (v for arg in args for v in arg.free))
        if op in BINDERS:
            del free[args[0]]
        fields = (args, _constant(op, args, value), depth, tuple(free), op, result, value)
        for name, field in zip(Term.__slots__, fields, strict=True):
            object.__setattr__(new, name, field)
        _INTERNED.setdefault(key, new)  # Another thread may have come first.
    return _INTERNED[key]


def _constant(op: str, args: tuple[Term, ...], value: Any) -> Fraction | None:
    if op == "number":
        return Fraction(value)
    values = [arg.constant for arg in args]
    if op not in ARITHMETIC or any(v is None for v in values) or (op == "/" and values[1] == 0):
        return None
    return Fraction(ARITHMETIC[op](*values))


def _sort(op: str, args: tuple[Term, ...], value: Any, stated: Sort | None) -> Sort | None:
    """The typing rules. None means that the term is ill-sorted."""
    sorts = [arg.sort for arg in args]
    numeric = {INT, REAL}.issuperset(sorts)
    if value is not None and op not in ("var", "number", "call"):
        return None
    match op, sorts:
        case "var", [] if type(value) is str:
            return stated
        case "number", [] if type(value) in (int, Fraction):
            return INT if value.denominator == 1 else REAL
        case "call", _ if type(value) is Function and len(args) == len(value.parameters):
            expected = [parameter.sort for parameter in value.parameters]
            return value.result if all(map(fits, sorts, expected)) else None
        case ("+" | "-" | "*", [_, _]) | ("neg", [_]) if numeric:
            return REAL if REAL in sorts else INT
        case "/", [_, _] if numeric:
            return REAL
        case "div" | "mod", [a, b] if a == b == INT and (args[1].constant or 0) > 0:
            return INT
        case _, [_, _] if op in COMPARISONS and numeric:
            return BOOL
        case "=", [a, b] if a == b or numeric:
            return BOOL
        case ("and" | "or", _) | ("not", [_]) | ("implies", [_, _]) if set(sorts) <= {BOOL}:
            return BOOL
        case "ite", [c, a, b] if c == BOOL and (fits(a, b) or fits(b, a)):
            return b if fits(a, b) else a
        case "forall", [_, body] if args[0].op == "var" and body == BOOL:
            return BOOL
        case "lambda", [a, body] if args[0].op == "var" and stated and stated.args:
            result = stated.args[-1]
            return stated if stated == function_of(a, result) and fits(body, result) else None
        case "apply", [Sort("Function", (argument, result)), a] if fits(a, argument):
            return result
        case "nil" | "empty", [] if stated and stated.name == {"nil": "List", "empty": "Set"}[op]:
            return stated
        case "cons", [a, Sort("List", (element,))] if fits(a, element):
            return sorts[1]
        case "head" | "tail", [Sort("List", (element,))]:
            return element if op == "head" else sorts[0]
        case "insert" | "remove" | "member", [a, Sort("Set", (element,))] if fits(a, element):
            return BOOL if op == "member" else sorts[1]
        case "union", [a, b] if a == b and a.name == "Set":
            return a
        case "image", [Sort("Function", (argument, result)), a] if a == set_of(argument):
            return set_of(result)
        case "point", [_, _] if numeric:
            return POINT
        case "first" | "second", [a] if a == POINT:
            return REAL
    return None


def variable(name: str, sort: Sort) -> Term:
    return make("var", value=name, sort=sort)


def rebuild(old: Term, *args: Term) -> Term:
    return make(old.op, *args, value=old.value, sort=old.sort)


def subterms(root: Term) -> Iterator[Term]:
    """Each distinct subterm once, bound variables and what lies under binders included."""
    seen, stack = set(), [root]
    while stack:
        node = stack.pop()
        if node not in seen:
            seen.add(node)
            yield node
            stack.extend(reversed(node.args))


def fresh(like: Term, *avoid: Term) -> Term:
    """A variable named after `like` that is free in none of the terms to avoid."""
    taken = {v for other in avoid for v in other.free}
    while like in taken:
        like = variable(like.value + "_prime", like.sort)
    return like


def substitute(root: Term, values: Mapping[Term, Operand]) -> Term:
    """Replace free variables, all at once, renaming bound variables so that none captures."""
    live = {v: term(values[v]) for v in root.free if v in values}
    for v, replacement in live.items():
        if not fits(replacement.sort, v.sort):
            raise KernelError(f"{v!r} is {v.sort} and cannot stand for a {replacement.sort}")
    return _substitute(root, live)


def _substitute(root: Term, values: Mapping[Term, Term]) -> Term:
    done, stack, untouched = dict(values), [root], values.keys().isdisjoint
    while stack:
        if (t := stack.pop()) in done or untouched(t.free):
            continue
        if t.op in BINDERS:
            bound, body = t.args
            renamed = fresh(bound, *(values.get(v, v) for v in t.free))
            done[t] = rebuild(t, renamed, _substitute(body, {**values, bound: renamed}))
        elif waiting := [arg for arg in t.args if arg not in done and not untouched(arg.free)]:
            stack += [t, *waiting]
        else:
            done[t] = rebuild(t, *[done.get(arg, arg) for arg in t.args])
    return done.get(root, root)
