"""Policies: reading them as people write them, the named ones, and writing them out."""

import re
from collections.abc import Callable, Sequence

from engine.errors import InputError, quoted, whole_number

MAX_ITEMS = 100_000
MAX_AGENTS = 10_000

Policy = tuple[int, ...]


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


NAMED: dict[str, Callable[[int, int], Policy]] = {
    "alternating": round_robin,
    "round-robin": round_robin,
    "snake": snake,
    "thue-morse": thue_morse,
}


def check_items(items: object) -> int:
    """Refuse a number of items that is not from 1 to `MAX_ITEMS`."""
    return whole_number(items, "the number of items", MAX_ITEMS)


def check_agents(agents: object) -> int:
    """Refuse a number of agents that is not from 1 to `MAX_AGENTS`."""
    return whole_number(agents, "the number of agents", MAX_AGENTS)


def read_policy(
    written: str | Sequence[int], items: int | None = None, agents: int | None = None
) -> tuple[Policy, int]:
    """Return the policy and the number of agents, having checked them against the sizes given.

    >>> read_policy("ABBA"), read_policy("snake", items=5, agents=3)
    (((1, 2, 2, 1), 2), ((1, 2, 3, 3, 2), 3))
    """
    if items is not None:
        check_items(items)
    if agents is not None:
        check_agents(agents)
    if isinstance(written, str):
        name = re.sub(r"[\s_]", "-", written.strip().lower())
        if name in NAMED:
            if items is None:
                raise InputError(f"the policy '{name}' needs a number of items")
            return NAMED[name](items, agents or 2), agents or 2
        written = _turns(written)
    elif not isinstance(written, Sequence) or isinstance(written, bytes):
        raise InputError(f"a policy is a string or a sequence of agents, not {quoted(written)}")
    if not written:
        raise InputError("the policy is empty")
    check_items(len(written))
    policy = tuple(whole_number(agent, "an agent", MAX_AGENTS) for agent in written)
    if items not in (None, len(policy)):
        raise InputError(f"the policy is for {len(policy):,} items, not {items:,}")
    if agents is not None and max(policy) > agents:
        raise InputError(f"the policy names agent {max(policy)}, but agents only go up to {agents}")
    return policy, agents or max(policy)


def write_policy(policy: Sequence[int]) -> str:
    """The policy in a form that `read_policy` reads back.

    >>> write_policy([1, 2, 2, 1]), write_policy([1, 2, 10]), write_policy([12])
    ('1221', '1,2,10', '12,')
    """
    if max(policy) < 10:
        return "".join(map(str, policy))
    return ",".join(map(str, policy)) + ("," if len(policy) == 1 else "")


def _turns(written: str) -> list[int]:
    text = written.strip()
    if text[:1] + text[-1:] in ("[]", "()"):
        text = text[1:-1].strip()
    if re.fullmatch("[0-9]*", text):
        if "0" in text:
            raise InputError("there is no agent 0: count from 1, and past 9 use commas (1,2,10)")
        return [int(digit) for digit in text]
    # A dash that follows a comma or a space is a minus sign, unless a space follows it too.
    words = re.split(r" ?, ?| - | |(?<=\w)-", " ".join(text.removesuffix(",").split()))
    if all(re.fullmatch("[0-9]+", word) for word in words):
        if len(longest := max(words, key=len)) > 18:
            raise InputError(f"agents go up to {MAX_AGENTS:,}, not {quoted(longest)}")
        return [int(word) for word in words]
    if all(re.fullmatch("[A-Za-z]+", word) for word in words):
        turns = [ord(letter) - ord("a") + 1 for letter in "".join(words).lower()]
        # A word that skips many letters is far more often a misspelt name than a policy.
        if max(turns) - len(set(turns)) <= 2:
            return turns
    raise InputError(
        f"cannot read the policy {quoted(written)}: write agents as in 1221, 1,2,10 or ABBA "
        f"(letters from A on), or name one of {', '.join(NAMED)}"
    )
