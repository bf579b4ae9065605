"""Names for the term constructors that have no Python operator."""

from collections.abc import Sequence

from lemmas.kernel.terms import INT, REAL, Operand, Sort, Term, function_of, make, term


def all_of(*parts: Term) -> Term:
    return parts[0] if len(parts) == 1 else make("and", *parts)


def any_of(*parts: Term) -> Term:
    return parts[0] if len(parts) == 1 else make("or", *parts)


TRUE, FALSE = all_of(), any_of()


def conjuncts(formula: Term) -> list[Term]:
    if formula.op != "and":
        return [formula]
    return [part for arg in formula.args for part in conjuncts(arg)]


def implies(premise: Term, conclusion: Term) -> Term:
    return make("implies", premise, conclusion)


def ite(condition: Term, then: Operand, otherwise: Operand) -> Term:
    return make("ite", condition, then, otherwise)


def forall(variables: Term | Sequence[Term], body: Term) -> Term:
    for bound in reversed([variables] if isinstance(variables, Term) else variables):
        body = make("forall", bound, body)
    return body


def exists(bound: Term, body: Term) -> Term:
    return ~forall(bound, ~body)


def lam(bound: Term, body: Operand, result: Sort | None = None) -> Term:
    """The function `bound` ↦ `body`. A numeric one is real-valued unless `result` says not."""
    body = term(body)
    result = result or (REAL if body.sort == INT else body.sort)
    return make("lambda", bound, body, sort=function_of(bound.sort, result))


def nil(sort: Sort) -> Term:
    return make("nil", sort=sort)


def cons(element: Operand, rest: Term) -> Term:
    return make("cons", element, rest)


def head(items: Term) -> Term:
    return make("head", items)


def tail(items: Term) -> Term:
    return make("tail", items)


def empty(sort: Sort) -> Term:
    return make("empty", sort=sort)


def insert(element: Operand, elements: Term) -> Term:
    return make("insert", element, elements)


def remove(element: Operand, elements: Term) -> Term:
    return make("remove", element, elements)


def member(element: Operand, elements: Term) -> Term:
    return make("member", element, elements)


def union(left: Term, right: Term) -> Term:
    return make("union", left, right)


def image(function: Term, elements: Term) -> Term:
    return make("image", function, elements)


def point(x: Operand, y: Operand) -> Term:
    return make("point", x, y)


def first(pair: Term) -> Term:
    return make("first", pair)


def second(pair: Term) -> Term:
    return make("second", pair)
