"""Which proved claim, if any, says that round robin is best.

The hypotheses are tested here in plain arithmetic, so that no solver is loaded. The tests hold each
answer against the `given` of the claim that it names.
"""

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise

from engine.errors import shortened
from engine.exact import Rational
from engine.model import Model
from engine.scoring import padded
from engine.welfare.correlated.plackett_luce import PlackettLuce
from engine.welfare.recursions import evenly_spaced
from seqalloc.numerals import exact


@dataclass(frozen=True)
class Theorem:
    """A claim by which no policy has more expected welfare than round robin."""

    id: str
    unique: bool = False
    """Whether it also says that every other policy has less, up to renaming."""


@dataclass(frozen=True)
class Obstacle:
    """Why no theorem applies, with the first rank at which a hypothesis fails if one does."""

    reason: str
    rank: int | None = None


def theorem_for(
    scores: Sequence[Rational], model: Model, agents: int | None = None
) -> Theorem | Obstacle:
    """The theorem for these scores, which never rise. Without `agents`, for every number of them.

    >>> theorem_for([25, 18, 15, 12, 10], Model())
    Theorem(id='round-robin-unique', unique=True)
    >>> theorem_for([1, 1, 0], Model()).rank
    2
    """
    if model.law:
        return _for_correlated_rankings(scores, model)
    if model.identical:
        return Obstacle("the theorems are about independent rankings")
    if model.strategic:
        return _for_strategic_play(scores, agents)
    drops = _drops(scores)
    # The theorems' q·(g(q + 1) − g(q)), from the best rank down.
    steps = [(len(scores) - rank) * drop for rank, drop in enumerate(drops, start=1)]
    for rank, (before, after) in enumerate(pairwise(steps), start=2):
        if before < after:
            into, onwards = (shortened(exact(drop)) for drop in drops[rank - 2 : rank])
            return Obstacle(
                f"at rank {rank}, the drop to the next score ({onwards}) is too large beside the "
                f"drop before it ({into})",
                rank,
            )
    weights = padded(model.weights, model.turns(len(scores)))
    if set(weights) != {1}:
        return _for_weights(scores, weights)
    if model.unpicked:
        return Theorem("round-robin-with-leftovers")
    if all(before > after for before, after in pairwise([*steps, 0])):
        return Theorem("round-robin-unique", unique=True)
    return Theorem("round-robin")


def _for_correlated_rankings(scores: Sequence[Rational], model: Model) -> Theorem | Obstacle:
    """Scale and shift change no comparison, so Borda's scores stand for all evenly spaced ones."""
    if not isinstance(model.law, PlackettLuce):
        return Obstacle("none is about Mallows rankings")
    if model.unpicked or set(padded(model.weights, len(scores))) != {1}:
        return Obstacle("the one on Plackett-Luce rankings takes no weights or unpicked items")
    if not evenly_spaced(scores):
        return Obstacle("the one on Plackett-Luce rankings is about Borda scores")
    return Theorem("round-robin-plackett-luce")


def _for_weights(scores: Sequence[Rational], weights: Sequence[Rational]) -> Theorem | Obstacle:
    for rank, (before, weight) in enumerate(pairwise([weights[0], *weights]), start=1):
        if weight < 0 or weight > before:
            fault = "is negative" if weight < 0 else "is larger than the one before it"
            return Obstacle(f"the weight at rank {rank} of a bundle {fault}", rank)
    for rank, score in enumerate(scores, start=1):
        if score < 0:
            return Obstacle(f"there are weights, and the score at rank {rank} is negative", rank)
    return Theorem("diminishing-returns")


def _for_strategic_play(scores: Sequence[Rational], agents: int | None) -> Theorem | Obstacle:
    if agents != 2:
        return Obstacle("the theorem on strategic play is about two agents")
    for rank, (before, after) in enumerate(pairwise([0, *_drops(scores)]), start=1):
        if after <= 0 or after < before:
            fault = "is 0" if after <= 0 else "is smaller than the drop before it"
            return Obstacle(f"at rank {rank}, the drop to the next score {fault}", rank)
    return Theorem("theorem-3-corrected")


def _drops(scores: Sequence[Rational]) -> list[Rational]:
    return [better - worse for better, worse in pairwise(scores)]
