"""Utilities in floats, to steer a search. Nothing that is reported rests on them."""

from collections.abc import Sequence
from fractions import Fraction

from engine.exact import Rational
from engine.scoring import padded
from engine.welfare.recursions import evenly_spaced

NEGLIGIBLE = 1e-18


class Estimator:
    """The utility of a set of turns, up to a positive factor, and the steps spent so far."""

    def __init__(
        self,
        scores: Sequence[Rational],
        weights: Sequence[Rational] | None,
        unpicked: int,
        identical: bool = False,
    ) -> None:
        self.items, self.turns, self.steps = len(scores), len(scores) - unpicked, 0
        self.scores = _scaled(scores[: self.turns])
        self.weights = _scaled(padded(weights, self.turns))
        self.identical, self.even = identical, evenly_spaced(scores[: self.turns])

    def utility(self, hers: Sequence[int]) -> float:
        """For her turns in order, counted from 0.

        >>> round(Estimator([5, 2, 1], None, 0).utility([0, 2]) * 5, 9)
        6.5
        """
        self.steps += len(hers)
        scores, utility = self.scores, 0.0
        if self.identical:
            for weight, turn in zip(self.weights, hers, strict=False):
                utility += weight * scores[turn]
        elif self.even:  # Lemma 1: with s items left, her pick's mean index shrinks by s/(s + 1).
            index, step = self.items + 1.0, (scores[0] - scores[-1]) / max(self.turns - 1, 1)
            for weight, turn in zip(self.weights, hers, strict=False):
                index -= index / (self.items - turn + 1)
                utility += weight * (scores[0] - step * (self.items - index))
        else:
            for chance, score in zip(self.chances(hers), scores, strict=False):
                utility += chance * score
        return utility

    def chances(self, hers: Sequence[int]) -> list[float]:
        """By rank, her chance of the item, with each way to get it counted at its weight.

        She reads her ranking lazily, as in `engine.welfare.distributions`.
        """
        items, chances = self.items, [0.0] * self.items
        first, last_pick = 0, [1.0]  # the chance that she reads on from each rank, from `first` on
        for weight, turn in zip(self.weights, hers, strict=False):
            reading, picked, known = 0.0, [], len(last_pick)
            for offset, rank in enumerate(range(first, turn + 1)):
                if offset < known:
                    reading += last_pick[offset]
                elif reading < NEGLIGIBLE:
                    break
                taken = reading * (items - turn) / (items - rank)
                reading -= taken
                picked.append(taken)
                chances[rank] += weight * taken
            faint = next(offset for offset, chance in enumerate(picked) if chance > NEGLIGIBLE)
            first, last_pick = first + faint + 1, picked[faint:]
            self.steps += len(picked)
        self.steps += self.turns // 3
        return chances


def _scaled(values: Sequence[Rational]) -> list[float]:
    """The values over the largest, since a float cannot hold every score."""
    unit = Fraction(max(*values, -min(values)) or 1)
    return [float(value / unit) for value in values]
