"""One spelling for each symbol of a formula. What only sets it out on the page is dropped."""

import re

from seqalloc.compare.tokens import Stream, Token, spelt

RELATIONS = (
    "=", "<", ">", r"\le", r"\ge", r"\ne", r"\in", r"\notin", r"\approx", r"\equiv", r"\sim",
    r"\ll", r"\gg", r"\subset", r"\subseteq", r"\supset", r"\supseteq",
)  # fmt: skip
ACCENTS = (
    r"\bar", r"\tilde", r"\hat", r"\dot", r"\ddot", r"\check", r"\breve", r"\vec", r"\acute",
    r"\grave", r"\underline",
)  # fmt: skip
OPENERS = ("(", "{", r"\{", r"\lfloor", r"\lceil", r"\begin{cases}")
CLOSERS = (")", "}", r"\}", r"\rfloor", r"\rceil", r"\end{cases}")
BREAK = r"\\"

_SYNONYMS = {
    synonym: spelling
    for spelling, synonyms in {
        r"\le": r"\leq \leqslant \leqq ≤ ⩽", r"\ge": r"\geq \geqslant \geqq ≥ ⩾",
        r"\ne": r"\neq ≠", "<": r"\lt", ">": r"\gt", "-": "−", "*": r"\ast", "'": "′",
        r"\bar": r"\overline", r"\tilde": r"\widetilde", r"\hat": r"\widehat",
        r"\frac": r"\dfrac \tfrac \cfrac \nicefrac", r"\binom": r"\dbinom \tbinom",
        r"\cdot": r"\times · ×", r"\ldots": r"\dots \cdots \dotsc \dotsb …",
        r"\varepsilon": r"\epsilon ε", r"\gamma": "γ", r"\delta": "δ", r"\pi": "π", r"\alpha": "α",
        "(": r"[ \lbrack", ")": r"] \rbrack", r"\{": r"\lbrace", r"\}": r"\rbrace",
        ":": r"\colon \mid |", ",": ";", "P": r"\Pr",
        r"\begin{cases}": r"\begin{dcases}", r"\end{cases}": r"\end{dcases}",
    }.items()
    for synonym in synonyms.split()
}  # fmt: skip
_LAYOUT = re.compile(
    r"[&~]|\\([,;:!>]|q?quad|(en|thin|med|thick|negthin)space|[Bb]igg?[lrm]?|middle|(no)?limits"
    r"|(display|text|script)style|qed(here)?|nonumber|notag|allowbreak|displaybreak|hfill"
    r"|rm|bf|it|cal|boldmath|label\{.*|(begin|end)\{(split|aligned|gathered|multlined|array)\})"
)
_UNSEEN = re.compile(r"\\(tag|[hv]space|[hv]?phantom|(short)?intertext|begin\{array\})")
_FONT = re.compile(r"\\(math(rm|bf|it|sf|cal|bb)|operatorname|boldsymbol|bm|textbf)")
_TEXT = (r"\text", r"\textrm", r"\textnormal", r"\mbox", r"\hbox")
_WORDS = {
    "": [], "if": [r"\if"], "for": [r"\if"], "when": [r"\if"], "and": [","],
    "iseven": [r"\even"], "even": [r"\even"], "isodd": [r"\odd"], "odd": [r"\odd"],
    "otherwise": [r"\if", r"\mathrm{otherwise}"],
}  # fmt: skip
_ARGUMENTS = {"^": 1, "_": 1, r"\frac": 2, r"\binom": 2, r"\sqrt": 1, **dict.fromkeys(ACCENTS, 1)}


def canonical(text: str) -> str:
    return _SYNONYMS.get(text, text)


def respelt(tokens: list[Token]) -> list[Token]:
    r"""Braces stand round every argument, and nowhere else, since TeX does not print them.

    >>> from seqalloc.compare.tokens import tokenise
    >>> spelt(respelt(tokenise(r"\dfrac13 \Bigl[ {x} \Bigr] &\leqslant \overline\gamma_k")))
    '\\frac{1}{3}(x)\\le\\bar{\\gamma}_{k}'
    """
    stream, result = Stream(tokens), list[Token]()
    for text, line in stream:
        text = canonical(text)
        if text in (r"\left", r"\right"):
            stream.skip(".")
        elif _UNSEEN.fullmatch(text):
            stream.skip("*")
            stream.option()
            stream.argument()
        elif _FONT.fullmatch(text):
            inside = stream.argument()
            is_name = re.fullmatch("[A-Za-z]{2,}", spelt(inside))
            result += [Token(rf"\mathrm{{{spelt(inside)}}}", line)] if is_name else respelt(inside)
        elif text in _TEXT:
            result += _words(Stream(stream.argument()), line)
        elif text in _ARGUMENTS:
            result += _with_arguments(Token(text, line), stream)
        elif text == r"\not" and stream.skip("="):
            result.append(Token(r"\ne", line))
        elif text not in ("{", "}") and not _LAYOUT.fullmatch(text):
            result.append(Token(text, line))
    return result


def _with_arguments(command: Token, stream: Stream) -> list[Token]:
    result, line = [command], command.line
    for _ in range(_ARGUMENTS[command.text]):
        inside = stream.argument()
        if command.text == "^" and {token.text for token in inside} == {r"\prime"}:
            return [Token("'", line)] * len(inside)
        if len(inside) == 1 and _FONT.fullmatch(inside[0].text):
            inside += [Token("{", line), *stream.argument(), Token("}", line)]
        result += [Token("{", line), *respelt(inside), Token("}", line)]
    return result


def _words(stream: Stream, line: int) -> list[Token]:
    result = []
    while stream.next:
        kept = [token for token in stream.until("$") if not _LAYOUT.fullmatch(token.text)]
        words = spelt(kept).strip(".,;")
        result += [Token(text, line) for text in _WORDS.get(words, [rf"\text{{{words}}}"])]
        result += respelt(stream.until("$"))
    return result
