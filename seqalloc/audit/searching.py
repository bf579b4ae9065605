"""Finding claims and definitions by id, by words and by the symbols that they mention."""

import linecache
import re
import sys
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cache

from engine.errors import InputError
from lemmas import contents
from lemmas.basics.sums import product, total
from lemmas.kernel.rules import definition
from lemmas.kernel.terms import Function, Term, subterms
from lemmas.language.claims import Claim
from lemmas.language.definitions import DEFINED_IN, functions_in, in_library
from lemmas.language.names import import_line, python_name
from lemmas.language.printing import text
from lemmas.section_2.policies import borda

MOST = 12

# Abbreviations in Python, which the kernel never sees: name, module, meaning and description.
_SHORTHANDS = (
    ("borda", "section_2.policies", "borda := (q ↦ q)", "Borda scores, by value index."),
    ("by_rank", "section_2.policies", "by_rank(g, p) := (q ↦ g(p − q + 1))", "Scores by rank."),
    ("scoring", "language", "scoring(5, 3, 1)", "Scores as a list, best first."),
    ("listed", "language", "listed(1, 2, 1)", "A policy or other list, written out."),
    ("sum_of", "basics.sums", "sum_of(j, low, high, f(j)) := Σ[j=low..high] f(j)", ""),
    ("product_of", "basics.sums", "product_of(j, low, high, f(j)) := Π[j=low..high] f(j)", ""),
)
_WRITTEN_AS = {total: "sum_of", product: "product_of"}


@dataclass(frozen=True)
class Hit:
    name: str
    kind: str  # "definition", or the status that a claim has on record
    statement: str
    import_line: str
    about: str = ""
    where: str = ""
    symbols: tuple[str, ...] = ()  # the definitions that it mentions, by each of their names
    alias: str = ""  # its name in Python


def _symbols(t: Term) -> tuple[str, ...]:
    names = [n for f in functions_in(t) for n in (f.name, python_name(f), _WRITTEN_AS.get(f)) if n]
    return (*dict.fromkeys(names), *(["borda"] if borda in set(subterms(t)) else []))


def _comment_above(function: Function) -> str:
    file = getattr(sys.modules.get(DEFINED_IN[function]), "__file__", None) or ""
    start, comment = f"{python_name(function)} = ", list[str]()
    for line in linecache.getlines(file):
        if line.startswith(start):
            return " ".join(comment)
        comment = [*comment, line[2:].strip()] if line.startswith("# ") else []
    return ""


def _everything(own: Sequence[Claim]) -> Iterator[Hit]:
    claims = [claim for claim in (*own, *contents.claims()) if not claim.superseded_by]
    modules = {claim.module for claim in own}
    for name, module, meaning, about in _SHORTHANDS:
        yield Hit(name, "definition", meaning, f"from lemmas.{module} import {name}", about)
    shown = {
        (module, function.name): function  # the latest, where a cell was run again
        for function, module in DEFINED_IN.items()
        if module.startswith("lemmas.") or (module in {*modules, "__main__"})
    }
    entries: list[Claim | Function] = [*shown.values(), *claims]
    for entry in entries:
        module = entry.module if isinstance(entry, Claim) else DEFINED_IN[entry]
        yield _library_hit(entry) if in_library(module) else _hit(entry)


def _hit(entry: Claim | Function) -> Hit:
    line, alias = import_line(entry), python_name(entry) or ""
    if isinstance(entry, Function):
        about, symbols = _comment_above(entry), _symbols(definition(entry).body)
        return Hit(entry.name, "definition", repr(entry), line, about, "", symbols, alias)
    kind, body = entry.recorded if in_library(entry.module) else "your claim", entry.body
    return Hit(entry.id, kind, text(body), line, entry.about, entry.where, _symbols(body), alias)


_library_hit = cache(_hit)


@cache
def _spelt(name: str) -> str:
    return "-".join(re.findall(r"[^\W_]+", name.casefold()))


def _weight(word: str, hit: Hit) -> int:
    """How well a word matches: in the name, as a symbol, in the prose, or 0 for not at all."""
    if not re.fullmatch(r"[\w'’.,-]*[a-zA-Z0-9][\w'’.,-]*", word):  # notation, such as γ or ≤
        return 2 * (word in hit.statement) or int(word in hit.about)
    spelt = _spelt(word)
    if any(f"-{spelt}-" in f"-{_spelt(name)}-" for name in (hit.name, hit.alias)):
        return 4
    if spelt in map(_spelt, hit.symbols):
        return 3
    # A number or a short word must be whole. A longer one may be a beginning, or a plural.
    stem = f"-{spelt}-" if len(spelt) < 4 or spelt[-1].isdigit() else f"-{spelt.removesuffix('s')}"
    if any(stem in f"-{_spelt(name)}-" for name in (hit.name, hit.alias, *hit.symbols)):
        return 2
    return int(stem in f"-{_spelt(hit.about)}--{_spelt(hit.where)}-")


def search(words: str, own: Sequence[Claim] = ()) -> list[Hit]:
    """What matches every word: the very name first, then the best matches, then the shortest.

    >>> [hit.name for hit in search("gamma")[:2]]
    ['gamma', 'gamma_bar']
    """
    if not words.split():
        raise InputError("there is no word to search for")
    ranked = []
    for hit in _everything(own):
        weights = [_weight(word, hit) for word in words.split()]
        if all(weights):
            exact = _spelt(words) in (_spelt(hit.name), _spelt(hit.alias) or None)
            size = _spelt(hit.name).count("-"), len(hit.statement)
            ranked.append(((not exact, -sum(weights), size), hit))
    return [hit for _, hit in sorted(ranked, key=lambda pair: pair[0])]


def as_text(hits: Sequence[Hit], words: str, most: int | None) -> str:
    if not hits:
        return f"nothing matches {words[:60]!r}; every word must match, so try fewer"
    blocks = []
    for hit in hits[:most]:
        kind = hit.kind if hit.kind in ("definition", "your claim") else f"on record as {hit.kind}"
        heading = f"{hit.name} ({'; '.join(filter(None, (kind, hit.where)))})"
        blocks.append(
            "\n  ".join(filter(None, (heading, hit.statement, hit.about, hit.import_line)))
        )
    if len(hits) > len(blocks):
        blocks.append(f"and {len(hits) - len(blocks)} more")
    return "\n\n".join(blocks)
