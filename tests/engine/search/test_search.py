"""`optimize` and `conjecture`, against evaluating one policy after another."""

from fractions import Fraction
from itertools import product
from math import prod

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import seqalloc
from engine.scoring import hinges
from engine.search.families import count_policies

seeded = settings(derandomize=True, deadline=None, max_examples=30, database=None)
OBJECTIVES = {"utilitarian": sum, "egalitarian": min, "nash": prod}


def all_policies(items, agents):
    return [
        policy
        for policy in product(range(1, min(agents, items) + 1), repeat=items)
        if list(dict.fromkeys(policy)) == list(range(1, max(policy) + 1))
    ]


def plain_optimum(scores, agents, objective, strategic=False):
    values = {
        policy: OBJECTIVES[objective](
            seqalloc.expected_utilities(policy, scores, agents=agents, strategic=strategic)
        )
        for policy in all_policies(len(scores), agents)
    }
    best = max(values.values())
    return seqalloc.Optimum(best, tuple(p for p, value in values.items() if value == best))


def score_lists(least, **options):
    numbers = st.fractions(least, 6, max_denominator=3)
    return st.lists(numbers, min_size=1, **options).map(lambda s: sorted(s, reverse=True))


@pytest.mark.parametrize("objective", OBJECTIVES)
@seeded
@given(st.data(), st.integers(1, 7))
def test_optimize_matches_a_plain_search(objective, data, agents):
    scores = data.draw(score_lists(0 if objective == "nash" else -4, max_size=5))
    found = seqalloc.optimize(len(scores), agents, scores, objective=objective)
    assert found == plain_optimum(scores, agents, objective)


@seeded
@given(score_lists(0, max_size=7, unique=True), st.sampled_from(list(OBJECTIVES)))
def test_strategic_optimize_matches_a_plain_search(scores, objective):
    found = seqalloc.optimize(len(scores), 2, scores, objective=objective, strategic=True)
    assert found == plain_optimum(scores, 2, objective, strategic=True)


@pytest.mark.parametrize(("items", "agents"), [(1, 1), (4, 1), (7, 2), (6, 3), (5, 4), (4, 9)])
def test_equal_scores_show_that_every_policy_is_tried_once(items, agents):
    tied = seqalloc.optimize(items, agents, f"approval:{items}").policies
    assert list(tied) == all_policies(items, agents)
    assert len(tied) == count_policies(items, agents)


def test_known_optima():
    egalitarian = seqalloc.optimize(6, objective="egalitarian")
    assert egalitarian == seqalloc.Optimum(Fraction(105, 8), ((1, 2, 1, 2, 2, 1),))
    assert seqalloc.optimize(4, 2, "approval:2") == seqalloc.Optimum(3, ((1, 1, 2, 2),))


@pytest.mark.parametrize(("items", "agents"), [(1, 1), (1, 3), (5, 1), (12, 2), (9, 3), (6, 8)])
def test_the_convex_conjecture_holds(items, agents):
    assert seqalloc.conjecture(items, agents) == seqalloc.Verdict(None)


@seeded
@given(st.lists(st.integers(0, 9), max_size=8), st.integers(-5, 5))
def test_hinges_and_constants_span_the_convex_scorings(rises, worst):
    rises = sorted(rises)
    worst_first = [worst + sum(rises[:q]) for q in range(len(rises) + 1)]
    weights = [high - low for low, high in zip([0, *rises], rises, strict=False)]
    generators = hinges(len(worst_first))
    assert [
        worst + sum(weight * hinge[rank] for weight, hinge in zip(weights, generators, strict=True))
        for rank in range(len(worst_first))
    ] == worst_first[::-1]


@pytest.mark.parametrize(("items", "agents"), [(3, 2), (4, 2), (8, 2), (6, 3)])
def test_the_approval_scorings_give_a_counterexample(items, agents):
    verdict = seqalloc.conjecture(items, agents, [f"approval:{k}" for k in range(1, items)])
    found = verdict.counterexample
    assert not verdict.holds
    assert found.welfare == seqalloc.expected_welfare(found.policy, found.scores)
    assert found.welfare > found.round_robin_welfare
    assert found.round_robin_welfare == seqalloc.expected_welfare(
        "round-robin", found.scores, items=items, agents=agents
    )


def test_a_tie_with_round_robin_is_no_counterexample():
    assert seqalloc.conjecture(5, 2, ["approval:5"]).holds
