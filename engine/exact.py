"""Exact numbers: GMP does the long arithmetic, and callers see `Fraction`."""

from collections.abc import Iterable, Sequence
from fractions import Fraction
from math import gcd, lcm
from typing import Any

from gmpy2 import mpq

Rational = int | Fraction


def to_fraction(value: Any) -> Fraction:
    """Convert a GMP number, leaving no GMP integer inside the result."""
    return Fraction(int(value.numerator), int(value.denominator))


def total(values: Iterable[Rational]) -> Fraction:
    """Add up rationals that may have many thousands of digits."""
    return to_fraction(sum(map(mpq, values), mpq()))


def over_common_denominator(values: Sequence[Rational]) -> tuple[list[int], int]:
    """Write the values as integers over their least common denominator.

    >>> over_common_denominator([Fraction(1, 2), Fraction(1, 3), 1])
    ([3, 2, 6], 6)
    """
    denominator = lcm(*{value.denominator for value in values})
    return [value.numerator * (denominator // value.denominator) for value in values], denominator


def in_largest_unit(values: Sequence[Rational]) -> tuple[list[int], Fraction]:
    """Write the values as whole multiples of the largest unit that they have in common.

    >>> in_largest_unit([3, Fraction(3, 2)])
    ([2, 1], Fraction(3, 2))
    """
    whole, denominator = over_common_denominator(values)
    divisor = gcd(*whole) or 1
    return [value // divisor for value in whole], Fraction(divisor, denominator)
