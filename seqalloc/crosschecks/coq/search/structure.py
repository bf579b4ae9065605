"""How the search sees a term: connectives, then linear arithmetic, then opaque applications."""

from collections.abc import Hashable, Iterable, Iterator, Sequence
from functools import cache

from lemmas.kernel.rational import FIELD_OPERATORS
from lemmas.kernel.terms import BINDERS, BOOL, COMPARISONS, INT, REAL, Term, rebuild


def is_number(t: Term) -> bool:
    return t.sort in (INT, REAL)


def is_connective(t: Term) -> bool:
    return t.op in ("and", "or", "not", "implies") or (t.op == "=" and t.args[0].sort == BOOL)


def is_relation(t: Term) -> bool:
    """A comparison of numbers, or an equation between anything but formulas."""
    return t.op in COMPARISONS or (t.op == "=" and t.args[0].sort != BOOL)


@cache
def is_linear(t: Term) -> bool:
    """Whether linear arithmetic with equality gives the outermost operator its meaning."""
    if t.op == "*":
        return any(arg.constant is not None for arg in t.args)
    if t.op == "/":
        return bool(t.args[1].constant)
    return t.constant is not None or t.op in FIELD_OPERATORS or is_connective(t) or is_relation(t)


def is_algebraic(t: Term) -> bool:
    """Whether the ordered field of reals does."""
    return t.op in FIELD_OPERATORS or is_connective(t) or (is_relation(t) and is_number(t.args[0]))


@cache
def application(t: Term) -> tuple[Hashable, tuple[Term, ...]]:
    """A symbol and its arguments. Those of a binder are its parts that no bound variable is in."""
    args: list[Term] = []
    if t.op in BINDERS:
        symbol = _outline(t, (), args)
    else:
        symbol, args = (t.op, t.value), list(t.args)
    return (symbol, t.sort, *[REAL if is_number(arg) else arg.sort for arg in args]), tuple(args)


def _is_part(t: Term, bound: tuple[Term, ...]) -> bool:
    return bool(bound) and set(bound).isdisjoint(t.free)


def _outline(t: Term, bound: tuple[Term, ...], parts: list[Term]) -> Hashable:
    if _is_part(t, bound):
        parts.append(t)
        return None
    if t.op == "var":
        return max(level for level, v in enumerate(bound) if v is t)
    if t.op in BINDERS:
        return t.op, t.sort, t.args[0].sort, _outline(t.args[1], (*bound, t.args[0]), parts)
    return t.op, t.value, *[_outline(arg, bound, parts) for arg in t.args]


def with_arguments(t: Term, args: Sequence[Term]) -> Term:
    """The same application, at other arguments."""

    def refill(u: Term, bound: tuple[Term, ...], parts: Iterator[Term]) -> Term:
        if _is_part(u, bound):
            return next(parts)
        if u.op in BINDERS:
            return rebuild(u, u.args[0], refill(u.args[1], (*bound, u.args[0]), parts))
        return rebuild(u, *[refill(arg, bound, parts) for arg in u.args])

    return refill(t, (), iter(args)) if t.op in BINDERS else rebuild(t, *args)


def ground_terms(roots: Iterable[Term]) -> list[Term]:
    """All that a formula applies a symbol to, however deep, each after its own arguments."""
    found: dict[Term, None] = {}

    def visit(t: Term) -> None:
        if t not in found and t.constant is None:
            for arg in application(t)[1]:
                visit(arg)
            found[t] = None

    for root in roots:
        visit(root)
    return list(found)


def is_opaque(t: Term) -> bool:
    """An application about which little is known but that equal arguments give equal values."""
    return bool(t.args) and not is_linear(t)
