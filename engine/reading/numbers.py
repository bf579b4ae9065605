"""Exact numbers, and lists of them, as people write them."""

import numbers
import re
from decimal import Decimal
from fractions import Fraction

from engine.errors import InputError, quoted
from engine.exact import Rational
from engine.reading.typography import plain

MAX_WRITTEN_DIGITS = 4_000
"""Bound on the length of one written number, and on its exponent."""

_NUMBER = re.compile(
    r"[-+]?(?:\d+/(?P<denominator>\d+)|(?:\d+(?:\.\d*)?|\.\d+)(?:[eE](?P<exponent>[-+]?\d+))?)",
    re.ASCII,
)


def split_list(written: str) -> list[str]:
    """The entries of a written list.

    >>> split_list("[5, 1/2 -1]"), split_list("5;2;1"), split_list("25-18-15"), split_list("3/1/0")
    (['5', '1/2', '-1'], ['5', '2', '1'], ['25', '18', '15'], ['3', '1', '0'])
    """
    text = plain(written)
    if text[:1] + text[-1:] in ("[]", "()", "{}", "<>"):
        text = text[1:-1].strip()
    if re.search("[0-9],[0-9]", text) and ";" in text:
        raise InputError(
            f"{quoted(written)} has both commas and semicolons: write a decimal with a point"
        )
    if re.search("[0-9][, ]000(?![0-9./])", text):
        raise InputError(
            f"{quoted(written)}: commas and spaces separate numbers, so put none inside a number"
        )
    # These marks separate only if nothing else does, and 5/2 is one fraction.
    for mark in ("-", " - ", ":", "/"):
        entries = text.split(mark)
        if len(entries) > 1 + (mark == "/") and all(re.fullmatch("[0-9./]+", e) for e in entries):
            return entries
    text = re.sub(" ?/ ?", "/", text).removesuffix(",").removesuffix(";").strip()
    return re.split(" ?(?:[,;]|>=?) ?| ", text) if text else []


def read_number(written: object, what: str) -> Rational:
    """An exact number. `what` names it in an error."""
    if isinstance(written, numbers.Rational) and not isinstance(written, bool):
        numerator, denominator = int(written.numerator), int(written.denominator)
        return numerator if denominator == 1 else Fraction(numerator, denominator)
    if isinstance(written, numbers.Real) and not isinstance(written, bool):
        raise InputError(f"the {what} {written} is a float: pass an int, a Fraction or a string")
    text = plain(str(written)) if isinstance(written, str | Decimal) else ""
    if len(text) > MAX_WRITTEN_DIGITS:
        raise InputError(f"the {what} {quoted(text)} passes {MAX_WRITTEN_DIGITS:,} characters")
    if "..." in text:
        raise InputError(f"'...' is not filled in here: write out every {what}")
    match = _NUMBER.fullmatch(text)
    if not match:
        raise InputError(f"the {what} {quoted(written)} is not an integer, a fraction or a decimal")
    if abs(int(match["exponent"] or 0)) > MAX_WRITTEN_DIGITS:
        raise InputError(f"the exponent of the {what} {quoted(text)} passes {MAX_WRITTEN_DIGITS:,}")
    if int(match["denominator"] or 1) == 0:
        raise InputError(f"the {what} {quoted(text)} divides by zero")
    value = Fraction(text)
    return value.numerator if value.denominator == 1 else value
