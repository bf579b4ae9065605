"""Abbreviations that make statements read like the paper's."""

from fractions import Fraction

from lemmas.kernel.logic import cons, nil
from lemmas.kernel.terms import (
    INT,
    REAL,
    Operand,
    Sort,
    Term,
    function_of,
    list_of,
    set_of,
    term,
    variable,
)

INTS = list_of(INT)
INT_SET = set_of(INT)
SEQUENCE = function_of(INT, REAL)
NIL = nil(INTS)


def variables(names: str, sort: Sort) -> list[Term]:
    return [variable(name, sort) for name in names.split()]


def rational(numerator: int | str, denominator: int = 1) -> Term:
    """An exact number: `rational(1, 2)`, or a printed decimal such as `rational("11.9")`."""
    value = Fraction(numerator) if isinstance(numerator, str) else numerator
    return term(value) if term(denominator).constant == 1 else term(value) / denominator


def between(low: Operand, middle: Operand, high: Operand) -> Term:
    return (term(low) <= term(middle)) & (term(middle) <= term(high))


def rounds_to(value: Term, printed: str, places: int) -> Term:
    """To so many decimal places the value is the printed one, with halves rounded up."""
    half = Fraction(1, 2 * 10**places)
    return (rational(printed) - half <= value) & (value < rational(printed) + half)


def even(number: Term) -> Term:
    return number % 2 == 0


def odd(number: Term) -> Term:
    return number % 2 == 1


def listed(*elements: Operand) -> Term:
    """A list of integers, written out."""
    return cons(elements[0], listed(*elements[1:])) if elements else NIL
