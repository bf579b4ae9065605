"""Plackett–Luce and Mallows rankings, against playing out every profile at its weight."""

from fractions import Fraction as F
from functools import partial
from itertools import product
from math import prod
from random import Random

import pytest

import seqalloc
from engine.policies import by_first_turn, round_robin
from engine.welfare import brute_force
from lemmas.correlated.theorem import plackett_luce

LAWS = ["plackett-luce", "mallows"]


def draw(rng, law, items):
    """Scores, and the options of a model with its rankings' odds."""
    scores = rng.choice(
        [range(3 * items - 4, -4, -3), sorted(rng.choices(range(9), k=items))[::-1]]
    )
    if law == "mallows":
        numbers = [rng.choice([0, F(1, 7), F(1, 2), F(4, 5), 1])]
        odds = partial(brute_force.mallows_odds, numbers[0])
    else:
        numbers = [F(rng.randint(1, 9), rng.randint(1, 3)) for _ in range(items)]
        odds = partial(brute_force.plackett_luce_odds, numbers)
    options = {
        "rankings": f"{law}:{','.join(map(str, numbers))}",
        "weights": rng.choice([None, None, [2, F(1, 3)]]),
        "unpicked": rng.choice([0, 0, rng.randrange(items)]),
    }
    return list(scores), options, odds


@pytest.mark.parametrize(
    ("rankings", "first"),
    [
        ("plackett-luce:4,2,1", F(992, 225)),
        ("Plackett–Luce: 1 0,5 0,25", F(992, 225)),
        ("plackett_luce:1\n2\n4\n", F(992, 225)),
        ("mallows:1/2", F(652, 147)),
        ("Mallows: 0,5", F(652, 147)),
    ],
)
def test_known_values(rankings, first):
    assert seqalloc.expected_utilities("121", rankings=rankings) == (first, F(18, 7))


@pytest.mark.parametrize("law", LAWS)
def test_against_every_profile(law):
    rng = Random(1)
    for items, agents in [*product((1, 2, 3), (1, 2, 3, 4)), *[(4, 2)] * 12, (4, 3), (5, 2)]:
        scores, options, odds = draw(rng, law, items)
        policy = rng.choices(range(1, agents + 1), k=items - options["unpicked"])
        assert seqalloc.expected_utilities(
            policy, scores, agents=agents, **options
        ) == brute_force.weighted_expected_utilities(
            policy, scores, agents, options["weights"], odds=odds
        )


@pytest.mark.parametrize(
    ("rankings", "same"),
    [
        ("plackett-luce:3,3,3,3,3,3,3", "independent"),
        ("mallows:1", "independent"),
        ("mallows:0", "identical"),
    ],
)
def test_the_ends(rankings, same):
    for policy, scoring in product(["1212121", "1123321", "2143411"], ["borda", "lexicographic"]):
        utilities = partial(seqalloc.expected_utilities, policy, scoring)
        assert utilities(rankings=rankings) == utilities(rankings=same)
    best = partial(seqalloc.optimize, 7, objective="egalitarian")
    assert best(rankings=rankings) == best(rankings=same)


@pytest.mark.parametrize("law", LAWS)
def test_optimize_matches_a_plain_search(law):
    rng = Random(2)
    for _ in range(40):
        items, agents, balanced = rng.randint(1, 5), rng.randint(1, 4), rng.random() < 0.3
        scores, options, _ = draw(rng, law, items)
        scores = [score + 4 for score in scores]
        objective, value = rng.choice([("utilitarian", sum), ("egalitarian", min), ("nash", prod)])
        turns = items - options["unpicked"]
        values = {
            policy: value(seqalloc.expected_utilities(policy, scores, agents=agents, **options))
            for policy in set(map(by_first_turn, product(range(1, agents + 1), repeat=turns)))
            if not balanced or len({(t // agents, i) for t, i in enumerate(policy)}) == turns
        }
        found = seqalloc.optimize(
            items, agents, scores, objective=objective, balanced=balanced, **options
        )
        assert found.value == max(values.values())
        assert list(found.policies) == sorted(p for p in values if values[p] == found.value)


@pytest.mark.parametrize(
    ("options", "theorem"),
    [
        ({}, plackett_luce.id),
        ({"scoring": "7,4,1,-2", "balanced": True}, plackett_luce.id),
        ({"scoring": "lexicographic"}, None),
        ({"objective": "nash"}, None),
        ({"weights": "1,1/2"}, None),
        ({"unpicked": 1}, None),
        ({"rankings": "mallows:1"}, None),
    ],
)
def test_only_the_theorem_on_plackett_luce_is_named(options, theorem):
    found = seqalloc.optimize(4, **{"rankings": "plackett-luce:8,4,2,1", **options})
    assert (found.theorem, found.complete) == (theorem, True)


def test_past_the_search_the_theorem_answers():
    found = seqalloc.optimize(11, 2, rankings="plackett-luce:" + ",".join("1" * 11))
    value = seqalloc.expected_welfare("alternating", items=11)
    assert found == seqalloc.Optimum(value, (round_robin(11, 2),), plackett_luce.id, False)


@pytest.mark.parametrize("rankings", ["plackett-luce:9,5,4,2,1", "mallows:2/3"])
def test_conjecture_can_hold_and_can_fail(rankings):
    assert seqalloc.conjecture(5, 3, rankings=rankings).holds
    found = seqalloc.conjecture(5, 2, ["borda", "approval:4"], rankings=rankings).counterexample
    welfare = partial(seqalloc.expected_welfare, scoring=found.scores, rankings=rankings)
    assert found.welfare == welfare(found.policy) > welfare("12121") == found.round_robin_welfare


def test_distributions_are_refused():
    with pytest.raises(seqalloc.InputError, match="not Mallows"):
        seqalloc.welfare_distribution("121", rankings="mallows:1/2")
