"""The words that the errata quote as printed, looked up in the source."""

import re
import unicodedata
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from lemmas.language.claims import Entry, Note
from lemmas.language.findings import Finding
from seqalloc.compare.grammar import GREEK
from seqalloc.compare.matching import Match
from seqalloc.compare.source import Place, Source, heading
from seqalloc.compare.spelling import canonical
from seqalloc.compare.tokens import Token

_ACCENTS = {r"\bar": "\u0304", r"\tilde": "\u0303"}
_SYMBOLS = {r"\le": "≤", r"\ge": "≥", r"\ldots": "...", r"\varepsilon": "ε", r"\lambda": "λ"}
_PASSAGE = re.compile(r"(proof of )?(Theorem|Lemma|Proposition|Example)s? (\d+)(?: and (\d+))?")


@dataclass(frozen=True)
class Quotation:
    id: str
    where: str
    printed: str
    corrected: str
    match: Match
    line: int | None


def compare_quotations(
    source: Source, entries: Sequence[Entry], findings: Sequence[Finding]
) -> list[Quotation]:
    quoted = [(e.id, e.where, e.printed, e.corrected) for e in entries if isinstance(e, Note)]
    quoted += [(f.id, f.where, *f.wording) for f in findings if f.wording]
    texts = [(place, list(_letters(tokens, source))) for place, tokens in source.words]
    found = []
    for id, where, printed, corrected in quoted:
        if printed:
            letters = [letter for place, text in texts if _lies_in(place, where) for letter in text]
            outcome = _looked_up(_plain(printed), _plain(corrected), letters)
            found.append(Quotation(id, where, printed, corrected, *outcome))
    return found


def _lies_in(place: Place, where: str) -> bool:
    section, *parts = where.split(", ")
    if section == "Abstract":
        return place.passage == section
    items = tuple(heading(part) for part in parts if re.fullmatch(r"Case \d|(odd|even) k", part))
    named = _PASSAGE.fullmatch(parts[0]) if parts else None
    passages = [f"{named[1] or ''}{named[2]} {n}" for n in named.groups()[2:]] if named else []
    return (
        place.section == section
        and place.items[: len(items)] == items
        and (not passages or place.passage in passages)
    )


def _looked_up(printed: str, corrected: str, letters: list[Token]) -> tuple[Match, int | None]:
    """If one wording is a part of the other, the longer is looked for first."""
    text = "".join(letter.text for letter in letters)
    wordings: list[tuple[Match, str]] = [("printed", printed), ("repaired", corrected)]
    for match, words in reversed(wordings) if printed in corrected else wordings:
        if words in text:
            return match, letters[text.index(words)].line
    return "differs", None


def _plain(words: str) -> str:
    """Letters, signs and accents in a row, whatever their size and height.

    >>> _plain("δ_(p+1) ≤ x₁″")
    "δp+1≤x1''"
    """
    flat = unicodedata.normalize("NFKD", re.sub(r"[_^]\(([^()]*)\)", r"\1", words))
    return re.sub(r"[\s_^]", "", flat).replace("′", "'").replace("−", "-")


def _letters(tokens: list[Token], source: Source) -> Iterator[Token]:
    """The same of LaTeX, one character at a time."""
    accent = ""
    for text, line in tokens:
        text = canonical(text)
        command, _, label = text.removesuffix("}").partition("{")
        if text in _ACCENTS:
            accent = _ACCENTS[text]
            continue
        if command in (r"\ref", r"\eqref"):
            number = source.numbers.get(label, "?")
            text = number if command == r"\ref" else f"({number})"
        elif text[1:] in GREEK and text[1:].islower() and text not in _SYMBOLS:
            text = unicodedata.lookup(f"GREEK SMALL LETTER {text[1:]}")
        elif text[0] in "\\{}$~&_^":
            text = _SYMBOLS.get(text, "")
        if text:
            yield from (Token(char, line) for char in _plain(text + accent))
            accent = ""
