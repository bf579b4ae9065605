"""The exact egalitarian and Nash optimum for two agents with evenly spaced scores.

Such scores are Borda's up to scale and shift. By Lemma 1, a prefix of a policy then turns the Borda
utility u of the remaining turns into a·(u + offset), with a > 0. The product of the two agents'
factors a depends only on the prefix's length, so a pair of offsets says all that matters about it.
Prefixes grow one turn at a time. One is dropped when no suffix can take it to the best value known,
or when another has larger offsets for both agents. docs/engine.md says why no optimum is lost.
"""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from fractions import Fraction
from heapq import nlargest
from itertools import count
from math import ceil, floor

from engine.errors import InputError
from engine.exact import Rational
from engine.policies import Policy, round_robin
from engine.progress import Progress, part, silent
from engine.scoring import check_digits
from engine.search.exhaustive import MAX_SEARCH_DIGITS, Optimum
from engine.search.suffixes import UNIT, Hull, suffix_hulls
from engine.welfare.recursions import evenly_spaced, expected_utilities

MAX_FAIREST_ITEMS = 120

FIRST_WIDTH = 100
"""How many prefixes the first sweep keeps at each length. It decides the speed, not the answer."""

# The two offsets times UNIT, rounded up, and agent 2's turns as bits, the first turn highest.
_Prefix = tuple[int, int, int]


def has_frontier(scores: Sequence[Rational], objective: str) -> bool:
    """Whether `fairest` answers this question for two agents, given few enough items.

    Equal scores are left out: all policies that share the turns evenly tie, too many to list.

    >>> has_frontier([5, 3, 1], "nash"), has_frontier([5, 2, 1], "nash")
    (True, False)
    """
    if not evenly_spaced(scores) or scores[0] <= scores[-1]:
        return False
    return objective == "egalitarian" or (objective == "nash" and scores[-1] >= 0)


def check_fairest(scores: Sequence[Rational], objective: str) -> None:
    """Refuse too many items, or scores that are too long."""
    if (items := len(scores)) > MAX_FAIREST_ITEMS:
        raise InputError(
            f"search too large: {items:,} items, and the limit for the {objective} optimum of two "
            f"agents with evenly spaced scores is {MAX_FAIREST_ITEMS}"
        )
    check_digits(scores, MAX_SEARCH_DIGITS)


def fairest(
    scores: Sequence[Rational], objective: str, strategic: bool = False, progress: Progress = silent
) -> Optimum:
    """Maximise the lesser, or the product, of two agents' expected utilities.

    >>> fairest([6, 5, 4, 3, 2, 1], "egalitarian")
    Optimum(value=Fraction(105, 8), policies=((1, 2, 1, 2, 2, 1),))
    """
    items = len(scores)
    if not has_frontier(scores, objective):
        raise InputError(
            "the frontier search is for the egalitarian or nash objective, with scores that fall "
            "in equal steps, and for nash not below 0"
        )
    check_fairest(scores, objective)
    step = Fraction(scores[0] - scores[1])
    hulls = []
    for s, level in enumerate(suffix_hulls(items)):
        hulls.append(level)
        part(progress, 0, 2)(s**4, items**4)
    search = _Search(objective == "nash", _bases(scores, step, strategic), hulls)
    value, found = search.run(part(progress, 1, 2))
    policies = [_from_agent_1(policy[::-1] if strategic else policy) for policy in found]
    return Optimum(value * step ** (2 if search.nash else 1), tuple(sorted(policies)))


def _bases(scores: Sequence[Rational], step: Fraction, strategic: bool) -> list[Fraction]:
    """With k turns, an agent's utility is step × (her Borda utility + bases[k]).

    For strategic play these are her turns in the game of discards of `engine.welfare.strategic`,
    whose policy is the real one backwards, up to renaming.
    """
    turns = range(len(scores) + 1)
    if strategic:
        return [(sum(scores) - k * (scores[0] + step)) / step for k in turns]
    return [k * (scores[-1] - step) / step for k in turns]


