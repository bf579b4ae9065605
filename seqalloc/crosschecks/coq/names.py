"""Coq identifiers for names that may be any text, and that two things may share."""

import re
from collections import Counter
from collections.abc import Mapping
from typing import TypeVar

from lemmas.kernel.terms import Sort
from lemmas.language import Claim

_Thing = TypeVar("_Thing")
_LONGEST = 80
_SORT_LETTERS = {"Int": "Z", "Real": "R", "Bool": "B", "Point": "P"}


def distinct_names(wanted: Mapping[_Thing, str]) -> dict[_Thing, str]:
    """What follows a prefix such as `claim_`. Of those that would clash, the first stays plain.

    >>> distinct_names({1: "theorem-1", 2: "theorem_1", 3: "γ *)"})
    {1: 'theorem_1', 2: "theorem_1'2", 3: '____'}
    """
    names, count = {}, Counter[str]()
    for thing, name in wanted.items():
        plain = re.sub("[^A-Za-z0-9]", "_", name)[:_LONGEST]
        count[plain] += 1
        names[thing] = plain if count[plain] == 1 else f"{plain}'{count[plain]}"
    return names


def theorem_name(claim: Claim, plain: str) -> str:
    """In Claims.v. The prefix says what is shown of the claim."""
    prefix = {"refuted": "refutation", "checked": "check"}.get(claim.recorded, "claim")
    return f"{prefix}_{plain}"


def variable_name(name: str, sort: Sort) -> str:
    """One identifier for each name and sort. No keyword or constant has the apostrophe.

    >>> variable_name("fun", Sort("Int")), variable_name("π", Sort("List", (Sort("Int"),)))
    ("fun'Z", "_'3c0''LZ")
    """
    start = "" if re.match("[A-Za-z]", name) else "_"
    escaped = re.sub("^[^A-Za-z]|[^A-Za-z0-9_]", lambda c: f"'{ord(c[0]):x}'", name)
    return f"{start}{escaped}'{_letters(sort)}"


def _letters(sort: Sort) -> str:
    if sort.name in ("List", "Set", "Function"):
        return sort.name[0] + "".join(map(_letters, sort.args))
    return _SORT_LETTERS.get(sort.name, "U")
