"""The paper's model, and the ways in which a question may depart from it."""

import re
from collections.abc import Sequence
from dataclasses import dataclass
from fractions import Fraction

from engine.errors import InputError, quoted, whole_number
from engine.exact import Rational
from engine.policies import count_turns
from engine.progress import Progress, silent
from engine.reading.numbers import read_number
from engine.reading.typography import plain
from engine.scoring import Scoring, read_weights
from engine.sizes import MAX_ITEMS
from engine.welfare import recursions, strategic
from engine.welfare.correlated import values
from engine.welfare.correlated.law import Law
from engine.welfare.correlated.mallows import Mallows
from engine.welfare.correlated.plackett_luce import PlackettLuce
from engine.welfare.turn_sets import identical_table, sincere_table, strategic_table

RANKINGS = (
    "independent, identical, plackett-luce:8,4,2,1 (a weight for each item) or mallows:1/2 "
    "(a dispersion from 0 to 1)"
)


@dataclass(frozen=True)
class Model:
    """By default the paper's: independent rankings, sincere play, and sums over all the items."""

    weights: tuple[Rational, ...] | None = None
    """An agent's k-th best item counts the k-th weight times its score, or 0 past the last."""
    unpicked: int = 0
    """How many more items there are than turns."""
    identical: bool = False
    """Whether all agents have the same ranking."""
    strategic: bool = False
    law: Law | None = None
    """The law that each agent draws her ranking from, if it is not the uniform one."""

    def __post_init__(self) -> None:
        if self.strategic and self.law:
            raise InputError(
                f"strategic play takes independent or identical rankings, not {self.law.name} ones"
            )
        if self.strategic and (self.weights is not None or self.unpicked):
            raise InputError(
                "strategic play takes neither weights nor unpicked items: the equilibrium is "
                "found by a reversal that needs plain sums and a turn for every item"
            )

    def turns(self, items: int) -> int:
        """The number of turns in which so many items are shared out."""
        return count_turns(items, self.unpicked)

    def utilities(
        self,
        policy: Sequence[int],
        scores: Sequence[Rational],
        agents: int,
        progress: Progress = silent,
    ) -> tuple[Fraction, ...]:
        """Each agent's expected utility.

        >>> Model(weights=(1,), identical=True).utilities([1, 2, 2, 1], [4, 3, 2, 1], 2)
        (Fraction(4, 1), Fraction(3, 1))
        """
        if self.law:
            recursions.check_sizes(policy, scores, agents, self.unpicked)
            return values.expected_utilities(
                self.law, policy, scores, agents, self.weights, progress
            )
        if self.identical:
            if self.strategic:  # With one ranking for both, sincere picking is the equilibrium.
                strategic.check_game(scores, agents)
            return recursions.identical_utilities(
                policy, scores, agents, self.weights, self.unpicked
            )
        if self.strategic:
            return strategic.expected_utilities(policy, scores, agents, progress)
        return recursions.expected_utilities(
            policy, scores, agents, progress, self.weights, self.unpicked
        )

    def table(self, scores: Sequence[Rational], progress: Progress) -> tuple[list[int], int]:
        """The utility of each set of turns, as in `engine.welfare.turn_sets`."""
        assert not self.law, "under Mallows rankings it matters who has the other turns"
        if self.identical:
            return identical_table(scores, self.weights, self.unpicked)
        if self.strategic:
            return strategic_table(scores, progress)
        return sincere_table(scores, progress, self.weights, self.unpicked)


PAPER = Model()


def read_model(
    weights: Scoring | None = None,
    unpicked: int = 0,
    rankings: str = "independent",
    strategic: bool = False,
) -> Model:
    """The model that a caller's options describe."""
    name, law = _read_rankings(rankings)
    return Model(
        None if weights is None else read_weights(weights),
        whole_number(unpicked, "the number of unpicked items", MAX_ITEMS - 1, least=0),
        name == "identical",
        bool(strategic),
        law,
    )


def _read_rankings(written: object) -> tuple[str, Law | None]:
    name, colon, numbers = written.partition(":") if isinstance(written, str) else ("", "", "")
    name = re.sub("[_ ]", "-", plain(name).lower())
    if name in ("independent", "identical") and not colon:
        return name, None
    if name == "plackett-luce" and numbers:
        weights = read_weights(numbers)
        if min(weights) <= 0:
            raise InputError(f"Plackett-Luce weights are all above 0, unlike {quoted(numbers)}")
        return name, PlackettLuce(weights)
    if name == "mallows" and numbers:
        if not 0 <= (dispersion := read_number(numbers, "dispersion")) <= 1:
            raise InputError(f"a Mallows dispersion is from 0 to 1, not {quoted(numbers)}")
        return name, Mallows(dispersion)
    raise InputError(f"rankings are {RANKINGS}, not {quoted(written)}")
