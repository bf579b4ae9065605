"""Whether the words of an order are digits, numbers, letters or names, and what else they may be.

A reading never depends on the sizes that come with it. They only rule out second readings.
"""

import re
from collections.abc import Callable, Sequence
from contextlib import suppress
from dataclasses import replace
from itertools import pairwise

from engine.errors import InputError, quoted, shortened
from engine.reading.orders.names import named, read_names
from engine.reading.orders.reading import Doubt, Reading
from engine.reading.orders.syntax import Token, Unreadable, expand, tokenize
from engine.sizes import MAX_AGENTS

MAX_SKIPPED_LETTERS = 2
"""A word that skips more of the alphabet is far more often a name than a policy."""


def read_text(written: str) -> Reading:
    """The turns of an order that is written out.

    >>> read_text("1-3, 3-1").turns, read_text("1(21)^2").turns, read_text("AB BA").turns
    ([1, 2, 3, 3, 2, 1], [1, 2, 1, 2, 1], [1, 2, 2, 1])
    """
    if grouped := _in_groups(written):
        return grouped
    tokens = tokenize(written)
    words = _words(tokens)
    if all(re.fullmatch("[0-9]+", word) for word in words):
        if _counts_from_zero(words):
            return _from_zero(tokens, words)
        return _numbers(tokens, words) if _separated(tokens) else _digits(tokens)
    if all(re.fullmatch("[A-Za-z]+", word) for word in words):
        return _letters_or_names(tokens, words)
    return read_names(tokens)


def read_words(words: Sequence[str]) -> Reading:
    """The turns of a list that has one string for each."""
    if all(re.fullmatch("[0-9]+", word) for word in words):
        return Reading([_number(word)[0] for word in words], "one turn for each number")
    if all(re.fullmatch("[A-Za-z]", word) for word in words):
        turns = _letters("".join(words))
        if idle(turns) <= MAX_SKIPPED_LETTERS:
            return _lettered(turns)
    numbers = {name: number for number, name in enumerate(dict.fromkeys(words), start=1)}
    return named([numbers[word] for word in words], list(numbers))


def idle(turns: Sequence[int]) -> int:
    """How many agents have no turn, of those up to the highest that has one."""
    return max(turns, default=0) - len(set(turns))


def mostly_idle(turns: Sequence[int]) -> bool:
    """Whether at least two agents have no turn, and at least half of them."""
    return idle(turns) >= max(2, len(set(turns)))


def uneven_for_two(blocks: Sequence[int]) -> bool:
    """Whether two agents who take the blocks in turn end more than one pick apart."""
    return abs(sum(blocks[::2]) - sum(blocks[1::2])) > 1


def _words(tokens: Sequence[Token]) -> list[str]:
    return [text for kind, text in tokens if kind == "word"]


def _in_rounds(words: Sequence[str]) -> bool:
    """Whether each word but the last has all the digits or letters, or a single one."""
    everyone = set("".join(words).lower())
    return all(set(word.lower()) in (everyone, {word[0].lower()}) for word in words[:-1])


def _in_groups(written: str) -> Reading | None:
    """The digits or letters that underscores or full stops set apart, unless they spell names."""
    spaced = re.sub(r"(?<=[A-Za-z])[_.](?=[A-Za-z])|(?<=[0-9])_(?=[0-9])| _ ", " ", written)
    if spaced == written:
        return None
    with suppress(Unreadable):
        reading, tokens = read_text(spaced), tokenize(spaced)
        words = _words(tokens)
        rounds = _in_rounds(words) and len(words[0]) > 1
        if reading.in_letters:
            return reading if rounds or all(kind != "comma" for kind, _ in tokens) else None
        if not reading.names:
            return _digits(tokens) if rounds and "0" not in spaced else reading
    return None


def _counts_from_zero(words: Sequence[str]) -> bool:
    """Whether the words are rounds of agents 0, 1, …, and not numbers with zeros in front."""
    digits = [int(digit) + 1 for digit in "".join(words)]
    if not any(re.match("0[0-9]", word) for word in words) or idle(digits) or max(digits) == 1:
        return False
    return _in_rounds(words) and (len(words) == 1 or not _padded(words))


def _padded(words: Sequence[str]) -> bool:
    numbers = {word.lstrip("0") for word in words}
    return numbers == {str(number) for number in range(1, len(numbers) + 1)}


def _from_zero(tokens: Sequence[Token], words: Sequence[str]) -> Reading:
    turns = expand(tokens, lambda word: [int(digit) + 1 for digit in word])
    numbers = shortened(",".join(word.lstrip("0") or "0" for word in words))
    advice = f"for one turn for each number, write {numbers if words[1:] else 'commas'}"
    described = f"{shortened(''.join(map(str, turns)))}, its digits counting the agents from 0"
    return Reading(turns, described, (Doubt(advice),))


def _separated(tokens: Sequence[Token]) -> bool:
    """Whether numbers are set apart, so that 12 is one agent and not two turns."""
    kinds = [kind for kind, _ in tokens if kind != "power"]
    return any(
        kind == "word" and (mark in ("comma", "dash", "dots") or (mark, then) == ("space", "word"))
        for kind, (mark, then) in zip(kinds, pairwise([*kinds[1:], "", ""]), strict=False)
    )


def _number(word: str) -> list[int]:
    if len(word) > 18:
        raise InputError(f"agents go up to {MAX_AGENTS:,}, not {quoted(word)}")
    return [int(word)]


def _letters(word: str) -> list[int]:
    return [ord(letter) - ord("a") + 1 for letter in word.lower()]


