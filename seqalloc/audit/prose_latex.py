"""The ledger's sentences as LaTeX. Their mathematics is plain text, and is told from the words."""

import re
import unicodedata

from seqalloc.audit.statement_text import SCRIPT

_SYMBOLS = {
    "−": "-", "≤": r"\le ", "≥": r"\ge ", "≠": r"\ne ", "≈": r"\approx ", "∈": r"\in ",
    "·": r"\cdot ", "…": r"\ldots ", "′": "'", "″": "''", "⌊": r"\lfloor ", "⌋": r"\rfloor ",
    "𝒫": r"\mathcal{P}", "ε": r"\varepsilon ", "α": r"\alpha ", "β": r"\beta ", "γ": r"\gamma ",
    "δ": r"\delta ", "π": r"\pi ", "σ": r"\sigma ", "Σ": r"\sum ",
}  # fmt: skip
_ACCENTS = {"\u0303": "tilde", "\u0304": "bar"}
_IN_WORDS = {
    **{sign: f"\\{sign}" for sign in "#$%&_{}"},
    "\\": r"\textbackslash{}", "^": r"\^{}", "~": r"\~{}", "“": "``", "”": "''", "’": "'",
}  # fmt: skip
_NUMBER = re.compile(r"\(?\d+(\.\d+)?\)?[,.;:]?")  # mathematics only beside mathematics
_WORD = re.compile(r"^[aA]$|(?!kn\b)[A-Za-z]{2}|'")  # kn is the paper's one product of two letters
_NAMED = "Appendix|Case|Corollary|Example|Lemma|Proposition|Section|Table|Theorem|agent|link|row"


def prose_as_latex(prose: str) -> str:
    r"""
    >>> print(prose_as_latex("By Lemma 6, γ̄_(k+2) ≤ 1/2 for a large k."))
    By Lemma~6, $\bar{\gamma }_{k+2} \le  1/2$ for a large $k$.
    """
    pieces: list[str] = []
    run: list[str] = []

    def close() -> None:
        if run:
            pieces.append(_formula(" ".join(run)))
            run.clear()

    for token in re.sub(rf"\b({_NAMED}) (?=\d|[A-Z]\b)", "\\1\0", prose).split():
        if _WORD.search(SCRIPT.sub("#", token)):
            close()
            pieces.append(_words(token))
            continue
        run.append(token)
        depth = sum(part.count("(") - part.count(")") for part in run)
        if depth <= 0 and token[-1] in ",.;:":
            close()
    close()
    return " ".join(pieces)


def _words(words: str) -> str:
    plain = "".join(_IN_WORDS.get(sign, sign) for sign in words).replace("\0", "~")
    return re.sub(r"\b(AltPolicy|BestPref)\b", r"\\textsc{\1}", plain)


def _formula(source: str) -> str:
    if all(map(_NUMBER.fullmatch, source.split())):
        return source
    body = source.rstrip(",.;:")
    if body.count(")") > body.count("(") and body.endswith(")"):  # It closes a bracket of words.
        body = body[:-1]
    after = source[len(body) :]
    body = SCRIPT.sub(lambda m: f"{m[1]}{{{m[2] or m[3]}}}", body)
    for mark, digits in (("_", "[₀-₉]+"), ("^", "[⁰¹²³⁴-⁹ⁿ]+")):
        body = re.sub(f"({digits})", rf"{mark}{{\1}}", body)
    body = "".join(
        _SYMBOLS.get(sign) or unicodedata.normalize("NFKD", sign) for sign in _accented(body)
    )
    return f"${body}${after}"


def _accented(body: str) -> str:
    body = re.sub("[ūỹ]", lambda match: unicodedata.normalize("NFD", match[0]), body)
    return re.sub("(.)([\u0303\u0304])", lambda m: f"\\{_ACCENTS[m[2]]}{{{m[1]}}}", body)
