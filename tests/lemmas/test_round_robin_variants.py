"""Leftovers, weights and renaming: the definitions against playing out every profile."""

from fractions import Fraction
from itertools import permutations, product
from pathlib import Path

import pytest

from lemmas.appendix_d.strictness import even_strict, odd_strict
from lemmas.language import table
from lemmas.language.claims import entries_of
from lemmas.language.evaluate import Evaluator, evaluate
from lemmas.round_robin import diminishing, unique
from lemmas.round_robin.diminishing import (
    budget,
    budgeted_welfare,
    only_the_best,
    w,
    weighted_utility,
    weighted_welfare,
    weighted_worth,
)
from lemmas.round_robin.leftovers import utility_with_leftovers, welfare_with_leftovers
from lemmas.round_robin.unique import same_up_to_renaming, sigma
from lemmas.section_2.policies import alternating, borda
from lemmas.section_2.procedure import held, ranking
from lemmas.section_3.recursion import sw_bar
from lemmas.symbols import g, i, n, p, pi

PAGE = (Path(__file__).parents[2] / "docs" / "round-robin.md").read_text(encoding="utf-8")
# By rank. Far apart, so that a utility tells which rank met which weight.
SCORES, WEIGHTS = (1000, Fraction(101, 3), -7), (Fraction(1, 11), 5, Fraction(-1, 2))
GAMES = [
    (agents, policy)
    for agents, turns in [(1, 0), (1, 2), (1, 3), (2, 1), (2, 2), (2, 3)]
    for policy in product(range(1, agents + 1), repeat=turns)
] + [(3, (3, 1)), (3, (2, 3, 2))]


def played_out(agents, policy, scores, value):
    """Each agent's mean of value(the scores of her bundle, best first), over all profiles."""
    totals, profiles = [0] * agents, list(product(permutations(range(len(scores))), repeat=agents))
    for profile in profiles:
        owner = {}
        for agent in policy:
            owner[next(item for item in profile[agent - 1] if item not in owner)] = agent
        for agent, order in enumerate(profile, 1):
            hers = [s for s, item in zip(scores, order, strict=True) if owner.get(item) == agent]
            totals[agent - 1] += value(hers)
    return [Fraction(total, len(profiles)) for total in totals]


def weighted(weights):
    return lambda bundle: sum(a * b for a, b in zip(weights, bundle, strict=False))


def game(agents, policy, scores):
    return {n: agents, pi: policy, p: len(scores), g: table(*reversed(scores))}


@pytest.mark.parametrize(("agents", "policy"), GAMES, ids=str)
@pytest.mark.parametrize(
    ("utility", "welfare", "value"),
    [
        (utility_with_leftovers(n, g, pi, p, i), welfare_with_leftovers(n, g, pi, p), sum),
        (weighted_utility(n, w, g, pi, p, i), weighted_welfare(n, w, g, pi, p), weighted(WEIGHTS)),
    ],
    ids=["leftovers", "weights"],
)
def test_the_means_are_those_of_playing_out_every_profile(agents, policy, utility, welfare, value):
    run, point = Evaluator(), {**game(agents, policy, SCORES), w: table(*WEIGHTS)}
    expected = played_out(agents, policy, SCORES, value)
    assert [run(utility, {**point, i: agent + 1}) for agent in range(agents)] == expected
    assert run(welfare, point) == sum(expected)


def test_harmonic_weights_on_five_items():
    policy, scores, weights = (1, 2, 1, 2, 1), (5, 4, 3, 2, 1), (1, Fraction(1, 2), Fraction(1, 3))
    point = {**game(2, policy, scores), w: table(*weights)}
    assert sum(played_out(2, policy, scores, weighted(weights))) == Fraction(139, 10)
    assert evaluate(weighted_welfare(n, w, g, pi, p), point) == Fraction(139, 10)
    assert "12121 has welfare 139/10" in PAGE


