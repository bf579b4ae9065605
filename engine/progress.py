"""How long computations say how far they are."""

from collections.abc import Callable

Progress = Callable[[int, int], None]
"""Called now and then with the work done so far and the work in all."""


def silent(done: int, total: int) -> None:
    """Report to nobody."""


def part(progress: Progress, index: int, parts: int) -> Progress:
    """The reporter for step `index`, counted from 0, of `parts` equal steps."""
    return lambda done, total: progress(index * total + done, parts * total)
