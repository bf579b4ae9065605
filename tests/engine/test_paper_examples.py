"""The paper's table, examples and closed forms, at their true values."""

from fractions import Fraction as F

import pytest

import seqalloc
from engine.deviations import ROOT, Point, delta, deviate, follow, gamma, points

TABLE_1 = {
    "2": (0, 1),
    "12": (2, F(3, 2)),
    "212": (F(8, 3), F(9, 2)),
    "1212": (F(20, 3), F(45, 8)),
    "21212": (8, F(85, 8)),
    "121212": (14, F(595, 48)),
    "22": (0, 3),
    "222": (0, 6),
    "1222": (4, F(15, 2)),
    "11222": (9, 9),
    "111222": (15, F(21, 2)),
}


@pytest.mark.parametrize("policy", TABLE_1)
def test_table_1(policy):
    assert seqalloc.expected_utilities(policy) == TABLE_1[policy]


def test_table_1_prints_12_3_for_12_29():
    assert round(seqalloc.expected_welfare("1212"), 2) == F("12.29")


def test_example_2():
    assert round(gamma(7), 2) == F("2.19")
    assert seqalloc.expected_utilities("121212") == (F(6 * 7, 3), (35 + gamma(7)) / 3)
    assert round(seqalloc.expected_welfare("121212"), 2) == F("26.40")


def test_example_3():
    profile = [[1, 2, 3, 4, 5, 6], [1, 6, 2, 3, 4, 5]]
    alternating = seqalloc.allocate("alternating", profile)
    assert (alternating.bundles, alternating.welfare) == (((1, 2, 4), (6, 3, 5)), 23)
    other = seqalloc.allocate("121111", profile)
    assert (other.bundles, other.welfare) == (((1, 2, 3, 4, 5), (6,)), 25)
    assert other.utilities == (20, 5)  # the paper prints 6 for the second


def test_example_4():
    reached = follow(deviate(follow(follow(ROOT)), delta(4)))
    assert reached.policy == (1, 2, 2, 1, 2)
    loss = seqalloc.expected_welfare("12212") - seqalloc.expected_welfare("12121")
    assert reached.a + reached.b == loss < 0
    for items in range(1, 6):
        assert seqalloc.optimize(items).policies == ((1, 2, 1, 2, 1)[:items],)


def test_example_5():
    supposed = Point(F(-12), F("11.9"), (1,) * 10)
    image = deviate(supposed, delta(11))
    rounded = [round(value, 4) for value in (delta(11), image.a, image.b)]
    assert rounded == [F("2.7643"), F("-9.2357"), F("9.9662")]
    assert supposed.a + supposed.b < 0 < image.a + image.b
    assert supposed[:2] not in {point[:2] for point in points(10)}


@pytest.mark.parametrize("p", [1, 2, 3, 10, 11, 500, 501])
def test_propositions_1_to_3(p):
    extra = gamma(p + 1) / 3
    first, second = F(p * (p + 1), 3), F(p * p - 1, 3)
    expected = (first + extra, second) if p % 2 else (first, second + extra)
    assert seqalloc.expected_utilities("alternating", items=p) == expected
    assert expected[0] - expected[1] == delta(p + 1)
    assert seqalloc.best_pref_welfare(p) == F((p + 1) * (4 * p - 1), 6)
    assert seqalloc.random_welfare(p, agents=3) == F(p * (p + 1), 2)


def test_theorem_3_fails_for_convex_scores():
    assert seqalloc.optimize(3, 2, [5, 2, 1]) == seqalloc.Optimum(F(21, 2), ((1, 2, 1),))
    strategic = seqalloc.optimize(3, 2, [5, 2, 1], strategic=True)
    assert strategic == seqalloc.Optimum(F(31, 3), ((1, 2, 2),))
    assert seqalloc.expected_welfare("12122", "lexicographic", strategic=True) == F(1307, 30)
    assert seqalloc.expected_welfare("12121", "lexicographic", strategic=True) == F(433, 10)
