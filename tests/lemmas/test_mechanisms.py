"""The ledger's BestPref and Random, against the engine and against plain enumeration."""

from fractions import Fraction
from itertools import permutations, product
from math import comb

import pytest

from engine.welfare.mechanisms import best_pref_welfare, random_welfare
from lemmas.appendix_b.binomials import binomial
from lemmas.appendix_b.calculation import weighted
from lemmas.language.evaluate import Evaluator, evaluate
from lemmas.section_2.procedure import profile
from lemmas.section_4.approximation import alt_welfare
from lemmas.section_4.means import probability
from lemmas.section_4.mechanisms import (
    W,
    allocation_welfare,
    best_pref,
    expected_best_pref,
    expected_random,
    is_best_pref,
    mean_over_draws,
    owners,
)
from lemmas.symbols import k, n, p

SIZES = [(1, 1), (1, 3), (2, 1), (2, 2), (2, 3), (3, 2)]


def all_profiles(agents, items):
    return list(product(permutations(range(1, items + 1)), repeat=agents))


def allocations(agents, items):
    """The owners of the items p, …, 1."""
    return list(product(range(1, agents + 1), repeat=items))


def welfare(rankings, allocation):
    items = len(allocation)
    return sum(items - rankings[owner - 1].index(items - at) for at, owner in enumerate(allocation))


def optimum(rankings):
    return max(welfare(rankings, a) for a in allocations(len(rankings), len(rankings[0])))


def welfare_in_turns(rankings):
    items = len(rankings[0])
    left, total = set(rankings[0]), 0
    for turn in range(items):
        ranking = rankings[turn % len(rankings)]
        taken = min(left, key=ranking.index)
        left.remove(taken)
        total += items - ranking.index(taken)
    return total


def mean(values):
    values = list(values)
    return Fraction(sum(values), len(values))


def borda(items):
    return list(range(items, 0, -1))


@pytest.mark.parametrize(("agents", "items"), SIZES)
def test_the_outcomes_of_best_pref_are_the_optimal_allocations(agents, items):
    value_of = Evaluator()
    for rankings in all_profiles(agents, items):
        most = optimum(rankings)
        assert value_of(best_pref(profile, items), {profile: rankings}) == most
        for allocation in allocations(agents, items):
            point, total = {profile: rankings, owners: allocation}, welfare(rankings, allocation)
            assert value_of(allocation_welfare(profile, owners), point) == total
            assert value_of(is_best_pref(agents, profile, owners), point) == (total == most)


@pytest.mark.parametrize(("agents", "items"), [*SIZES, (2, 4), (3, 3)])
def test_expected_best_pref(agents, items):
    expected = mean(map(optimum, all_profiles(agents, items)))
    assert evaluate(expected_best_pref(agents, items)) == expected
    assert best_pref_welfare(borda(items), agents) == expected


@pytest.mark.parametrize(("agents", "items"), SIZES)
def test_expected_random(agents, items):
    outcomes = product(all_profiles(agents, items), allocations(agents, items))
    expected = mean(welfare(*outcome) for outcome in outcomes)
    assert evaluate(expected_random(agents, items)) == expected
    assert random_welfare(borda(items)) == expected


def test_random_draws_each_allocation_equally_often():
    for target in allocations(3, 2):
        assert evaluate(mean_over_draws(W, 3, 2), {W: lambda a, t=target: int(a == t)}) == Fraction(
            1, 9
        )


@pytest.mark.parametrize(("agents", "items"), [(2, 40), (7, 25), (30, 4)])
def test_the_formula_for_best_pref_is_the_engines(agents, items):
    assert evaluate(p * weighted, {n: agents, p: items}) == best_pref_welfare(borda(items), agents)


@pytest.mark.parametrize(("agents", "items"), [(2, 3), (2, 4), (3, 3)])
def test_the_probability_that_alternation_is_optimal(agents, items):
    expected = mean(welfare_in_turns(r) == optimum(r) for r in all_profiles(agents, items))
    optimal = alt_welfare(n) == best_pref(profile, p)
    assert 0 < expected < 1
    assert evaluate(probability(optimal), {n: agents, p: items}) == expected


def test_binomial_coefficients():
    for top, bottom in product(range(8), range(10)):
        assert evaluate(binomial(n, k), {n: top, k: bottom}) == comb(top, bottom)
