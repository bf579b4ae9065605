"""The grammar of a formula, over the tokens that `spelling` leaves."""

import re
from functools import cache

from lark import Lark, Transformer, UnexpectedInput
from lark import Token as Terminal

from engine.errors import InputError
from seqalloc.compare.formulas import Formula, node
from seqalloc.compare.spelling import ACCENTS, RELATIONS, respelt
from seqalloc.compare.tokens import MOST_DEPTH, Token, tokenise

GREEK = (
    "alpha", "beta", "gamma", "delta", "varepsilon", "zeta", "eta", "theta", "kappa", "lambda",
    "mu", "nu", "xi", "pi", "rho", "sigma", "tau", "phi", "chi", "psi", "omega",
    "Gamma", "Delta", "Theta", "Omega",
)  # fmt: skip
# Before a bracket these letters are functions, and any other is a factor.
_FUNCTIONS = (*"aufgFGOoPE", r"\Theta", r"\Omega", r"\mathrm{sw}")
_WITH_TWO_INDICES = ("u", "F", "G", r"\alpha")  # F_{km} is F_{k,m}


def _any(*spellings: str) -> str:
    return f"/({'|'.join(map(re.escape, spellings))})(?= )/"


# A sum's body runs to the next + or −. Side by side, / and \cdot group from the left.
_GRAMMAR = rf"""
?list: such ("," such)*
?such: relation (":" relation)?
?relation: union (RELATION union)* | union PARITY -> parity
?union: sum (JOIN sum)*
?sum: (term | signed) signed*
signed: SIGN term
?term: series | product | product "\\cdot"? series -> times
series: SERIES lower upper term | SERIES upper lower term
      | SERIES lower term | SERIES term
lower: "_" argument
upper: "^" argument
?product: power | product "\\cdot"? power -> times | product "/" power -> quotient
?power: atom | power "^" argument -> raised | power "_" argument -> indexed
      | power "'" -> primed | power "!" -> factorial
?argument: "{{" list "}}"
?atom: SYMBOL -> symbol | DIGIT+ (POINT DIGIT+)? -> number
     | "(" list ")" -> brackets | "\\{{" list "\\}}" -> set
     | "\\lfloor" sum "\\rfloor" -> floor | "\\lceil" sum "\\rceil" -> ceiling
     | "\\frac" argument argument -> quotient | "\\binom" argument argument -> binomial
     | "\\sqrt" argument -> root | ACCENT argument -> accent
     | "\\begin{{cases}}" case+ "\\end{{cases}}" -> cases
case: sum ","? "\\if" relation ("," | ".")* "\\\\"*

RELATION: {_any(*RELATIONS)}
PARITY: /\\(even|odd)(?= )/
JOIN: /\\(cup|cap|setminus|circ)(?= )/
SIGN: /[-+]|\\(pm|mp)(?= )/
SERIES: /\\(sum|prod|max|min)(?= )/
ACCENT: {_any(*ACCENTS)}
SYMBOL: /[A-Za-z*]|\\mathrm\{{\w+\}}|\\({"|".join(GREEK)}|ldots|ell|infty)(?= )/
DIGIT: /[0-9]/
POINT.2: /\.(?= [0-9])/
%ignore " "
"""


class OutsideGrammarError(Exception):
    pass


def _letter(f: Formula) -> str:
    """The symbol under a formula's accents and indices."""
    while f.op in ("_", "accent"):
        f = f.args[0]
    return f.op


def _operator(op: str) -> "staticmethod[[list[Formula]], Formula]":
    return staticmethod(lambda args: node(op, *args))


class _Builder(Transformer[Terminal, Formula]):
    """Brackets stay in the tree until it is whole, since they tell a call from a product."""

    list, such, quotient = _operator(","), _operator(":"), _operator("/")
    raised, primed, factorial = _operator("^"), _operator("'"), _operator("!")
    brackets, floor, ceiling = map(_operator, ("()", "floor", "ceiling"))
    binomial, root, cases, case = map(_operator, ("binomial", "root", "cases", "if"))
    sum, lower, upper = _operator("+"), _operator("lower"), _operator("upper")

    def symbol(self, terminals: tuple[Terminal, ...]) -> Formula:
        return Formula("".join(terminals))

    number = symbol

    def relation(self, parts: tuple[Formula | Terminal, ...]) -> Formula:
        return node("row", *(p if isinstance(p, Formula) else Formula(str(p)) for p in parts))

    union = parity = relation

    def set(self, parts: tuple[Formula]) -> Formula:
        return node("set", *(parts[0].args if parts[0].op == "," else parts))

    def signed(self, parts: tuple[Terminal, Formula]) -> Formula:
        sign, term = parts
        return term if sign == "+" else node(str(sign), term)

    def series(self, parts: tuple[Formula | Terminal, ...]) -> Formula:
        sign, *limits, body = self.relation(parts).args
        return node("series", sign, *sorted(limits, key=lambda f: f.op), body)

    def times(self, parts: tuple[Formula, Formula]) -> Formula:
        left, right = parts
        *before, last = left.args if left.op == "*" and left.args else [left]
        applied = right.op == "()" and _letter(last) in _FUNCTIONS
        factors = [*before, node("call", last, right)] if applied else [*before, last, right]
        return node("*", *factors) if len(factors) > 1 else factors[0]

    def indexed(self, parts: tuple[Formula, Formula]) -> Formula:
        base, index = parts
        if base.op == "^":
            return node("^", self.indexed((base.args[0], index)), base.args[1])
        if base.op in _WITH_TWO_INDICES and index.op == "*" and len(index.args) == 2:
            index = node(",", *index.args)
        return node("_", base, index)

    def accent(self, parts: tuple[Terminal, Formula]) -> Formula:
        mark, base = parts
        if base.op == "_":  # A bar over u_i is a bar over u.
            return node("_", self.accent((mark, base.args[0])), base.args[1])
        return node("accent", base, Formula(str(mark)))


@cache
def _parser() -> Lark:
    return Lark(_GRAMMAR, start="list", parser="lalr", lexer="basic", transformer=_Builder())


def _unbracketed(f: Formula) -> Formula:
    return _unbracketed(f.args[0]) if f.op == "()" else node(f.op, *map(_unbracketed, f.args))


def parse(tokens: list[Token]) -> Formula:
    try:
        formula = _parser().parse("".join(f"{token.text} " for token in tokens))
    except UnexpectedInput as error:
        raise OutsideGrammarError(_reason(tokens, error)) from None
    assert isinstance(formula, Formula)
    if formula.depth > MOST_DEPTH:
        problem = f"a formula nests past the limit of {MOST_DEPTH} levels"
        raise InputError(f"line {tokens[0].line}: {problem}")
    return _unbracketed(formula)


def _reason(tokens: list[Token], error: UnexpectedInput) -> str:
    if getattr(error, "token", None) == "":
        return f"a formula breaks off after {tokens[-1].text}" if tokens else "a side is missing"
    index = " ".join(token.text for token in tokens).count(" ", 0, error.pos_in_stream)
    return f"the grammar has no place for {tokens[index].text[:40]} in line {tokens[index].line}"


@cache
def from_latex(latex: str) -> Formula:
    r"""
    >>> from_latex(r"\frac13 k(k+1)").shape == from_latex(r"\dfrac{[1+k] \cdot k}{3}").shape
    True
    >>> from_latex("k(k+1)").shape == from_latex("k^2+k").shape
    False
    """
    return parse(respelt(tokenise(latex)))
