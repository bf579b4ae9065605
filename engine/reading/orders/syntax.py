"""The shape of a written order, whatever its words stand for.

order = part {[separator] part} [","]
part  = (word | word ".." word | "(" order ")") ["^" count]
"""

import re
import unicodedata
from collections.abc import Callable, Sequence
from typing import NamedTuple

from engine.errors import InputError, quoted
from engine.reading.typography import plain
from engine.sizes import MAX_AGENTS, MAX_ITEMS

_TOKEN = re.compile(
    r"(?P<power> ?\^ ?(?:[0-9]+|\{[0-9]+\}))"
    r"|(?P<dots> ?[,>-]? ?\.\.\. ?[,>-]? ?| ?\.\. ?)"
    r"|(?P<open>[(\[{] ?)"
    r"|(?P<close> ?[)\]}])"
    r"|(?P<comma> ?[,;>|/] ?)"
    r"|(?P<dash> - |(?<=[\w)])-)"  # any other dash is a minus sign
    r"|(?P<space> )"
    r"|(?P<word>\w+(?:['’&]\w+)*(?:(?<=[^\W\d])\.(?!\.))?)"
)
_SUPERSCRIPTS = str.maketrans("⁰¹²³⁴⁵⁶⁷⁸⁹", "0123456789")


class Unreadable(Exception):
    """Text that is no order. The message says why, if there is more to say than that."""


class Token(NamedTuple):
    kind: str
    text: str


def tokenize(written: str) -> list[Token]:
    """The words and marks of an order.

    >>> [token.text for token in tokenize("π = ⟨1→2⟩³")]
    ['(', '1', '>', '2', ')', '^{3}']
    """
    text = unicodedata.normalize("NFC", written).replace("~", " ").replace('"', "")
    text = "\t".join(filter(None, map(plain, re.split(r"[\t\r\n]", text))))
    # In a pasted row or column, a name with a space in it is still one cell.
    text = re.sub(r"(\w\.?)\t(?=\w)", r"\1,", text).replace("\t", " ")
    text = re.sub(r"^(?:\\?pi|π) ?= ?|(?<!\w)['‘]|['’](?!\w)|(?<=[\w)])\.$", "", text)
    if text.count("<") == 1:
        text = re.sub("<(.*)>", r"(\1)", text)
    text = re.sub("<([^<>]*)>", r"(\1)", text)
    text = re.sub(r"_\{([0-9]+)\}", r"_\1", text)
    text = re.sub(r"(?<=_[0-9])(?=[A-Za-z]_)", " ", text)  # a_1a_2
    text = re.sub("[⁰¹²³⁴-⁹]+", lambda raised: f"^{{{raised[0].translate(_SUPERSCRIPTS)}}}", text)
    text = re.sub(r"(?<=[)\]]) ?[x*] ?(?=[0-9])", "^", text)
    tokens, position = [], 0
    while position < len(text):
        if not (match := _TOKEN.match(text, position)):
            raise Unreadable(_stray(text[position]))
        tokens.append(Token(match.lastgroup or "", match[0]))
        position = match.end()
    return tokens


def _stray(mark: str) -> str:
    if mark == "-":
        return "agents count from 1, and a dash with a space on one side only is a minus sign"
    if mark in "*^":
        return "to repeat some turns, write a whole number as in (12)^3"
    return f"{quoted(mark)} has no meaning in an order"


def expand(tokens: Sequence[Token], meaning: Callable[[str], list[int]]) -> list[int]:
    """The agent of each turn, given the turns that each word stands for.

    >>> expand(tokenize("(1..3)^2, 1"), lambda word: [int(word)])
    [1, 2, 3, 1, 2, 3, 1]
    """
    turns: list[int] = []
    opened: list[tuple[str, int]] = []  # each open bracket, and the turn at which it starts
    start = 0  # where the last word or group starts
    range_end = -1  # the turn at which the last range ends
    ends = [Token("open", ""), *tokens, Token("close", "")]
    for index, (kind, text) in enumerate(tokens):
        before, after = ends[index], ends[index + 2]
        follows_part = before.kind in ("word", "close", "power")
        if kind == "word":
            start = len(turns)
            turns += meaning(text)
        elif kind == "open":
            opened.append((text[0], len(turns)))
        elif kind == "close":
            if not opened or opened[-1][0] + text[-1] not in ("()", "[]", "{}"):
                raise Unreadable("its brackets do not match")
            if (start := opened.pop()[1]) == len(turns) and len(tokens) > 2:
                raise Unreadable("it has empty brackets")
        elif kind == "power":
            one_turn = before.kind == "word" and len(turns) - start == 1
            if not (before.kind == "close" or (one_turn and start != range_end)):
                raise Unreadable("put brackets around what is repeated, as in (12)^3")
            count = text.strip(" ^{}")
            if len(count) > 9 or start + (len(turns) - start) * int(count) > MAX_ITEMS:
                raise _too_long()
            turns[start:] *= int(count)
        elif kind == "dots":
            if before.kind != "word" or after.kind != "word":
                raise Unreadable(
                    "dots need an agent on each side, as in 1..8; to cycle a pattern, use repeat "
                    "and a number of items"
                )
            sides = meaning(before.text), meaning(after.text)
            earlier = turns[-2] if len(turns) > 1 and range_end != len(turns) - 2 else None
            turns += _between(*sides, earlier, loose="..." in text)
            range_end = len(turns)
        elif not follows_part or (after.kind == "close" and text.strip() not in (",", ";")):
            raise Unreadable(f"an agent is missing next to {quoted(text.strip())}")
        if len(turns) > MAX_ITEMS:
            raise _too_long()
    if opened:
        raise Unreadable("its brackets do not match")
    return turns


def _between(left: list[int], right: list[int], earlier: int | None, loose: bool) -> range:
    """The agents strictly inside a range. `earlier` is the agent of the turn before it."""
    if len(left) != 1 or len(right) != 1:
        raise Unreadable("dots need one agent on each side, as in A..D")
    (first,), (last,) = left, right
    if max(first, last) > MAX_AGENTS:
        raise Unreadable(f"agents go up to {MAX_AGENTS:,}")
    if first == last:
        raise Unreadable("a range needs two different agents")
    step = 1 if last > first else -1
    # In 1,3,...,9 and in 1,2,1,2,...,1,2 the dots stand for something else.
    if loose and (abs(last - first) < 2 or earlier not in (None, first, first - step)):
        raise Unreadable("it is unclear what the dots stand for; write 1..8 or (1,2)^4")
    return range(first + step, last, step)


def _too_long() -> InputError:
    return InputError(f"the policy has too many turns: the number of items stops at {MAX_ITEMS:,}")
