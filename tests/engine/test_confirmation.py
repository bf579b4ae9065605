"""Enumeration, the exact hull and the envelope: each is held against the plainer one."""

from fractions import Fraction
from itertools import count, islice, pairwise

import pytest
from gmpy2 import mpq
from hypothesis import given, settings
from hypothesis import strategies as st

import seqalloc
from engine import envelope
from engine.confirmation import confirm
from engine.deviations import ROOT, delta, deltas, deviate, follow, points
from engine.envelope import UNIT, envelopes, frontier, merge_short_edges
from engine.hull import hull_vertices

seeded = settings(derandomize=True, deadline=None, max_examples=60, database=None)
eight_deltas = st.lists(st.fractions(-3, 6, max_denominator=7), min_size=8, max_size=8)


def left_of(start, end, point):
    """Positive to the left of the line from start to end, and zero on it."""
    return (end[0] - start[0]) * (point[1] - start[1]) - (end[1] - start[1]) * (point[0] - start[0])


def covers(corners, point):
    """For corners that run anticlockwise from the rightmost to the highest."""
    boxed = point[0] <= corners[0][0] and point[1] <= corners[-1][1]
    return boxed and all(left_of(start, end, point) >= 0 for start, end in pairwise(corners))


def in_units(point):
    return mpq(point.a) * UNIT, mpq(point.b) * UNIT


def replay(policy, delta):
    point = ROOT
    for k, (later, earlier) in enumerate(pairwise(reversed(policy)), start=2):
        point = deviate(point, delta(k)) if earlier == later else follow(point)
    return point


def test_the_running_deltas_are_the_defined_ones():
    assert list(islice(deltas(), 200)) == [delta(k) for k in range(2, 202)]


@pytest.mark.parametrize("k", range(1, 9))
def test_points_are_the_deviations_of_all_policies(k):
    base = seqalloc.expected_utilities("alternating", items=k)
    level = points(k)
    assert len({point.policy for point in level}) == 2 ** (k - 1)
    for a, b, policy in level:
        assert seqalloc.expected_utilities(policy, agents=2) == (base[0] + a, base[1] + b)


@pytest.mark.parametrize("k", range(1, 17))
def test_the_hull_is_that_of_plain_enumeration(k):
    level, vertices = points(k), hull_vertices(k)
    by_policy = {point.policy: point for point in level}
    assert all(by_policy[vertex.policy] == vertex for vertex in vertices)
    ring = [in_units(vertex) for vertex in vertices]
    inside = [in_units(point) for point in level]
    for (x0, y0), (x1, y1) in pairwise([*ring, ring[0]]):
        dx, dy = x1 - x0, y1 - y0
        assert min(dx * y - dy * x for x, y in inside) == dx * y0 - dy * x0
    if k > 2:
        assert all(left_of(ring[i - 2], ring[i - 1], ring[i]) > 0 for i in range(len(ring)))


def test_the_hull_of_coinciding_points_is_one_vertex():
    assert [vertex[:2] for vertex in hull_vertices(5, lambda k: Fraction(0))] == [(0, 0)]


@pytest.mark.parametrize("k", [*range(1, 17), 40, 150])
def test_the_envelope_covers_the_hull(k):
    corners = next(islice(envelopes(deltas()), k - 1, None))
    vertices = hull_vertices(k)
    assert all(covers(corners, in_units(vertex)) for vertex in vertices)
    assert max(map(sum, corners)) == 0
    if k >= 40:
        assert len(corners) < len(vertices)  # so merging was put to the test


@seeded
@given(eight_deltas, st.sampled_from([1, 3, UNIT]), st.sampled_from([0, 1]))
def test_the_envelope_covers_for_any_delta_grid_and_detail(values, unit, detail):
    # On a coarse grid, a single rounding in the wrong direction shows.
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(envelope, "UNIT", unit)
        patch.setattr(envelope, "DETAIL", detail)
        for k, corners in enumerate(envelopes(values), start=1):
            for a, b, _ in hull_vertices(k, lambda j: values[j - 2]):
                assert covers(corners, (a * unit, b * unit))


@settings(seeded, max_examples=200)
@given(st.lists(st.integers(0, 60), min_size=1, max_size=25), st.randoms(use_true_random=False))
def test_frontier_and_merging_keep_every_point_covered(xs, random):
    cloud = [(x, random.randint(0, 2) - x * x // 7) for x in xs]
    corners = frontier(cloud)
    assert set(corners) <= set(cloud)
    merged = merge_short_edges(corners, 0)  # at level 0 every edge counts as short
    assert len(merged) < len(corners) or len(corners) < 4
    for polygon in (corners, frontier(merged)):
        assert all(covers(polygon, point) for point in cloud)


@seeded
@given(st.lists(st.fractions(-1, 1, max_denominator=9), min_size=8, max_size=8))
def test_the_verdict_is_that_of_enumeration_for_any_delta(noise):
    def perturbed(k):
        return delta(k) + noise[k - 2] / 3

    tops = [max(a + b for a, b, _ in points(k, perturbed)) for k in range(1, 10)]
    found = confirm(9, perturbed).counterexample
    if found is None:
        assert max(tops) == 0
    else:
        first = next(k for k, top in enumerate(tops, start=1) if top > 0)
        assert (len(found.policy), found.a + found.b) == (first, tops[first - 1])


@pytest.mark.parametrize("level", [5, 30, 120])
def test_one_perturbed_delta_is_caught_with_its_policy(level):
    def perturbed(k):
        return delta(k) + 2 * (k == level)

    assert confirm(level, perturbed).holds
    result = confirm(level + 20, perturbed)
    assert not result.holds
    assert replay(result.counterexample.policy, perturbed) == result.counterexample
    assert result.counterexample.a + result.counterexample.b > 0


def test_a_violation_far_below_the_grid_is_caught():
    tiny = Fraction(1, UNIT**3)
    found = confirm(2, lambda k: -tiny).counterexample
    assert (found.policy, found.a + found.b) == ((1, 1), tiny / 2)


def test_a_loose_envelope_raises_no_false_alarm(monkeypatch):
    monkeypatch.setattr(envelope, "DETAIL", 0)
    loose = islice(envelopes(map(delta, count(2))), 40)
    assert any(max(map(sum, corners)) > 0 for corners in loose)
    assert confirm(40).holds


def test_the_envelope_alone_settles_the_real_delta():
    assert all(max(map(sum, corners)) == 0 for corners in islice(envelopes(deltas()), 1_000))
