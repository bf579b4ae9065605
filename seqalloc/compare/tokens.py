"""LaTeX as tokens that know their lines: without comments, and with its own macros written out."""

import re
from collections.abc import Iterator
from typing import NamedTuple

from engine.errors import InputError

MOST_DEPTH = 50  # of braces, brackets and environments
_MOST_EXPANSION = 10**6  # tokens

_TOKEN = re.compile(
    r"""(?P<unset> %[^\n]* | \s+ | \\begin\{(?P<raw>comment|verbatim)\}.*?(?:\\end\{(?P=raw)\}|\Z))
      | \\(?:begin|end|label|ref|eqref) \s* \{[^{}%#]*\}
      | (?P<break> \\\\ \*? (?: \[ \s* -?[\d.]+ \s* [a-z]{2} \s* \] )? )
      | \\[A-Za-z]+ | \\. | \#\d | .""",
    re.VERBOSE | re.DOTALL,
)
_DEFINING = (r"\newcommand", r"\renewcommand", r"\providecommand", r"\def", r"\DeclareMathOperator")


class Token(NamedTuple):
    text: str
    line: int


class Stream:
    """Tokens to take from the front, and to put back there."""

    def __init__(self, tokens: list[Token]) -> None:
        self._rest = tokens[::-1]

    def __iter__(self) -> Iterator[Token]:
        while self._rest:
            yield self._rest.pop()

    @property
    def next(self) -> str:
        return self._rest[-1].text if self._rest else ""

    def put_back(self, tokens: list[Token]) -> None:
        self._rest += reversed(tokens)

    def skip(self, text: str) -> bool:
        return self.next == text and bool(self._rest.pop())

    def until(self, closer: str) -> list[Token]:
        """All before the next `closer` outside braces, which is dropped."""
        taken, depth = [], 0
        for token in self:
            if token.text == closer and depth == 0:
                break
            depth += (token.text == "{") - (token.text == "}")
            taken.append(token)
        return taken

    def argument(self) -> list[Token]:
        """One token, or what a pair of braces holds."""
        if self.skip("{"):
            return self.until("}")
        return [self._rest.pop()] if self.next not in ("", "}") else []

    def option(self) -> list[Token] | None:
        return self.until("]") if self.skip("[") else None


class _Macro(NamedTuple):
    arity: int
    default: list[Token] | None  # of a first argument that is optional
    body: list[Token]


def spelt(tokens: list[Token]) -> str:
    return "".join(token.text for token in tokens)


def tokenise(latex: str) -> list[Token]:
    r"""
    >>> [t.text for t in tokenise(r"\newcommand{\twice}[1]{2#1} \twice{x} % and y")]
    ['2', 'x']
    """
    tokens, line = [], 1
    for match in _TOKEN.finditer(latex):
        if not match["unset"]:
            text = r"\\" if match["break"] else "".join(match[0].split())
            tokens.append(Token(r"\," if text == "\\" else text, line))
        line += match[0].count("\n")
        if match[0] == r"\end{document}":
            break
    _check_braces(tokens)
    tokens = _expanded(Stream(tokens))
    _check_braces(tokens)
    return tokens


def _check_braces(tokens: list[Token]) -> None:
    opened: list[int] = []
    for text, line in tokens:
        if text == "{":
            opened.append(line)
            if len(opened) > MOST_DEPTH:
                raise InputError(f"line {line}: braces nest past the limit of {MOST_DEPTH} levels")
        elif text == "}":
            if not opened:
                raise InputError(f"line {line}: unbalanced braces, as this }} closes nothing")
            opened.pop()
    if opened:
        raise InputError(f"line {opened[-1]}: unbalanced braces, as this {{ is never closed")


def _expanded(stream: Stream) -> list[Token]:
    """A macro is replaced by its text, and that is all: nothing is run."""
    macros: dict[str, _Macro] = {}
    tokens, budget = [], _MOST_EXPANSION
    for token in stream:
        if token.text in _DEFINING:
            stream.skip("*")
            name = spelt(stream.argument())
            if macro := _definition(token, stream):
                macros[name] = macro
        elif token.text == r"\iffalse":
            _skip_branch(stream)
        elif macro := macros.get(token.text):
            text = _applied(macro, stream, token.line)
            budget -= len(text) + 1
            if budget < 0:
                raise InputError(
                    f"line {token.line}: {token.text} takes the macros past the limit of "
                    f"{_MOST_EXPANSION:,} tokens"
                )
            stream.put_back(text)
        else:
            tokens.append(token)
    return tokens


def _definition(command: Token, stream: Stream) -> _Macro | None:
    count, default = spelt(stream.option() or []), stream.option()
    while stream.next.startswith("#"):
        count = spelt(stream.argument())[1:]
    if stream.next != "{" or count not in ("", *"0123456789"):
        return None
    body = stream.argument()
    if command.text == r"\DeclareMathOperator":
        body = [
            Token(text, command.line) for text in (r"\mathrm", "{", *(t.text for t in body), "}")
        ]
    return _Macro(int(count or 0), default, body)


def _applied(macro: _Macro, stream: Stream, line: int) -> list[Token]:
    given = []
    if macro.default is not None:
        given.append(stream.option() or [Token(token.text, line) for token in macro.default])
    given += [stream.argument() for _ in range(macro.arity - len(given))]
    arguments = {f"#{number}": argument for number, argument in enumerate(given, 1)}
    text: list[Token] = []
    for token in macro.body:
        text += arguments.get(token.text, [Token(token.text, line)])
        if len(text) > _MOST_EXPANSION:
            break
    return text


def _skip_branch(stream: Stream) -> None:
    depth = 1
    for text, _ in stream:
        depth += (text.startswith(r"\if") and text != r"\iff") - (text == r"\fi")
        if depth == 0 or (depth == 1 and text == r"\else"):
            return
