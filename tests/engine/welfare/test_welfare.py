"""The recursions and the reversal, against playing out every profile."""

from fractions import Fraction
from itertools import permutations, product

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import seqalloc
from engine.welfare import brute_force

seeded = settings(derandomize=True, deadline=None, max_examples=40, database=None)
numbers = st.fractions(-20, 20, max_denominator=6)


@st.composite
def games(draw, sizes, strict=False):
    agents, items = draw(st.sampled_from(sizes))
    policy = draw(st.lists(st.integers(1, agents), min_size=items, max_size=items))
    scores = draw(st.lists(numbers, min_size=items, max_size=items, unique=strict))
    return policy, sorted(scores, reverse=True), agents


@seeded
@given(games([(2, 4), (3, 3), (2, 3), (4, 2), (1, 3), (2, 1)]))
def test_sincere_utilities_are_the_mean_over_all_profiles(game):
    policy, scores, agents = game
    expected = brute_force.expected_utilities(policy, scores, agents)
    assert seqalloc.expected_utilities(policy, scores, agents=agents) == expected


@pytest.mark.parametrize("policy", list(product((1, 2), repeat=4)))
def test_every_policy_of_four_turns(policy):
    borda, uneven = [4, 3, 2, 1], [9, 4, 3, 0]
    assert seqalloc.expected_utilities(policy, agents=2) == brute_force.expected_utilities(
        policy, borda, 2
    )
    assert seqalloc.expected_utilities(
        policy, uneven, agents=2, strategic=True
    ) == brute_force.strategic_expected_utilities(policy, uneven)


@settings(seeded, max_examples=20)
@given(games([(2, 3), (2, 4), (2, 2), (2, 1), (1, 3)], strict=True))
def test_strategic_utilities_are_those_of_backward_induction(game):
    policy, scores, agents = game
    expected = brute_force.strategic_expected_utilities(policy, scores, agents)
    assert seqalloc.expected_utilities(policy, scores, agents=agents, strategic=True) == expected


@seeded
@given(st.lists(st.integers(1, 5), min_size=1, max_size=40), numbers, numbers)
def test_lemma_1_agrees_with_the_probabilities(policy, step, last):
    worst_first = [last + abs(step) * index for index in range(len(policy))]
    utilities = seqalloc.expected_utilities(policy, worst_first[::-1], agents=5)
    for agent, utility in enumerate(utilities, start=1):
        chances = seqalloc.probabilities(policy, agent, agents=5)
        assert sum(chances) == policy.count(agent)
        assert sum(a * g for a, g in zip(chances, worst_first, strict=True)) == utility


@pytest.mark.parametrize("policy", [(1, 2, 2, 1), (2, 1, 1, 2), (1, 2, 3)])
def test_probabilities_count_profiles(policy):
    items, agents = len(policy), max(policy)
    for q in range(1, items + 1):
        only_q = [int(index == q) for index in range(items, 0, -1)]
        chances = [seqalloc.probabilities(policy, i)[q - 1] for i in range(1, agents + 1)]
        assert tuple(chances) == brute_force.expected_utilities(policy, only_q, agents)


@settings(seeded, max_examples=100)
@given(games([(2, 7), (2, 5), (3, 6), (1, 2)], strict=True), st.booleans(), st.data())
def test_one_profile_is_allocated_as_it_is_played(game, strategic, data):
    policy, scores, agents = game
    strategic = strategic and agents <= 2
    profile = [data.draw(st.permutations(range(len(policy)))) for _ in range(agents)]
    if strategic:
        outcome = brute_force.strategic_outcome(policy, profile, scores)
    else:
        outcome = brute_force.sincere_outcome(policy, profile)
    result = seqalloc.allocate(policy, profile, scores, strategic=strategic)
    for agent in range(1, agents + 1):
        hers = {item for picker, item in zip(policy, outcome, strict=True) if picker == agent}
        assert set(result.bundles[agent - 1]) == hers
        worth = brute_force.utility(agent, policy, outcome, profile, scores)
        assert result.utilities[agent - 1] == worth


@pytest.mark.parametrize(("scores", "agents"), [([7, 2, 1, -1], 2), ([5, 2, 2], 3), ([2, 1], 1)])
def test_best_pref_and_random_are_means_over_all_profiles(scores, agents):
    items = range(len(scores))
    profiles = list(product(permutations(items), repeat=agents))
    worths = [[scores[r.index(item)] for r in profile] for profile in profiles for item in items]
    assert seqalloc.best_pref_welfare(len(scores), agents, scores) == Fraction(
        sum(map(max, worths)), len(profiles)
    )
    assert seqalloc.random_welfare(len(scores), agents, scores) == Fraction(
        sum(map(sum, worths)), len(profiles) * agents
    )


def test_results_are_plain_fractions():
    for scoring in ("borda", "lexicographic"):
        for value in seqalloc.expected_utilities("1221", scoring, agents=3):
            assert type(value) is Fraction
            assert type(value.numerator) is type(value.denominator) is int
