"""Marks the symbols in which a printed line and its repair differ."""

import re
from difflib import SequenceMatcher

from markupsafe import Markup

_SYMBOL = re.compile(r"<(mi|mn|mo|mtext)\b([^>]*>([^<]*))")
_ALIKE = 0.75  # Below this share of common symbols, marks would cover too much to help.


def marked(printed: Markup, corrected: Markup) -> tuple[Markup, Markup]:
    symbols = [[match[3] for match in _SYMBOL.finditer(side)] for side in (printed, corrected)]
    matcher = SequenceMatcher(None, symbols[0], symbols[1], autojunk=False)
    if matcher.ratio() < _ALIKE:
        return printed, corrected
    blocks = matcher.get_matching_blocks()
    return (
        _outside(printed, {block.a + i for block in blocks for i in range(block.size)}),
        _outside(corrected, {block.b + i for block in blocks for i in range(block.size)}),
    )


def _outside(side: Markup, common: set[int]) -> Markup:
    index = {match.start(): i for i, match in enumerate(_SYMBOL.finditer(side))}

    def mark(match: re.Match[str]) -> str:
        shared = index[match.start()] in common
        return f"<{match[1]}{'' if shared else ' data-differs'}{match[2]}"

    return Markup(_SYMBOL.sub(mark, str(side)))
