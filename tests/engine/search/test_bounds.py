"""Bounds, approximate answers and balanced policies, against trying every policy."""

from collections import Counter
from fractions import Fraction as F
from itertools import accumulate, product
from math import prod
from random import Random

import pytest
import z3

import seqalloc
from benchmarks.large import SCORINGS
from engine.model import Model
from engine.policies import by_first_turn, round_robin, snake
from engine.progress import silent
from engine.scoring import padded
from engine.search import exhaustive
from engine.search.families import count_policies
from engine.welfare.estimates import Estimator
from lemmas import contents
from lemmas.language import table
from lemmas.language.evaluate import evaluate
from seqalloc import bounds
from seqalloc.approximation import approximate_optimum
from seqalloc.numerals import margin, rounded_up

NFL, FIBONACCI = SCORINGS["the NFL's chart"], SCORINGS["Fibonacci"]
VALUE = {"utilitarian": sum, "egalitarian": min, "nash": prod}


def draw(rng):
    items = rng.randint(1, 7)
    steps = rng.choice([[1], [0, 0, 1], [0, 1, 2, 3], [1, 2, 30]])
    rising = accumulate(rng.choices(steps, k=items - 1), initial=rng.choice([-4, 0, 0, 1, 9]))
    unit = rng.choice([1, 1, F(3, 7)])
    weights = [F(rng.randint(-1, 6), 3) for _ in range(rng.randint(1, items))]
    weights = rng.choice([None, None, None, tuple(weights), tuple(sorted(weights)[::-1])])
    model = Model(weights, rng.choice([0, 0, rng.randrange(items)]), rng.random() < 0.4)
    scores = [unit * score for score in rising][::-1]
    objectives = list(VALUE)[: 2 if min(*scores, *weights or [0]) < 0 else 3]
    return scores, rng.randint(1, 4), rng.choice(objectives), model


def is_balanced(policy, agents):
    rounds = [policy[start : start + agents] for start in range(0, len(policy), agents)]
    return all(len(set(pickers)) == len(pickers) for pickers in rounds)


def test_every_bound_and_every_exact_holds_against_exhaustive_search():
    rng, seen, optimal = Random(1), Counter(), 0
    for _ in range(700):
        scores, agents, objective, model = draw(rng)
        balanced = rng.random() < 0.3
        found = approximate_optimum(scores, agents, objective, model, balanced, budget=10_000)
        (policy,) = found.policies
        best = exhaustive.optimize(scores, agents, objective, model, balanced=balanced).value
        assert found.value == VALUE[objective](model.utilities(policy, scores, agents)) <= best
        assert is_balanced(policy, agents) or not balanced
        assert found.value == best or not found.exact
        if found.bound is not None:
            assert exhaustive.optimize(scores, agents, objective, model).value <= found.bound
        seen[found.bound_theorem, found.bound is None, found.exact] += 1
        optimal += found.value == best
    assert optimal >= 690
    assert {(None, True, False), (None, False, False), (None, False, True)} <= seen.keys()
    cited = {theorem for theorem, _, _ in seen} - {None}
    assert {"bound-by-majorant", "best-pref-bounds-any-scoring", "round-robin"} <= cited
    assert "bound-by-majorant-with-weights" in cited
    assert cited <= {claim.id for claim in contents.claims()}


def test_scoring_bounds_every_policy_at_the_sizes_that_it_names():
    rng, bounded = Random(2), 0
    for _ in range(300):
        scores, agents, _, model = draw(rng)
        options = {"weights": model.weights, "unpicked": model.unpicked}
        found = seqalloc.assess_scoring(scores, agents=rng.choice([None, agents]), **options)
        if found.verdict == "optimal":
            assert found.bound is found.round_robin_welfare is found.bound_reason is None
            continue
        sizes = {"items": found.bound_items, "agents": found.bound_agents, **options}
        assert found.round_robin_welfare == seqalloc.expected_welfare(
            "alternating", scores, **sizes
        )
        assert found.bound_reason and (found.bound is None) == (found.bound_theorem is None)
        if found.bound is not None:
            assert seqalloc.optimize(scoring=scores, **sizes).value <= found.bound
            bounded += 1
    assert bounded >= 30


