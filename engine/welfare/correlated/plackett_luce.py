"""Plackett–Luce rankings: each next item is drawn in proportion to its weight.

Whatever another agent has read, she takes an item that is left in proportion to its weight. So one
agent's state is two sets, as bit masks: the items left, and the items that she has not read.
"""

from collections.abc import Collection, Sequence
from dataclasses import dataclass
from functools import cached_property, partial
from math import prod
from typing import Any

from gmpy2 import lcm, mpz

from engine.errors import InputError
from engine.exact import Rational, in_largest_unit
from engine.progress import Progress, part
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
from engine.welfare.recursions import evenly_spaced

LIMITS = {
    True: Limits(12, 10, "evenly spaced scores"),
    False: Limits(10, 9, "unevenly spaced scores"),
}

_State = tuple[int, int]
_States = dict[_State, Any]


@dataclass(frozen=True)
class PlackettLuce(Law):
    """The law with a positive weight for each item."""

    weights: tuple[Rational, ...]
    name, made_of = "Plackett-Luce", "weights"

    @property
    def numbers(self) -> tuple[Rational, ...]:
        return self.weights

    def limits(self, scores: Sequence[Rational], pickers: int) -> Limits:
        if len(scores) != len(self.weights):
            raise InputError(
                f"{self.name} rankings need one weight for each item: {len(scores):,}, "
                f"not {len(self.weights):,}"
            )
        return LIMITS[evenly_spaced(scores)]

    def history(self, turns: Sequence[int]) -> History:
        return tuple(picker == turns[-1] for picker in turns)

    def gains(
        self, histories: Collection[History], scorings: Sequence[Sequence[int]], progress: Progress
    ) -> tuple[dict[History, list[Any]], Any]:
        items = len(self.weights)
        everything, one = 2**items - 1, self._denominator()
        start = {(everything, everything): one}
        if not all(map(evenly_spaced, scorings)):
            tallies = follow(histories, start, partial(self._step, everything), progress)
            return expected_scores(tallies, scorings), one
        # Only the mean number of items below her pick counts, so they can be followed one by one.
        below = dict.fromkeys(histories, mpz())
        for item in range(items):
            step = partial(self._step, 1 << item)
            tallies = follow(histories, start, step, part(progress, item, items))
            for history in below:
                below[history] += tallies[history][1]
        lines = [(scores[-1] * one, scores[-2:][0] - scores[-1]) for scores in scorings]
        return {h: [last + rise * mean for last, rise in lines] for h, mean in below.items()}, one

    @cached_property
    def _sets(self) -> list[tuple[int, list[tuple[int, int]]]]:
        """For each set of items: its weight, and the bit and weight of each member."""
        sets: list[tuple[int, list[tuple[int, int]]]] = [(0, [])]
        for item, weight in enumerate(in_largest_unit(self.weights)[0]):
            sets += [(before + weight, [*members, (1 << item, weight)]) for before, members in sets]
        return sets

    def _denominator(self) -> Any:
        """The items left shrink one by one, and so do her unread items: two sets of each size."""
        sizes = range(1, len(self.weights) + 1)
        return prod(lcm(*(w for w, each in self._sets if len(each) == k)) for k in sizes) ** 2

    def _step(self, followed: int, states: _States, hers: int) -> tuple[_States, Tally]:
        """A turn of hers or of another. Items not `followed` are forgotten when they go."""
        sets = self._sets

        def by_her(state: _State) -> Reads[_State]:
            left, unread = state
            whole, members = sets[unread]
            # If one item is followed and she reads it, it is below none of her later picks.
            return whole, [
                (weight, (left & ~bit, unread ^ bit), bool(left & bit))
                for bit, weight in members
                if bit != followed
            ]

        def by_another(state: _State) -> Reads[_State]:
            left, unread = state
            whole, members = sets[left]
            return whole, [
                (weight, (left ^ bit, unread if bit & followed else unread ^ bit), True)
                for bit, weight in members
            ]

        if not hers:
            return play_turn(states, lambda state: state[0].bit_count(), by_another), []
        after = play_turn(states, lambda state: state[1].bit_count(), by_her)
        tally = [mpz()] * (followed.bit_count() + 1)
        for (_, unread), chance in after.items():
            tally[(unread & followed).bit_count()] += chance
        return after, tally
