"""Jobs in forked processes, which a limit on processor time or Ctrl-C can end at any point."""

import multiprocessing
import os
import signal
from collections import deque
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from multiprocessing.connection import Connection, wait
from typing import Any, TypeVar, cast

from engine.errors import InputError
from engine.progress import Progress, silent
from proofs.ledger.second_core import cores

_Job = TypeVar("_Job")
_Answer = TypeVar("_Answer")
TIME_OUT = "time-out"


@dataclass(frozen=True)
class Lost:
    """In place of an answer: the job ran out of time, raised an error or killed its process."""

    cause: str


def require_fork() -> None:
    if not hasattr(os, "fork"):
        raise InputError("this command needs a system with fork(), such as Linux or macOS")


def renew_time() -> None:
    """In a job that has a limit on processor time: start counting again."""
    if seconds := signal.getitimer(signal.ITIMER_PROF)[1]:
        signal.setitimer(signal.ITIMER_PROF, seconds, seconds)


def _serve(
    work: Callable[[int], object], seconds: float, line: Connection, others: Sequence[Connection]
) -> None:
    for other in others:
        other.close()  # So that the parent's death ends the input of every worker.
    # The operating system ends the process, which works even while a solver's C++ is running.
    signal.signal(signal.SIGPROF, signal.SIG_DFL)
    try:
        while True:
            index = line.recv()
            signal.setitimer(signal.ITIMER_PROF, seconds, seconds)
            try:
                answer = work(index)
            except Exception as error:
                answer = Lost(" ".join(f"{type(error).__name__}: {error}".split()))
            signal.setitimer(signal.ITIMER_PROF, 0)
            line.send(answer)
    except (EOFError, OSError):
        return


class _Pool:
    def __init__(self, work: Callable[[int], object], seconds: float) -> None:
        self._work, self._seconds = work, seconds
        self.processes: dict[Connection, Any] = {}

    def start(self) -> Connection:
        context = multiprocessing.get_context("fork")
        ours, theirs = context.Pipe()
        arguments = (self._work, self._seconds, theirs, [ours, *self.processes])
        process = context.Process(target=_serve, args=arguments, daemon=True)
        # The child keeps this mask, so Ctrl-C is the parent's alone to handle.
        mask = signal.pthread_sigmask(signal.SIG_BLOCK, {signal.SIGINT})
        try:
            process.start()
            self.processes[ours] = process
        finally:
            theirs.close()
            signal.pthread_sigmask(signal.SIG_SETMASK, mask)
        return ours

    def stop(self, line: Connection) -> int:
        process = self.processes[line]
        process.kill()
        process.join()
        del self.processes[line]
        line.close()
        return int(process.exitcode)


def run_jobs(
    function: Callable[[_Job], _Answer],
    jobs: Sequence[_Job],
    *,
    seconds: float,
    reuse: bool,
    progress: Progress = silent,
) -> list[_Answer | Lost]:
    """The answers in order, from one worker to a core. Each job has `seconds` of processor time.

    With 0 there is no such limit. Only answers are pickled. Without `reuse` each job has a fresh
    fork, which it is free to spoil.
    """
    pool = _Pool(lambda index: function(jobs[index]), seconds)
    waiting, most = deque(range(len(jobs))), cores()
    busy: dict[Connection, int] = {}
    answers: dict[int, _Answer | Lost] = {}
    try:
        while waiting or busy:
            while waiting and len(busy) < most:
                line = next((idle for idle in pool.processes if idle not in busy), None)
                line = line or pool.start()
                busy[line] = waiting.popleft()
                line.send(busy[line])
            for line in cast(list[Connection], wait(list(busy))):
                index = busy.pop(line)
                try:
                    answers[index] = line.recv()
                except (EOFError, OSError):
                    code = pool.stop(line)
                    died = f"the process ended with status {code}"
                    answers[index] = Lost(TIME_OUT if code == -signal.SIGPROF else died)
                else:
                    if not reuse:
                        pool.stop(line)
                progress(len(answers), len(jobs))
    finally:
        for line in list(pool.processes):
            pool.stop(line)
    return [answers[index] for index in range(len(jobs))]