def gap_of_the_linear_programme(scores, agents):
    """Solved exactly by z3, over the engine's exact chances."""
    g, policy = scores[::-1], round_robin(len(scores), agents)
    chances = (seqalloc.probabilities(policy, agent) for agent in range(1, agents + 1))
    costs = list(map(sum, zip(*chances, strict=True)))
    h, solver = z3.RealVector("h", len(g)), z3.Optimize()
    steps = [z3.RealVal(0), *(q * (h[q] - h[q - 1]) for q in range(1, len(g)))]
    solver.add(*(high >= low for high, low in zip(h, g, strict=True)))
    solver.add(*(steps[q - 1] <= steps[q] for q in range(1, len(g))))
    gap = sum(z3.RealVal(cost) * (high - low) for cost, high, low in zip(costs, h, g, strict=True))
    solver.minimize(gap)
    assert solver.check() == z3.sat
    return solver.model().eval(gap).as_fraction()


@pytest.mark.parametrize(
    ("scores", "agents"),
    [
        (list(map(int, NFL.split())), 2),
        (list(map(int, NFL.split())), 4),
        ([round(1000 * 0.85**rank) for rank in range(40)], 12),
        ([round(10**20 * sum(F(1, k) for k in range(1, q))) for q in range(20, 0, -1)], 3),
        ([*(10**20 * 2**q for q in range(20, 0, -1)), 1, 1, 0], 3),
        ([2, 2, 1, -5, -5, -9], 2),
    ],
)
def test_the_majorant_is_as_good_as_the_linear_programme(scores, agents):
    ours = seqalloc.expected_welfare("alternating", scores, items=len(scores), agents=agents)
    bound = bounds._by_majorant(scores, agents, Model(), ours, silent)
    assert 1 <= (bound.value - ours) / gap_of_the_linear_programme(scores, agents) < F(101, 100)


def test_the_majorant_meets_the_hypotheses_of_the_claim_that_is_named(monkeypatch):
    proposals, propose, named = [], bounds.propose_majorant, Counter()
    monkeypatch.setattr(
        bounds,
        "propose_majorant",
        lambda *given: proposals.append(propose(*given)) or proposals[-1],
    )
    rng, claims = Random(5), {claim.id: claim for claim in contents.claims()}
    for _ in range(200):
        scores, agents, _, model = draw(rng)
        model, items = Model(model.weights, model.unpicked), len(scores)
        policy = round_robin(model.turns(items), agents)
        ours = sum(model.utilities(policy, scores, agents))
        bound = bounds.welfare_bound(scores, agents, model, ours, silent)
        if "majorant" in (bound.theorem or ""):
            claim, higher = claims[bound.theorem], proposals[-1]
            values = {"n": agents, "p": items, "m": len(policy), "pi": policy}
            values |= {"g": table(*scores[::-1]), "h": table(*higher[::-1])}
            values["w"] = table(*padded(padded(model.weights, len(policy)), items))
            point = {variable: values[variable.value] for variable in claim.variables}
            assert all(evaluate(hypothesis, point) for hypothesis in claim.given)
            assert sum(model.utilities(policy, higher, agents)) <= bound.value
            named[bound.theorem] += 1
    assert len(named) == 2 and min(named.values()) >= 10


def test_a_wrong_proposal_gives_no_bound(monkeypatch):
    for wrong in ([-1, -1, -2], [-1, -2, -3]):  # not of the theorem's shape; not high enough
        monkeypatch.setattr(bounds, "propose_majorant", lambda *_, wrong=wrong: wrong)
        assert seqalloc.assess_scoring([-1, -1, -2]).bound is None


@pytest.mark.parametrize(("agents", "gap"), [(2, "0.051% better"), (4, "0.014% better")])
def test_the_nfl_chart(agents, gap):
    found = seqalloc.assess_scoring(NFL, agents=agents)
    assert (found.bound_items, found.bound_agents) == (32, agents)
    assert margin(found.round_robin_welfare, found.bound) == gap


