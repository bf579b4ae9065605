"""The small changes that local search makes to a policy.

A policy is held as each agent's set of turns, a bit mask with bit 0 for the first turn. A change
leaves most sets as they were, so their utilities need not be worked out again.
"""

from collections.abc import Callable, Iterator, Sequence
from functools import partial

from engine.policies import Policy

Sets = tuple[int, ...]


def as_sets(policy: Sequence[int], agents: int) -> Sets:
    """Each agent's turns.

    >>> as_sets([1, 2, 1], 3), as_policy((0b101, 0b010, 0))
    ((5, 2, 0), (1, 2, 1))
    """
    sets = [0] * agents
    for turn, picker in enumerate(policy):
        sets[picker - 1] |= 1 << turn
    return tuple(sets)


def as_policy(sets: Sets) -> Policy:
    pickers = {turn: i for i, hers in enumerate(sets, start=1) for turn in turns_in(hers)}
    return tuple(pickers[turn] for turn in range(len(pickers)))


def turns_in(hers: int) -> list[int]:
    """The turns of a set, in order."""
    turns = []
    while hers:
        turns.append((hers & -hers).bit_length() - 1)
        hers &= hers - 1
    return turns


def in_order(turns: int, agents: int) -> Iterator[Callable[[Sets], Sets]]:
    """The smallest changes, each kind from both ends inwards, where a gain is most often found."""
    inwards = sorted(range(turns), key=lambda turn: min(turn, turns - 1 - turn))
    yield from (partial(_trade_turns, t - 1, t, 3 << t - 1) for t in inwards if t)
    yield from (partial(_trade_turns, t - 1, t, -1 << t) for t in inwards if t)
    yield from (partial(_pick_twice, turns, t) for t in inwards if t)
    yield from (partial(_trade, t, agent, 1 << t) for t in inwards for agent in range(agents))


def at_random(turns: int, stride: int, random: Callable[[], float], sets: Sets) -> Sets:
    """One change. Agents trade only whole runs of `stride` turns, so rounds can be kept whole."""

    def run(first: int, last: int) -> int:
        return (1 << (last // stride + 1) * stride) - (1 << first // stride * stride)

    kind, t = random(), int(random() * turns)
    if kind < 0.15:
        return _trade(t, int(random() * len(sets)), run(t, t), sets)
    if kind < 0.17 and stride == 1 and t:
        return _pick_twice(turns, t, sets)
    u = (t + int(turns ** (random() ** 2))) % turns  # most often a turn close by
    if kind < 0.55:
        window = run(t, t) | run(u, u)
    elif kind < 0.65:
        window = run(u, turns)
    elif kind < 0.75:
        window = run(min(t, u), max(t, u))
    else:  # A second trade elsewhere may undo most of the first, which makes for fine steps.
        v = int(random() * turns)
        window = run(t, t) | run(u, u) | run(v, v + int(random() * len(sets)))
    return _trade_turns(t, u, window, sets)


def _picker(turn: int, sets: Sets) -> int:
    bit = 1 << turn
    return next(agent for agent, hers in enumerate(sets) if hers & bit)


def _trade(t: int, other: int, window: int, sets: Sets) -> Sets:
    """The picker of turn t and another agent trade whatever turns they have in the window."""
    one, changed = _picker(t, sets), list(sets)
    traded = (sets[one] ^ sets[other]) & window
    changed[one] ^= traded
    changed[other] ^= traded
    return tuple(changed)


def _trade_turns(t: int, u: int, window: int, sets: Sets) -> Sets:
    return _trade(t, _picker(u, sets), window, sets)


def _pick_twice(turns: int, t: int, sets: Sets) -> Sets:
    """The picker before turn t has that turn too, and the later turns slide back by one."""
    before, everything = (1 << t) - 1, (1 << turns) - 1
    return tuple((hers & before | hers >> t - 1 << t) & everything for hers in sets)
