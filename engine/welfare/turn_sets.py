"""The expected utility of every set of turns, for exhaustive searches.

Equation (2) asks only whether a turn is the agent's own, so one table of 2^p entries serves every
agent in every policy. A set of turns is a bit mask, with bit 0 for the first turn.
"""

from collections.abc import Sequence
from itertools import pairwise
from math import perm

from engine.exact import Rational, over_common_denominator
from engine.progress import Progress, silent
from engine.scoring import padded


def sincere_table(
    scores: Sequence[Rational],
    progress: Progress = silent,
    weights: Sequence[Rational] | None = None,
    unpicked: int = 0,
) -> tuple[list[int], int]:
    """The utility of each set of turns, as integers over the denominator returned with them.

    This is equation (2) read from the first turn on. With s items left, let h(q) be her expected
    score for the q-th worst of them. On her own turn she gains h(s). Another agent's turn takes an
    item of uniform rank, which turns h(q) into (q·h(q + 1) + (s − q)·h(q))/s. Policies with a
    common start share this work, and multiplying everything by s keeps it in integers. Nobody is
    ever down to her `unpicked` worst items, so h is kept for the others only.

    >>> sincere_table([2, 1])
    ([0, 4, 3, 6], 2)
    """
    items = len(scores)
    turns = items - unpicked
    worst_first, scale = over_common_denominator(scores[:turns][::-1])
    by_pick, weight_scale = over_common_denominator(padded(weights, turns))
    h = [[score] for score in worst_first]  # h[q - unpicked - 1][mask of her turns so far]
    gained = [0]
    for s in range(items, unpicked, -1):
        tops = h[-1]
        if weights is not None:
            tops = [by_pick[mask.bit_count()] * top for mask, top in enumerate(tops)]
        picking = [s * (u + top) for u, top in zip(gained, tops, strict=True)]
        gained = [s * u for u in gained] + picking
        h = [
            [q * above + (s - q) * same for same, above in zip(row, row_above, strict=True)]
            + [s * same for same in row]
            for q, (row, row_above) in enumerate(pairwise(h), start=unpicked + 1)
        ]
        progress(len(gained), 2**turns)
    return gained, scale * weight_scale * perm(items, turns)


def identical_table(
    scores: Sequence[Rational], weights: Sequence[Rational] | None = None, unpicked: int = 0
) -> tuple[list[int], int]:
    """The same when all agents have one ranking, so that turn t takes the item of rank t."""
    best_first, scale = over_common_denominator(scores[: len(scores) - unpicked])
    by_pick, weight_scale = over_common_denominator(padded(weights, len(best_first)))
    gained = [0]
    for score in best_first:
        gained += [u + by_pick[mask.bit_count()] * score for mask, u in enumerate(gained)]
    return gained, scale * weight_scale


def strategic_table(
    scores: Sequence[Rational], progress: Progress = silent
) -> tuple[list[int], int]:
    """The same for the equilibrium of two agents, by the reversal in `engine.welfare.strategic`."""
    discarded, denominator = sincere_table(scores[::-1], progress)
    everything = discarded[-1]
    backwards = [0]  # backwards[mask] is the mask with its bits in the opposite order
    for _ in scores:
        backwards = [2 * mask for mask in backwards] + [2 * mask + 1 for mask in backwards]
    return [everything - discarded[others] for others in reversed(backwards)], denominator


def subsets(turns: int) -> list[int]:
    """Every subset of a set of turns.

    >>> subsets(0b101)
    [0, 1, 4, 5]
    """
    found = [0]
    while turns:
        lowest = turns & -turns
        found += [subset | lowest for subset in found]
        turns ^= lowest
    return found
