"""Running in someone else's program, whose threads, collector and limits stay as they were."""

import gc
import os
from collections.abc import Iterator
from contextlib import contextmanager
from threading import RLock

from lemmas.language.large_terms import deep_recursion

_TURN = [RLock()]

if hasattr(os, "register_at_fork"):  # The thread that held the lock does not live on in a child.
    os.register_at_fork(after_in_child=lambda: _TURN.insert(0, RLock()))


@contextmanager
def as_a_guest() -> Iterator[None]:
    """Threads take turns, since a ledger has one chain of open claims."""
    with _TURN[0], deep_recursion():
        # Terms and remembered calls are no garbage, and to scan them takes a fifth of a run.
        was_on = gc.isenabled()
        gc.disable()
        try:
            yield
        finally:
            if was_on:
                if not gc.get_freeze_count():  # `unfreeze` would thaw the host's objects too.
                    gc.freeze()  # With `unfreeze`, this files all as old, where scans are rare.
                    gc.unfreeze()
                gc.enable()
