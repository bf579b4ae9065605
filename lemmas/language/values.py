"""The exact values that terms take.

Numbers are ints and Fractions, lists and points are tuples, sets are frozensets, and functions
are callables.
"""

from collections.abc import Mapping
from dataclasses import dataclass
from fractions import Fraction
from typing import Any, TypeAlias

from gmpy2 import mpq

from lemmas.kernel.terms import BOOL, INT, POINT, REAL, KernelError, Sort, Term

Value: TypeAlias = Any
Assignment: TypeAlias = Mapping[Term, Value]


@dataclass(frozen=True)
class Table:
    """A function on the integers, given by its values at 1, 2, 3, ... and 0 elsewhere."""

    values: tuple[int | Fraction, ...]

    def __call__(self, index: int) -> int | Fraction:
        if isinstance(index, Term):
            raise KernelError("a table is not a term", self)
        return self.values[index - 1] if 1 <= index <= len(self.values) else 0


def table(*values: int | Fraction) -> Table:
    return Table(values)


def as_sort(value: Value, sort: Sort) -> Value | None:
    """The one spelling of an exact value of the sort, or None: k = 1/2 refutes nothing about ℤ.

    >>> as_sort(Fraction(4, 2), INT), as_sort(Fraction(1, 2), INT), as_sort(0.5, REAL)
    (2, None, None)
    """
    kind = type(value)
    if sort in (INT, REAL):
        if kind is int or (kind is Fraction and value.denominator == 1):
            return int(value)
        return value if kind is Fraction and sort == REAL else None
    if sort == BOOL:
        return value if kind is bool else None
    if sort.name == "Function":
        if kind is Table:
            exact = sort.args[0] == INT and all(has_sort(v, sort.args[1]) for v in value.values)
            return value if exact else None
        return value if callable(value) and kind is not Term else None
    if kind not in ((frozenset, set) if sort.name == "Set" else (tuple, list)):
        return None
    if sort.args == (INT,) and {*map(type, value)} <= {int}:  # The usual case, quickly.
        return frozenset(value) if sort.name == "Set" else tuple(value)
    parts = [as_sort(part, REAL if sort == POINT else sort.args[0]) for part in value]
    if any(part is None for part in parts) or (sort == POINT and len(parts) != 2):
        return None
    return frozenset(parts) if sort.name == "Set" else tuple(parts)


def has_sort(value: Value, sort: Sort) -> bool:
    return as_sort(value, sort) is not None


def comparable(sort: Sort) -> bool:
    """Whether equality can be computed: two different programs may be the same function."""
    return sort.name != "Function" and all(map(comparable, sort.args))


def digits_of(number: int | Fraction) -> str:
    """By way of GMP, since `str` refuses past 4,300 digits."""
    return str(mpq(number))


def abridged(number: int | Fraction) -> str:
    """
    >>> abridged(10**5000)
    '1000000000…0000000000 (5,001 digits)'
    """
    digits = digits_of(number)
    if len(digits) <= 60:
        return digits
    if number.denominator != 1:
        return f"{abridged(number.numerator)}/{abridged(number.denominator)}"
    return f"{digits[:10]}…{digits[-10:]} ({len(digits) - (number < 0):,} digits)"


def show_value(value: Value, sort: Sort) -> str:
    if isinstance(value, Table):
        return f"({', '.join(map(digits_of, value.values))}) at 1..{len(value.values)}"
    if sort == POINT:
        return f"({digits_of(value[0])}, {digits_of(value[1])})"
    if sort.name in ("List", "Set"):
        ordered = value if sort.name == "List" else sorted(value)
        inside = ", ".join(show_value(element, sort.args[0]) for element in ordered)
        return f"[{inside}]" if sort.name == "List" else f"{{{inside}}}"
    if type(value) in (int, Fraction):
        return digits_of(value)
    return str(value).lower() if sort == BOOL else str(value)
