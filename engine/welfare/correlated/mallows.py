"""Mallows rankings: each pair out of a common order multiplies the chance by the dispersion.

Of the items that she has not read, an agent reads the j-th in that order next with a chance in
proportion to dispersion^j. Items that are gone count among them, so the agents cannot be followed
apart. A state is a word with a letter for each item, in the common order: a bit mask of the agents
who have not read it. An item that is gone is forgotten once all who still pick have read it.
"""

from collections import defaultdict
from collections.abc import Collection, Iterator, Sequence
from dataclasses import dataclass
from functools import partial
from math import prod
from typing import Any

from gmpy2 import mpz

from engine.exact import Rational
from engine.policies import by_first_turn
from engine.progress import Progress
from engine.welfare.correlated.law import (
    History,
    Law,
    Limits,
    Reads,
    Tally,
    expected_scores,
    follow,
    play_turn,
)

LIMITS = {
    2: Limits(12, 10, "two agents"),
    3: Limits(8, 7, "three agents"),
    4: Limits(7, 6, "four or more agents"),
}

_LEFT = -1
"""The letter of an item that is left, which nobody has read."""

_Word = tuple[int, ...]


@dataclass(frozen=True)
class Mallows(Law):
    """The law with a dispersion from 0, for identical rankings, to 1, for uniform ones."""

    dispersion: Rational
    name, made_of = "Mallows", "dispersion"

    @property
    def numbers(self) -> tuple[Rational, ...]:
        return (self.dispersion,)

    def limits(self, scores: Sequence[Rational], pickers: int) -> Limits:
        return LIMITS[min(max(pickers, 2), 4)]

    def history(self, turns: Sequence[int]) -> History:
        return by_first_turn(turns)

    def gains(
        self, histories: Collection[History], scorings: Sequence[Sequence[int]], progress: Progress
    ) -> tuple[dict[History, list[Any]], Any]:
        items, agents = len(scorings[0]), max(map(max, histories))
        a, b = self.dispersion.numerator, self.dispersion.denominator
        weights = [[a**j * b ** (m - 1 - j) for j in range(m)] for m in range(items + 1)]
        # An agent draws at most once from each number of unread items.
        one = mpz(prod(map(sum, weights[1:]))) ** agents
        longest = set(histories) - {history[:-1] for history in histories}
        games = [tuple(_with_later_pickers(history)) for history in longest]
        tallies = follow(games, {(_LEFT,) * items: one}, partial(_step, weights), progress)
        by_history = {tuple(picker for picker, _ in game): each for game, each in tallies.items()}
        return expected_scores(by_history, scorings), one


def _with_later_pickers(history: History) -> Iterator[tuple[int, int]]:
    """Each picker, and who picks after her. The fewer those are, the fewer the states."""
    for turn, picker in enumerate(history):
        yield picker, sum(1 << agent for agent in set(history[turn + 1 :]))


def _step(
    weights: list[list[int]], states: dict[_Word, Any], turn: tuple[int, int]
) -> tuple[dict[_Word, Any], Tally]:
    her, still_picking = 1 << turn[0], turn[1]
    totals = list(map(sum, weights))

    def unread(word: _Word) -> int:
        return sum(1 for letter in word if letter & her)

    def reads(word: _Word) -> Reads[_Word]:
        places = [place for place, letter in enumerate(word) if letter & her]
        options = []
        for weight, place in zip(weights[len(places)], places, strict=True):
            letter = word[place] & still_picking & ~her
            following = word[:place] + (letter,) * bool(letter) + word[place + 1 :]
            options.append((weight, following, word[place] == _LEFT))
        return totals[len(places)], options

    after = play_turn(states, unread, reads)
    tally = [mpz()] * len(weights)
    for word, chance in after.items():
        tally[unread(word)] += chance
    if her & still_picking or not still_picking:
        return after, tally
    without_her: dict[_Word, Any] = defaultdict(mpz)
    for word, chance in after.items():
        rest = (letter if letter == _LEFT else letter & still_picking for letter in word)
        without_her[tuple(filter(None, rest))] += chance
    return without_her, tally
