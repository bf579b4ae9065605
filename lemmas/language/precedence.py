"""How tightly notation binds. For a definition's template this is read off the template itself."""

import re
from functools import cache

QUANTIFIER, IMPLIES, OR, AND, RELATION, CONS, SUM, SERIES, PRODUCT, POWER, ATOM = range(11)

_RELATIONS = "=≠<>≤≥∈∉⊆⊂⊇≡≈∼≺≻⪯⪰≼≽⊑"
_BY_LOOSENESS = (
    (QUANTIFIER, "[∀∃→↔⇒⇔∧∨]"),
    (RELATION, f"[{_RELATIONS}¬]"),
    (CONS, r"[∪∩∖⊔⊓⧺∘⊕:∷]|\+\+|\bmod\b"),
    (SUM, "[-+−]"),
    (SERIES, r"[∑∏]|[ΣΠ]_?[\[{]"),
    (PRODUCT, "[·×/]"),
    (POWER, r"[!²³]$|\^[^(]*$|_[^{(]*$"),
)
# LaTeX commands, by a character that groups as they do. Any other command is like a letter.
_COMMANDS = {
    "(": "lfloor lceil langle lvert lVert { ",
    ")": "rfloor rceil rangle rvert rVert }",
    "=": "le leq ge geq ne neq in notin subset subseteq supseteq equiv approx sim mid neg "
    "prec succ preceq succeq sqsubseteq",
    "∧": "wedge vee land lor forall exists to Rightarrow Leftrightarrow implies",
    "∪": "cup cap sqcup sqcap setminus circ oplus frown bmod pmod",
    "+": "pm mp",
    "∑": "sum prod bigcup",
    "·": "cdot times frac tfrac dfrac",
    "": "left right big bigl bigr !",
    " ": ", ; : quad",
    "..": "dots ldots cdots",
}
_LIKE = {name: char for char, names in _COMMANDS.items() for name in names.split()}


def _plain(template: str) -> str:
    return re.sub(r"\\([A-Za-z]+|.)", lambda match: _LIKE.get(match[1], "x"), template)


def _outline(template: str) -> str:
    """The template with whatever stands inside brackets left out."""
    kept, depth = [], 0
    for char in re.sub(r"\|([^|]*)\|", r"(\1)", _plain(template)):
        depth -= char in ")]}⌋⌉⟩"
        if depth == 0:
            kept.append(char)
        depth += char in "([{⌊⌈⟨"
    return "".join(kept).strip()


def has_slash(text: str) -> bool:
    """Whether a further factor after the text might seem to join a divisor."""
    return "/" in _outline(text)


def binding(template: str) -> int:
    """The loosest operator outside all brackets decides. Words in a row count as a product."""
    outline = _outline(template)
    for level, pattern in _BY_LOOSENESS:
        if re.search(pattern, outline) or (level == PRODUCT and " " in outline):
            return level
    return ATOM


@cache
def needed(before: str, after: str) -> int:
    """How tightly an argument must bind to stand between these two parts of a template."""
    left, right = _plain(before).rstrip(), _plain(after).lstrip()
    if re.search(r"(^|[^\w^}])\{$", left) and right.startswith("}"):  # braces that print nothing
        return ATOM if right[1:2] in tuple("^_!'") else needed(left[:-1], right[1:])
    opened = left.endswith((*"([{⌊⌈⟨,;", "..")) or (left.endswith("|") and left.count("|") % 2)
    closed = right.startswith((*")]}⌋⌉⟩,;", "..")) or (right[:1] == "|" and right.count("|") % 2)
    if opened and closed:
        return QUANTIFIER
    if (opened or left[-1:] in _RELATIONS) and (closed or right[:1] in _RELATIONS):
        return CONS  # An end of the template is the empty string, which is in any string.
    if (opened or not left) and right.startswith(tuple("+-−")):
        return SUM
    return ATOM