def test_the_weights_follow_her_ranking_and_not_the_items_numbers():
    point = {w: table(100, 1), g: table(1, 2, 3, 4), ranking: (2, 4, 1, 3), held: frozenset({3, 4})}
    assert evaluate(weighted_worth(w, 1, g, ranking, held), point) == 100 * 3 + 1 * 1


@pytest.mark.parametrize("policy", list(product((1, 2), repeat=3)), ids=str)
def test_unit_demand_is_the_best_item_and_a_budget_is_a_ceiling(policy):
    scores = (7, 3, 2)
    point = {**game(2, policy, scores), budget: 8}
    best_item = played_out(2, policy, scores, lambda bundle: max(bundle, default=0))
    assert evaluate(weighted_welfare(n, only_the_best(1), g, pi, p), point) == sum(best_item)
    capped = played_out(2, policy, scores, lambda bundle: min(sum(bundle), 8))
    assert evaluate(budgeted_welfare(n, budget, g, pi), point) == sum(capped)


@pytest.mark.parametrize(
    ("claim", "scores", "value"),
    [
        (diminishing.complements, (2, 1), weighted((1, 2))),
        (diminishing.budget_cap, (3, 2, 1), lambda bundle: min(sum(bundle), 3)),
        (diminishing.negative_scores, (-1, -2), weighted((1,))),
        (unique.tie_with_equal_scores, (1, 0, 0), sum),
        (unique.tie_with_level_steps, (Fraction(3, 2), 1, 0), sum),
    ],
    ids=lambda value: getattr(value, "id", ""),
)
def test_the_witnesses_are_as_the_page_prints_them(claim, scores, value):
    witness = {**claim.refutation.witness, p: len(scores)}
    policies = witness[pi], (1, 2, 1)[: len(scores)]
    welfares = [sum(played_out(2, policy, scores, value)) for policy in policies]
    point = {**witness, **{v: len(scores) for v in claim.variables if v not in witness}}
    assert [evaluate(side, point) for side in claim.then.args] == welfares
    other, round_robin = (
        f"{''.join(map(str, policy))} has {welfare}".replace("-", "−")
        for policy, welfare in zip(policies, welfares, strict=True)
    )
    (row,) = (line for line in PAGE.splitlines() if f"`{claim.id}`" in line)
    assert row.endswith(f"| {round_robin} | {other} |")
    assert not claim.where.startswith(("Section", "Appendix"))


def test_unit_demand_has_more_than_one_best_policy():
    one, other = (played_out(2, policy, (3, 2, 1), max) for policy in ((1, 2, 1), (1, 2, 2)))
    assert sum(one) == sum(other)


@pytest.mark.parametrize("turns", range(4))
def test_the_same_up_to_renaming_means_that_a_permutation_of_the_agents_maps_one_to_the_other(
    turns,
):
    run, policies = Evaluator(), list(product((1, 2, 3), repeat=turns))
    for one in policies:
        renamings = {tuple(names[a - 1] for a in one) for names in permutations((1, 2, 3))}
        same = same_up_to_renaming(pi, sigma)
        assert {other for other in policies if run(same, {pi: one, sigma: other})} == renamings
        assert not run(same, {pi: one, sigma: (*one, 1)})


@pytest.mark.parametrize(("agents", "items"), [(2, 6), (3, 4), (4, 3)])
def test_the_best_policies_are_exactly_the_renamings_of_round_robin(agents, items):
    run, policies = Evaluator(), list(product(range(1, agents + 1), repeat=items))
    welfare = {policy: run(sw_bar(agents, borda, pi), {pi: policy}) for policy in policies}
    renaming = same_up_to_renaming(pi, alternating(agents, items))
    best = [policy for policy in policies if welfare[policy] == max(welfare.values())]
    assert best == [policy for policy in policies if run(renaming, {pi: policy})]


@pytest.mark.parametrize("strict", [odd_strict, even_strict], ids=lambda claim: claim.id)
def test_the_strict_lines_of_appendix_d_are_the_printed_ones(strict):
    lines = {entry.id: entry for entry in entries_of("lemmas.appendix_d.case_1")}
    assert strict.then is lines[strict.id.removesuffix("-strict")].then
