"""Terms as plain text and as LaTeX, from the same values that the kernel checks."""

import re
from collections.abc import Mapping
from dataclasses import dataclass
from decimal import Decimal
from fractions import Fraction

from lemmas.kernel.terms import BOOL, Term
from lemmas.language.definitions import NOTATIONS, Notation
from lemmas.language.values import Assignment, show_value

QUANTIFIER, IMPLIES, OR, AND, RELATION, CONS, SUM, PRODUCT, ATOM = range(9)

_GREEK = {
    "alpha": "α", "beta": "β", "gamma": "γ", "delta": "δ", "epsilon": "ε", "lambda": "λ",
    "mu": "μ", "pi": "π", "rho": "ρ", "sigma": "σ", "tau": "τ", "phi": "φ",
}  # fmt: skip

# For each form: how tightly it binds, how tightly each argument must, then text and LaTeX.
_FORMS: Mapping[str, tuple[int, tuple[int, ...], str, str]] = {
    "+": (SUM, (SUM, PRODUCT), "#0 + #1", "#0 + #1"),
    "-": (SUM, (SUM, PRODUCT), "#0 − #1", "#0 - #1"),
    "neg": (SUM, (PRODUCT,), "−#0", "-#0"),
    "*": (PRODUCT, (PRODUCT, PRODUCT), "#0·#1", r"#0 \, #1"),
    "times": (PRODUCT, (PRODUCT, PRODUCT), "#0·#1", r"#0 \cdot #1"),
    "square": (ATOM, (ATOM,), "#0²", "{#0}^{2}"),
    "/": (PRODUCT, (PRODUCT, ATOM), "#0/#1", r"\frac{#0}{#1}"),
    "div": (ATOM, (PRODUCT, ATOM), "⌊#0/#1⌋", r"\lfloor #0/#1 \rfloor"),
    "mod": (CONS, (ATOM, ATOM), "#0 mod #1", r"#0 \;\mathrm{mod}\; #1"),
    "even": (RELATION, (SUM,), "#0 is even", r"#0 \text{ is even}"),
    "odd": (RELATION, (SUM,), "#0 is odd", r"#0 \text{ is odd}"),
    "<": (RELATION, (CONS, CONS), "#0 < #1", "#0 < #1"),
    ">": (RELATION, (CONS, CONS), "#0 > #1", "#0 > #1"),
    "<=": (RELATION, (CONS, CONS), "#0 ≤ #1", r"#0 \le #1"),
    ">=": (RELATION, (CONS, CONS), "#0 ≥ #1", r"#0 \ge #1"),
    "between": (RELATION, (CONS,) * 3, "#0 ≤ #1 ≤ #2", r"#0 \le #1 \le #2"),
    "=": (RELATION, (CONS, CONS), "#0 = #1", "#0 = #1"),
    "not =": (RELATION, (CONS, CONS), "#0 ≠ #1", r"#0 \ne #1"),
    "member": (RELATION, (CONS, CONS), "#0 ∈ #1", r"#0 \in #1"),
    "not member": (RELATION, (CONS, CONS), "#0 ∉ #1", r"#0 \notin #1"),
    "not": (RELATION, (ATOM,), "¬#0", r"\neg #0"),
    "and": (AND, (AND, AND), "#0 ∧ #1", r"#0 \;\wedge\; #1"),
    "or": (OR, (OR, OR), "#0 ∨ #1", r"#0 \;\vee\; #1"),
    "true": (ATOM, (), "true", r"\text{true}"),
    "false": (ATOM, (), "false", r"\text{false}"),
    "implies": (IMPLIES, (OR, IMPLIES), "#0 → #1", r"#0 \;\Rightarrow\; #1"),
    "iff": (IMPLIES, (OR, OR), "#0 ↔ #1", r"#0 \;\Leftrightarrow\; #1"),
    "forall": (QUANTIFIER, (0, 0), "∀#0. #1", r"\forall #0.\; #1"),
    "exists": (QUANTIFIER, (0, 0), "∃#0. #1", r"\exists #0.\; #1"),
    "lambda": (ATOM, (0, 0), "(#0 ↦ #1)", r"(#0 \mapsto #1)"),
    "apply": (ATOM, (ATOM, 0), "#0(#1)", "#0(#1)"),
    "ite": (
        ATOM, (0, 0, 0), "(#1 if #0 else #2)",
        r"\begin{cases} #1 & \text{if } #0 \\ #2 & \text{otherwise} \end{cases}",
    ),
    "sum": (SUM, (0, 0, 0, PRODUCT), "Σ[#0=#1..#2] #3", r"\sum_{#0=#1}^{#2} #3"),
    "product": (SUM, (0, 0, 0, PRODUCT), "Π[#0=#1..#2] #3", r"\prod_{#0=#1}^{#2} #3"),
    "nil": (ATOM, (), "[]", r"[\,]"),
    "cons": (CONS, (SUM, CONS), "#0 :: #1", "#0 :: #1"),
    "empty": (ATOM, (), "∅", r"\emptyset"),
    "insert": (SUM, (0, SUM), "#1 ∪ {#0}", r"#1 \cup \{#0\}"),
    "remove": (SUM, (0, SUM), "#1 ∖ {#0}", r"#1 \setminus \{#0\}"),
    "union": (SUM, (SUM, PRODUCT), "#0 ∪ #1", r"#0 \cup #1"),
    "image": (ATOM, (ATOM, 0), "#0[#1]", r"#0\left[#1\right]"),
    "point": (ATOM, (0, 0), "(#0, #1)", r"\left(#0,\; #1\right)"),
    "first": (ATOM, (ATOM,), "#0₁", "{#0}_{1}"),
    "second": (ATOM, (ATOM,), "#0₂", "{#0}_{2}"),
}  # fmt: skip


