"""Weights, unpicked items and identical rankings, against playing out every profile."""

from fractions import Fraction as F
from itertools import product
from math import prod

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import seqalloc
from engine.model import Model
from engine.policies import by_first_turn
from engine.progress import silent
from engine.search.partitions import BestPartitions
from engine.welfare import brute_force

seeded = settings(derandomize=True, deadline=None, max_examples=60, database=None)
OBJECTIVES = {"utilitarian": sum, "egalitarian": min, "nash": prod}


@st.composite
def questions(draw, sizes, least=-4):
    """Scores, a number of agents, and the keywords of a model."""
    agents, items = draw(st.sampled_from(sizes))
    numbers = st.fractions(least, 6, max_denominator=3)
    scores = sorted(draw(st.lists(numbers, min_size=items, max_size=items)), reverse=True)
    if draw(st.booleans()):  # evenly spaced scores have a recursion of their own
        scores = [scores[-1] + (scores[0] - scores[-1]) * q for q in range(items)][::-1]
    model = {
        "weights": draw(st.none() | st.lists(numbers, min_size=1, max_size=5)),
        "unpicked": draw(st.integers(0, items - 1)),
        "rankings": draw(st.sampled_from(["independent", "independent", "identical"])),
    }
    return scores, agents, model


@seeded
@given(questions([(2, 4), (3, 3), (2, 3), (1, 4)]), st.data())
def test_utilities_are_the_mean_over_all_profiles(question, data):
    scores, agents, model = question
    policy = [data.draw(st.integers(1, agents)) for _ in range(len(scores) - model["unpicked"])]
    expected = brute_force.weighted_expected_utilities(
        policy, scores, agents, model["weights"], model["rankings"] == "identical"
    )
    assert seqalloc.expected_utilities(policy, scores, agents=agents, **model) == expected


@pytest.mark.parametrize("objective", OBJECTIVES)
@settings(seeded, max_examples=25)
@given(st.data())
def test_optimize_matches_a_plain_search(objective, data):
    sizes = [(2, 6), (3, 5), (4, 3), (1, 3)]
    scores, agents, model = data.draw(questions(sizes, 0 if objective == "nash" else -4))
    turns = len(scores) - model["unpicked"]
    values = {
        policy: OBJECTIVES[objective](
            seqalloc.expected_utilities(policy, scores, agents=agents, **model)
        )
        for policy in sorted(set(map(by_first_turn, product(range(agents), repeat=turns))))
    }
    best = max(values.values())
    found = seqalloc.optimize(len(scores), agents, scores, objective=objective, **model)
    assert found == seqalloc.Optimum(best, tuple(p for p in values if values[p] == best))


@settings(seeded, max_examples=30)
@given(questions([(7, 7), (3, 6), (5, 4), (2, 1)]))
def test_partitions_find_the_same_policies_as_the_search(question):
    scores, most, model = question
    weights, unpicked = model["weights"], model["unpicked"]
    table, _ = Model(weights and tuple(weights), unpicked).table(scores, silent)
    partitions = BestPartitions(table, most)
    for agents in range(1, most + 1):
        best = seqalloc.optimize(len(scores), agents, scores, weights=weights, unpicked=unpicked)
        assert tuple(sorted(partitions.policies(agents))) == best.policies


@settings(seeded, max_examples=20)
@given(questions([(2, 6), (3, 5)], least=0), st.data())
def test_the_distributions_have_those_means(question, data):
    scores, agents, model = question
    policy = [data.draw(st.integers(1, agents)) for _ in range(len(scores) - model["unpicked"])]
    means = seqalloc.expected_utilities(policy, scores, agents=agents, **model)
    for chances, mean in [
        (seqalloc.welfare_distribution(policy, scores, agents=agents, **model), sum(means)),
        (seqalloc.utility_distribution(policy, 2, scores, agents=agents, **model), means[1]),
    ]:
        assert sum(chances.values()) == 1
        assert sum(value * chance for value, chance in chances.items()) == mean


def test_probabilities_with_unpicked_items():
    chances = seqalloc.probabilities("121", 1, unpicked=1)
    for q, chance in enumerate(chances, start=1):
        only_q = [int(index == q) for index in range(4, 0, -1)]
        assert chance == brute_force.weighted_expected_utilities([1, 2, 1], only_q, 2)[0]


def test_known_values():
    assert seqalloc.expected_welfare("12121", weights="1,1/2,1/3") == F(139, 10)
    assert seqalloc.expected_utilities("ABBAABBA") == (F(68, 3), F(369, 16))
    assert seqalloc.expected_utilities("ABBAABBA", rankings="identical") == (18, 18)


@pytest.mark.parametrize("policy", list(product((1, 2), repeat=4)))
def test_with_one_ranking_the_equilibrium_is_sincere(policy):
    scores, profile = [9, 4, 3, 0], [range(4)] * 2
    outcome = brute_force.strategic_outcome(policy, profile, scores)
    assert seqalloc.expected_utilities(
        policy, scores, agents=2, strategic=True, rankings="identical"
    ) == tuple(brute_force.utility(i, policy, outcome, profile, scores) for i in (1, 2))


@pytest.mark.parametrize(
    ("options", "cause"),
    [
        ({"weights": "1", "strategic": True}, "neither weights nor unpicked"),
        ({"unpicked": 1, "strategic": True}, "neither weights nor unpicked"),
        ({"unpicked": -1}, "from 0 to"),
        ({"unpicked": 100_000 - 1}, "number of items"),
        ({"unpicked": 2, "items": 2}, "leave no turn"),
        ({"unpicked": 2, "items": 5}, "with 2 unpicked, the policy is for 4 items, not 5"),
        ({"weights": []}, "empty"),
        ({"weights": [1, 0.5]}, "the weight 0.5 is a float"),
        ({"weights": "1,1/2,..."}, "write out every weight"),
        ({"rankings": "same"}, "rankings are independent, identical"),
    ],
)
def test_refusals(options, cause):
    with pytest.raises(seqalloc.InputError, match=cause):
        seqalloc.expected_welfare("12", **options)
