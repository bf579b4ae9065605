"""Exact numbers as text."""

from decimal import Decimal
from fractions import Fraction
from math import ceil

from gmpy2 import mpq

from engine.exact import Rational

PLACES = 6


def exact(value: Rational) -> str:
    """The number in lowest terms. GMP writes it, since `str` refuses past 4,300 digits."""
    return str(mpq(value))


def leading_place(value: Rational) -> int:
    """The power of ten of the first digit, or 0 for 0.

    >>> leading_place(999), leading_place(1000)
    (2, 3)
    """
    size = abs(mpq(value)) or mpq(1)
    place = len(str(size.numerator)) - len(str(size.denominator))
    return place - 1 if size < mpq(10) ** place else place


def rounded_up(value: Rational, digits: int) -> str:
    """To so many significant digits, so that a bound is still one as printed."""
    place = leading_place(value) - digits + 1
    figures = ceil(value / Fraction(10) ** place)
    text = format(Decimal(f"{figures}e{place}"), "f" if -20 < place < 5 else "e")
    return text.rstrip("0").rstrip(".") if "." in text and "e" not in text else text


def margin(value: Rational, bound: Rational) -> str:
    """How much better than the value the bound is, rounded up.

    >>> margin(3000, 3001), margin(-5, -3)
    ('0.034% better', '2 better')
    """
    if value <= 0:
        return f"{rounded_up(bound - value, 2)} better"
    return f"{rounded_up(100 * (Fraction(bound) / value - 1), 2)}% better"


def decimal(value: Rational) -> str:
    """The number to `PLACES` places, with no float on the way. Extremes get an exponent.

    >>> decimal(Fraction(595, 48)), decimal(Fraction(-2, 3 * 10**9)), decimal(2**100)
    ('12.395833', '-6.666667e-10', '1.267651e+30')
    """
    size, exponent = abs(mpq(value)), 0
    if size >= 10**15 or 0 < size < mpq(1, 1000):
        exponent = leading_place(value)
        while round(size / mpq(10) ** exponent, PLACES) >= 10:
            exponent += 1
        size /= mpq(10) ** exponent
    whole, places = divmod(int(round(size, PLACES) * 10**PLACES), 10**PLACES)
    sign = "-" if value < 0 else ""
    return f"{sign}{whole}.{places:0{PLACES}}" + (f"e{exponent:+}" if exponent else "")


def exact_and_decimal(value: Rational) -> str:
    """For running text: "3", or "105/8 (13.125000)"."""
    return exact(value) if value.denominator == 1 else f"{exact(value)} ({decimal(value)})"


def counted(number: int, one: str, many: str = "") -> str:
    """A number with its noun: "1 item", "2,048 policies"."""
    return f"{number:,} {one if number == 1 else many or one + 's'}"
