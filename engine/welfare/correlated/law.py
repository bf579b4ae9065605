"""What Plackett–Luce and Mallows share: a ranking can be drawn from the top, one item at a time.

An agent reads hers only until she meets an item that is left. What she has not read is then again
ranked by the same law, so a state need only say which items are left and who has read the others.
Chances are integers over one denominator, chosen so that every division is exact.
"""

from abc import ABC, abstractmethod
from collections import defaultdict
from collections.abc import Callable, Collection, Hashable, Sequence
from dataclasses import dataclass
from operator import mul
from typing import Any, TypeVar

from gmpy2 import divexact, mpz

from engine.errors import InputError
from engine.exact import Rational
from engine.progress import Progress
from engine.scoring import check_digits

DIGITS_AT_THE_LIMIT = 12
MAX_LAW_DIGITS = 100
"""For scores. A law's numbers get twice the digits for each item below the limit, up to this."""

History = tuple[int, ...]
"""The pickers up to some turn, told apart only as far as that turn's pick depends on them."""

State = TypeVar("State", bound=Hashable)
Turn = TypeVar("Turn", bound=Hashable)

Reads = tuple[int, list[tuple[int, State, bool]]]
"""The total weight of the picker's unread items, and for each of them its weight, the state once
she has read it, and whether she takes it."""

Tally = list[Any]
"""The chance that the picker ranks 0, 1, 2, … items below her pick."""


@dataclass(frozen=True)
class Limits:
    """The most items for one policy and for a search, and the case that they are for."""

    policy: int
    search: int
    case: str


class Law(ABC):
    """A distribution on rankings."""

    name: str
    made_of: str
    """What its `numbers` are called."""

    @property
    @abstractmethod
    def numbers(self) -> tuple[Rational, ...]: ...

    @abstractmethod
    def limits(self, scores: Sequence[Rational], pickers: int) -> Limits:
        """For these scores and so many agents with a turn. It refuses scores that do not fit."""

    @abstractmethod
    def history(self, turns: Sequence[int]) -> History:
        """What the last of these picks depends on."""

    @abstractmethod
    def gains(
        self, histories: Collection[History], scorings: Sequence[Sequence[int]], progress: Progress
    ) -> tuple[dict[History, list[Any]], Any]:
        """The expected score of each history's last pick, under each scoring; and a denominator."""

    def check(self, scores: Sequence[Rational], pickers: int, searching: bool = False) -> None:
        """Refuse more items, or longer numbers, than the limits."""
        limits = self.limits(scores, pickers)
        if len(scores) > (most := limits.search if searching else limits.policy):
            raise InputError(
                f"{'search ' * searching}too large: {len(scores):,} items, and the limit for "
                f"{self.name} rankings with {limits.case} is {most}"
            )
        digits = min(MAX_LAW_DIGITS, DIGITS_AT_THE_LIMIT << most - len(scores))
        what = f"numbers in the {self.name} {self.made_of}, for {len(scores)} items,"
        check_digits(self.numbers, digits, what)
        check_digits(scores, MAX_LAW_DIGITS)


def play_turn(
    states: dict[State, Any],
    unread: Callable[[State], int],
    reads: Callable[[State], Reads[State]],
) -> dict[State, Any]:
    """The chance of each state after the picker has read on to an item that is left."""
    reading: dict[int, dict[State, Any]] = defaultdict(lambda: defaultdict(mpz))
    for state, chance in states.items():
        reading[unread(state)][state] = chance
    after: dict[State, Any] = defaultdict(mpz)
    for count in range(max(reading, default=0), 0, -1):
        for state, chance in reading.pop(count, {}).items():
            whole, options = reads(state)
            share = divexact(chance, whole)
            for weight, following, taken in options:
                (after if taken else reading[count - 1])[following] += share * weight
    return after


def follow(
    games: Collection[tuple[Turn, ...]],
    start: dict[State, Any],
    step: Callable[[dict[State, Any], Turn], tuple[dict[State, Any], Tally]],
    progress: Progress,
) -> dict[tuple[Turn, ...], Tally]:
    """The tally after each start of each game. Games with a common start share the work on it."""
    following: dict[tuple[Turn, ...], set[Turn]] = defaultdict(set)
    for game in games:
        for length, turn in enumerate(game):
            following[game[:length]].add(turn)
    tallies: dict[tuple[Turn, ...], Tally] = {}
    steps = sum(map(len, following.values()))

    def visit(played: tuple[Turn, ...], states: dict[State, Any]) -> None:
        for turn in following.get(played, ()):
            after, tallies[*played, turn] = step(states, turn)
            progress(len(tallies), steps)
            visit((*played, turn), after)

    visit((), start)
    return tallies


def expected_scores(
    tallies: dict[History, Tally], scorings: Sequence[Sequence[int]]
) -> dict[History, list[Any]]:
    """Each tally's mean under each scoring."""
    return {
        history: [sum(map(mul, tally, reversed(scores))) for scores in scorings]
        for history, tally in tallies.items()
    }
