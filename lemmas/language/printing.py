"""Terms as plain text and as LaTeX, from the same values that the kernel checks."""

import re
from collections import Counter
from collections.abc import Mapping, Sequence
from fractions import Fraction
from itertools import pairwise

from lemmas.kernel.logic import conjuncts
from lemmas.kernel.terms import BINDERS, BOOL, INT, POINT, REAL, Term
from lemmas.language.definitions import DEFINED_IN, NOTATIONS, Notation, in_library
from lemmas.language.large_terms import bottom_up, deep_recursion, written_size
from lemmas.language.looks import Symbol, escaped, marks_in, one_output, spelt
from lemmas.language.precedence import (
    AND,
    ATOM,
    CONS,
    IMPLIES,
    OR,
    POWER,
    PRODUCT,
    QUANTIFIER,
    RELATION,
    SERIES,
    SUM,
    binding,
    has_slash,
    needed,
)
from lemmas.language.values import Assignment, digits_of, show_value

_NUMBERS = {INT: (" ∈ ℤ", r" \in \mathbb{Z}"), REAL: (" ∈ ℝ", r" \in \mathbb{R}")}
_SORTS_IN_LATEX = str.maketrans(
    {
        "ℤ": r"\mathbb{Z}",
        "ℝ": r"\mathbb{R}",
        "²": "^2",
        "→": r"\to",
        "′": "'",
        "{": r"\{",
        "}": r"\}",
    }
)
_SHALLOW, _LONGEST = 25, 1_000  # levels, and symbols
_WORD = r"\\mathit\{[^{}]*\}$"
_SUPERSCRIPTS = str.maketrans("0123456789", "⁰¹²³⁴⁵⁶⁷⁸⁹")

