"""Coq's terms and proof terms. They are interned, so equal ones are one object."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass
from decimal import Decimal
from functools import cache

from engine.errors import InputError
from lemmas.kernel.terms import BOOL, INT, POINT, REAL, Sort

# Heads with a syntax of their own. Any other head is the text of a constant.
APPLY, ARROW, FORALL, FUN = "apply", "->", "forall", "fun"
BINDERS = (FORALL, FUN)  # their arguments are (variable, body)
_TYPES = {BOOL: "Prop", INT: "Z", REAL: "R", POINT: "(prod R R)"}


@dataclass(eq=False, slots=True)
class Expr:
    head: str
    args: tuple[Expr, ...]  # of a hypothesis, which is a variable: the formula that it proves
    sort: Sort | None  # None for a proof
    free: tuple[Expr, ...]
    is_variable: bool = False


@cache
def node(head: str, sort: Sort | None, *args: Expr) -> Expr:
    free = dict.fromkeys(v for arg in args for v in arg.free)
    if head in BINDERS:
        del free[args[0]]
    return Expr(head, args, sort, tuple(free))


@cache
def variable(name: str, sort: Sort | None, *formula: Expr) -> Expr:
    new = Expr(name, formula, sort, (), is_variable=True)
    new.free = (*(v for part in formula for v in part.free), new)
    return new


def hypothesis(name: str, formula: Expr) -> Expr:
    return variable(name, None, formula)


def lemma(name: str, *args: Expr) -> Expr:
    """The proof that a named lemma gives at these arguments."""
    return node(name, None, *args)


def applied(proof: Expr, *args: Expr) -> Expr:
    return node(APPLY, None, proof, *args) if args else proof


def function(variables: Sequence[Expr], body: Expr) -> Expr:
    for bound in reversed(variables):
        sort = bound.sort and body.sort and Sort("Function", (bound.sort, body.sort))
        body = node(FUN, sort, bound, body)
    return body


def for_all(variables: Sequence[Expr], body: Expr) -> Expr:
    for bound in reversed(variables):
        body = node(FORALL, BOOL, bound, body)
    return body


def arrows(premises: Sequence[Expr], conclusion: Expr) -> Expr:
    for premise in reversed(premises):
        conclusion = node(ARROW, BOOL, premise, conclusion)
    return conclusion


def numeral(value: int) -> Expr:
    digits = Decimal(value)  # An int may be too long to print.
    return node(f"{digits}%Z" if value >= 0 else f"({digits})%Z", INT)


@cache
def type_of(sort: Sort | None) -> str:
    assert sort is not None
    match sort.name, [type_of(arg) for arg in sort.args]:
        case "List", [element]:
            return f"(list {element})"
        case "Set", [element]:
            return f"({element} -> Prop)"
        case "Function", [argument, result]:
            return f"({argument} -> {result})"
    if sort not in _TYPES:
        raise InputError(f"the sort {sort} has no counterpart in Coq")
    return _TYPES[sort]


@cache
def default(sort: Sort) -> Expr:
    """Some value of the sort: the head of an empty list, or a variable that nothing depends on."""
    if sort.name in ("List", "Set"):
        return node(
            f"({'@nil' if sort.name == 'List' else '@no_elements'} {type_of(sort.args[0])})", sort
        )
    if sort.name == "Function":
        return function([variable("unused", sort.args[0])], default(sort.args[1]))
    if sort == REAL:
        return node("IZR", REAL, numeral(0))
    if sort == POINT:
        return node("@pair R R", POINT, default(REAL), default(REAL))
    return numeral(0) if sort == INT else node("True", sort)


def fresh(like: Expr, avoid: Iterable[Expr]) -> Expr:
    taken = {v.head for other in avoid for v in other.free}
    while like.head in taken:
        like = variable(f"{like.head}'", like.sort)
    return like


def substitute(root: Expr, values: Mapping[Expr, Expr]) -> Expr:
    """Replace the free variables of a term, and reduce a function that meets its argument."""
    done: dict[Expr, Expr] = dict(values)

    def visit(e: Expr) -> Expr:
        if e not in done:
            if not any(v in values for v in e.free):
                return e
            if e.head in BINDERS:
                bound = fresh(e.args[0], (values.get(v, v) for v in e.free))
                args = [bound, substitute(e.args[1], {**values, e.args[0]: bound})]
            else:
                args = [visit(arg) for arg in e.args]
            if e.head == APPLY and args[0].head == FUN:
                done[e] = substitute(args[0].args[1], {args[0].args[0]: args[1]})
            else:
                done[e] = node(e.head, e.sort, *args)
        return done[e]

    return visit(root)


def text(e: Expr) -> str:
    """Coq's syntax, with every operator in front.

    >>> n = variable("n", INT)
    >>> text(for_all([n], node("Z.le", BOOL, n, numeral(3))))
    '(forall (n : Z), (Z.le n 3%Z))'
    """
    return layer(e, text)


def layer(e: Expr, inner: Callable[[Expr], str]) -> str:
    """The outermost layer of the text, around what `inner` writes for the arguments."""
    if e.is_variable or not e.args:
        return e.head
    if e.head in BINDERS:
        mark = "," if e.head == FORALL else " =>"
        return f"({e.head} {declared(e.args[:1], inner)}{mark} {inner(e.args[1])})"
    parts = [inner(arg) for arg in e.args]
    if e.head == ARROW:
        return f"({' -> '.join(parts)})"
    return f"({' '.join(parts if e.head == APPLY else [e.head, *parts])})"


def declared(variables: Iterable[Expr], inner: Callable[[Expr], str] = text) -> str:
    return " ".join(
        f"({v.head} : {inner(v.args[0]) if v.args else type_of(v.sort)})" for v in variables
    )