def test_a_bound_is_never_printed_too_low():
    numbers = [F(1001, 1000), 1200, F(-1999, 1000), F(1, 3 * 10**30), 10**40 + 1, 0]
    assert [rounded_up(x, 2) for x in numbers] == ["1.1", "1200", "-1.9", "3.4e-31", "1.1e+40", "0"]


@pytest.mark.parametrize(
    ("items", "agents", "scoring", "value"), [(180, 12, "borda", 1357), (18, 3, FIBONACCI, 2090)]
)
def test_identical_rankings_are_settled(items, agents, scoring, value):
    options = {"objective": "egalitarian", "rankings": "identical", "approximate": True}
    found = seqalloc.optimize(items, agents, scoring, **options)
    assert (found.value, found.bound, found.exact) == (value, value, True)


def test_three_agents_come_close_to_the_optimum():
    found = seqalloc.optimize(24, 3, objective="egalitarian", approximate=True)
    assert F("145.39") <= found.value < found.bound and not found.exact


def test_a_league_comes_close_to_the_bound_and_always_in_the_same_way():
    question = range(180, 0, -1), 12, "egalitarian", Model(), False
    found = approximate_optimum(*question, budget=10**6)
    assert round(found.bound, 2) == F("2475.40") and found.value > found.bound * F(998, 1000)
    assert found.value > min(seqalloc.expected_utilities(snake(180, 12)))
    assert found == approximate_optimum(*question, budget=10**6)


@pytest.mark.parametrize(("items", "theorem"), [(6, None), (60, "round-robin-unique")])
def test_an_exact_answer_is_still_given_where_there_is_one(items, theorem):
    plain, found = seqalloc.optimize(items), seqalloc.optimize(items, approximate=True)
    assert (found.policies, found.value, found.bound) == (plain.policies, plain.value, plain.value)
    assert (found.exact, found.complete, found.bound_theorem) == (True, True, theorem)


def test_estimates_are_in_proportion_to_the_utilities():
    rng = Random(3)
    for _ in range(100):
        scores, _, _, model = draw(rng)
        turns = model.turns(len(scores))
        policy = rng.choices([1, 2], k=turns)
        estimator = Estimator(scores, model.weights, model.unpicked, model.identical)
        unit = max(map(abs, scores[:turns])) * max(map(abs, (model.weights or [1])[:turns]))
        estimate = estimator.utility([turn for turn in range(turns) if policy[turn] == 1])
        assert estimate * unit == pytest.approx(model.utilities(policy, scores, 2)[0], abs=1e-9)


def test_balanced_search_matches_a_plain_one():
    rng = Random(4)
    for _ in range(120):
        scores, agents, objective, model = draw(rng)
        turns = model.turns(len(scores))
        everything = product(range(1, agents + 1), repeat=turns)
        policies = {by_first_turn(policy) for policy in everything if is_balanced(policy, agents)}
        values = {p: VALUE[objective](model.utilities(p, scores, agents)) for p in policies}
        top = max(values.values())
        expected = seqalloc.Optimum(top, tuple(sorted(p for p in values if values[p] == top)))
        assert exhaustive.optimize(scores, agents, objective, model, balanced=True) == expected
        assert count_policies(turns, agents, balanced=True) == len(policies)


@pytest.mark.parametrize(
    ("items", "agents", "options"),
    [(9, 3, {"rankings": "identical"}), (7, 2, {}), (7, 2, {"strategic": True})],
)
def test_balanced_teams_are_of_one_size(items, agents, options):
    options = {"objective": "egalitarian", **options}
    free = seqalloc.optimize(items, agents, **options)
    best = seqalloc.optimize(items, agents, balanced=True, **options)
    assert all(is_balanced(policy, agents) for policy in best.policies) and best.value <= free.value
    assert not all(is_balanced(policy, agents) for policy in free.policies)
