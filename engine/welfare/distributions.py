"""The whole distribution of an agent's utility, and of the welfare, without listing profiles.

Name each item after the turn that takes it. A profile then plays out that way exactly when each
agent ranks the item of each of her turns above all that are left. That is one condition on each
ranking, so the agents' utilities are independent, however many agents there are.
"""

from collections import Counter
from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass
from fractions import Fraction
from itertools import accumulate, pairwise
from math import factorial, gcd, prod
from typing import Any

from gmpy2 import mpz, pack, unpack

from engine.errors import InputError
from engine.exact import Rational, in_largest_unit
from engine.scoring import check_digits
from engine.welfare.strategic import check_game

MAX_DISTRIBUTION_ITEMS = 250
MAX_DISTRIBUTION_DIGITS = 100
MAX_VALUES = 70_000
"""Bound on the number of values that the result could take, as `_Picker` estimates it."""

MAX_VALUES_MANY_AGENTS = 20_000
"""The same for three or more agents, as each one makes every probability longer."""

_Counts = Mapping[int, Any]
"""A distribution on 0, 1, 2, …, as counts in proportion to the chances."""


def distribution(
    policy: Sequence[int],
    scores: Sequence[Rational],
    agents: Collection[int],
    weights: Sequence[Rational] | None = None,
    strategic: bool = False,
) -> dict[Fraction, Fraction]:
    """The chance of each value of these agents' utilities added up, lowest value first.

    Scores are listed best first, one for each item. Under sincere play there may be more items
    than turns, and an agent's k-th pick may count with the k-th weight, or 0 past the last.

    >>> {int(u): str(chance) for u, chance in distribution([1, 2, 1], [3, 2, 1], [2]).items()}
    {2: '1/3', 3: '2/3'}
    """
    _check_input(policy, scores, weights or ())
    equal = [1] * len(policy)
    if not strategic:
        return _sincere(policy, scores, agents, equal if weights is None else weights)
    check_game(scores, max(*policy, *agents))
    if weights is not None or len(policy) < len(scores):
        raise InputError("strategic play takes no weights, and needs a turn for every item")
    # As in `engine.welfare.strategic`: she has everything but what she discards, playing backwards.
    discarders = [3 - picker for picker in reversed(policy)]
    discarded = _sincere(discarders, [-score for score in reversed(scores)], agents, equal)
    everything = sum(scores) * len(agents)
    return {everything + value: chance for value, chance in discarded.items()}


def check_distribution(items: int) -> None:
    """Refuse too many items. It needs no scores, so a caller can ask before building them."""
    if items > MAX_DISTRIBUTION_ITEMS:
        raise InputError(
            f"distribution too large: {items:,} items, and the limit is {MAX_DISTRIBUTION_ITEMS}"
        )


def _check_input(
    policy: Sequence[int], scores: Sequence[Rational], weights: Sequence[Rational]
) -> None:
    check_distribution(len(scores))
    if not 0 < len(policy) <= len(scores):
        raise InputError(f"{len(scores):,} items cannot be picked in {len(policy):,} turns")
    if any(better < worse for better, worse in pairwise(scores)):
        raise InputError("list scores best first")
    if any(weight < 0 for weight in weights):
        raise InputError("no weight may be negative")
    check_digits(scores, MAX_DISTRIBUTION_DIGITS)
    check_digits([1, *weights], MAX_DISTRIBUTION_DIGITS, "weights")


def _sincere(
    policy: Sequence[int],
    scores: Sequence[Rational],
    agents: Collection[int],
    weights: Sequence[Rational],
) -> dict[Fraction, Fraction]:
    turns: dict[int, list[int]] = {}
    for turn, picker in enumerate(policy):
        if picker in agents:
            turns.setdefault(picker, []).append(turn)
    weights = weights[: max(map(len, turns.values()), default=0)]
    drops, score_unit = in_largest_unit([scores[0] - score for score in scores])
    factors, weight_unit = in_largest_unit(weights)
    # A pick past the last weight changes nothing that counts, so it passes for another's turn.
    pickers = [_Picker(hers[: len(weights)], drops, factors) for hers in turns.values()]
    _check_values(pickers)
    losses = _of_sum([picker.losses() for picker in pickers])
    best = sum(weights[k] * scores[k] for picker in pickers for k in range(len(picker.turns)))
    unit, cases = score_unit * weight_unit, int(sum(losses.values()))
    return {
        best - unit * loss: Fraction(int(losses[loss]), cases)
        for loss in sorted(losses, reverse=True)
    }


