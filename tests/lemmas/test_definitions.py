"""The definitions against the engine. Neither imports the other, so agreement is evidence."""

from itertools import product

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from engine import deviations
from engine.welfare import brute_force, recursions
from lemmas.language.evaluate import evaluate
from lemmas.language.values import table
from lemmas.section_2.gamma import gamma
from lemmas.section_2.policies import alternating
from lemmas.section_3.recursion import a, u_bar
from lemmas.section_5.definitions import A, delta
from lemmas.section_5.deviations import deviation
from lemmas.symbols import g, i, k, n, p, pi, q

seeded = settings(derandomize=True, max_examples=40, deadline=None)
policies = st.lists(st.integers(1, 4), min_size=1, max_size=9).map(tuple)


def utilities(policy, scores, agents):
    values = {g: table(*reversed(scores)), pi: policy}
    return [evaluate(u_bar(g, pi, agent), values) for agent in range(1, agents + 1)]


@seeded
@given(st.integers(1, 120))
def test_gamma_and_delta(level):
    assert evaluate(gamma(k), {k: level}) == deviations.gamma(level)
    assert evaluate(delta(k), {k: level}) == deviations.delta(level)


@seeded
@given(policies, st.integers(1, 4))
def test_probabilities(policy, agent):
    ours = [evaluate(a(i, q, pi), {i: agent, q: v + 1, pi: policy}) for v in range(len(policy))]
    assert ours == list(recursions.probabilities(policy, agent))


@seeded
@given(policies, st.lists(st.fractions(-9, 9, max_denominator=9), min_size=9, max_size=9))
def test_utilities(policy, scores):
    scores = sorted(scores[: len(policy)], reverse=True)
    assert utilities(policy, scores, 4) == list(recursions.expected_utilities(policy, scores, 4))


@pytest.mark.parametrize("level", range(1, 9))
def test_the_sets_a(level):
    found = deviations.points(level)
    assert evaluate(A(level)) == {(point.a, point.b) for point in found}
    for point in found[:8]:
        assert evaluate(deviation(pi), {pi: tuple(point.policy)}) == (point.a, point.b)


def test_alternation():
    assert evaluate(alternating(n, p), {n: 3, p: 7}) == (1, 2, 3, 1, 2, 3, 1)


def policies_of(agents, items):
    """Every policy, with the agents numbered by first turn."""
    for policy in product(range(1, agents + 1), repeat=items):
        if list(dict.fromkeys(policy)) == list(range(1, max(policy) + 1)):
            yield policy


@pytest.mark.parametrize(
    ("agents", "items"),
    [*((2, size) for size in range(1, 7)), *((3, size) for size in range(1, 5))],
)
def test_the_recursion_against_every_profile(agents, items):
    # A base above the number of profiles, so that one sum pins down every a(q, π).
    scores = [10 ** (7 * rank) for rank in range(items, 0, -1)]
    every = list(policies_of(agents, items))
    # At six items a policy takes seconds: half a million profiles.
    for policy in (
        every if items < 6 else [(1, 2, 1, 2, 1, 2), (1, 1, 2, 1, 2, 2), (1, 2, 2, 2, 1, 1)]
    ):
        expected = brute_force.expected_utilities(policy, scores, agents)
        assert utilities(policy, scores, agents) == list(expected)
