"""A formula as LaTeX, which reads back as the same formula."""

from collections.abc import Collection, Sequence
from dataclasses import dataclass

from seqalloc.compare.formulas import Formula

_LIST, _ROW, _SUM, _SERIES, _PRODUCT, _POWER, _ATOM = range(7)
# For each operator: how tightly it binds, how tightly each argument must, and its LaTeX.
_FORMS = {
    ":": (_ROW, (_ROW, _ROW), "{} : {}"),
    "-": (_SUM, (_SERIES,), "-{}"),
    r"\pm": (_SUM, (_SERIES,), r"\pm {}"),
    r"\mp": (_SUM, (_SERIES,), r"\mp {}"),
    "/": (_PRODUCT, (_SUM, _SUM), r"\frac{{{}}}{{{}}}"),
    "^": (_POWER, (_ATOM, _LIST), "{}^{{{}}}"),
    "!": (_POWER, (_ATOM,), "{}!"),
    "_": (_ATOM, (_ATOM, _LIST), "{}_{{{}}}"),
    "'": (_ATOM, (_ATOM,), "{}'"),
    "accent": (_ATOM, (_LIST, _ATOM), "{1}{{{0}}}"),
    "call": (_ATOM, (_ATOM, _LIST), "{}({})"),
    "floor": (_ATOM, (_SUM,), r"\lfloor {} \rfloor"),
    "ceiling": (_ATOM, (_SUM,), r"\lceil {} \rceil"),
    "binomial": (_ATOM, (_SUM, _SUM), r"\binom{{{}}}{{{}}}"),
    "root": (_ATOM, (_SUM,), r"\sqrt{{{}}}"),
    "lower": (_ATOM, (_LIST,), "_{{{}}}"),
    "upper": (_ATOM, (_LIST,), "^{{{}}}"),
    "if": (_ATOM, (_SUM, _ROW), r"{} & \text{{if }} {} \\"),
}
_WORDS = {r"\even": r"\text{ is even}", r"\odd": r"\text{ is odd}"}


@dataclass(frozen=True)
class _Writer:
    boxed: Collection[Formula]

    def show(self, f: Formula, level: int) -> str:
        binds, text = self._layout(f)
        if f in self.boxed:  # A sign stays outside, to be spaced as one.
            sign = "-" if f.op == "-" else ""
            text = rf"{sign}\boxed{{{text.removeprefix(sign)}}}"
        return text if binds >= level else f"({text})"

    def _layout(self, f: Formula) -> tuple[int, str]:
        args = f.args
        if not args:
            return _ATOM, _WORDS.get(f.op, f.op)
        if f.op == "floor" and args[0].op == "/":
            top, bottom = (self.show(side, _POWER) for side in args[0].args)
            return _ATOM, rf"\lfloor {top}/{bottom} \rfloor"
        if f.op in _FORMS:
            binds, levels, template = _FORMS[f.op]
            first, *rest = map(self.show, args, levels)
            grouped = f.op == "^" and first.startswith("(")  # Or only the bracket is raised.
            return binds, template.format(f"{{{first}}}" if grouped else first, *rest)
        if f.op == "+":
            return _SUM, self.sum(args)
        if f.op == "*":
            return self._product(args)
        if f.op == "series":
            head = "".join(self.show(arg, _ATOM) for arg in args[:-1])
            return _SERIES, f"{head} {self.show(args[-1], _SERIES)}"
        if f.op == "cases":
            rows = " ".join(self.show(row, _ATOM) for row in args)
            return _ATOM, rf"\begin{{cases}} {rows} \end{{cases}}"
        if f.op in (",", "set"):
            listed = ", ".join(self.show(arg, _ROW) for arg in args)
            return (_LIST, listed) if f.op == "," else (_ATOM, rf"\{{{listed}\}}")
        return _ROW, " ".join(self.show(arg, _SUM) for arg in args)

    def sum(self, terms: Sequence[Formula]) -> str:
        first, *rest = (self.show(term, _SERIES if term.op == "+" else _SUM) for term in terms)
        signed = (t if t.startswith(("-", r"\pm", r"\mp")) else f"+ {t}" for t in rest)
        return " ".join([first, *(f"- {t[1:]}" if t[0] == "-" else t for t in signed)])

    def _product(self, factors: Sequence[Formula]) -> tuple[int, str]:
        text = ""
        for factor in factors:
            shown = self.show(factor, _SERIES if factor is factors[-1] else _PRODUCT)
            numeric = shown[0].isdigit() or (text.isdigit() and factor.op == "/")
            text += (r" \cdot " if numeric else " ") + shown if text else shown
        return _SERIES if factors[-1].op == "series" else _PRODUCT, text


def to_latex(*terms: Formula, boxed: Collection[Formula] = ()) -> str:
    """One formula, or the sum of several, with a box round each part that is in `boxed`."""
    if len(terms) == 1:
        return _Writer(boxed).show(terms[0], _ROW)
    return _Writer(boxed).sum(terms) if terms else ""