def _check_values(pickers: Sequence["_Picker"]) -> None:
    in_range = sum(picker.worst_loss for picker in pickers) + 1
    combinations = prod(min(picker.worst_loss + 1, picker.bundles) for picker in pickers)
    limit = MAX_VALUES if len(pickers) <= 2 else MAX_VALUES_MANY_AGENTS
    if min(in_range, combinations) > limit:
        raise InputError(
            f"distribution too large: it could take more than {limit:,} values; "
            "use fewer items, or smaller whole numbers for the scores and any weights"
        )


@dataclass(frozen=True)
class _Picker:
    """Her loss is what she falls short of her best items by. Turns and ranks count from 0."""

    turns: list[int]
    drops: list[int]  # how far each rank scores below the first
    weights: list[int]

    def loss(self, pick: int, rank: int) -> int:
        return self.weights[pick] * (self.drops[rank] - self.drops[pick])

    @property
    def worst_loss(self) -> int:
        """At turn t she does no worse than rank t."""
        return sum(self.loss(k, turn) for k, turn in enumerate(self.turns))

    @property
    def bundles(self) -> int:
        """The number of sets of ranks that she can end up with."""
        ending = [1]  # by the number of ranks read
        for turn in self.turns:
            ending = [0, *accumulate(ending + [0] * (turn + 1 - len(ending)))]
        return sum(ending)

    def losses(self) -> _Counts:
        """The counts are the coefficients of a polynomial, with the loss as the exponent."""
        if self.bundles <= self.worst_loss:
            return dict(self._read_ranking(_Sparse(), _Sparse({0: 1}), 1))
        items = len(self.drops)
        width = (factorial(items) // prod(items - turn for turn in self.turns)).bit_length()
        counts = _unpacked(self._read_ranking(mpz(0), mpz(1), width), width)
        divisor = gcd(*counts.values())
        return {loss: count // divisor for loss, count in counts.items()}

    def _read_ranking(self, zero: Any, one: Any, width: int) -> Any:
        """Count her rankings by revealing them from the top, no further than each turn needs.

        At turn t with r ranks read, all r are gone, so t − r of the unread items are gone too.
        The next rank holds one of those in t − r ways. It holds a free item in p − t ways, and
        that factor is left out, as every ranking has it once.
        """
        by_ranks_read = {0: one}
        for k, turn in enumerate(self.turns):
            picked, reading = {}, zero
            for rank in range(k, turn + 1):
                reading = reading + by_ranks_read.pop(rank, zero)
                picked[rank + 1] = reading << width * self.loss(k, rank)
                reading = reading * (turn - rank)
            by_ranks_read = picked
        items = len(self.drops)
        return sum((ways * factorial(items - read) for read, ways in by_ranks_read.items()), zero)


class _Sparse(dict[int, int]):
    """A polynomial with few terms. One with many is an integer, `width` bits to a coefficient."""

    def __add__(self, other: "_Sparse") -> "_Sparse":
        return _Sparse({**self, **{power: self.get(power, 0) + c for power, c in other.items()}})

    def __mul__(self, factor: int) -> "_Sparse":
        return _Sparse({power: factor * c for power, c in self.items()})

    def __lshift__(self, shift: int) -> "_Sparse":
        return _Sparse({power + shift: c for power, c in self.items()})


def _of_sum(parts: Sequence[_Counts]) -> _Counts:
    """The distribution of a sum of independent parts: the product of their polynomials."""
    if len(parts) <= 1:
        return parts[0] if parts else {0: 1}
    left, right = _of_sum(parts[: len(parts) // 2]), _of_sum(parts[len(parts) // 2 :])
    if len(left) * len(right) <= max(left) + max(right):
        counts: Counter[int] = Counter()
        for x, count in left.items():
            counts.update({x + y: count * other for y, other in right.items()})
        return counts
    width = (sum(left.values()) * sum(right.values())).bit_length()
    return _unpacked(_packed(left, width) * _packed(right, width), width)


def _packed(counts: _Counts, width: int) -> Any:
    return pack([counts.get(value, 0) for value in range(max(counts) + 1)], width)


def _unpacked(polynomial: Any, width: int) -> _Counts:
    return {value: count for value, count in enumerate(unpack(polynomial, width)) if count}
