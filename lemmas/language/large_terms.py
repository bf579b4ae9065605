"""Terms that are deep, or far larger when written out than in memory."""

import sys
from collections.abc import Iterator
from contextlib import contextmanager
from threading import Lock

from lemmas.kernel.terms import Term, subterms

RECURSION_LIMIT = 50_000

_SIZES: dict[Term, int] = {}
_LIMITS: list[int] = []  # what each open block found, in any thread. The first is the host's
_COUNTING = Lock()


@contextmanager
def deep_recursion() -> Iterator[None]:
    """Python's recursion limit is the host program's, so it is raised only while we work."""
    with _COUNTING:
        _LIMITS.append(sys.getrecursionlimit())
        sys.setrecursionlimit(max(_LIMITS[0], RECURSION_LIMIT))
    try:
        yield
    finally:
        with _COUNTING:
            limit = _LIMITS.pop()
            if not _LIMITS:
                sys.setrecursionlimit(limit)


def bottom_up(t: Term) -> list[Term]:
    """Each distinct subterm, after its own. To visit them so needs no recursion."""
    return sorted(subterms(t), key=lambda part: part.depth)


def written_size(t: Term) -> int:
    """The number of symbols, with a shared part counted wherever it occurs.

    >>> from lemmas.symbols import k
    >>> written_size((k + 1) * (k + 1))
    7
    """
    if t not in _SIZES:
        for part in bottom_up(t):
            _SIZES[part] = 1 + sum(_SIZES[arg] for arg in part.args)
    return _SIZES[t]
