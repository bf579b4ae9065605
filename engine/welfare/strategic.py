"""The subgame-perfect equilibrium of two agents who know each other's rankings.

It is found backwards from the last turn: the picker is left with the remaining item that the
*other* agent likes least. That is the result which Section 6 of the paper cites, and the tests hold
it against real backward induction.
"""

from collections.abc import Sequence
from fractions import Fraction
from itertools import pairwise

from engine.errors import InputError
from engine.exact import Rational, total
from engine.progress import Progress, silent
from engine.welfare import recursions


def check_game(scores: Sequence[Rational], agents: int) -> None:
    """Refuse a game that the reversal does not solve."""
    if agents > 2:
        raise InputError(
            f"strategic play is for two agents, not {agents:,}: with more, reversing the policy "
            "does not give an equilibrium"
        )
    for rank, (better, worse) in enumerate(pairwise(scores), start=1):
        if better <= worse:
            raise InputError(
                f"strategic play needs strictly falling scores, unlike those of ranks {rank} and "
                f"{rank + 1}: with a tie, equilibria can differ in what they give the other agent"
            )


def expected_utilities(
    policy: Sequence[int], scores: Sequence[Rational], agents: int = 2, progress: Progress = silent
) -> tuple[Fraction, ...]:
    """Each agent's expected utility in equilibrium.

    Played backwards, an agent discards her worst item at each of the other's turns. That is
    sincere picking with her scores upside down, and she keeps whatever she does not discard.

    >>> sum(expected_utilities([1, 2, 2], [5, 2, 1]))
    Fraction(31, 3)
    """
    recursions.check_sizes(policy, scores, agents)
    check_game(scores, agents)
    discarders = [3 - picker for picker in reversed(policy)]
    discarded = recursions.expected_utilities(discarders, scores[::-1], 2, progress)
    everything = total(scores)
    return tuple(everything - loss for loss in discarded[:agents])
