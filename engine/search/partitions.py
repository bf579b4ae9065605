"""The policies with the highest welfare, for every number of agents at once.

Welfare is a sum over the agents' sets of turns. So the best way to share a set of turns among k
agents gives some part, with its first turn, to one of them, and shares the rest among k − 1 in the
best way. That covers every policy in about 3^p steps for each k.
"""

from collections.abc import Iterator
from operator import add

from engine.policies import Policy
from engine.progress import Progress, silent
from engine.welfare.turn_sets import subsets

MAX_PARTITION_TURNS = 15


class BestPartitions:
    """Given a table from `engine.welfare.turn_sets`, the best policies for up to `agents` agents.

    >>> from engine.welfare.turn_sets import sincere_table
    >>> best = BestPartitions(sincere_table([1, 1, 0])[0], 3)
    >>> list(best.policies(2)), sorted(best.policies(3))
    ([(1, 1, 2)], [(1, 1, 2), (1, 2, 3)])
    """

    def __init__(self, table: list[int], agents: int, progress: Progress = silent) -> None:
        self._table = table
        self._turns = turns = (len(table) - 1).bit_length()
        # _best[k][set of turns] is for at most k + 1 agents.
        self._best = [table, *([0] * len(table) for _ in range(1, min(agents, turns)))]
        # The first turn goes to the first agent, so no other set that has it is ever shared out.
        done, work = 0, (3 ** (turns - 1) + 2**turns) // 2
        for shared in [*range(2, len(table), 2), len(table) - 1]:
            rests = subsets(shared & (shared - 1))
            firsts = [table[shared ^ rest] for rest in rests]
            for k in range(1, len(self._best)):
                fewer = self._best[k - 1]
                self._best[k][shared] = (
                    max(map(add, firsts, map(fewer.__getitem__, rests)))
                    if k < shared.bit_count()
                    else fewer[shared]
                )
            done += len(rests)
            progress(done, work)

    def policies(self, agents: int) -> Iterator[Policy]:
        """Every best policy, one at a time, with the agents numbered by their first turn."""
        for parts in self._splits(len(self._table) - 1, min(agents, self._turns) - 1):
            yield tuple(
                next(agent for agent, hers in enumerate(parts, start=1) if hers >> turn & 1)
                for turn in range(self._turns)
            )

    def _splits(self, shared: int, k: int) -> Iterator[tuple[int, ...]]:
        if k == 0 or shared == 0:
            yield (shared,)
            return
        for rest in subsets(shared & (shared - 1)):
            if self._table[shared ^ rest] + self._best[k - 1][rest] == self._best[k][shared]:
                for others in self._splits(rest, k - 1):
                    yield (shared ^ rest, *others)
