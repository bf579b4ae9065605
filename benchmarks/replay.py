"""`seqalloc replay` from cold, beside `seqalloc verify` on the same claims. It needs Linux."""

import json
import subprocess
import sys
import tempfile
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path
from resource import RUSAGE_CHILDREN, getrusage
from time import perf_counter, sleep
from typing import Any

from lemmas import contents
from proofs.ledger.second_core import cores

THREE_THEOREMS = ("theorem-1", "round-robin", "convex-conjecture")


@dataclass(frozen=True)
class Measurement:
    answer: Any
    wall: float
    processor: float
    kilobytes: int


def _resident(pid: str) -> int:
    """Kilobytes of a process and all below it. Pages that they share count once for each."""
    try:
        status = Path(f"/proc/{pid}/status").read_text()
        children = Path(f"/proc/{pid}/task/{pid}/children").read_text().split()
    except OSError:  # It has just ended.
        return 0
    own = [int(line.split()[1]) for line in status.splitlines() if line.startswith("VmRSS:")]
    return sum(own) + sum(map(_resident, children))


def _processor_time() -> float:
    usage = getrusage(RUSAGE_CHILDREN)
    return usage.ru_utime + usage.ru_stime


def measure(command: str, ids: Sequence[str]) -> Measurement:
    with tempfile.TemporaryFile() as output:
        start, spent, peak = perf_counter(), _processor_time(), 0
        arguments = [sys.executable, "-m", "seqalloc", command, *ids, "--json"]
        with subprocess.Popen(arguments, stdout=output) as process:
            while process.poll() is None:
                peak = max(peak, _resident(str(process.pid)))
                sleep(0.1)
        wall = perf_counter() - start
        output.seek(0)
        if process.returncode:
            raise SystemExit(f"{command} failed:\n{output.read().decode()}")
        return Measurement(json.load(output), wall, _processor_time() - spent, peak)


def main() -> None:
    proved = [claim.id for claim in contents.claims() if claim.recorded == "proved"]
    print(f"On {cores()} cores.\n")
    print("| Replay | Claims | Wall time | CPU time | Peak memory | `verify`'s CPU time | Ratio |")
    print("|---|--:|--:|--:|--:|--:|--:|")
    for name, ids in (("the three theorems", THREE_THEOREMS), ("every proved claim", proved)):
        baseline, run = measure("verify", ids), measure("replay", ids)
        print(
            f"| {name} | {run.answer['confirmed']} | {run.wall:.0f} s | {run.processor:.0f} s "
            f"| {run.kilobytes / 2**20:.1f} GB | {baseline.processor:.1f} s "
            f"| {run.processor / baseline.processor:.0f}× |",
            flush=True,
        )


if __name__ == "__main__":
    main()
