"""Every policy, or every balanced one, up to renaming of the agents.

A policy is then a partition of the turns into at most n sets, which are bit masks. It is balanced
if nobody picks twice in a round of n turns, the last of which may be cut short.
"""

from collections.abc import Iterable, Iterator
from math import factorial, perm

from engine.policies import Policy
from engine.welfare.turn_sets import subsets

Family = tuple[tuple[int, ...], int, list[int]]
"""Policies that differ only in their last two agents: the turns of each earlier agent, the turns
that those two share, and the last agent's part of them in each policy."""


def count_policies(items: int, agents: int, balanced: bool = False) -> int:
    """Their number, which without `balanced` is a sum of Stirling numbers of the second kind.

    >>> count_policies(20, 2), count_policies(12, 3), count_policies(8, 3, balanced=True)
    (524288, 88574, 36)
    """
    if balanced:
        rounds, rest = divmod(items, agents)
        return int(factorial(agents) ** (rounds - 1) * perm(agents, rest)) if rounds else 1
    using = [1] + [0] * min(agents, items)  # by the number of agents who have a turn
    for _ in range(items):
        using = [0] + [using[n - 1] + n * using[n] for n in range(1, len(using))]
    return sum(using)


def families(turns: int, agents: int, balanced: bool) -> Iterator[Family]:
    """Serve one agent after another, each with the first turn left and some others.

    It stops early when no turn is left. The last two agents then stand for all who go without,
    which is enough for a sum, a minimum and a product alike.
    """
    rounds = [(2**agents - 1) << start for start in range(0, turns, agents)]

    def passed_on(left: int, waiting: int) -> list[int]:
        """What an agent can leave to the `waiting` agents after her."""
        later = left & (left - 1) if waiting else 0
        if not balanced:
            return subsets(later)
        found = [later & rounds[0]]
        for free in filter(None, (later & one for one in rounds[1:])):
            ways = [free ^ 1 << turn for turn in range(turns) if free >> turn & 1]
            ways += [free] * (len(ways) <= waiting)  # in a short round, she may have no turn
            found = [rest | way for rest in found for way in ways]
        return found

    def serve(earlier: tuple[int, ...], left: int) -> Iterator[Family]:
        waiting = agents - len(earlier) - 1
        if waiting <= 1 or left == 0:
            yield earlier, left, passed_on(left, waiting)
            return
        for rest in passed_on(left, waiting):
            yield from serve((*earlier, left ^ rest), rest)

    return serve((), 2**turns - 1)


def policies_in(found: Iterable[Family], turns: int) -> Iterator[Policy]:
    """Their policies, with the agents numbered by their first turn.

    >>> list(policies_in(families(4, 3, balanced=True), 4))
    [(1, 2, 3, 1), (1, 2, 3, 2), (1, 2, 3, 3)]
    """
    for earlier, _, lasts in found:
        pickers = [len(earlier) + 1] * turns
        for agent, hers in enumerate(earlier, start=1):
            for turn in range(turns):
                if hers >> turn & 1:
                    pickers[turn] = agent
        for last in lasts:
            yield tuple([picker + (last >> turn & 1) for turn, picker in enumerate(pickers)])
