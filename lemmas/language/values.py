"""The exact values that terms take.

Numbers are ints and Fractions, lists and points are tuples, sets are frozensets, and functions
are callables.
"""

from collections.abc import Mapping
from dataclasses import dataclass
from fractions import Fraction
from typing import Any, TypeAlias

from lemmas.kernel.terms import BOOL, INT, POINT, REAL, Sort, Term

Value: TypeAlias = Any
Assignment: TypeAlias = Mapping[Term, Value]


@dataclass(frozen=True)
class Table:
    """A function on the integers, given by its values at 1, 2, 3, ... and 0 elsewhere."""

    values: tuple[int | Fraction, ...]

    def __call__(self, index: int) -> int | Fraction:
        return self.values[index - 1] if 1 <= index <= len(self.values) else 0


def table(*values: int | Fraction) -> Table:
    return Table(values)


def has_sort(value: Value, sort: Sort) -> bool:
    """Whether a value is exact and of the sort. k = 1/2 must refute nothing about integers."""
    if sort in (BOOL, INT, REAL):
        return type(value) in {BOOL: (bool,), INT: (int,), REAL: (int, Fraction)}[sort]
    if sort == POINT:
        return type(value) is tuple and len(value) == 2 and all(has_sort(v, REAL) for v in value)
    if sort.name == "Function":
        if isinstance(value, Table):
            return sort.args[0] == INT and all(has_sort(v, sort.args[1]) for v in value.values)
        return callable(value)
    container = tuple if sort.name == "List" else frozenset
    return type(value) is container and all(has_sort(v, sort.args[0]) for v in value)


def show_value(value: Value, sort: Sort) -> str:
    if isinstance(value, Table):
        return f"({', '.join(map(str, value.values))}) at 1..{len(value.values)}"
    if sort == POINT:
        return f"({value[0]}, {value[1]})"
    if sort.name in ("List", "Set"):
        ordered = value if sort.name == "List" else sorted(value)
        inside = ", ".join(show_value(element, sort.args[0]) for element in ordered)
        return f"[{inside}]" if sort.name == "List" else f"{{{inside}}}"
    return str(value).lower() if sort == BOOL else str(value)
