"""The expected utility of every set of turns, for exhaustive searches.

Equation (2) asks only whether a turn is the agent's own, so one table of 2^p entries serves every
agent in every policy. A set of turns is a bit mask, with bit 0 for the first turn.
"""

from collections.abc import Sequence
from math import factorial

from engine.exact import Rational, over_common_denominator
from engine.progress import Progress, silent


def sincere_table(scores: Sequence[Rational], progress: Progress = silent) -> tuple[list[int], int]:
    """The utility of each set of turns, as integers over the denominator returned with them.

    This is equation (2) read from the first turn on. With s items left, let h(q) be her expected
    score for the q-th worst of them. On her own turn she gains h(s). Another agent's turn takes an
    item of uniform rank, which turns h(q) into (q·h(q + 1) + (s − q)·h(q))/s. Policies with a
    common start share this work, and multiplying everything by s keeps it in integers.

    >>> sincere_table([2, 1])
    ([0, 4, 3, 6], 2)
    """
    items = len(scores)
    worst_first, scale = over_common_denominator(scores[::-1])
    h = [[score] for score in worst_first]  # h[q - 1][mask of her turns so far]
    gained = [0]
    for s in range(items, 0, -1):
        picking = [s * (u + top) for u, top in zip(gained, h[-1], strict=True)]
        gained = [s * u for u in gained] + picking
        h = [
            [q * above + (s - q) * same for same, above in zip(h[q - 1], h[q], strict=True)]
            + [s * same for same in h[q - 1]]
            for q in range(1, s)
        ]
        progress(len(gained), 2**items)
    return gained, scale * factorial(items)


def strategic_table(
    scores: Sequence[Rational], progress: Progress = silent
) -> tuple[list[int], int]:
    """The same for the equilibrium of two agents, by the reversal in `engine.strategic`."""
    discarded, denominator = sincere_table(scores[::-1], progress)
    everything = discarded[-1]
    backwards = [0]  # backwards[mask] is the mask with its bits in the opposite order
    for _ in scores:
        backwards = [2 * mask for mask in backwards] + [2 * mask + 1 for mask in backwards]
    return [everything - discarded[others] for others in reversed(backwards)], denominator
