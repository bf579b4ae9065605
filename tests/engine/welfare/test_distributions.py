"""The distributions, against playing out every profile."""

from collections import Counter
from fractions import Fraction
from itertools import combinations, permutations, product, repeat
from operator import mul
from random import Random

import pytest

from engine.errors import InputError
from engine.policies import round_robin, snake
from engine.welfare import brute_force, distributions, recursions, strategic
from engine.welfare.distributions import distribution


def borda(items):
    return range(items, 0, -1)


def played_out(policy, scores, agents, weights, strategic_play):
    """How often each tuple of utilities occurs. Agent 1's ranking names the items."""
    rankings = list(permutations(range(len(scores))))
    seen = Counter()
    for others in product(rankings, repeat=agents - 1):
        profile = (rankings[0], *others)
        if strategic_play:
            outcome = brute_force.strategic_outcome(policy, profile, scores)
        else:
            outcome = brute_force.sincere_outcome(policy, profile)
        gains = [[] for _ in profile]
        for picker, item in zip(policy, outcome, strict=True):
            gains[picker - 1].append(scores[profile[picker - 1].index(item)])
        seen[tuple(sum(map(mul, hers, weights or repeat(1))) for hers in gains)] += 1
    return seen


def check(policy, scores, agents, weights=None, strategic_play=False):
    """Each agent alone, and every group of them, which would show any dependence."""
    seen = played_out(policy, scores, agents, weights, strategic_play)
    everyone = range(1, agents + 1)
    for group in (group for size in everyone for group in combinations(everyone, size)):
        expected = Counter()
        for utilities, count in seen.items():
            expected[sum(utilities[i - 1] for i in group)] += Fraction(count, seen.total())
        found = distribution(policy, scores, group, weights, strategic_play)
        assert list(found.items()) == sorted(expected.items())
        assert {type(number.numerator) for pair in found.items() for number in pair} == {int}
        assert {type(number) for pair in found.items() for number in pair} == {Fraction}


FALLING = [(4, 3, 2, 1), (1000, 100, 10, 1), (Fraction(5, 2), Fraction(1, 3), -1, -7)]


@pytest.mark.parametrize("scores", [*FALLING, (1, 1, 0, 0), (2, 2, 2, 2)], ids=str)
def test_every_policy_of_two_agents(scores):
    for policy in product((1, 2), repeat=4):
        check(policy, scores, 2)


@pytest.mark.parametrize("scores", FALLING, ids=str)
def test_strategic_play_against_backward_induction(scores):
    for policy in product((1, 2), repeat=4):
        check(policy, scores, 2, strategic_play=True)
    check((1, 1, 1, 1), scores, 1, strategic_play=True)


@pytest.mark.parametrize(
    ("policy", "scores", "agents"),
    [
        ((1,), (5,), 1),
        ((1, 2, 3, 1), borda(4), 3),
        ((3, 1, 2, 2), (9, 4, 1, 0), 3),
        ((1, 3, 3, 1), borda(4), 3),
        ((4, 2, 3), (5, 2, 1), 4),
        ((1, 2, 2, 1, 2, 1, 1), borda(7), 2),
        ((2, 1, 2, 1, 2, 1), (243, 81, 27, 9, 3, 1), 2),
        ((1, 2, 2), borda(5), 2),
        ((1, 2, 3), (8, 4, 2, 1), 3),
    ],
)
def test_more_agents_more_items_and_items_left_over(policy, scores, agents):
    check(policy, scores, agents)


@pytest.mark.parametrize("weights", [(1,), (0,), (0, 2), (1, Fraction(1, 2), Fraction(1, 3), 0, 7)])
def test_weights(weights):
    check((1, 2, 2, 1, 1), (9, 5, 4, 1, 0, -1), 2, weights)
    check((2, 1, 3, 1), borda(4), 3, weights)


def mean(chances):
    assert sum(chances.values()) == 1
    return sum(value * chance for value, chance in chances.items())


@pytest.mark.parametrize("seed", range(5))
def test_the_mean_is_the_expected_utility_past_brute_force(seed):
    rng = Random(seed)
    scores = sorted(rng.sample(range(-40, 60), 24), reverse=True)
    policy = [rng.randint(1, 4) for _ in scores]
    expected = recursions.expected_utilities(policy, scores, 4)
    assert mean(distribution(policy, scores, [3])) == expected[2]
    assert mean(distribution(policy, scores, set(policy))) == sum(expected)
    policy = [rng.randint(1, 2) for _ in scores]
    expected = strategic.expected_utilities(policy, scores)
    assert mean(distribution(policy, scores, [2], strategic=True)) == expected[1]


def test_borda_with_200_items():
    policy = snake(200, 2)
    found = distribution(policy, borda(200), [1, 2])
    assert mean(found) == sum(recursions.expected_utilities(policy, borda(200), 2))
    assert (min(found), max(found)) == (200 * 201 // 2, 2 * sum(range(101, 201)))


def test_an_offset_or_a_scale_costs_nothing():
    policy, shift, scale = round_robin(40, 2), 10**18, Fraction(10**9, 7)
    plain = distribution(policy, borda(40), [2])
    moved = distribution(policy, [shift + scale * q for q in borda(40)], [2])
    assert moved == {20 * shift + scale * value: chance for value, chance in plain.items()}


@pytest.mark.parametrize("scores", [borda(9), [3**q for q in borda(9)]], ids=["dense", "sparse"])
def test_the_limit_counts_the_values(monkeypatch, scores):
    policy = round_robin(9, 2)
    values = len(distribution(policy, scores, [1]))
    monkeypatch.setattr(distributions, "MAX_VALUES", values)
    distribution(policy, scores, [1])
    monkeypatch.setattr(distributions, "MAX_VALUES", values - 1)
    with pytest.raises(InputError, match="too large"):
        distribution(policy, scores, [1])


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        ((round_robin(251, 2), borda(251), [1]), "251 items"),
        ((round_robin(60, 2), [2**q for q in borda(60)], [1]), "70,000 values"),
        ((round_robin(250, 9), borda(250), range(1, 10)), "20,000 values"),
        (((1, 2), (10**100, 1), [1]), "scores pass 100 digits"),
        (((1, 2), (2, 1), [1], [10**100]), "weights pass 100 digits"),
        (((1, 2), (2, 1), [1], [-1]), "negative"),
        (((1, 2), (2, 1), [1], [1], True), "no weights"),
        (((1, 2), (1, 2), [1]), "best first"),
        (((1, 2, 1), (2, 1), [1]), "3 turns"),
        (((1, 2, 3), (3, 2, 1), [1], None, True), "two agents"),
        (((1, 2, 1), (2, 2, 1), [1], None, True), "strictly falling"),
        (((1, 2), (3, 2, 1), [1], None, True), "a turn for every item"),
    ],
)
def test_refusals(arguments, cause):
    with pytest.raises(InputError, match=cause):
        distribution(*arguments)
