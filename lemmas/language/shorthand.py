"""Abbreviations that make statements read like the paper's."""

from collections.abc import Sequence
from fractions import Fraction
from functools import reduce

from lemmas.kernel.logic import cons, ite, lam, nil
from lemmas.kernel.terms import (
    INT,
    REAL,
    KernelError,
    Operand,
    Sort,
    Term,
    fits,
    fresh,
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


def _raised(base: Operand, exponent: Operand) -> Term:
    """`x**3` is x·x·x, which every step sees into. Any other exponent takes `power`.

    >>> k = variable("k", INT)
    >>> k**2, 2 ** (k - 1), k**-1
    (k², 2^(k − 1), k^(−1))
    """
    from lemmas.basics.powers import power  # It is written in this language.

    if type(exponent) is int and exponent >= 1:
        return reduce(lambda product, _: product * base, range(1, exponent), term(base))
    if term(exponent).sort != INT:
        raise KernelError("** takes a whole exponent: there are no roots")
    return power(base, exponent)


Term.__pow__ = _raised
Term.__rpow__ = lambda exponent, base: _raised(base, exponent)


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
    """A list of integers, written out.

    >>> listed(1, 2, 1)
    [1, 2, 1]
    """
    items = NIL
    for element in reversed(elements):
        items = cons(element, items)
    return items


def scoring(*scores: Operand | Sequence[Operand]) -> Term:
    """The scores of so many items, best first, as a function of the value index.

    The best of p items has the index p, so the scoring is for policies of that length.

    >>> scoring(10, 6, 3, 1, 0), scoring([5, 2, 1])(3)
    (scoring(10, 6, 3, 1, 0), scoring(5, 2, 1)(3))
    """
    given = scores[0] if len(scores) == 1 and isinstance(scores[0], list | tuple) else scores
    values = [term(score) for score in given]  # type: ignore[arg-type]
    if not values or not all(fits(value.sort, REAL) for value in values):
        raise KernelError("a scoring is a list of numbers, best first, such as scoring(5, 3, 1)")
    index, body = fresh(variable("q", INT), *values), term(0)
    for place, value in enumerate(reversed(values), 1):
        body = ite(index == place, value, body)
    return lam(index, body)
