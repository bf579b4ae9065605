"""Ctrl-C while z3 is at work."""

import signal
import threading
import traceback
from _thread import interrupt_main
from collections.abc import Iterator
from contextlib import contextmanager
from types import FrameType

_RETRY_SECONDS = 0.01


def _would_be_lost(frame: FrameType | None) -> bool:
    """A destructor would swallow it, and ctypes would make it an error that fails a sound proof."""
    return any(
        caller.f_code.co_name == "__del__"
        or caller.f_globals.get("__name__", "").startswith(("z3.", "_weakrefset"))
        for caller, _ in traceback.walk_stack(frame)
    )


@contextmanager
def prompt_interrupts() -> Iterator[None]:
    """Send a Ctrl-C again and again until it lands where it can be raised."""
    main = threading.current_thread() is threading.main_thread()
    if not main or signal.getsignal(signal.SIGINT) is not signal.default_int_handler:
        yield
        return
    retries: list[threading.Timer] = []

    def interrupt(_: int, frame: FrameType | None) -> None:
        if not _would_be_lost(frame):
            raise KeyboardInterrupt
        retries.append(threading.Timer(_RETRY_SECONDS, interrupt_main))
        retries[-1].start()

    signal.signal(signal.SIGINT, interrupt)
    try:
        yield
    finally:
        for retry in retries:
            retry.cancel()
        signal.signal(signal.SIGINT, signal.default_int_handler)
    if retries:
        raise KeyboardInterrupt
