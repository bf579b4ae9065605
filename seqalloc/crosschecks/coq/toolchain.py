"""Running Coq's programs, one to a core."""

import re
import shutil
import subprocess
import tempfile
import time
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import IO

from engine.errors import InputError
from engine.progress import Progress
from proofs.ledger.second_core import cores

LOAD_PATH = ("-Q", ".", "Seqalloc")


def require_coq() -> str:
    """Coq's version."""
    if shutil.which("coqc") and shutil.which("coqchk"):
        answer = subprocess.run(["coqc", "--version"], capture_output=True, text=True, check=False)
        if version := re.search(r"version (\S+)", answer.stdout):
            return version[1]
    raise InputError(
        "this needs Coq's coqc and coqchk: install them with 'apt-get install coq' "
        "or 'opam install coq.8.16.1'"
    )


@dataclass(frozen=True)
class Task:
    command: Sequence[str]
    weight: int = 1  # its share of the progress bar
    after: Sequence[str] = ()  # the tasks that must succeed first


@dataclass(frozen=True)
class Outcome:
    succeeded: bool
    output: str


def compiling(module: str) -> list[str]:
    return ["coqc", "-q", "-noglob", *LOAD_PATH, f"{module}.v"]


def run_tasks(tasks: Mapping[str, Task], folder: Path, progress: Progress) -> dict[str, Outcome]:
    """In the order given, as far as they are ready. A task after one that failed has no outcome."""
    waiting, outcomes = dict(tasks), dict[str, Outcome]()
    running: dict[str, tuple[subprocess.Popen[bytes], IO[bytes]]] = {}
    total = sum(task.weight for task in tasks.values())

    def ready(task: Task) -> bool:
        return all(name in outcomes and outcomes[name].succeeded for name in task.after)

    try:
        while True:
            for name in [name for name in waiting if ready(waiting[name])][
                : cores() - len(running)
            ]:
                log: IO[bytes] = tempfile.TemporaryFile(dir=folder)  # noqa: SIM115
                command = waiting.pop(name).command
                process = subprocess.Popen(
                    command, cwd=folder, stdin=subprocess.DEVNULL, stdout=log, stderr=log
                )
                running[name] = process, log
            if not running:
                return {name: outcomes[name] for name in tasks if name in outcomes}
            time.sleep(0.01)
            for name in [name for name in running if running[name][0].poll() is not None]:
                process, log = running.pop(name)
                with log:
                    log.seek(0)
                    output = log.read().decode(errors="replace")
                if process.returncode < 0:
                    output += f"\nError: the process was ended by signal {-process.returncode}"
                outcomes[name] = Outcome(process.returncode == 0, output)
                progress(sum(tasks[done].weight for done in outcomes), total)
    finally:
        for process, log in running.values():
            process.kill()
            process.wait()
            log.close()
