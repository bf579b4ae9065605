"""Policies: the named ones, fitting a written one to its sizes, and writing one out."""

import re
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from difflib import get_close_matches
from itertools import cycle, islice

from engine.errors import InputError, quoted, whole_number
from engine.reading.arrays import Array, as_list
from engine.reading.orders.reading import Doubt, Reading
from engine.reading.orders.syntax import Unreadable, expand, tokenize
from engine.reading.orders.words import idle, mostly_idle, read_text, read_words, uneven_for_two
from engine.reading.typography import plain
from engine.sizes import MAX_AGENTS, MAX_ITEMS

Policy = tuple[int, ...]
Written = str | Sequence[int] | Sequence[str] | Array


@dataclass(frozen=True)
class Order:
    """A policy as it was read, with a note on each other thing that may have been meant."""

    policy: Policy
    agents: int
    names: tuple[str, ...] = ()
    notes: tuple[str, ...] = ()
    labels: tuple[str, ...] = ()
    """What the text calls each agent. Named policies and blocks call them nothing."""


def round_robin(items: int, agents: int) -> Policy:
    """123123..., the strictly alternating policy."""
    return tuple(turn % agents + 1 for turn in range(items))


def snake(items: int, agents: int) -> Policy:
    """123321123..., in which every other round runs backwards."""
    two_rounds = [*range(1, agents + 1), *range(agents, 0, -1)]
    return tuple(two_rounds[turn % len(two_rounds)] for turn in range(items))


