"""Finite checks and witnesses, evaluated in a second process while the first runs the proofs."""

import gc
import os
import pickle
import signal
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager, suppress
from typing import TypeVar

from lemmas.language.claims import Claim
from lemmas.language.large_terms import deep_recursion

_T = TypeVar("_T")


def cores() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


@contextmanager
def evaluated_ahead(
    claims: Sequence[Claim], evidence: Callable[[Claim], _T]
) -> Iterator[Callable[[Claim], _T | None]]:
    """What `evidence(claim)` returned there. If that is None, the caller runs it itself."""
    if not claims or not hasattr(os, "fork") or cores() < 2:
        yield lambda _: None
        return
    reading, writing = os.pipe()
    if (child := os.fork()) == 0:
        try:
            os.close(reading)
            gc.disable()
            with os.fdopen(writing, "wb", buffering=0) as out:
                for claim in claims:
                    pickle.dump(_outcome(claim, evidence), out)
        finally:
            os._exit(0)
    os.close(writing)
    pipe, waiting, outcomes = os.fdopen(reading, "rb"), list(reversed(claims)), dict[Claim, _T]()

    def outcome(claim: Claim) -> _T | None:
        while claim in waiting:
            done = waiting.pop()
            with suppress(EOFError, pickle.UnpicklingError):  # The process has died.
                outcomes[done] = pickle.load(pipe)
        return outcomes.get(claim)

    try:
        yield outcome
    finally:
        os.kill(child, signal.SIGKILL)
        os.waitpid(child, 0)
        pipe.close()


def _outcome(claim: Claim, evidence: Callable[[Claim], _T]) -> _T | None:
    with suppress(Exception), deep_recursion():
        return evidence(claim)
    return None
