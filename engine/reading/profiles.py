"""One profile as people write it: rankings or values, for agents with or without names."""

import re
from collections.abc import Collection, Hashable, Mapping, Sequence, Set
from dataclasses import dataclass, replace
from numbers import Integral
from typing import Any

from engine.errors import InputError, quoted
from engine.exact import Rational
from engine.policies import Order, Written, read_order
from engine.reading.arrays import Array, as_list, as_rows
from engine.reading.numbers import read_number
from engine.reading.typography import plain
from engine.scoring import MAX_DIGITS, check_digits

Ranking = Sequence[Hashable]
Rankings = Sequence[Ranking | Array] | Mapping[Any, Ranking | Array] | Array
Valuations = Sequence[Any] | Mapping[Any, Any] | Array

_NO_TIES = "rankings are strict, so break the tie, or give tied items one value in valuations="


@dataclass(frozen=True)
class Preferences:
    """Each agent's items, best first."""

    rankings: tuple[Ranking, ...]
    agents: tuple[Hashable, ...] = ()
    """Their keys, if they came in a dict."""
    values: tuple[tuple[Rational, ...], ...] = ()
    """Each agent's own scores by rank, if she has any."""
    notes: tuple[str, ...] = ()


def read_rankings(profile: Rankings) -> Preferences:
    """One or more rankings of the same distinct items.

    >>> read_rankings(["tea > cake", ["cake", "tea"]]).rankings
    (('tea', 'cake'), ('cake', 'tea'))
    """
    keys, rows = _by_agent(profile, "a profile is a sequence of rankings")
    rankings = tuple(_ranking(row, agent) for agent, row in enumerate(rows, start=1))
    tied = [agent for agent, ranking in enumerate(rankings, start=1) if _has_groups(ranking)]
    for agent, ranking in enumerate(rankings, start=1):
        try:
            same = set(ranking) == set(rankings[0])
        except TypeError:
            same = None
        if same and len(set(ranking)) == len(ranking):
            continue
        if tied:
            raise InputError(f"agent {tied[0]} ties some items: {_NO_TIES}")
        if same is None:
            raise InputError(f"agent {agent} ranks an item that is not hashable")
        fault = f"agents 1 and {agent} rank different items"
        if len(set(ranking)) < len(ranking):
            fault = f"agent {agent} ranks an item twice"
        if not any(isinstance(item, str) for item in ranking):
            fault += "; if these are values, pass them as valuations="
        raise InputError(fault)
    note = f"each tuple or set in a ranking is read as one item; if it is a tie: {_NO_TIES}"
    return Preferences(rankings, keys, notes=(note,) if tied else ())


def read_valuations(valuations: Valuations) -> Preferences:
    """A row of values for each agent: a list, whose items count from 0, or a dict from items.

    Of two items with one value, she ranks first the one that she lists first.

    >>> found = read_valuations({"Ann": {"tea": 1, "cake": 3}, "Bob": {"cake": 2, "tea": 2}})
    >>> found.rankings, found.values
    ((('cake', 'tea'), ('cake', 'tea')), ((3, 1), (2, 2)))
    """
    keys, rows = _by_agent(valuations, "valuations are a matrix or a dict of dicts")
    tables: list[dict[Hashable, Rational]] = []
    for agent, row in enumerate(rows, start=1):
        if hasattr(row, "items"):  # a dict, or a series with labels
            pairs = row.items()
        elif (entries := as_list(row)) is not None:
            pairs = enumerate(entries)
        else:
            raise InputError(f"an agent's values are a list or a dict, not {quoted(row)}")
        tables.append({item: read_number(value, "value") for item, value in pairs})
        if tables[-1].keys() != tables[0].keys():
            raise InputError(f"agents 1 and {agent} have values for different items")
        check_digits([0, *tables[-1].values()], MAX_DIGITS, "values")
    rankings = tuple(tuple(sorted(t, key=t.__getitem__, reverse=True)) for t in tables)
    values = tuple(tuple(sorted(table.values(), reverse=True)) for table in tables)
    note = "of items with the same value, an agent is taken to prefer the one that she lists first"
    tied = any(len(set(row)) < len(row) for row in values)
    return Preferences(rankings, keys, values, (note,) if tied else ())