def thue_morse(items: int, agents: int) -> Policy:
    """12212112...: turn t, from 0, goes by the sum of its digits in base n, modulo n."""
    digit_sums = [0]
    for turn in range(1, items):
        digit_sums.append(digit_sums[turn // agents] + turn % agents if agents > 1 else 0)
    return tuple(digit_sum % agents + 1 for digit_sum in digit_sums)


def third_round_reversal(items: int, agents: int) -> Policy:
    """123 321 321 123 321...: a snake whose rounds change direction from the third on."""
    forwards = round_robin(agents, agents)
    return (forwards + forwards[::-1] + snake(items + agents, agents)[agents:])[:items]


NAMED: dict[str, Callable[[int, int], Policy]] = {
    "alternating": round_robin,
    "round-robin": round_robin,
    "snake": snake,
    "serpentine": snake,
    "balanced-alternation": snake,  # as in the paper's introduction
    "third-round-reversal": third_round_reversal,
    "thue-morse": thue_morse,
}


def check_items(items: object) -> int:
    """Refuse a number of items that is not from 1 to `MAX_ITEMS`."""
    return whole_number(items, "the number of items", MAX_ITEMS)


def check_agents(agents: object) -> int:
    """Refuse a number of agents that is not from 1 to `MAX_AGENTS`."""
    return whole_number(agents, "the number of agents", MAX_AGENTS)


def read_policy(
    written: Written, items: int | None = None, agents: int | None = None
) -> tuple[Policy, int]:
    """The policy and the number of agents alone.

    >>> read_policy("ABBA"), read_policy("snake", items=5, agents=3)
    (((1, 2, 2, 1), 2), ((1, 2, 3, 3, 2), 3))
    """
    order = read_order(written, items, agents)
    return order.policy, order.agents


def read_order(
    written: Written,
    items: int | None = None,
    agents: int | None = None,
    repeat: bool = False,
    unpicked: int = 0,
) -> Order:
    """Read a policy, and check it against the sizes given.

    >>> order = read_order("Bo, Al, Al", items=5, repeat=True)
    >>> order.policy, order.names
    ((1, 2, 2, 1, 2), ('Bo', 'Al'))
    """
    turns = None if items is None else count_turns(items, unpicked)
    agents = None if agents is None else check_agents(agents)
    if isinstance(written, str):
        name = re.sub("[ _]", "-", plain(written).lower())
        if name in NAMED:
            return _named(name, turns, agents or 2)
    if repeat and turns is None:
        raise InputError("to repeat a pattern, give a number of items")
    reading = _read(written, agents)
    if not reading.turns:
        raise InputError("the policy is empty")
    try:
        policy = _fitted(reading.turns, turns, agents, repeat, unpicked)
    except InputError as error:
        raise InputError("; ".join([str(error), *(d.advice for d in reading.doubts[:1])])) from None
    notes = _notes(written, reading, None if repeat else turns, agents)
    agents = agents or max(2 if reading.in_blocks else 1, *reading.turns)
    return Order(policy, agents, reading.names, notes, reading.labels)


def count_turns(items: int, unpicked: int) -> int:
    """The number of turns in which so many items are shared out."""
    if (items := check_items(items)) <= unpicked:
        raise InputError(f"{unpicked:,} unpicked items out of {items:,} leave no turn")
    return items - unpicked


def by_first_turn(policy: Sequence[int]) -> Policy:
    """The policy with its agents renamed 1, 2, ... in the order of their first turns.

    >>> by_first_turn([3, 1, 1, 3])
    (1, 2, 2, 1)
    """
    numbers = {agent: number for number, agent in enumerate(dict.fromkeys(policy), start=1)}
    return tuple(numbers[agent] for agent in policy)


def write_policy(policy: Sequence[int]) -> str:
    """The policy in a form that `read_policy` reads back.

    >>> write_policy([1, 2, 2, 1]), write_policy([1, 2, 10]), write_policy([12])
    ('1221', '1,2,10', '12,')
    """
    if max(policy) < 10:
        return "".join(map(str, policy))
    return ",".join(map(str, policy)) + ("," if len(policy) == 1 else "")


def _named(name: str, turns: int | None, agents: int) -> Order:
    if turns is None:
        raise InputError(f"the policy '{name}' needs a number of items")
    policy, notes = NAMED[name](turns, agents), []
    if name == "balanced-alternation" and agents == 2 and policy != thue_morse(turns, 2):
        notes.append(f"'{name}' is read as the snake, 12211221; for 12212112, write thue-morse")
    return Order(policy, agents, notes=tuple(notes))


def _read(written: Written, agents: int | None) -> Reading:
    if isinstance(written, str):
        try:
            if blocks := re.fullmatch("(?is) *blocks *:(.*)", written):
                return _blocks(blocks[1], agents)
            return read_text(written)
        except Unreadable as cause:
            advice = str(cause) or _general_advice(written)
            raise InputError(f"cannot read the policy {quoted(written)}: {advice}") from None
    entries = as_list(written)
    if entries is None:
        raise InputError(f"a policy is a string or a sequence of agents, not {quoted(written)}")
    check_items(len(entries) or 1)
    if entries and all(isinstance(entry, str) for entry in entries):
        return read_words(entries)
    turns = [_agent(entry) for entry in entries]
    doubt = Doubt("if they count the picks in each turn, write it as in 'blocks:3-3-4'", None, True)
    return Reading(turns, "one turn for each number", (doubt,) if mostly_idle(turns) else ())


def _agent(entry: object) -> int:
    return whole_number(entry, "an agent", MAX_AGENTS)


def _general_advice(written: str) -> str:
    if close := get_close_matches(written[:40].lower(), NAMED, n=1):
        return f"did you mean {close[0]}?"
    return (
        "write agents as in 1221, 1,2,10, ABBA (letters from A on) or Ann,Bob,Bob,Ann (with "
        "commas), or name a policy such as round-robin or snake"
    )


def _blocks(written: str, agents: int | None) -> Reading:
    """The agents take turns in a cycle, and each number says how many picks a turn has."""
    tokens = tokenize(written)
    if not all(re.fullmatch("[1-9][0-9]{0,8}", text) for kind, text in tokens if kind == "word"):
        raise Unreadable("blocks are numbers of picks, from 1 on, as in blocks:1-2-2-1")
    sizes = expand(tokens, lambda word: [int(word)])
    check_items(sum(sizes) or 1)
    turns = [turn % (agents or 2) + 1 for turn, size in enumerate(sizes) for _ in range(size)]
    doubts = []
    if len(sizes) == 1:
        doubts.append(Doubt("for more blocks, separate their sizes, as in blocks:1-2-2-1"))
    elif len(sizes) > 2 and uneven_for_two(sizes):
        doubts.append(Doubt("for more agents, give their number", None, True))
    return Reading(turns, "blocks of picks, taken in turn", tuple(doubts), in_blocks=True)


def _fitted(
    pattern: Sequence[int], turns: int | None, agents: int | None, repeat: bool, unpicked: int
) -> Policy:
    policy = tuple(map(_agent, pattern))
    if agents is not None and max(policy) > agents:
        raise InputError(f"the policy names agent {max(policy)}, but agents only go up to {agents}")
    if repeat:
        return tuple(islice(cycle(policy), turns))
    items = check_items(len(policy) + unpicked)
    if turns is not None and turns != len(policy):
        with_unpicked = f"with {unpicked:,} unpicked, " if unpicked else ""
        cycled = " (repeat would cycle it)" if turns > len(policy) else ""
        raise InputError(
            f"{with_unpicked}the policy is for {items:,} items, not {turns + unpicked:,}{cycled}"
        )
    return policy


def _notes(
    written: Written, reading: Reading, turns: int | None, agents: int | None
) -> tuple[str, ...]:
    """The second readings that the sizes leave open."""
    advice = [
        doubt.advice
        for doubt in reading.doubts
        if not (agents and doubt.from_idle_agents)
        and (turns is None or doubt.turns in (None, turns))
    ]
    # Lists are mostly made in loops, and Python shows a warning once only if its text is the same.
    subject = quoted(written) if isinstance(written, str) else "the list"
    note = f"{subject} is read as {reading.described}"
    if agents is None and mostly_idle(reading.turns):
        counts = f"{idle(reading.turns):,} of {max(reading.turns):,}"
        note += f", so {counts if isinstance(written, str) else 'several'} agents have no turn"
        advice = advice or ["if that is meant, give the number of agents"]
    return ("; ".join([note, *advice]),) if advice else ()