def _from_agent_1(policy: Policy) -> Policy:
    return tuple(1 if picker == policy[0] else 2 for picker in policy)


@dataclass(frozen=True)
class _Search:
    nash: bool
    bases: list[Fraction]
    hulls: list[dict[int, Hull]]

    @property
    def items(self) -> int:
        return len(self.hulls) - 1

    def run(self, progress: Progress) -> tuple[Fraction, list[Policy]]:
        """Narrow sweeps find good values cheaply, and the last one shows that none is better."""
        target, width = self.value(round_robin(self.items, 2)), FIRST_WIDTH
        for sweeps in count():
            progress(sweeps, sweeps + 3)  # There is no telling how many will be needed.
            policies, exhaustive = self.sweep(target, width)
            values = {policy: self.value(policy) for policy in policies}
            if (best := max(values.values(), default=target)) > target:
                target = best
            elif exhaustive:
                break
            else:
                width *= 10
        progress(1, 1)
        return target, [policy for policy, value in values.items() if value == target]

    def value(self, policy: Policy) -> Fraction:
        x, y = expected_utilities(policy, range(self.items, 0, -1), 2)
        x, y = x + self.bases[policy.count(1)], y + self.bases[policy.count(2)]
        return x * y if self.nash else min(x, y)

    def sweep(self, target: Fraction, width: int) -> tuple[list[Policy], bool]:
        """Policies that may reach the target, and whether the width was enough to hold them all."""
        # The factors a do not change a sign, so the egalitarian target is moved to zero.
        starts = [ceil((base - (0 if self.nash else target)) * UNIT) for base in self.bases]
        # Prefixes are grouped by the number of turns that agent 1 has yet to take.
        groups = {k: [(starts[k], starts[self.items - k], 0)] for k in self.hulls[-1]}
        exhaustive = True
        for s in range(self.items, 0, -1):
            hopeful = list(self.hopeful(groups, s, target))
            if len(hopeful) > width:
                hopeful, exhaustive = nlargest(width, hopeful), False
            groups = defaultdict(list)
            gain, down = s * UNIT, s + 1  # y - y // down is y·s/(s + 1), rounded up
            for _, k, (x, y, turns) in hopeful:
                groups[k - 1].append((x + gain, y - y // down, 2 * turns))
                groups[k].append((x - x // down, y + gain, 2 * turns + 1))
        bits = range(self.items - 1, -1, -1)
        ends = [prefix for _, _, prefix in self.hopeful(groups, 0, target)]
        return [tuple(1 + (turns >> bit & 1) for bit in bits) for _, _, turns in ends], exhaustive

    def hopeful(
        self, groups: dict[int, list[_Prefix]], s: int, target: Fraction
    ) -> Iterator[tuple[int, int, _Prefix]]:
        """Each prefix that is worth extending by s turns, after its bound and its group."""
        # For Nash, the two factors a multiply to (p + 1)/(s + 1).
        needed = floor(target * UNIT**2 * (s + 1) / (self.items + 1)) if self.nash else 0
        for k, prefixes in groups.items():
            if hull := self.hulls[s].get(k):
                best = hull.best_product if self.nash else hull.best_minimum
                for prefix in _unbeaten(prefixes, self.items - s + 1):
                    if (bound := best(prefix[0], prefix[1])) >= needed:
                        yield bound, k, prefix


def _unbeaten(prefixes: list[_Prefix], roundings: int) -> Iterator[_Prefix]:
    """Leave out prefixes that another beats for both agents, by more than rounding can explain.

    Each rounding adds less than 1. A prefix that is beaten for one agent only may still tie.

    >>> [turns for _, _, turns in _unbeaten([(5, 5, 0), (3, 3, 1), (4, 1, 2), (1, 9, 3)], 2)]
    [0, 2, 3]
    """
    prefixes.sort(reverse=True)
    top_x, top_y, _ = prefixes[0]
    for prefix in prefixes:
        x, y, _ = prefix
        if y > top_y:
            top_x, top_y = x, y
        if top_y - y < roundings or top_x - x < roundings:
            yield prefix
