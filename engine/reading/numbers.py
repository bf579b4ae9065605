"""Exact numbers, and lists of them, as people write them."""

import numbers
import re
from collections.abc import Callable, Sequence
from decimal import Decimal
from fractions import Fraction

from engine.errors import InputError, quoted, shortened
from engine.exact import Rational
from engine.reading.typography import plain

MAX_WRITTEN_DIGITS = 4_000
"""Bound on the length of one written number, and on its exponent."""

_NUMBER = re.compile(
    r"[-+]?(?:\d+/(?P<denominator>\d+)|(?:\d+(?:\.\d*)?|\.\d+)(?:[eE](?P<exponent>[-+]?\d+))?)",
    re.ASCII,
)

# A number's decimal mark, and the marks that may stand between its thousands.
_CONVENTIONS = ((".", ", '"), (",", ". '"))
_FIXED_SPACE = r"(?<=[0-9])[\u00a0\u2009\u202f’](?=[0-9]{3}(?![0-9]))"


def split_list(written: str, fits: Callable[[list[str]], bool] | None = None) -> list[str]:
    """The entries of a written list, with decimal points and with no marks between thousands.

    Where there are several readings, it is the only one that `fits`, or an error that shows two.

    >>> split_list("[5, 1/2 -1]"), split_list("5;2;1"), split_list("25-18-15"), split_list("3/1/0")
    (['5', '1/2', '-1'], ['5', '2', '1'], ['25', '18', '15'], ['3', '1', '0'])
    >>> split_list("10 8 7,5"), split_list("10,8,7,5"), split_list("1,200.5; 900")
    (['10', '8', '7.5'], ['10', '8', '7', '5'], ['1200.5', '900'])
    """
    lines = re.split(r"[\r\n]+", re.sub(_FIXED_SPACE, "'", written).strip())
    _refuse_numbered_rows(lines, written)
    text = "\t".join(filter(None, (plain(cell) for line in lines for cell in line.split("\t"))))
    if text[:1] + text[-1:] in ("[]", "()", "{}", "<>"):
        text = text[1:-1]
    text = text.strip().rstrip(",; \t")
    dots = ["..."] * text.endswith("...")
    text = text.removesuffix("...").rstrip(",; \t")
    readings = [entries + dots for entries in _readings(text)]
    if not readings:
        raise InputError(
            f"{quoted(written)} can be read in no one way: write each decimal with a point, and "
            "put no comma or space inside a number"
        )
    if fits and len(readings) > 1:
        readings = list(filter(fits, readings)) or readings
    return _only(readings, written)


def _readings(text: str) -> list[list[str]]:
    """A comma or a space may be part of a number only if something else sets the numbers apart."""
    if '"' in text:  # as a spreadsheet saves a cell that has a comma
        cells = [cell.strip('"') for cell in re.findall(r'"[^"]*"|[^\s,;]+', text)]
        return _respelt(cells)
    # These marks separate only if nothing else does, and 5/2 is one fraction.
    for mark in ("-", " - ", ":", "/"):
        cells, cell = text.split(mark), "[0-9./]+" + ("" if mark == "/" else "(,[0-9]+)?")
        if len(cells) > 1 + (mark == "/") and all(re.fullmatch(cell, each) for each in cells):
            return _respelt(cells)
    text = re.sub(" ?/ ?", "/", text)
    apart = r"\s?(?:;|>=?)\s?|\s?,\s|\s,|\t"
    words = re.split(f"{apart}| ", text) if text else []
    readings = [] if _cut_up(words) or len(words) == 1 else _respelt(words)
    if len(cells := re.split(apart, text)) > 1 and cells != words:
        readings += _respelt(cells)
    with_commas = [word for word in words if "," in word]
    commas_separate = len(words) == 1 or (
        ";" not in text
        and (
            re.search(r",\s|\s,", text)
            or any(word.count(",") > 1 or not _respelt([word]) for word in with_commas)
        )
    )
    entries = [entry for word in words for entry in word.split(",")]
    if commas_separate and not _cut_up(entries):
        readings += _respelt(entries) or [entries]
    elif not (readings or with_commas or _cut_up(words)):
        readings = [words]  # `read_number` will name the entry at fault
    return readings


def _respelt(cells: Sequence[str]) -> list[list[str]]:
    """The cells under each convention that suits them all. A point alone is a decimal point."""
    readings = []
    for point, marks in _CONVENTIONS[: 1 + any("," in cell for cell in cells)]:
        whole = rf"[0-9]*|[1-9][0-9]{{0,2}}([{marks}])[0-9]{{3}}(\2[0-9]{{3}})*"
        number = rf"[-+]?({whole})([{point}][0-9]*)?([eE][-+]?[0-9]+)?|[-+]?[0-9]+/[0-9]+"
        if all(re.fullmatch(number, cell) for cell in cells):
            table = str.maketrans(point, ".", marks)
            readings.append([cell.translate(table) for cell in cells])
    return readings


def _cut_up(entries: Sequence[str]) -> bool:
    """Whether a zero in front shows an entry to be the rest of a number, as in 1,05 or 3 000."""
    rests = [entry for entry in entries[1:] if re.match("0[0-9]", entry)]
    return "000" in rests or bool(rests and len(set(map(len, entries))) > 1)


def _refuse_numbered_rows(lines: Sequence[str], written: str) -> None:
    rows = [re.split(r"[.):]?\s+|;", line.strip()) for line in lines]
    if len(rows) > 1 and all(row[:-1] == [str(n)] for n, row in enumerate(rows, start=1)):
        raise InputError(f"{quoted(written)} has a column that numbers its rows: leave that out")


def _only(readings: Sequence[list[str]], written: object) -> list[str]:
    first = readings[0]
    for other in readings[1:]:
        if other != first:
            pairs = enumerate(zip(first, other, strict=False))
            start = next((index for index, (one, two) in pairs if one != two), 0)
            one, two = (
                shortened("; ".join(["..."] * (start > 0) + entries[start:]))
                for entries in (first, other)
            )
            raise InputError(f"{quoted(written)} may mean '{one}' or '{two}': write one of those")
    return first


def read_number(written: object, what: str) -> Rational:
    """An exact number. `what` names it in an error."""
    if isinstance(written, numbers.Rational) and not isinstance(written, bool):
        numerator, denominator = int(written.numerator), int(written.denominator)
        return numerator if denominator == 1 else Fraction(numerator, denominator)
    if isinstance(written, numbers.Real) and not isinstance(written, bool):
        raise InputError(f"the {what} {written} is a float: pass an int, a Fraction or a string")
    text = str(written) if isinstance(written, str | Decimal) else ""
    text = plain(re.sub(_FIXED_SPACE, "'", text))
    if len(text) > MAX_WRITTEN_DIGITS:
        raise InputError(f"the {what} {quoted(text)} passes {MAX_WRITTEN_DIGITS:,} characters")
    if "..." in text:
        raise InputError(f"'...' is not filled in here: write out every {what}")
    if not _NUMBER.fullmatch(text):
        (text,) = _only(_respelt([text]) or [[text]], written)
    match = _NUMBER.fullmatch(text)
    if not match:
        raise InputError(f"the {what} {quoted(written)} is not an integer, a fraction or a decimal")
    if abs(int(match["exponent"] or 0)) > MAX_WRITTEN_DIGITS:
        raise InputError(f"the exponent of the {what} {quoted(text)} passes {MAX_WRITTEN_DIGITS:,}")
    if int(match["denominator"] or 1) == 0:
        raise InputError(f"the {what} {quoted(text)} divides by zero")
    value = Fraction(text)
    return value.numerator if value.denominator == 1 else value