def _form(t: Term) -> tuple[str, tuple[Term, ...]]:
    """The familiar notation that a term is an instance of, and its arguments."""
    op, args = t.op, t.args
    if op == "not" and args[0].op == "forall" and args[0].args[1].op == "not":
        return "exists", (args[0].args[0], args[0].args[1].args[0])
    if op == "not" and args[0].op in ("=", "member"):
        return f"not {args[0].op}", args[0].args
    if op == "=" and args[0].sort == BOOL:
        return "iff", args
    if op == "=" and args[0].op == "mod" and args[0].args[1].constant == 2:
        parity = {"0": "even", "1": "odd"}.get(repr(args[1]))
        return (parity, args[0].args[:1]) if parity else (op, args)
    if op in ("and", "or") and not args:
        return ("true" if op == "and" else "false"), ()
    if op == "and" and len(args) == 2 and args[0].op == args[1].op == "<=":
        (low, middle), (again, high) = args[0].args, args[1].args
        return ("between", (low, middle, high)) if middle is again else (op, args)
    if op == "*" and args[0] is args[1]:
        return "square", args[:1]
    if op == "*" and _starts_with_number(args[1]):
        return "times", args
    if op == "call" and t.value.name in ("sum", "product") and args[0].op == "lambda":
        return t.value.name, (args[0].args[0], *args[1:], args[0].args[1])
    return op, args


def _starts_with_number(t: Term) -> bool:
    return t.op in ("number", "/") or (t.op == "*" and _starts_with_number(t.args[0]))


def _decimal(value: Fraction) -> str | None:
    """Digits for a number that was most likely written as a decimal."""
    if value.denominator < 5 or 10**6 % value.denominator:
        return None
    return format((Decimal(int(value * 10**6)) / 10**6).normalize(), "f")


@dataclass(frozen=True)
class _Printer:
    latex: bool

    def show(self, t: Term, level: int = QUANTIFIER) -> str:
        binds, text = self._layout(t)
        if binds >= level:
            return text
        return rf"\left({text}\right)" if self.latex else f"({text})"

    def _layout(self, t: Term) -> tuple[int, str]:
        if t.op == "var":
            return ATOM, self.name(t.value)
        if t.op == "number":
            return self._number(Fraction(t.value))
        if (elements := _written_out(t)) is not None:
            return ATOM, f"[{', '.join(map(self.show, elements))}]"
        form, args = _form(t)
        if form not in _FORMS:
            return self._call(t)
        binds, levels, text, latex = _FORMS[form]
        template = latex if self.latex else text
        if form in ("and", "or"):
            return binds, template[2:-2].join(self.show(arg, binds) for arg in args)
        if form == "/" and self.latex:
            levels = (QUANTIFIER, QUANTIFIER)
        parts = list(map(self.show, args, levels))
        if form in ("+", "-", "*", "times") and _form(args[1])[0] in ("sum", "product"):
            parts[1] = self.show(args[1])  # A sum needs no parentheses at the end of a term.
            binds = SUM
        return binds, re.sub(r"#(\d)", lambda match: parts[int(match[1])], template)

    def _number(self, value: Fraction) -> tuple[int, str]:
        size, digits = abs(value), _decimal(abs(value))
        binds, text = ATOM, digits or str(size)
        if size.denominator != 1 and not digits:
            binds = PRODUCT
            text = rf"\frac{{{size.numerator}}}{{{size.denominator}}}" if self.latex else text
        return (SUM, ("-" if self.latex else "−") + text) if value < 0 else (binds, text)

    def _call(self, t: Term) -> tuple[int, str]:
        notation = NOTATIONS.get(t.value, Notation())
        template = notation.latex if self.latex else notation.text
        if template is None:
            name = t.value.name if t.op == "call" else t.op
            name = rf"\mathrm{{{_escaped(name)}}}" if self.latex else name
            return ATOM, f"{name}({', '.join(map(self.show, t.args))})" if t.args else name
        args = {v.value: arg for v, arg in zip(t.value.parameters, t.args, strict=True)}
        names = "|".join(sorted(args, key=len, reverse=True))

        def fill(match: re.Match[str]) -> str:
            return self.show(args[match[2]], ATOM if match[1] == "@" else QUANTIFIER)

        return (RELATION if t.sort == BOOL else ATOM), re.sub(f"([#@])({names})", fill, template)

    def name(self, name: str) -> str:
        """`pi`, `x_tilde`, `x_prime` and `u_1` become π, x̃, x′ and u with a subscript."""
        stem, _, suffix = name.rpartition("_")
        if stem and suffix == "prime":
            return self.name(stem) + ("'" if self.latex else "′")
        if stem and suffix == "tilde":
            return rf"\tilde{{{self.name(stem)}}}" if self.latex else self.name(stem) + "\u0303"
        if stem and suffix.isdigit():
            return f"{self.name(stem)}_{{{suffix}}}" if self.latex else self.name(stem) + suffix
        if name in _GREEK:
            return f"{{\\{name}}}" if self.latex else _GREEK[name]
        return rf"\mathit{{{_escaped(name)}}}" if self.latex and len(name) > 1 else name


def _escaped(name: str) -> str:
    return name.replace("_", r"\_")


def _written_out(t: Term) -> list[Term] | None:
    elements = []
    while t.op == "cons":
        elements.append(t.args[0])
        t = t.args[1]
    return elements if elements and t.op == "nil" else None


def text(t: Term) -> str:
    return _Printer(latex=False).show(t)


def latex(t: Term) -> str:
    return _Printer(latex=True).show(t)


def show_point(values: Assignment) -> str:
    return ", ".join(f"{text(v)} = {show_value(value, v.sort)}" for v, value in values.items())
