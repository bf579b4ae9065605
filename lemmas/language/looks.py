"""How variables are spelt, and the marks that keep two symbols in one output from looking alike."""

import re
from collections.abc import Hashable, Iterable, Iterator, Mapping
from contextlib import contextmanager
from contextvars import ContextVar
from dataclasses import dataclass, field
from functools import cache
from typing import TypeAlias
from unicodedata import normalize

from lemmas.kernel.terms import BOOL, INT, POINT, REAL, Function, Sort, Term, subterms
from lemmas.language.definitions import NOTATIONS, VERSIONS, Notation, look, version_mark

Symbol: TypeAlias = Term | Function  # a variable or a defined function

_GREEK = {
    "alpha": "α", "beta": "β", "gamma": "γ", "delta": "δ", "epsilon": "ε", "varepsilon": "ε",
    "eta": "η", "theta": "θ", "kappa": "κ", "lambda": "λ", "mu": "μ", "nu": "ν", "xi": "ξ",
    "pi": "π", "rho": "ρ", "sigma": "σ", "tau": "τ", "phi": "φ", "psi": "ψ", "omega": "ω",
    "Gamma": "Γ", "Delta": "Δ", "Phi": "Φ", "Psi": "Ψ",
}  # fmt: skip
_ACCENTS = {"tilde": "\u0303", "bar": "\u0304", "hat": "\u0302"}
_BUILT_IN = ("head", "tail", "scoring", "true", "false")
_FORMULA = re.compile(r"^[\W\d]|^$|[\s+\-−*/·=<>(),⟨]")  # a name such as "2" or "k + 1"


def escaped(name: str) -> str:
    return name.replace("_", r"\_")


def spelt(name: str, *, latex: bool = False) -> str:
    """
    >>> [spelt(name) for name in ("pi", "x_tilde", "x_prime", "u_1")]
    ['π', 'x̃', 'x′', 'u1']
    """
    stem, _, suffix = name.rpartition("_")
    bare = stem and spelt(stem, latex=latex)
    if stem and suffix == "prime":
        return bare + ("'" if latex else "′")
    if stem and suffix in _ACCENTS:
        return rf"\{suffix}{{{bare}}}" if latex else bare + _ACCENTS[suffix]
    if stem and (suffix.isdigit() or len(suffix) == 1):
        if latex:
            return f"{{{bare}}}_{{{suffix}}}"
        return bare + (suffix if suffix.isdigit() else f"_{suffix}")
    if name in _GREEK:
        return f"{{\\{name}}}" if latex else _GREEK[name]
    return rf"\mathit{{{escaped(name)}}}" if latex and len(name) > 1 else name


def domain(sort: Sort) -> str:
    """The set of all values of a sort."""
    if not sort.args:
        return {BOOL: "{true, false}", INT: "ℤ", REAL: "ℝ", POINT: "ℝ²"}[sort]
    if sort.name == "Function":
        return f"({domain(sort.args[0])} → {domain(sort.args[1])})"
    return f"{sort.name}({domain(sort.args[0])})"


def _plain(written: str) -> str:
    """Without what a reader overlooks: the font, the spacing, and whether a digit is lowered."""
    return normalize("NFKC", re.sub(r"\\math(rm|it)|[{}\s]|\\(?=_)", "", written))


@cache
def _looks(symbol: Symbol) -> frozenset[Hashable]:
    if isinstance(symbol, Term):
        return frozenset(_plain(spelt(symbol.value, latex=latex)) for latex in (False, True))
    notation, looks = NOTATIONS.get(symbol, Notation()), set[Hashable]()
    for template in (notation.text, notation.latex):
        # One notation may serve several sorts, as Σ does: then the arguments tell them apart.
        shown = [
            v
            for v in symbol.parameters
            if template is None or re.search(f"[#@]{re.escape(v.value)}", template)
        ]
        sorts = tuple(sorted(REAL if v.sort == INT else v.sort for v in shown))
        written = _plain(look(symbol, template))
        looks.add((written, sorts))
        if named := re.fullmatch(r"([^#(]+)(\([#,]*\))?", written):
            looks.add(named[1])
    return frozenset(looks)


def _precedence(symbol: Symbol) -> int:
    """Of two that look alike, the library's function stays as it is, and a user's gives way."""
    return 1 if isinstance(symbol, Term) else 2 * (symbol in VERSIONS)


@dataclass
class _Output:
    marks: dict[Symbol, str] = field(default_factory=dict)

    def admit(self, symbols: Iterable[Symbol]) -> None:
        for symbol in sorted(symbols, key=_precedence):
            if symbol not in self.marks:
                self.marks[symbol] = self._mark(symbol)

    def _mark(self, symbol: Symbol) -> str:
        looks, is_variable = _looks(symbol), isinstance(symbol, Term)
        taken = {
            mark
            for other, mark in self.marks.items()
            if (shared := looks & _looks(other))
            # Two functions of one name but other arguments are told apart by those.
            and (is_variable or type(other) is Term or any(type(x) is tuple for x in shared))
        }
        if isinstance(symbol, Term):
            clashes, mark = bool(_FORMULA.search(symbol.value)), domain(symbol.sort)
        else:
            clashes, mark = version_mark(symbol) is not None, str(VERSIONS.get(symbol, symbol.name))
        if not (clashes or "" in taken or looks.intersection(_BUILT_IN)):
            return ""
        while mark in taken:
            mark += "′"
        return mark


_OUTPUT: ContextVar[_Output | None] = ContextVar("output", default=None)


def _in_force(*terms: Term) -> _Output:
    output = _OUTPUT.get() or _Output()
    output.admit(
        s for t in terms for s in (*t.free, *(c.value for c in subterms(t) if c.op == "call"))
    )
    return output


@contextmanager
def one_output(*terms: Term, own_variables: bool = False, afresh: bool = False) -> Iterator[None]:
    """All that is printed in the block is read together, and these terms' symbols come first.

    With `own_variables`, as in a definition, the variables are no others' namesakes. With
    `afresh`, the block is no part of an output round it.
    """
    output = _Output() if afresh else _in_force()
    if own_variables:
        output = _Output({s: mark for s, mark in output.marks.items() if type(s) is Function})
    token = _OUTPUT.set(output)
    try:
        _in_force(*terms)
        yield
    finally:
        _OUTPUT.reset(token)


def marks_in(t: Term) -> Mapping[Symbol, str]:
    """The mark of each symbol, which for most is empty. A bound variable's lasts for this term."""
    own = _Output(dict(_in_force(t).marks))
    own.admit(part for part in subterms(t) if part.op == "var")
    return own.marks