def _digits(tokens: Sequence[Token]) -> Reading:
    turns = expand(tokens, lambda word: list(map(int, word)))
    if 0 in turns:
        raise InputError("there is no agent 0: count from 1, and past 9 use commas (1,2,10)")
    doubts = (_as_blocks(turns, True),) if mostly_idle(turns) and len(turns) > 1 else ()
    return Reading(turns, "one turn for each digit", doubts)


def _numbers(tokens: Sequence[Token], words: Sequence[str]) -> Reading:
    turns, doubts = _with_ranges(tokens, _number)
    marks = {kind for kind, _ in tokens} - {"word", "open", "close"}
    plain_list = len(turns) == len(words) and not marks & {"power", "dots"}
    digits = [int(digit) for digit in "".join(words)]
    likely = mostly_idle(turns) or min(map(len, words)) > 1
    if likely and 0 not in digits and len(digits) > len(words) and idle(digits) < idle(turns):
        advice = f"write {shortened(''.join(words)) if plain_list else 'the digits alone'}"
        length = len(digits) if plain_list else None
        doubts.append(Doubt(f"for one turn for each digit, {advice}", length, True))
    from_one = [digit + 1 for digit in digits]
    if plain_list and mostly_idle(turns) and not idle(from_one) and _in_rounds(words):
        advice = f"write {shortened(''.join(map(str, from_one)))}"
        doubts.append(Doubt(f"if its digits count the agents from 0, {advice}", len(digits), True))
    if plain_list and 1 < len(words) == len(digits) and not doubts and 0 not in turns:
        if _looks_like_blocks(turns, dashed=marks == {"dash"}):
            doubts.append(_as_blocks(turns, False))
        elif idle(turns):
            doubts.append(_as_blocks(turns, True))
    return Reading(turns, "one turn for each number", tuple(doubts))


def _looks_like_blocks(turns: Sequence[int], dashed: bool) -> bool:
    """Game rules write blocks as 1-2-2-1, and choose them so that two players end level."""
    lopsided = max(turns) == 2 and abs(turns.count(1) - turns.count(2)) > 1
    opens_with_a_round = len(set(turns[: max(turns)])) == max(turns) > 2
    alternates = len(turns) != 3 and all(one != other for one, other in pairwise(turns))
    return (lopsided and not uneven_for_two(turns)) or (
        dashed and len(turns) > 2 and not (opens_with_a_round or alternates)
    )


def _as_blocks(counts: Sequence[int], from_idle_agents: bool) -> Doubt:
    written = shortened("blocks:" + "-".join(map(str, counts)))
    agents = " and give the number of agents" if uneven_for_two(counts) and len(counts) > 2 else ""
    advice = f"if they count the picks in each turn, write {written}{agents}"
    return Doubt(advice, sum(counts), from_idle_agents)


def _with_ranges(
    tokens: Sequence[Token], meaning: Callable[[str], list[int]]
) -> tuple[list[int], list[Doubt]]:
    """In a list of pairs, dashes are ranges if that alone gives every agent a turn."""
    turns = expand(tokens, meaning)
    dashes = [index for index, token in enumerate(tokens) if token.kind == "dash"]
    sides = [(tokens[index - 1], tokens[index + 1]) for index in dashes]
    if any(later - index == 2 for index, later in pairwise(dashes)) or not all(
        side.kind == "word" and len(meaning(side.text)) == 1 for pair in sides for side in pair
    ):
        return turns, []
    ranges = [token._replace(kind="dots") if token.kind == "dash" else token for token in tokens]
    try:
        ranged = expand(ranges, meaning)
    except (Unreadable, InputError):
        return turns, []
    if ranged == turns:
        return turns, []
    if len(turns) > 2 and idle(turns) and not idle(ranged):
        return ranged, []
    first, last = max(sides, key=lambda s: abs(meaning(s[0].text)[0] - meaning(s[1].text)[0]))
    return turns, [Doubt(f"for a range, write {first.text}..{last.text}", len(ranged))]


def _letters_or_names(tokens: Sequence[Token], words: Sequence[str]) -> Reading:
    long = [word for word in words if len(word) > 1]
    if not long:
        turns, doubts = _with_ranges(tokens, _letters)
        if idle(turns) > MAX_SKIPPED_LETTERS:
            return read_names(tokens)
        return _lettered(turns, doubts)
    skipped = idle(_letters("".join(words)))
    if skipped > MAX_SKIPPED_LETTERS:
        return read_names(tokens)
    capitalised = len(words) > 1 and any(word.istitle() for word in long)
    if capitalised and skipped:
        return read_names(tokens)
    in_rounds = _in_rounds(words)
    repeats = len(set(words)) < len(words)
    if not in_rounds and (capitalised or (skipped and repeats)):
        with suppress(Unreadable):
            reading, letters = read_names(tokens), len("".join(words))
            doubt = Doubt("for one turn for each letter, leave out the separators", letters)
            return replace(reading, doubts=(*reading.doubts, doubt))
    doubts = []
    if len(words) > 1 and (capitalised or not in_rounds):
        doubts.append(Doubt("if they are names, use one letter or number for each", len(words)))
    return _lettered(expand(tokens, _letters), doubts)


def _lettered(turns: list[int], doubts: Sequence[Doubt] = ()) -> Reading:
    if idle(turns) and not doubts:
        doubts = [Doubt("if they are initials, write the names out", None, True)]
    return Reading(turns, "one turn for each letter, from A on", tuple(doubts), in_letters=True)