# For each form: how tightly it binds, how tightly each argument must, then text and LaTeX.
_FORMS: Mapping[str, tuple[int, tuple[int, ...], str, str]] = {
    "+": (SUM, (SUM, SERIES), "#0 + #1", "#0 + #1"),
    "-": (SUM, (SUM, SERIES), "#0 − #1", "#0 - #1"),
    "neg": (SUM, (SERIES,), "−#0", "-#0"),
    "div": (ATOM, (POWER, POWER), "⌊#0/#1⌋", r"\lfloor #0/#1 \rfloor"),
    "mod": (CONS, (POWER, POWER), "#0 mod #1", r"#0 \bmod #1"),
    "even": (RELATION, (SUM,), "#0 is even", r"#0 \text{ is even}"),
    "odd": (RELATION, (SUM,), "#0 is odd", r"#0 \text{ is odd}"),
    "<": (RELATION, (CONS, CONS), "#0 < #1", "#0 < #1"),
    ">": (RELATION, (CONS, CONS), "#0 > #1", "#0 > #1"),
    "<=": (RELATION, (CONS, CONS), "#0 ≤ #1", r"#0 \le #1"),
    ">=": (RELATION, (CONS, CONS), "#0 ≥ #1", r"#0 \ge #1"),
    "=": (RELATION, (CONS, CONS), "#0 = #1", "#0 = #1"),
    "not =": (RELATION, (CONS, CONS), "#0 ≠ #1", r"#0 \ne #1"),
    "member": (RELATION, (CONS, CONS), "#0 ∈ #1", r"#0 \in #1"),
    "not member": (RELATION, (CONS, CONS), "#0 ∉ #1", r"#0 \notin #1"),
    "not": (RELATION, (ATOM,), "¬#0", r"\neg #0"),
    "true": (ATOM, (), "true", r"\text{true}"),
    "false": (ATOM, (), "false", r"\text{false}"),
    "implies": (IMPLIES, (OR, OR), "#0 → #1", r"#0 \;\Rightarrow\; #1"),
    "iff": (IMPLIES, (OR, OR), "#0 ↔ #1", r"#0 \;\Leftrightarrow\; #1"),
    "forall": (QUANTIFIER, (0, 0), "∀#0. #1", r"\forall #0.\; #1"),
    "exists": (QUANTIFIER, (0, 0), "∃#0. #1", r"\exists #0.\; #1"),
    "lambda": (ATOM, (0, 0), "(#0 ↦ #1)", r"(#0 \mapsto #1)"),
    "apply": (ATOM, (ATOM, 0), "#0(#1)", "#0(#1)"),
    "sum": (SERIES, (0, CONS, CONS, SERIES), "Σ[#0=#1..#2] #3", r"\sum_{#0=#1}^{#2} #3"),
    "product": (SERIES, (0, CONS, CONS, SERIES), "Π[#0=#1..#2] #3", r"\prod_{#0=#1}^{#2} #3"),
    "nil": (ATOM, (), "[]", r"[\,]"),
    "cons": (CONS, (PRODUCT, PRODUCT), "#0 :: #1", "#0 ∷ #1"),
    "empty": (ATOM, (), "∅", r"\emptyset"),
    "insert": (SUM, (0, PRODUCT), "#1 ∪ {#0}", r"#1 \cup \{#0\}"),
    "remove": (SUM, (0, PRODUCT), "#1 ∖ {#0}", r"#1 \setminus \{#0\}"),
    "union": (SUM, (PRODUCT, PRODUCT), "#0 ∪ #1", r"#0 \cup #1"),
    "image": (ATOM, (ATOM, 0), "#0[#1]", "#0[#1]"),
    "image of": (ATOM, (0, 0, CONS), "{#1 : #0 ∈ #2}", r"\{#1 : #0 \in #2\}"),
    "point": (ATOM, (0, 0), "(#0, #1)", r"(#0,\, #1)"),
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
        parity = {0: "even", 1: "odd"}.get(args[1].value) if args[1].op == "number" else None
        return (parity, args[0].args[:1]) if parity else (op, args)
    if op in ("and", "or") and not args:
        return ("true" if op == "and" else "false"), ()
    if op == "image" and args[0].op == "lambda":
        return "image of", (*args[0].args, args[1])
    series = op == "call" and t.value.name in ("sum", "product")
    if series and in_library(DEFINED_IN.get(t.value, "")) and args[0].op == "lambda":
        return t.value.name, (args[0].args[0], *args[1:], args[0].args[1])
    return op, args


def _is_chain(links: Sequence[Term]) -> bool:
    """Whether comparisons run one way, each starting where the last ended: a ≤ b < c."""
    forms = {_form(link)[0] for link in links}
    one_way = forms <= {"<", "<=", "="} or forms <= {">", ">=", "="}
    return one_way and all(a.args[1] is b.args[0] for a, b in pairwise(links))


def _as_power(t: Term) -> tuple[Term, int]:
    """x·x·x as (x, 3), and anything else as itself to the power 1."""
    count, rest = 1, t
    while rest.op == "*" and rest.args[1] is t.args[1]:
        count, rest = count + 1, rest.args[0]
        if rest is t.args[1]:
            return rest, count
    return t, 1


def _written_out(t: Term, link: str, end: str) -> list[Term]:
    """The elements of a list or set that is given element by element."""
    elements = []
    while t.op == link:
        elements.append(t.args[0])
        t = t.args[1]
    return elements if t.op == end else []


def _scores(t: Term) -> list[Term]:
    """The scores, best first, if the term is what `scoring` gives at some value index."""
    if t.op != "ite" or t.args[0].op != "=" or t.args[0].args[0].sort != INT:
        return []
    index, count = t.args[0].args
    scores: list[Term] = []
    while (
        t.op == "ite" and count.op == "number" and t.args[0] is (index == count.value - len(scores))
    ):
        scores.append(t.args[1])
        t = t.args[2]
    return scores if t.constant == 0 and len(scores) == count.constant and len(scores) > 1 else []


def _decimal(value: Fraction) -> str | None:
    """Digits for a number that was most likely written as a decimal."""
    if value.denominator < 5 or 10**6 % value.denominator:
        return None
    whole, millionths = divmod(int(value * 10**6), 10**6)
    return f"{digits_of(whole)}.{millionths:06}".rstrip("0")


class _Printer:
    def __init__(self, root: Term, *, latex: bool) -> None:
        self._root, self.latex, self._marks = root, latex, marks_in(root)
        self._done: dict[Term, tuple[int, str]] = {}

    def whole(self) -> str:
        root, meanings = self._root, list[str]()
        repeated = set(_repeated(root))
        # Inner parts first, so that the recursion stays shallow whatever the term.
        parts = bottom_up(root) if repeated or root.depth > _SHALLOW else []
        bound = {t.args[0] for t in parts if t.op in BINDERS}
        for part in parts:
            written = self._layout(part)[1]
            if part in repeated:
                name = (r"[\![%d]\!]" if self.latex else "⟦%d⟧") % (len(meanings) + 1)
                if indices := [v for v in part.free if v in bound]:
                    name += f"({self._row(indices)})"
                self._done[part] = ATOM, name
                meanings.append(f"{name} := {written}")
        where = r", \text{ where } " if self.latex else ", where "
        return where.join(filter(None, [self.show(root), "; ".join(meanings)]))

    def show(self, t: Term, level: int = QUANTIFIER) -> str:
        if t.op == "ite" and self.latex and level <= CONS and not _scores(t):
            return self._cases(t, closed=False)
        binds, text = self._layout(t)
        return text if binds >= level else f"({text})"

    def _layout(self, t: Term) -> tuple[int, str]:
        if t not in self._done:
            self._done[t] = self._laid_out(t)
        return self._done[t]

    def _laid_out(self, t: Term) -> tuple[int, str]:
        if t.op == "var":
            return ATOM, spelt(t.value, latex=self.latex) + self._mark(t)
        if t.op == "number":
            return self._number(Fraction(t.value))
        if elements := _written_out(t, "cons", "nil"):
            return ATOM, f"[{self._row(elements)}]"
        if elements := _written_out(t, "insert", "empty"):
            return ATOM, (r"\{%s\}" if self.latex else "{%s}") % self._row(elements)
        if written := self._scoring(t):
            return ATOM, written
        form, args = _form(t)
        if form == "*":
            return self._product(t)
        if form == "/":
            return self._quotient(*args)
        if form in ("and", "or"):
            return self._connective(t)
        if form == "ite":
            if self.latex:
                return ATOM, self._cases(t, closed=True)
            condition, then, otherwise = (self.show(arg, IMPLIES) for arg in args)
            return ATOM, f"({then} if {condition} else {otherwise})"
        if form not in _FORMS:
            return self._call(t)
        binds, levels, text, latex = _FORMS[form]
        parts = list(map(self.show, args, levels))
        if form in ("forall", "exists") and args[0].sort in _NUMBERS:
            parts[0] += _NUMBERS[args[0].sort][self.latex]
        if form == "cons" and args[1].op == "cons":
            parts[1] = self.show(args[1])
        if form == "apply" and args[1].op == "point":
            parts[1] = parts[1][1:-1]
        if form in ("first", "second") and args[0].op == "var" and "_" in parts[0]:
            parts[0] = f"({parts[0]})"
        return binds, re.sub(r"#(\d)", lambda m: parts[int(m[1])], latex if self.latex else text)

    def _scoring(self, t: Term) -> str | None:
        value = t.args[1] if t.op == "lambda" else t
        if not (scores := _scores(value)):
            return None
        index = value.args[0].args[0]
        whole = (r"\mathrm{scoring}(%s)" if self.latex else "scoring(%s)") % self._row(scores)
        if value is t:
            return f"{whole}({self.show(index)})"
        closed = all(index not in set(score.free) for score in scores)
        return whole if index is t.args[0] and closed else None

    def _row(self, terms: Sequence[Term]) -> str:
        return ", ".join(map(self.show, terms))

    def _number(self, value: Fraction) -> tuple[int, str]:
        size, digits = abs(value), _decimal(abs(value))
        binds, text = ATOM, digits or digits_of(size)
        if size.denominator != 1 and not digits:
            binds = PRODUCT
            text = rf"\frac{{{text.replace('/', '}{')}}}" if self.latex else text
        return (SUM, ("-" if self.latex else "−") + text) if value < 0 else (binds, text)

    def _product(self, t: Term) -> tuple[int, str]:
        base, exponent = _as_power(t)
        if exponent > 1:
            shown = self.show(base, ATOM)
            raised = shown + str(exponent).translate(_SUPERSCRIPTS)
            return POWER, f"{{{shown}}}^{{{exponent}}}" if self.latex else raised
        (left_binds, left), (right_binds, right) = map(self._layout, t.args)
        # −2·x needs no parentheses, but (1/2)·x does.
        signed = left_binds == SUM and left[0] in "-−" and binding(left[1:]) >= PRODUCT
        if has_slash(left) or (left_binds < PRODUCT and not signed):
            left, signed = f"({left})", False
        if right_binds < SERIES:
            right, right_binds = f"({right})", ATOM
        binds = SUM if signed else min(PRODUCT, right_binds)
        if not self.latex:
            return binds, f"{left}·{right}"
        # Side by side, 2 and 1/2 would read as a mixed number, and two words as one.
        dotted = re.match(r"\{*(\d|\\[td]?frac|\\mathit)", right) or re.search(_WORD, left)
        return binds, rf"{left} \cdot {right}" if dotted else rf"{left} \, {right}"

    def _quotient(self, top: Term, bottom: Term) -> tuple[int, str]:
        if self.latex:
            return PRODUCT, rf"\frac{{{self.show(top)}}}{{{self.show(bottom)}}}"
        above = self.show(top, PRODUCT)
        return PRODUCT, f"{f'({above})' if has_slash(above) else above}/{self.show(bottom, POWER)}"

    def _connective(self, t: Term) -> tuple[int, str]:
        if t.op == "and" and len(links := conjuncts(t)) > 1 and _is_chain(links):
            forms = (_FORMS[link.op] for link in links)
            signs = ((latex if self.latex else text)[2:-2] for _, _, text, latex in forms)
            rest = (s + self.show(link.args[1], CONS) for s, link in zip(signs, links, strict=True))
            return RELATION, self.show(links[0].args[0], CONS) + "".join(rest)
        binds, text, latex = (AND, "∧", r"\wedge") if t.op == "and" else (OR, "∨", r"\vee")
        parts = (self.show(arg, binds if arg.op == t.op else RELATION) for arg in t.args)
        return binds, (rf" \;{latex}\; " if self.latex else f" {text} ").join(parts)

    def _cases(self, t: Term, *, closed: bool) -> str:
        """Inside arithmetic the table gets a closing brace, to show where the last row ends."""
        rows: list[str] = []
        while t.op == "ite":
            word = "else if" if rows else "if"
            rows.append(rf"{self.show(t.args[1])} & \text{{{word} }} {self.show(t.args[0])}")
            t = t.args[2]
        table = r" \\ ".join([*rows, rf"{self.show(t)} & \text{{otherwise}}"])
        table = re.sub(r"(^|\\\\ )\[", r"\1{}[", table)  # or [ would open an optional argument
        cases = rf"\begin{{cases}} {table} \end{{cases}}"
        return rf"\left.{cases}\right\}}" if closed else cases

    def _call(self, t: Term) -> tuple[int, str]:
        notation = NOTATIONS.get(t.value, Notation())
        template = notation.latex if self.latex else notation.text
        mark = self._mark(t.value)
        if template is None:
            name = t.value.name if t.op == "call" else t.op
            name = (rf"\mathrm{{{escaped(name)}}}" if self.latex else name) + mark
            return ATOM, f"{name}({self._row(t.args)})" if t.args else name
        args = {v.value: arg for v, arg in zip(t.value.parameters, t.args, strict=True)}
        over = re.fullmatch(r"\\sum_\{#(\w+)\} #(\w+)", template)
        # A sum over a list names its index.
        if over and len(args) == 2 and args[over[2]].op == "lambda" and not mark:
            index, summand = args[over[2]].args
            under = rf"{self.show(index)} \in {self.show(args[over[1]], CONS)}"
            return SERIES, rf"\sum_{{{under}}} {self.show(summand, SERIES)}"
        slot = f"([#@])({'|'.join(map(re.escape, sorted(args, key=len, reverse=True)))})"

        def fill(match: re.Match[str]) -> str:
            arg, before, after = args[match[2]], template[: match.start()], template[match.end() :]
            if before.endswith(("_", "^")):
                return self._script(arg)
            if arg.op == "point" and before.endswith("(") and after.startswith(")"):
                return self.show(arg)[1:-1]
            shown = self.show(arg, ATOM if match[1] == "@" else needed(before, after))
            return f" {shown}" if self.latex and re.search(r"\\[A-Za-z]+$", before) else shown

        binds = min(binding(template), RELATION if t.sort == BOOL else ATOM)
        text = re.sub(slot, fill, template)
        # A notation may leave a parameter out only while the argument is that very letter.
        named = {name for _, name in re.findall(slot, template)}
        hidden = [
            f"{self.show(v)} ≔ {self.show(arg)}"
            for v, arg in zip(t.value.parameters, t.args, strict=True)
            if v.value not in named and arg is not v
        ]
        mark += f"[{', '.join(hidden)}]" if hidden else ""
        if mark:
            return ATOM, (text if binds == ATOM else f"({text})") + mark
        return binds, text

    def _script(self, t: Term) -> str:
        """A subscript or an exponent whose template gives it no braces."""
        if self.latex:
            return f"{{{self.show(t)}}}"
        single = t.op == "var" or (t.op == "number" and self.show(t).isdigit())
        return self.show(t) if single or t.sort == POINT else f"({self.show(t)})"

    def _mark(self, symbol: Symbol) -> str:
        if not (mark := self._marks.get(symbol, "")):
            return ""
        if self.latex and not mark.isdigit():
            mark = rf"\mathrm{{{escaped(mark).translate(_SORTS_IN_LATEX)}}}"
        return rf"\langle {mark} \rangle" if self.latex else f"⟨{mark}⟩"


def _repeated(root: Term) -> list[Term]:
    """The parts that get a name, if a loop has made the term too long to write out."""
    if written_size(root) <= _LONGEST or written_size(root) <= 4 * len(parts := bottom_up(root)):
        return []
    uses = Counter(arg for part in parts for arg in part.args)
    return [t for t in parts if uses[t] > 1 and written_size(t) > 8 and t.op != "lambda"]


@deep_recursion()
def text(t: Term) -> str:
    return _Printer(t, latex=False).whole()


@deep_recursion()
def latex(t: Term) -> str:
    """Brackets come in their plain size, for the typesetter to stretch."""
    return _Printer(t, latex=True).whole()


def show_point(values: Assignment) -> str:
    with one_output(*values):
        return ", ".join(f"{text(v)} = {show_value(value, v.sort)}" for v, value in values.items())
