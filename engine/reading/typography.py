"""Text pasted from a paper or a web page, turned into what one would type."""

import re

_REPLACEMENTS = [
    (re.compile(pattern), replacement)
    for pattern, replacement in [
        (r"\$|\\[()\[\]!]|\\(?:left|right|[bB]igg?[lr]?)(?![a-z])|[\u200b\u00ad\ufeff]", ""),
        (r"\\[,;: ]|\\q?quad(?![a-z])", " "),
        (r"\\(?:[lc]?dots[bc]?)(?![a-z])|[…⋯]", "..."),
        (r"[‐‑‒–—―−﹣－]|(?<=\w)---?(?=\w)", "-"),
        (r"-+>|=+>|[→⇒⟶➔➜≻›»]|\\(?:to|(?:[lL]ongr|[rR])ightarrow|succ)(?![a-z])", ">"),
        (r"[⟨〈〈]|\\langle(?![a-z])", "("),
        (r"[⟩〉〉]|\\rangle(?![a-z])", ")"),
        (r"\\times(?![a-z])|×", "*"),
        (r"\\[dt]?frac\{(\d+)\}\{(\d+)\}", r"\1/\2"),
        (r"\\([{}])", r"\1"),
        ("≥", ">="),
        ("[，、]", ","),
    ]
]


def plain(text: str) -> str:
    r"""The text with ASCII marks for those of Unicode and LaTeX, and with single spaces.

    >>> plain(r"$\langle 1 \to 2,\,2–1 \rangle$")
    '( 1 > 2, 2-1 )'
    """
    for pattern, replacement in _REPLACEMENTS:
        text = pattern.sub(replacement, text)
    return " ".join(text.split())