def order_for(written: Written, preferences: Preferences, repeat: bool) -> Order:
    """Read a policy for these agents. If it uses their keys, it goes by those and not by place."""
    items, agents = len(preferences.rankings[0]), len(preferences.rankings)
    places = {str(key): place for place, key in enumerate(preferences.agents, start=1)}
    if len(places) < len(preferences.agents):
        raise InputError("two agents have keys that read the same")
    entries = as_list(written) or []
    if entries and all(isinstance(e, str | Integral) and str(e) in places for e in entries):
        labels = list(map(str, entries))
    else:
        labels = _keys_in(written, items, repeat, places) if places else []
    if not labels:
        return read_order(written, items, agents, repeat)
    order = read_order([places[label] for label in labels], items, agents, repeat)
    numbers = {str(place) for place in places.values()}
    if numbers >= set(labels) and any(str(places[label]) != label for label in labels):
        return replace(order, notes=("the policy's numbers are read as keys, not as places",))
    return order


def _keys_in(written: Written, items: int, repeat: bool, keys: Collection[str]) -> list[str]:
    """The key of each turn's agent, or nothing if the policy goes by place."""
    order = read_order(written, items, None, repeat)
    if not order.labels:
        return []
    spellings = {key.casefold(): key for key in keys} | {key: key for key in keys}
    labels = [order.labels[agent - 1] for agent in order.policy]
    found = [spellings.get(label, spellings.get(label.casefold(), "")) for label in labels]
    if all(found):
        return found
    if order.names:
        stranger = labels[found.index("")]
        raise InputError(f"the policy names {quoted(stranger)}, who is not among the agents")
    return []


def _by_agent(given: Any, expected: str) -> tuple[tuple[Hashable, ...], Sequence[Any]]:
    keys = tuple(given) if isinstance(given, Mapping) else ()
    if not (rows := [given[key] for key in keys] or as_rows(given)):
        raise InputError(f"{expected}, not {quoted(given)}")
    return keys, rows


def _ranking(written: Any, agent: int) -> Ranking:
    if isinstance(written, Mapping):
        raise InputError("a ranking is a sequence of items; pass dicts of values as valuations=")
    if isinstance(written, bytes):
        return written
    if not isinstance(written, str):
        if (entries := as_list(written)) is None:
            raise InputError(f"a ranking is a sequence of items, not {quoted(written)}")
        return tuple(entries)
    text = plain(written)
    if text[:1] + text[-1:] in ("[]", "()", "<>") and not re.search(r"[\[(<]", text[1:]):
        text = text[1:-1].strip()
    if re.search(r"[=~∼≈≽⪰⪯{\[(]|\\s(im|ucceq)", text) or (">" in text and "," in text):
        raise InputError(f"agent {agent} ties some items in {quoted(written)}: {_NO_TIES}")
    if re.search(r"[<≺≤]|\\prec", text):
        raise InputError(f"write a ranking best first, as in a>b>c, not {quoted(written)}")
    for mark in (">", ";", ",", "|", " - ", " ", "-"):
        if mark in text:
            items = tuple(item.strip() for item in text.removesuffix(",").split(mark))
            if not all(items):
                raise InputError(f"an item is missing next to {mark!r} in {quoted(written)}")
            return items
    return tuple(text)


def _has_groups(ranking: Ranking) -> bool:
    """Whether some entries look like sets of tied items: they group things that occur once."""
    groups = [entry for entry in ranking if isinstance(entry, tuple | list | Set)]
    members = [repr(member) for group in groups for member in group]
    return any(len(group) > 1 for group in groups) and len(set(members)) == len(members)
