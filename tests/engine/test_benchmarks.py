"""A speed-up means something only if the baseline answers the same question."""

import pytest

from benchmarks import baselines
from benchmarks.run import CASES


@pytest.mark.parametrize("case", CASES, ids=lambda case: case.label.format(*case.full))
def test_each_baseline_agrees_with_the_engine(case):
    size = (min(7, case.tenth[0]), *case.full[1:])
    assert case.engine(*size) == case.baseline(*size)


def test_the_conjecture_baseline_can_fail(monkeypatch):
    monkeypatch.setattr(baselines, "round_robin", baselines.snake)
    assert not baselines.conjecture(5, 2)
