"""The definitions of the procedure, run by the evaluator, against itertools and the engine."""

from fractions import Fraction
from itertools import permutations, product

import pytest

from engine.welfare import brute_force
from lemmas.basics.enumeration import sum_over
from lemmas.language import table
from lemmas.language.evaluate import Evaluator, evaluate
from lemmas.rankings.lazy import replaced
from lemmas.rankings.permutations import is_profile, is_ranking
from lemmas.section_2.procedure import (
    F,
    all_items,
    bundle,
    expected_utility,
    expected_welfare,
    mean_over_profiles,
    profile,
    profiles,
    ranking,
    rankings,
    utility,
)
from lemmas.section_3.lemma_2 import lemma_2
from lemmas.symbols import g, pi
from proofs.ledger import Ledger

# By rank. Far apart, so that a utility tells which ranks the bundle holds.
SCORES = (1000, Fraction(101, 3), 7, -1)


def scoring(size):
    return table(*reversed(SCORES[:size]))


def all_rankings(size):
    return list(permutations(range(1, size + 1)))


@pytest.mark.parametrize("size", range(6))
def test_the_rankings_are_the_permutations(size):
    assert sorted(evaluate(rankings(size))) == all_rankings(size)


@pytest.mark.parametrize(("agents", "size"), [(0, 2), (1, 0), (2, 1), (2, 3), (3, 3), (4, 2)])
def test_the_profiles_are_the_tuples_of_rankings(agents, size):
    expected = list(product(all_rankings(size), repeat=agents))
    assert sorted(evaluate(profiles(agents, size))) == expected


def test_is_ranking_accepts_the_permutations_and_no_other_list():
    lists = [row for size in range(5) for row in product(range(5), repeat=size)]
    run = Evaluator()
    assert [row for row in lists if run(is_ranking(3, ranking), {ranking: row})] == all_rankings(3)


def test_is_profile_wants_one_ranking_for_each_agent():
    rows = [(1, 2), (2, 1), (1, 1), (1,)]
    candidates = [tuples for size in range(4) for tuples in product(rows, repeat=size)]
    accepted = [c for c in candidates if evaluate(is_profile(2, 2, profile), {profile: c})]
    assert accepted == list(product(rows[:2], repeat=2))


@pytest.mark.parametrize("policy", [(1, 2, 3), (2, 2, 1), (3, 1, 3)])
def test_each_profile_is_played_as_the_engine_plays_it(policy):
    run = Evaluator()
    for held in product(all_rankings(3), repeat=3):
        outcome = brute_force.sincere_outcome(policy, held)
        point = {g: scoring(3), profile: held, pi: policy}
        for agent in (1, 2, 3):
            hers = {item for picker, item in zip(policy, outcome, strict=True) if picker == agent}
            assert run(bundle(profile, pi, all_items(3), agent), point) == hers
            expected = brute_force.utility(agent, policy, outcome, held, SCORES)
            assert run(utility(g, profile, pi, agent), point) == expected


@pytest.mark.parametrize(
    ("agents", "policy"),
    [(1, (1, 1)), (3, (1, 2, 3)), (3, (2, 1, 2)), (2, (1, 2, 2, 1))]
    + [(2, policy) for size in (1, 2, 3) for policy in product((1, 2), repeat=size)],
)
def test_expected_utilities_are_those_of_brute_force(agents, policy):
    run, point = Evaluator(), {g: scoring(len(policy)), pi: policy}
    expected = brute_force.expected_utilities(policy, SCORES[: len(policy)], agents)
    found = [run(expected_utility(agents, g, pi, i), point) for i in range(1, agents + 1)]
    assert tuple(found) == expected
    assert run(expected_welfare(agents, g, pi), point) == sum(expected)


def test_the_mean_weighs_every_profile_alike():
    for chosen in product(all_rankings(3), repeat=2):
        indicator = {F: lambda held, chosen=chosen: int(held == chosen)}
        assert evaluate(mean_over_profiles(F, 2, 3), indicator) == Fraction(1, 36)


def test_an_agents_mean_is_the_same_whatever_the_others_hold():
    policy, run = (1, 3, 2), Evaluator()
    total = sum_over(ranking, rankings(3), utility(g, replaced(profile, 2, ranking), pi, 2))
    means = {
        run(total / 6, {g: scoring(3), pi: policy, profile: (first, (), third)})
        for first, third in product(all_rankings(3), repeat=2)
    }
    assert means == {brute_force.expected_utilities(policy, SCORES[:3], 3)[1]}


def test_lemma_2_is_proved_and_assumes_nothing():
    result = Ledger([lemma_2]).check(lemma_2)
    assert (result.status, result.assumes) == ("proved", ())
    assert "others-rankings-do-not-matter" in result.uses
