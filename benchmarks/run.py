"""Time the engine against its baselines, and print the table of docs/performance.md.

Every measurement has a fresh process, so that peak memory is its own. The run fails if the engine
and a baseline disagree.
"""

import argparse
import multiprocessing
import os
import platform
import resource
import sys
import time
from collections.abc import Callable
from fractions import Fraction
from functools import partial
from pathlib import Path
from typing import Any, NamedTuple

import gmpy2

import seqalloc
from benchmarks import baselines

Task = Callable[..., object]

REPEATS = 5
REPEAT_WITHIN_SECONDS = 2


def confirm(levels: int) -> bool:
    return seqalloc.confirm(levels).holds


def borda_welfare(items: int) -> Fraction:
    return seqalloc.expected_welfare("snake", items=items)


def lexicographic_welfare(items: int) -> Fraction:
    return seqalloc.expected_welfare("snake", "lexicographic", items=items)


def optimize(items: int, agents: int) -> Fraction:
    return seqalloc.optimize(items, agents).value


def fairest(items: int) -> Fraction:
    return seqalloc.optimize(items, objective="egalitarian").value


def welfare_distribution(items: int) -> dict[Fraction, Fraction]:
    return seqalloc.welfare_distribution("alternating", items=items)


def conjecture(items: int, agents: int) -> bool:
    return seqalloc.conjecture(items, agents).holds


def correlated_welfare(law: str, scoring: str, items: int, agents: int) -> Fraction:
    rankings = f"{law}:{','.join(map(str, baselines.law_numbers(law, items)))}"
    return seqalloc.expected_welfare(
        "round-robin", scoring, items=items, agents=agents, rankings=rankings
    )


class Case(NamedTuple):
    """A task at full size and at about a tenth. A search's size is its number of policies."""

    label: str
    engine: Task
    baseline_name: str
    baseline: Task
    full: tuple[int, ...]
    tenth: tuple[int, ...]


_CONFIRM = "confirm, K = {:,}"
_HULL = (_CONFIRM, confirm, "textbook hull", baselines.confirm_by_textbook_hull)
_OPTIMIZE = ("optimize, {} items, {} agents", optimize, "Lemma 1 per policy", baselines.optimize)
_FAIREST = ("fairest order, {} items", fairest)
_CONJECTURE = (
    "conjecture, {} items, {} agents",
    conjecture,
    "equation (2) per policy",
    baselines.conjecture,
)
CASES = [
    Case(_CONFIRM, confirm, "enumeration", baselines.confirm_by_enumeration, (20,), (17,)),
    Case(*_HULL, (1_000,), (100,)),
    Case(*_HULL, (2_000,), (200,)),
    Case(
        "welfare, Borda, {:,} items",
        borda_welfare,
        "Lemma 1 in Fractions",
        baselines.borda_welfare,
        (10_000,),
        (1_000,),
    ),
    Case(
        "welfare, lexicographic, {:,} items",
        lexicographic_welfare,
        "equation (2) in Fractions",
        baselines.lexicographic_welfare,
        (1_000,),
        (100,),
    ),
    Case(
        "welfare distribution, Borda, {} items",
        welfare_distribution,
        "dicts of counts",
        baselines.welfare_distribution,
        (200,),
        (120,),
    ),
    *(
        Case(
            f"welfare, {law}, {scoring}, {{}} items, {{}} agents",
            partial(correlated_welfare, law, scoring),
            "every profile",
            partial(baselines.correlated_welfare, law, scoring),
            (6, 2),
            (5, 2),
        )
        for law, scoring in [
            ("plackett-luce", "borda"),
            ("plackett-luce", "lexicographic"),
            ("mallows", "borda"),
        ]
    ),
    Case(*_OPTIMIZE, (20, 2), (17, 2)),
    Case(*_OPTIMIZE, (12, 3), (10, 3)),
    Case(*_FAIREST, "exhaustive search", baselines.fairest_by_exhaustion, (22,), (19,)),
    Case(*_FAIREST, "whole Pareto frontier", baselines.fairest_by_whole_frontier, (80,), (50,)),
    Case(*_CONJECTURE, (20, 2), (17, 2)),
    Case(*_CONJECTURE, (12, 3), (10, 3)),
]


class Measurement(NamedTuple):
    answer: Any
    seconds: float
    megabytes: float


def _measure_here(task: Task, size: tuple[int, ...]) -> Measurement:
    times: list[float] = []
    while len(times) < REPEATS and sum(times) < REPEAT_WITHIN_SECONDS:
        start = time.process_time()
        answer = task(*size)
        times.append(time.process_time() - start)
    unit = 1 if sys.platform == "darwin" else 1024
    peak = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss * unit
    return Measurement(answer, min(times), peak / 1e6)


def measure(task: Task, size: tuple[int, ...]) -> Measurement:
    with multiprocessing.get_context("spawn").Pool(1) as pool:
        return pool.apply(_measure_here, (task, size))


def seconds(taken: float) -> str:
    return f"{taken * 1000:.3g} ms" if taken < 0.1 else f"{taken:.3g} s"


def row(case: Case, size: tuple[int, ...]) -> str:
    """Measure one case at one size, as a row of the table."""
    label = case.label.format(*size)
    engine, baseline = measure(case.engine, size), measure(case.baseline, size)
    if engine.answer != baseline.answer:
        raise SystemExit(f"{label}: the engine and the baseline disagree")
    return (
        f"| {label} | {seconds(engine.seconds)} | {engine.megabytes:.0f} MB "
        f"| {case.baseline_name} | {seconds(baseline.seconds)} "
        f"| {baseline.seconds / engine.seconds:,.1f}× |"
    )


def chosen_rows(text: str, only_tenth: bool) -> list[tuple[Case, tuple[int, ...]]]:
    """The cases and sizes to measure.

    >>> [size for _, size in chosen_rows("Fairest", only_tenth=True)]
    [(19,), (50,)]
    """
    return [
        (case, size)
        for case in CASES
        for size in ([case.tenth] if only_tenth else [case.tenth, case.full])
        if text.lower() in case.label.format(*size).lower()
    ]


def _processor() -> str:
    cpuinfo = Path("/proc/cpuinfo")
    for line in cpuinfo.read_text().splitlines() if cpuinfo.exists() else []:
        if line.startswith("model name"):
            return line.partition(":")[2].strip()
    return platform.machine()


def machine() -> str:
    return (
        f"Measured on {_processor()} (one core of {os.cpu_count()}), {platform.system()}, "
        f"Python {platform.python_version()}, gmpy2 {gmpy2.version()}."
    )


def main() -> None:
    parser = argparse.ArgumentParser(prog="python -m benchmarks.run", description=__doc__)
    parser.add_argument("--tenth", action="store_true", help="only the small sizes")
    parser.add_argument(
        "--only", metavar="TEXT", default="", help="only the rows whose task contains this text"
    )
    args = parser.parse_args()
    rows = chosen_rows(args.only, args.tenth)
    if not rows:
        parser.exit(2, f"no task contains {args.only!r}\n")
    print(machine(), end="\n\n")
    print("| Task | Engine | Peak memory | Baseline | Baseline's time | Speed-up |")
    print("|---|--:|--:|---|--:|--:|")
    for case, size in rows:
        print(row(case, size), flush=True)


if __name__ == "__main__":
    main()
