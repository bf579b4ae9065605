"""Every claim, verified by the last release and by this code, turn about."""

import json
import os
import resource
import subprocess
import sys
import tarfile
from collections.abc import Iterator
from contextlib import contextmanager
from io import BytesIO
from pathlib import Path
from statistics import median
from tempfile import TemporaryDirectory
from time import perf_counter

RELEASE, ROUNDS = "6153ab4", 7
CHECKOUT = Path(__file__).parents[1]


@contextmanager
def released() -> Iterator[Path]:
    """The release's files, from the git history."""
    with TemporaryDirectory() as folder:
        archive = subprocess.check_output(["git", "archive", RELEASE], cwd=CHECKOUT)
        with tarfile.open(fileobj=BytesIO(archive)) as files:
            files.extractall(folder, filter="data")
        yield Path(folder)


def verify(code: Path) -> tuple[dict[str, str], float, float]:
    """Each claim's status from a fresh process, with its processor time and its wall time."""

    def processor_time() -> float:
        used = resource.getrusage(resource.RUSAGE_CHILDREN)
        return used.ru_utime + used.ru_stime

    command = [sys.executable, "-m", "seqalloc", "verify", "--json"]
    environment = {**os.environ, "PYTHONPATH": str(code)}
    processor, wall = processor_time(), perf_counter()
    output = subprocess.check_output(command, cwd=code, env=environment)
    processor, wall = processor_time() - processor, perf_counter() - wall
    return {c["id"]: c["status"] for c in json.loads(output)["claims"]}, processor, wall


def main() -> None:
    with released() as folder:
        before, after = zip(
            *[(verify(folder), verify(CHECKOUT)) for _ in range(ROUNDS)], strict=True
        )
    print("| Code | Claims run | Processor time | Wall time |\n|---|--:|--:|--:|")
    times = []
    for name, runs in ((RELEASE, before), ("this", after)):
        times.append((median(run[1] for run in runs), median(run[2] for run in runs)))
        print(f"| {name} | {len(runs[0][0])} | {times[-1][0]:.1f} s | {times[-1][1]:.1f} s |")
    print(f"| ratio | | {times[1][0] / times[0][0]:.2f} | {times[1][1] / times[0][1]:.2f} |")


if __name__ == "__main__":
    main()
