"""Orders whose words are the names of agents."""

import re
from collections import Counter
from collections.abc import Sequence
from itertools import groupby, pairwise

from engine.errors import quoted
from engine.reading.orders.reading import Doubt, Reading
from engine.reading.orders.syntax import Token, Unreadable, expand

# Words that describe an order. Taken for names, they would each become an agent.
_NO_NAMES = re.compile(
    "and|then|to|through|etc|times|twice|again|back(wards?)?|repeat(ed|ing)?|revers(e|ed|al)|"
    "rounds?|snake|serpentine|alternat(e|ing|ion)|thue|blocks?|draft|order|picks?|turns?|x[0-9]+"
)
_USE_COMMAS = "put a comma after each turn's name"


def read_names(tokens: Sequence[Token]) -> Reading:
    """Number the names by their first turn.

    >>> from engine.reading.orders.syntax import tokenize
    >>> reading = read_names(tokenize("Mary Ann, Bo, Bo, Mary Ann"))
    >>> reading.turns, reading.names
    ([1, 2, 2, 1], ('Mary Ann', 'Bo'))
    """
    words = [text for kind, text in tokens if kind == "word"]
    punctuated = any(kind == "comma" or text == " - " for kind, text in tokens)
    counts = Counter(map(str.casefold, words)).values()
    repeats = len(counts) < len(words) or any(kind == "power" for kind, _ in tokens)
    if len(words) < 2 or not (punctuated or repeats):
        raise Unreadable  # far more often a misspelt name of a policy
    if not all(re.fullmatch("x[0-9]+", word) for word in words):
        for word in words:
            if _NO_NAMES.fullmatch(word.lower().rstrip(".")):
                raise Unreadable(f"{quoted(word)} is no agent; write turns only, as in (A,B)^3")
    if any(kind == "dots" for kind, _ in tokens):
        raise Unreadable("a range needs numbers, or letters from A on; to cycle names, use repeat")
    doubts: list[Doubt] = []
    if punctuated:
        tokens, doubts = _join_long_names(tokens)
    elif len({len(word) == 1 for word in words}) > 1:  # Team A Team B
        raise Unreadable(_USE_COMMAS)
    elif len(counts) > 2 and max(counts) >= 2 * min(counts):  # Red Team Blue Team
        doubts.append(Doubt(f"if a name has several words, {_USE_COMMAS}"))
    numbers: dict[str, int] = {}
    names = []
    for kind, text in tokens:
        if kind == "word" and text.casefold() not in numbers:
            if not any(map(str.isalpha, text)):
                raise Unreadable("write all agents as numbers in ASCII digits, or all as names")
            names.append(text)
            numbers[text.casefold()] = len(names)
    turns = expand(tokens, lambda name: [numbers[name.casefold()]])
    return named(turns, names, doubts)


def named(turns: list[int], names: Sequence[str], doubts: Sequence[Doubt] = ()) -> Reading:
    """The reading of names that are numbered already."""
    figures = [re.findall("[0-9]+", name) for name in names]
    if any(figures):
        if len({re.sub("[0-9]+", "", name).casefold() for name in names}) > 1:
            doubts = [*doubts, Doubt("if a number counts picks, write it as in Ann^2,Bob^3")]
        elif figures != [[str(number)] for number in range(1, len(names) + 1)]:
            doubts = [*doubts, Doubt("to keep the numbers in the names, write those alone")]
    return Reading(turns, "names, numbered by their first turn", tuple(doubts), tuple(names))


def _join_long_names(tokens: Sequence[Token]) -> tuple[list[Token], list[Doubt]]:
    """Between commas, spaces and hyphens belong to a name, unless the commas mark rounds."""
    joined: list[Token] = []
    for in_name, group in groupby(tokens, lambda t: t.kind == "word" or t.text in (" ", "-")):
        run = list(group)
        if in_name and any(token.kind == "word" for token in run):
            if any(a.kind == b.kind for a, b in pairwise(run)):
                raise Unreadable(_USE_COMMAS)
            run = [Token("word", "".join(token.text for token in run).strip(" -"))]
        joined += run
    stretches = [re.split("[ -]", text.casefold()) for kind, text in joined if kind == "word"]
    first = set(stretches[0])
    if len(stretches) > 1 and all(set(words) <= first for words in stretches):
        if len(first) > 1 and len(stretches[1]) == 1:  # Mary Ann, Ann
            raise Unreadable(_USE_COMMAS)
        return list(tokens), []
    alone = {words[0] for words in stretches if len(words) == 1}
    long = [words for words in stretches if len(words) > 1]
    doubtful = (
        len(stretches) == 1
        or any(alone & set(words) or len(set(words)) < len(words) for words in long)
        or {words[0] for words in long} & {word for words in long for word in words[1:]}
    )
    return joined, [Doubt(f"if each word is a turn, {_USE_COMMAS}")] if long and doubtful else []
