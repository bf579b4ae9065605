"""`seqalloc replay` from cold, by the last release and by this code. It needs Linux."""

import json
import os
import subprocess
import sys
import tempfile
from dataclasses import dataclass
from pathlib import Path
from resource import RUSAGE_CHILDREN, getrusage
from time import perf_counter, sleep
from typing import Any

from benchmarks.release import CHECKOUT, RELEASE, released
from proofs.ledger.second_core import cores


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


def measure(code: Path) -> Measurement:
    with tempfile.TemporaryFile() as output:
        start, spent, peak = perf_counter(), _processor_time(), 0
        arguments = [sys.executable, "-m", "seqalloc", "replay", "--json"]
        environment = {**os.environ, "PYTHONPATH": str(code)}
        with subprocess.Popen(arguments, cwd=code, env=environment, stdout=output) as process:
            while process.poll() is None:
                peak = max(peak, _resident(str(process.pid)))
                sleep(0.1)
        wall = perf_counter() - start
        output.seek(0)
        if process.returncode:
            raise SystemExit(f"the replay in {code} failed:\n{output.read().decode()}")
        return Measurement(json.load(output), wall, _processor_time() - spent, peak)


def main() -> None:
    with released() as folder:
        before, after = measure(folder), measure(CHECKOUT)
    print(f"On {cores()} cores, with Coq {after.answer['coq']}.\n")
    print("| Code | Claims | Refutations | Wall time | CPU time | Peak memory |")
    print("|---|--:|--:|--:|--:|--:|")
    for name, run in ((RELEASE, before), ("this", after)):
        refutations = len(run.answer.get("refutations_confirmed", ()))
        print(
            f"| {name} | {run.answer['confirmed']} | {refutations} | {run.wall:.0f} s "
            f"| {run.processor:.0f} s | {run.kilobytes / 2**20:.1f} GB |"
        )
    wall, processor = after.wall / before.wall, after.processor / before.processor
    print(f"| ratio | | | {wall:.2f} | {processor:.2f} | |")


if __name__ == "__main__":
    main()
