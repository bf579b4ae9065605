"""Ctrl-C while z3 is at work."""

import signal
import threading
import traceback
from collections.abc import Iterator
from contextlib import contextmanager
from types import FrameType


@contextmanager
def interrupts_outside_z3() -> Iterator[None]:
    """Hold a Ctrl-C that lands in z3's bindings until the block ends.

    There a destructor would swallow it, or ctypes would make it an error that fails a sound proof.
    """
    main = threading.current_thread() is threading.main_thread()
    if not main or signal.getsignal(signal.SIGINT) is not signal.default_int_handler:
        yield
        return
    held = False

    def interrupt(_: int, frame: FrameType | None) -> None:
        nonlocal held
        held = True
        callers = [
            caller.f_globals.get("__name__", "") for caller, _ in traceback.walk_stack(frame)
        ]
        if not any(name.startswith("z3.") for name in callers):
            raise KeyboardInterrupt

    signal.signal(signal.SIGINT, interrupt)
    try:
        yield
    finally:
        signal.signal(signal.SIGINT, signal.default_int_handler)
    if held:
        raise KeyboardInterrupt
