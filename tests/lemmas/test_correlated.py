"""Plackett–Luce rankings: the definitions and the page's figures against playing out profiles."""

import re
from collections import Counter
from fractions import Fraction
from itertools import product
from math import prod
from pathlib import Path

import pytest

from lemmas import contents
from lemmas.correlated import theorem
from lemmas.correlated.draws import z
from lemmas.correlated.one_item import all_draw
from lemmas.correlated.pick_order import chances, sigma
from lemmas.correlated.shares import if_left
from lemmas.correlated.theorem import law, luce_welfare, ranking_chance, w, welfare_under_law
from lemmas.language import table
from lemmas.language.evaluate import Evaluator, evaluate
from lemmas.round_robin.picks import picks
from lemmas.section_2.procedure import item_list, ranking
from lemmas.symbols import g, i, n, p, pi
from seqalloc import verify

ROOT = Path(__file__).parents[2]
PAGE = (ROOT / "docs" / "plackett-luce.md").read_text(encoding="utf-8")
WEIGHTS = (Fraction(7, 3), 1, 5, Fraction(1, 2))


def plackett_luce(weights):
    """The chance of each ranking, built up one draw at a time from a dictionary of weights."""
    if not weights:
        return {(): Fraction(1)}
    return {
        (top, *rest): chance * weight / sum(weights.values())
        for top, weight in weights.items()
        for rest, chance in plackett_luce({x: weights[x] for x in weights if x != top}).items()
    }


def by_weights(*weights):
    return plackett_luce(dict(enumerate(weights, 1)))


def plays(chances, agents, policy):
    """For each profile: its chance, the rankings, and the items in the order of their picks."""
    for profile in product(chances, repeat=agents):
        taken = []
        for agent in policy:
            taken.append(next(x for x in profile[agent - 1] if x not in taken))
        yield prod(chances[order] for order in profile), profile, taken


def welfare(chances, agents, policy, by_rank=None):
    scores = by_rank or range(len(policy), 0, -1)
    return sum(
        chance * scores[profile[agent - 1].index(x)]
        for chance, profile, taken in plays(chances, agents, policy)
        for agent, x in zip(policy, taken, strict=True)
    )


def digits(text):
    return tuple(map(int, text))


def test_the_chance_of_a_ranking():
    chances, evaluator = by_weights(*WEIGHTS), Evaluator()
    assert len(chances) == 24
    for order, chance in chances.items():
        assert evaluator(ranking_chance(w, ranking), {w: table(*WEIGHTS), ranking: order}) == chance


@pytest.mark.parametrize(
    ("agents", "policy"),
    [
        *((2, policy) for policy in product((1, 2), repeat=3)),
        *[(1, ()), (1, (1, 1)), (3, (3, 1)), (3, (2, 3, 2)), (2, (1, 2, 2, 1))],
    ],
)
def test_welfare_is_probability_times_welfare(agents, policy):
    weights, scores = WEIGHTS[: len(policy)], (1000, Fraction(101, 3), -7, 2)[: len(policy)]
    point = {n: agents, w: table(*weights), g: table(*scores[::-1]), pi: policy}
    played = welfare(by_weights(*weights), agents, policy, scores)
    assert evaluate(luce_welfare(n, w, g, pi), point) == played


@pytest.mark.parametrize(("agents", "policy"), [(2, "1212"), (2, "2211"), (3, "312"), (3, "131")])
def test_the_counts_and_the_order_of_the_other_items(agents, policy):
    """Steps 1 to 3: σ is a Plackett–Luce order, and λ is an agent's mean count given σ."""
    policy, evaluator = digits(policy), Evaluator()
    weights = dict(enumerate(WEIGHTS[: len(policy)], 1))
    played = list(plays(plackett_luce(weights), agents, policy))
    for followed, agent in product(weights, range(1, agents + 1)):
        orders, counts = Counter(), Counter()
        for chance, profile, taken in played:
            order, hers = tuple(x for x in taken if x != followed), profile[agent - 1]
            held = [x for x, picker in zip(taken, policy, strict=True) if picker == agent]
            orders[order] += chance
            counts[order] += chance * sum(hers.index(x) <= hers.index(followed) for x in held)
        assert orders == plackett_luce({x: weights[x] for x in weights if x != followed})
        point = {n: agents, p: len(policy), pi: policy, w: table(*WEIGHTS), z: followed, i: agent}
        assert evaluator(all_draw(pi, item_list(p)), point) == counts.total()
        for order, chance in orders.items():
            share = evaluator(if_left(chances(sigma), p, picks(pi, i)), {**point, sigma: order})
            assert share == counts[order] / chance


def test_the_worked_values():
    rows = dict(re.findall(r"^\| (\d+) \| ([\d/]+) \|$", PAGE, re.MULTILINE))
    assert len(rows) == 4
    for policy, value in rows.items():
        assert welfare(by_weights(4, 2, 1), 2, digits(policy)) == Fraction(value)
    statement = (ROOT / "lemmas" / "coq" / "Correlated.v").read_text(encoding="utf-8")
    assert f"[1; 2; 1] = ({rows['121'].replace('/', ' / ')})%R" in statement
    assert len(statement.splitlines()) <= 40


def test_where_the_theorem_stops():
    row = r"\| (\d) \| (\d+) with chance 1/(\d), or (\d+) \| (\d+) has (\S+) \| (\d+) has (\S+) \|"
    rows = re.findall(row, PAGE)
    assert len(rows) == 2
    for agents, one, odds, other, round_robin, less, better, more in rows:
        listed = (digits(one), *[digits(other)] * (int(odds) - 1))
        chances = {order: Fraction(listed.count(order), len(listed)) for order in listed}
        assert Fraction(less) < Fraction(more)
        for policy, value in ((round_robin, less), (better, more)):
            point = {n: int(agents), law: listed, pi: digits(policy)}
            assert welfare(chances, int(agents), digits(policy)) == Fraction(value)
            assert evaluate(welfare_under_law(pi), point) == Fraction(value)


def test_the_refutation_is_a_theorem():
    assert verify(theorem.any_common_law).certificate is not None


def test_the_page_cites_claims_that_exist():
    cited = set(re.findall(r"`([a-z]+(?:-[a-z]+)+)`", PAGE))
    ids = {entry.id for entry in contents.entries_in("correlated")}
    assert {"round-robin-plackett-luce", "any-common-law"} <= cited <= ids
