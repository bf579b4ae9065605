"""Running Coq's programs, one to a core."""

import os
import re
import shutil
import subprocess
import tempfile
import time
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import IO

from engine.errors import InputError
from engine.progress import Progress, silent
from proofs.ledger.second_core import cores

LOAD_PATH = ("-Q", ".", "Seqalloc")
# Rocq 9 wants `From Stdlib`, which Coq 8 does not know; nor does it know this warning's name.
WARNINGS = ("-w", "-unknown-warning,-deprecated-from-Coq")
_SPELLINGS = ((["coqc"], ["coqchk"]), (["rocq", "compile"], ["rocq", "check"]))
# Coq's own setting spends longer on touching a large young heap than a short file takes.
_COLLECTOR = {"OCAMLRUNPARAM": "s=4M,o=200"}
_LONGEST = 300  # characters of a message of Coq's


def _programs() -> tuple[list[str], list[str]]:
    """The compiler and the checker."""
    for compiler, checker in _SPELLINGS:
        if shutil.which(compiler[0]) and shutil.which(checker[0]):
            return compiler, checker
    raise InputError(
        "this needs Coq's coqc and coqchk, or rocq: install them with 'apt-get install coq' "
        "or 'opam install rocq-prover'"
    )


def require_coq() -> str:
    """The version of a Coq that runs, and has its standard library."""
    compiler = _programs()[0]
    with tempfile.TemporaryDirectory(prefix="seqalloc-") as folder:
        Path(folder, "Probe.v").write_text("From Coq Require Classical_Prop.\n")
        tasks = {"version": Task([*compiler, "--version"]), "library": Task(compiling("Probe"))}
        named, library = run_tasks(tasks, Path(folder), silent).values()
    if not (version := re.search(r"version (\d\S*)", named.output)):
        raise InputError(f"'{' '.join(compiler)} --version' names no version: {named.complaint}")
    if library.succeeded:
        return version[1]
    if not re.search("Cannot find a physical path|Unable to locate library", library.complaint):
        raise InputError(f"Coq {version[1]} cannot compile a file of one line: {library.complaint}")
    raise InputError(
        f"Coq {version[1]} lacks its standard library: install it with "
        "'apt-get install libcoq-stdlib' or 'opam install rocq-stdlib'"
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

    @property
    def line(self) -> int:
        """Where Coq stopped."""
        before = self.output.rpartition("Error:")[0]
        return int([0, *re.findall(r'^File ".*", line (\d+)', before, re.MULTILINE)][-1])

    @property
    def complaint(self) -> str:
        """What it said there, on one line."""
        error = self.output.rpartition("Error:")[2]
        error = re.sub(r"In environment\n.*?\n(?=The term|Unable)", "", error, flags=re.DOTALL)
        said = " ".join(error.split())
        return f"{said[:_LONGEST]}{' …' * (len(said) > _LONGEST)}"


def compiling(module: str) -> list[str]:
    return [*_programs()[0], "-q", "-noglob", *WARNINGS, *LOAD_PATH, f"{module}.v"]


def checking(modules: Iterable[str]) -> list[str]:
    """It takes what these modules load as checked, and ends with a list of what is unproved."""
    chosen = [word for module in modules for word in ("-norec", f"Seqalloc.{module}")]
    return [*_programs()[1], "-silent", "-o", *LOAD_PATH, *chosen]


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
                    command,
                    cwd=folder,
                    env=_COLLECTOR | os.environ,
                    stdin=subprocess.DEVNULL,
                    stdout=log,
                    stderr=log,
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
