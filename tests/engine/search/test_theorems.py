"""The theorems at work: hypotheses against the claims' own, and verdicts against search."""

from collections import Counter
from fractions import Fraction as F
from itertools import accumulate
from random import Random

import pytest

import seqalloc
from engine.model import Model
from engine.policies import round_robin
from engine.scoring import padded, read_family
from engine.search.local import climb
from lemmas.language import table
from lemmas.language.evaluate import evaluate
from lemmas.round_robin.diminishing import diminishing_returns
from lemmas.round_robin.leftovers import round_robin_with_leftovers
from lemmas.round_robin.theorem import round_robin as round_robin_claim
from lemmas.round_robin.unique import round_robin_unique
from lemmas.section_6.theorem_3 import theorem_3_corrected
from seqalloc import assess_scoring
from seqalloc.theorems import Obstacle, theorem_for

FORMULA_1 = [25, 18, 15, 12, 10, 8, 6, 4, 2, 1]


def draw(rng, most_items):
    """Scores and a model on or near the edges of the hypotheses."""
    items = rng.randint(2, most_items)
    steps = [rng.randint(0, 6) for _ in range(items - 1)]
    if rng.random() < 0.7:
        steps.sort(reverse=rng.random() < 0.2)
    if rng.random() < 0.7:
        steps = [F(step, q) for q, step in enumerate(steps, start=1)]
    scores = list(accumulate(steps, initial=rng.randint(-1, 2)))[::-1]
    weights = [F(rng.randint(-1, 6), 3) for _ in range(rng.randint(1, items))]
    weights = rng.choice([None, None, None, weights, sorted(weights)[::-1], [1] * len(weights)])
    unpicked = rng.choice([0, 0, rng.randint(0, items - 2)])
    return scores, Model(weights and tuple(weights), unpicked)


def meets_the_given(claim, scores, model):
    items = len(scores)
    turns = items - model.unpicked
    rival = (1,) * turns  # never round robin, as there are at least two turns
    values = {"n": 2, "p": items, "m": turns, "pi": rival, "sigma": rival}
    values["g"] = table(*scores[::-1])
    values["w"] = table(*padded(padded(model.weights, turns), items))
    point = {variable: values[variable.value] for variable in claim.variables}
    return all(evaluate(hypothesis, point) for hypothesis in claim.given)


def test_a_theorem_is_named_exactly_when_its_own_hypotheses_hold():
    rng, named = Random(1), Counter()
    for _ in range(500):
        scores, model = draw(rng, 6)
        claims = [diminishing_returns]
        if set(padded(model.weights, len(scores) - model.unpicked)) == {1}:
            claims = [round_robin_unique, round_robin_claim, round_robin_with_leftovers]
        if model == Model() and rng.random() < 0.3:
            model, claims = Model(strategic=True), [theorem_3_corrected]
        expected = next((c for c in claims if meets_the_given(c, scores, model)), None)
        found = theorem_for(scores, model, 2)
        if expected is None:
            assert isinstance(found, Obstacle) and found.rank
        else:
            assert (found.id, found.unique) == (expected.id, expected is round_robin_unique)
        named[expected] += 1
    assert len(named) == 6 and min(named.values()) >= 5


def test_verdicts_agree_with_the_search_for_each_number_of_agents():
    rng, verdicts = Random(2), Counter()
    for _ in range(150):
        scores, model = draw(rng, 6)
        options = {"weights": model.weights, "unpicked": model.unpicked}
        items, turns = len(scores), len(scores) - model.unpicked
        optimal, unique = [], []
        for agents in range(1, turns + 2):
            best = seqalloc.optimize(items, agents, scores, **options).policies
            optimal.append(round_robin(turns, agents) in best)
            unique.append(len(best) == 1)
            found = assess_scoring(scores, agents=agents, **options)
            expected = ("optimal", unique[-1]) if optimal[-1] else ("beaten", None)
            assert (found.verdict, found.unique) == expected
        found = assess_scoring(scores, **options)
        expected = ("optimal", all(unique)) if all(optimal) else ("beaten", None)
        assert (found.verdict, found.unique) == expected
        verdicts[found.verdict, found.unique, found.theorem is None] += 1
    assert len(verdicts) == 5


