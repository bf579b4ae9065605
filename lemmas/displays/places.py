"""The rows of the table: a passage has displays, and a display has links."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import TypeAlias

from lemmas.language import Function, Operand, Term

# Terms, each with the LaTeX that the paper has for it. The first that fits is taken.
Notation: TypeAlias = Sequence[tuple[Term, str]]


@dataclass(frozen=True, eq=False)
class Link:
    """Which formula of the ledger a link is. The formula itself is taken from the claim."""

    claim: str = ""
    part: int = 0  # of a conclusion with several relations or cases, counted from 0
    definition: Function | None = None  # in place of a claim
    at: Mapping[Term, Operand] = field(default_factory=dict)  # the instance that is printed
    when: Term | str | None = None  # a hypothesis that is printed beside it
    right_only: bool = False  # the left side is in the prose, or in the display before
    orders: tuple[str, ...] = ()  # each side's O(·), where the claim has explicit bounds
    factor: Term | None = None  # a positive one before both sides, which the claim leaves out
    after_repair: str = ""  # what a true link becomes when its false neighbour is repaired
    step: str = ""  # the refuted claim that leads to a link which is itself true
    slip: tuple[str, Notation] | None = None  # a slip in it, and what the page has in consequence
    unread: str = ""  # why the ledger has no formula to compare with it


@dataclass(frozen=True, eq=False)
class Display:
    name: str
    links: Sequence[Link]
    label: str = ""
    notation: Notation = ()  # what the words before it have set


@dataclass(frozen=True, eq=False)
class Passage:
    where: str
    displays: Sequence[Display]
    items: tuple[str, ...] = ()  # the headings of the list items that it stands under

    @property
    def section(self) -> str:
        return self.where.split(", ")[0]

    def place(self, display: Display, link: Link) -> str:
        number = f", link {display.links.index(link) + 1}" if len(display.links) > 1 else ""
        return f"{self.where}, {display.name}{number}"


def display(name: str, *links: Link | str, label: str = "", notation: Notation = ()) -> Display:
    """An id stands for the link that is that claim's whole conclusion."""
    return Display(name, [Link(x) if isinstance(x, str) else x for x in links], label, notation)


def both(claim: str) -> list[Link]:
    """The two parts of one claim."""
    return [Link(claim, 0), Link(claim, 1)]
