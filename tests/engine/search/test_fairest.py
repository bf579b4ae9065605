"""The frontier search, against exhaustive search and against its own bounds."""

from fractions import Fraction
from itertools import product
from random import Random

import pytest

from benchmarks.baselines import fairest_by_whole_frontier
from engine.errors import InputError
from engine.model import Model
from engine.search import exhaustive, suffixes
from engine.search import fairest as module
from engine.search.fairest import fairest, has_frontier
from engine.search.suffixes import Hull, suffix_hulls
from engine.welfare.recursions import expected_utilities

OBJECTIVES = ("egalitarian", "nash")


def evenly(items, lowest=1, step=1):
    return [lowest + step * q for q in reversed(range(items))]


def searched(scores, objective, strategic=False):
    return exhaustive.optimize(scores, 2, objective, Model(strategic=strategic))


def questions(items):
    """Every whole offset near Borda's, where the ties are, and some far from it."""
    near = range(-2 * items, items + 1)
    for lowest in (*near, Fraction(1, 2), Fraction(-7, 3), items**2, 10**30, -(10**30)):
        scores = evenly(items, lowest)
        for objective, strategic in product(OBJECTIVES[: 1 + (lowest >= 0)], (False, True)):
            yield scores, objective, strategic


@pytest.mark.parametrize("items", range(2, 10))
def test_any_offset_against_exhaustive_search(items):
    for question in questions(items):
        assert fairest(*question) == searched(*question)


@pytest.mark.parametrize(("items", "objective"), list(product(range(10, 23), OBJECTIVES)))
def test_borda_against_exhaustive_search(items, objective):
    assert fairest(evenly(items), objective) == searched(evenly(items), objective)


def test_past_exhaustive_search_against_the_whole_pareto_frontier():
    assert fairest(evenly(31), "egalitarian").value == fairest_by_whole_frontier(31)


def test_a_tie_that_is_worse_for_one_agent_is_listed():
    scores = evenly(7, -2)
    best = fairest(scores, "egalitarian")
    assert [expected_utilities(policy, scores, 2) for policy in best.policies] == [
        (7, 7),
        (Fraction(355, 48), 7),
        (Fraction(22, 3), 7),
    ]


@pytest.mark.parametrize("objective", OBJECTIVES)
def test_a_step_other_than_one(objective):
    for scores in (evenly(9, Fraction(2, 5), Fraction(3, 7)), evenly(8, 0, 10**20)):
        for strategic in (False, True):
            assert fairest(scores, objective, strategic) == searched(scores, objective, strategic)


@pytest.mark.parametrize("unit", [1, 2, 16])
def test_a_coarse_grid_and_a_narrow_start_change_nothing(monkeypatch, unit):
    """Here one rounding in the wrong direction would lose an optimum."""
    monkeypatch.setattr(suffixes, "UNIT", unit)
    monkeypatch.setattr(module, "UNIT", unit)
    monkeypatch.setattr(module, "FIRST_WIDTH", 1)
    for items in (3, 4, 7):
        for question in questions(items):
            assert fairest(*question) == searched(*question)


def test_the_hulls_cover_every_suffix(monkeypatch):
    monkeypatch.setattr(suffixes, "UNIT", 4)
    *_, hulls = suffix_hulls(9)
    for start in product((1, 2), repeat=8):
        policy = (*start, 1)
        x, y = (4 * u for u in expected_utilities(policy, evenly(9), 2))
        scale = x.denominator * y.denominator
        hull = hulls[policy.count(1)]
        scaled = Hull([scale * x for x in hull.xs], [scale * y for y in hull.ys])
        assert scaled.best_minimum(int(-scale * x), int(-scale * y)) >= 0


@pytest.mark.parametrize("seed", range(10))
def test_the_bounds_are_the_best_values_on_the_hull(seed):
    """With these slopes and all corners at multiples of 12, the best points are whole numbers."""
    rng = Random(seed)
    slopes = [(1, 3), (1, 2), (1, 1), (2, 1), (3, 1)]
    x, y = 3600, 0
    corners, points = [(x, y)], [(x, y)]
    for left, up in sorted(rng.sample(slopes, seed % 5), key=slopes.index):
        for _ in range(12 * rng.randint(1, 20)):
            x, y = x - left, y + up
            points.append((x, y))
        corners.append((x, y))
    hull = Hull(*zip(*corners, strict=True))
    for _ in range(20):
        dx, dy = 12 * rng.randint(0, 100) - x, 12 * rng.randint(0, 100)
        assert hull.best_minimum(dx, dy) == max(min(x + dx, y + dy) for x, y in points)
        assert hull.best_product(dx, dy) == max((x + dx) * (y + dy) for x, y in points)


@pytest.mark.parametrize(
    ("scores", "objective"),
    [
        ([3, 3, 3], "egalitarian"),
        ([1, 2, 3], "egalitarian"),
        ([4, 2, 1], "egalitarian"),
        ([1], "egalitarian"),
        ([1, 0, -1], "nash"),
        ([3, 2, 1], "utilitarian"),
    ],
)
def test_other_questions_are_refused(scores, objective):
    assert not has_frontier(scores, objective)
    with pytest.raises(InputError, match="equal steps"):
        fairest(scores, objective)


def test_limits():
    with pytest.raises(InputError, match=r"121 items, .* 120$"):
        fairest(evenly(121), "nash")
    with pytest.raises(InputError, match="100 digits"):
        fairest(evenly(5, 10**100), "nash")