@pytest.mark.parametrize("name", ["borda", "lexicographic", "quasi-indifferent", "approval:1"])
@pytest.mark.parametrize("model", [Model(), Model((1, 1, 1)), Model((2, 1), 3), Model(None, 2)])
def test_a_theorem_for_every_number_of_items_applies_at_each(name, model):
    found = assess_scoring(name, weights=model.weights, unpicked=model.unpicked)
    assert (found.verdict, found.items, found.agents) == ("optimal", None, None)
    for items in range(model.unpicked + 1, 30):
        at_this_size = theorem_for(read_family(name).scores(items), model)
        assert at_this_size.id == found.theorem or items - model.unpicked <= 3
        assert at_this_size.unique or not found.unique


@pytest.mark.parametrize(
    ("scoring", "options", "expected"),
    [
        (FORMULA_1, {}, ("optimal", "round-robin-unique", True, None)),
        ("3/2,1,0", {}, ("optimal", "round-robin", False, None)),
        ("approval:1", {"items": 100}, ("optimal", "round-robin", False, None)),
        ("5,4,3,1,0", {"agents": 1}, ("optimal", None, True, 3)),
        ("borda", {"weights": "1"}, ("optimal", "diminishing-returns", False, None)),
        ("borda", {"unpicked": 1}, ("optimal", "round-robin-with-leftovers", None, None)),
        ("10,9,7,6,5,4,3,2,1,1,0", {}, ("optimal", None, True, 2)),
        ("approval:3", {}, ("beaten", None, None, 3)),
        ("approval:2", {"agents": 12}, ("beaten", None, None, 2)),
        ("borda", {"weights": "1,2"}, ("beaten", None, None, 2)),
        ("borda", {"weights": [1] * 8 + [9]}, ("beaten", None, None, 9)),
        ("-1,-2", {"weights": "1"}, ("beaten", None, None, 1)),
        ([*range(25, 2, -1), 0], {"agents": 2}, ("undecided", None, None, 23)),
    ],
)
def test_known_verdicts(scoring, options, expected):
    found = assess_scoring(scoring, **options)
    assert (found.verdict, found.theorem, found.unique, found.rank) == expected


@pytest.mark.parametrize("approved", [2, 50, 99])
def test_local_search_beats_round_robin_under_approval(approved):
    scoring = f"approval:{approved}"
    found = assess_scoring(scoring, 100, 4)
    better = found.counterexample
    assert [made.method for made in found.searched] == ["local"]
    assert better.welfare == seqalloc.expected_welfare(better.policy, scoring, agents=4)
    own = seqalloc.expected_welfare("round-robin", scoring, items=100, agents=4)
    assert better.welfare > better.round_robin_welfare == own


def test_local_search_keeps_to_its_budget():
    borda = range(40, 0, -1)
    assert climb(borda, 3, None, 0, 1_000).tried == 0
    found = climb(borda, 3, None, 0, 100_000)
    assert found.rival is None and found.tried > 1 and found.work < 110_000


@pytest.mark.parametrize(
    ("items", "agents", "options", "theorem", "complete"),
    [
        (180, 12, {}, "round-robin-unique", True),
        (40, 2, {"scoring": "approval:1"}, "round-robin", False),
        (40, 1, {"scoring": "approval:1"}, "round-robin", True),
        (40, 3, {"unpicked": 5}, "round-robin-with-leftovers", False),
        (40, 3, {"weights": "1,1/2", "unpicked": 5}, "diminishing-returns", False),
        (40, 2, {"strategic": True}, "theorem-3-corrected", False),
    ],
)
def test_optimize_past_its_limit(items, agents, options, theorem, complete):
    policy = round_robin(items - options.get("unpicked", 0), agents)
    welfare = seqalloc.expected_welfare(policy, **options)
    expected = seqalloc.Optimum(welfare, (policy,), theorem, complete)
    assert seqalloc.optimize(items, agents, **options) == expected


@pytest.mark.parametrize(
    ("options", "cause"),
    [
        ({"agents": 3, "objective": "egalitarian"}, "too large"),
        ({"rankings": "identical"}, "independent rankings"),
        ({"weights": "1,2"}, "rank 2 of a bundle"),
        ({"weights": "1", "scoring": range(20, -20, -1)}, "rank 22 is negative"),
        ({"strategic": True, "scoring": "lexicographic"}, "rank 2, the drop .* is smaller"),
        ({"strategic": True, "agents": 3}, "two agents"),
    ],
)
def test_optimize_names_no_theorem_outside_its_statement(options, cause):
    with pytest.raises(seqalloc.InputError, match=cause):
        seqalloc.optimize(40, **options)
