"""The outline of a source: its displays and its words, each under its headings."""

import re
from collections import Counter
from dataclasses import dataclass, field, replace
from string import ascii_uppercase

from engine.errors import InputError
from lemmas.displays import SECTIONS
from seqalloc.compare.tokens import MOST_DEPTH, Stream, Token, spelt, tokenise

_DISPLAY = re.compile(
    r"\\begin\{(equation|align|alignat|flalign|gather|multline|eqnarray|displaymath)(\*?)\}"
)
_STATEMENT = re.compile(r"\\begin\{(theorem|lemma|proposition|corollary|example)\}")


@dataclass(frozen=True)
class Place:
    section: str = ""  # "Section 3", "Appendix D.1"
    items: tuple[str, ...] = ()  # the headings of list items, by `heading`
    passage: str = ""  # "Lemma 4", "proof of Lemma 4"


@dataclass(frozen=True)
class Shown:
    """A display."""

    place: Place
    line: int
    tokens: list[Token]
    in_rows: bool  # whether a new row may start a new formula

    @property
    def labels(self) -> set[str]:
        return {_name(text) for text, _ in self.tokens if text.startswith(r"\label{")}


@dataclass
class Source:
    displays: list[Shown] = field(default_factory=list)
    words: list[tuple[Place, list[Token]]] = field(default_factory=list)  # displays included
    numbers: dict[str, str] = field(default_factory=dict)  # by label


def heading(words: str) -> str:
    """
    >>> heading("Odd $k$.") == heading("odd k")
    True
    """
    return re.sub(r"\\[A-Za-z]+ |\W", "", words).lower()


def _name(command: str) -> str:
    return command.partition("{")[2][:-1]


class _Reader:
    def __init__(self, tokens: list[Token]) -> None:
        self.stream, self.source = Stream(tokens), Source()
        self.place, self.counts = Place(), Counter[str]()
        self.outside: list[tuple[Token, Place]] = []  # each open environment, and what it is in
        self.statement = ""  # the latest one, which a proof is taken to prove

    def read(self) -> Source:
        for token in self.stream:
            text = token.text
            if text == r"\[" or _DISPLAY.fullmatch(text) or (text == "$" and self.stream.skip("$")):
                self._display(token)
            elif text == "$":
                self._keep(self.stream.until("$"))
            elif text in (r"\appendix", r"\begin{appendix}", r"\begin{appendices}"):
                self.counts["appendix"], self.counts[r"\section"] = 1, 0
            elif text in (r"\section", r"\subsection"):
                self._section(text)
            elif text.startswith(r"\begin{"):
                self._enter(token)
            elif self.outside and text == self.outside[-1][0].text.replace("begin", "end", 1):
                before = self.outside.pop()[1]
                self.place = replace(before, section=self.place.section)
            elif text == r"\item" and self.outside:
                title = heading(" ".join(t.text for t in self.stream.option() or []))
                above = self.outside[-1][1].items
                self.place = replace(self.place, items=(*above, title) if title else above)
            elif text.startswith(r"\label{") and self.place.passage:
                self.source.numbers[_name(text)] = self.place.passage.split()[-1]
            else:
                self._keep([token])
        return self.source

    def _keep(self, tokens: list[Token]) -> None:
        if not self.source.words or self.source.words[-1][0] is not self.place:
            self.source.words.append((self.place, []))
        self.source.words[-1][1].extend(tokens)

    def _section(self, command: str) -> None:
        if self.stream.skip("*"):
            return
        self.counts[command] += 1
        if command == r"\section":
            self.counts[r"\subsection"] = 0
        number, part = self.counts[r"\section"], self.counts[r"\subsection"]
        if self.counts["appendix"]:
            name = f"Appendix {ascii_uppercase[number - 1 : number]}{f'.{part}' if part else ''}"
        else:
            name = self.place.section if part else f"Section {number}"
        self.stream.option()
        title = self.stream.argument()
        labels = (_name(text) for text in (*(t.text for t in title), self.stream.next))
        self.place = Place(next((SECTIONS[x] for x in labels if x in SECTIONS), name))

    def _enter(self, token: Token) -> None:
        self.outside.append((token, self.place))
        if len(self.outside) > MOST_DEPTH:
            problem = f"environments nest past the limit of {MOST_DEPTH} levels"
            raise InputError(f"line {token.line}: {problem}")
        if kind := _STATEMENT.fullmatch(token.text):
            self.counts[kind[1]] += 1
            self.statement = f"{kind[1].capitalize()} {self.counts[kind[1]]}"
            self.place = replace(self.place, passage=self.statement)
        elif token.text == r"\begin{proof}":
            self.place = replace(self.place, passage=f"proof of {self.statement}")
        elif token.text == r"\begin{abstract}":
            self.place = replace(self.place, passage="Abstract")

    def _display(self, opener: Token) -> None:
        closer = {r"\[": r"\]", "$": "$"}.get(opener.text, opener.text.replace("begin", "end", 1))
        tokens = self.stream.until(closer)
        if not self.stream.next or any(
            _DISPLAY.fullmatch(t.text) or t.text == r"\[" for t in tokens
        ):
            raise InputError(f"line {opener.line}: this display is never closed")
        if closer == "$":
            self.stream.skip("$")
        if opener.text.startswith(r"\begin{alignat"):
            tokens = tokens[3:]  # the number of columns
        in_rows = bool(re.search("align|gather|eqnarray", opener.text + spelt(tokens)))
        shown = Shown(self.place, opener.line, tokens, in_rows)
        if (kind := _DISPLAY.fullmatch(opener.text)) and not kind[2]:
            self.counts["equation"] += 1
            self.source.numbers |= dict.fromkeys(shown.labels, str(self.counts["equation"]))
        self.source.displays.append(shown)
        self._keep(tokens)


def outline(latex: str) -> Source:
    tokens = tokenise(latex)
    return _Reader([*tokens, Token(r"\,", 0)]).read()  # Only an open display takes the last token.
