"""What a written order was taken for, and what else it may have meant."""

from dataclasses import dataclass
from string import ascii_uppercase


@dataclass(frozen=True)
class Doubt:
    """A second reading, and how to write it."""

    advice: str
    turns: int | None = None
    """How many turns it has, if known. The number of items can then rule it out."""
    from_idle_agents: bool = False
    """Whether only idle agents suggest it. A stated number of agents then rules it out."""


@dataclass(frozen=True)
class Reading:
    """The agent of each turn, from 1, and their names if they were given any."""

    turns: list[int]
    described: str
    """What it was taken for, to follow "is read as"."""
    doubts: tuple[Doubt, ...] = ()
    names: tuple[str, ...] = ()
    in_letters: bool = False
    in_blocks: bool = False

    @property
    def labels(self) -> tuple[str, ...]:
        """What the text calls each agent."""
        if self.names or self.in_blocks:
            return self.names
        if self.in_letters:
            return tuple(ascii_uppercase[: max(self.turns)])
        return tuple(str(agent) for agent in range(1, max(self.turns) + 1))
