"""Finite checks and witnesses, evaluated in a second process while the first runs the proofs."""

import gc
import os
import signal
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager

from lemmas.language.claims import Claim

_PASSED, _FAILED = b"+", b"-"


def cores() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


@contextmanager
def evaluated_ahead(
    claims: Sequence[Claim], evidence: Callable[[Claim], object]
) -> Iterator[Callable[[Claim], bool]]:
    """A test of whether `evidence(claim)` returned nothing there. If not, the caller runs it."""
    if not claims or not hasattr(os, "fork") or cores() < 2:
        yield lambda _: False
        return
    reading, writing = os.pipe()
    if (child := os.fork()) == 0:
        try:
            os.close(reading)
            gc.disable()
            for claim in claims:
                os.write(writing, _outcome(claim, evidence))
        finally:
            os._exit(0)
    os.close(writing)
    waiting, outcomes = list(reversed(claims)), dict[Claim, bytes]()

    def passed(claim: Claim) -> bool:
        while claim in waiting:
            outcomes[waiting.pop()] = os.read(reading, 1)  # empty if the process has died
        return outcomes.get(claim) == _PASSED

    try:
        yield passed
    finally:
        os.kill(child, signal.SIGKILL)
        os.waitpid(child, 0)
        os.close(reading)


def _outcome(claim: Claim, evidence: Callable[[Claim], object]) -> bytes:
    try:
        return _FAILED if evidence(claim) else _PASSED
    except Exception:
        return _FAILED
