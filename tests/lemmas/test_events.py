"""Single picks and the events about them, against playing out every profile."""

from collections import Counter
from fractions import Fraction
from functools import cache
from itertools import permutations, product

import pytest

import seqalloc
from engine.welfare import brute_force
from lemmas import contents
from lemmas.appendix_c import events
from lemmas.kernel.logic import conjuncts
from lemmas.kernel.terms import subterms
from lemmas.language import table
from lemmas.language.evaluate import Evaluator, evaluate
from lemmas.rankings import pick_worth
from lemmas.rankings.pick_worth import e, r
from lemmas.rankings.single_pick import chance_of_pick, mean_pick, pick_value, picked
from lemmas.rankings.turns import mover, so_far, t, turns_had
from lemmas.section_2.procedure import mean_over_profiles, profile
from lemmas.section_3.proof_of_lemma_1 import taken, three_cases
from lemmas.section_4.means import share_of_profiles
from lemmas.symbols import g, i, j, k, n, p, pi, q

POLICIES = [(1, 1, 1), (1, 2, 1, 2), (1, 2, 2, 1), (2, 1, 1, 1), (1, 2, 3, 2), (1, 2, 2, 1, 2)]


def value(ranking, item):
    return len(ranking) - ranking.index(item)


@cache
def plays(policy):
    """Each profile and the items in the order taken. Agent 1's ranking only names the items."""
    items = tuple(range(1, len(policy) + 1))
    profiles = [(items, *rest) for rest in product(permutations(items), repeat=max(policy) - 1)]
    return [(held, brute_force.sincere_outcome(policy, held)) for held in profiles]


@cache
def chances(policy, turn):
    """The law of the picker's value for the item taken at a turn."""
    games = plays(policy)
    counts = Counter(value(held[policy[turn - 1] - 1], order[turn - 1]) for held, order in games)
    return Counter({index: Fraction(count, len(games)) for index, count in counts.items()})


def mean(policy, turn, score=lambda index: index):
    return sum(score(index) * chance for index, chance in chances(policy, turn).items())


def at_turn(policy, turn):
    agent, size = policy[turn - 1], len(policy)
    return {n: max(policy), pi: policy, p: size, t: turn, i: agent, r: size - turn + 1}


@pytest.mark.parametrize("policy", [(1, 2, 3), (2, 2, 1), (3, 1, 3)])
def test_the_picks_are_those_of_the_engines_play(policy):
    run = Evaluator()
    for held in product(permutations((1, 2, 3)), repeat=3):
        order, point = brute_force.sincere_outcome(policy, held), {profile: held, pi: policy}
        assert run(taken, {**point, i: 2}) == value(held[1], order[0])
        for turn, (agent, item) in enumerate(zip(policy, order, strict=True), 1):
            assert run(picked(profile, pi, turn), point) == item
            assert run(pick_value(profile, pi, turn), point) == value(held[agent - 1], item)


@pytest.mark.parametrize("policy", POLICIES)
def test_turns_are_numbered_from_one(policy):
    for turn, agent in enumerate(policy, 1):
        assert evaluate(mover(pi, turn), {pi: policy}) == agent
        assert evaluate(turns_had(pi, 2, turn), {pi: policy}) == policy[:turn].count(2)


@pytest.mark.parametrize("policy", [(1, 2, 1), (2, 1, 1), (1, 2, 2)])
def test_the_events_are_shares_of_the_plays(policy):
    run = Evaluator()
    for turn in (1, 2, 3):
        point = at_turn(policy, turn)
        assert run(mean_pick(t), point) == mean(policy, turn)
        for index in (1, 2, 3):
            assert run(chance_of_pick(t, index), point) == chances(policy, turn)[index]


@pytest.mark.parametrize("policy", POLICIES)
def test_the_formulas_for_a_pick_are_its_mean(policy):
    cubes = table(*(index**3 for index in range(1, len(policy) + 2)))
    for turn in range(1, len(policy) + 1):
        point, worth = at_turn(policy, turn), mean(policy, turn)
        assert evaluate(pick_worth.pick_worth.then.args[1], point) == worth
        added = so_far(g, pi, i, t) - so_far(g, pi, i, t - 1)
        assert evaluate(added, {**point, g: cubes}) == mean(policy, turn, lambda index: index**3)


@pytest.mark.parametrize("policy", [(1, 2, 1), (1, 2, 2), (1, 1, 2, 2), (1, 3, 2, 3)])
def test_the_three_cases_of_the_first_move(policy):
    agent, games = max(policy), plays(policy)
    outcomes = [int.__lt__, int.__gt__, int.__eq__]
    for index in range(1, len(policy) + 1):
        point = {n: agent, i: agent, pi: policy, p: len(policy), q: index}
        for outcome, case in zip(outcomes, conjuncts(three_cases.then), strict=True):
            hits = sum(
                outcome(value(held[-1], order[0]), index)
                and policy[order.index(held[-1][-index])] == agent
                for held, order in games
            )
            sides = case.args if len(policy) == 3 else case.args[1:]
            assert {evaluate(side, point) for side in sides} == {Fraction(hits, len(games))}


@pytest.mark.parametrize("policy", [(1, 2, 1, 2), (1, 2, 2, 1, 2), (1, 2, 3, 2), (3, 1, 2, 2)])
def test_the_chance_of_the_second_item_in_round_two(policy):
    agents = max(policy)
    point = {n: agents, p: len(policy), j: policy.index(policy[agents]) + 1}
    found = chances(policy, agents + 1)[len(policy) - 1]
    assert evaluate(events.any_starter.then.args[1], point) == found


@pytest.mark.parametrize("agents", [1, 2, 3, 5])
def test_the_exact_utilities_of_alternation_are_the_engines(agents):
    for size in range(agents, 4 * agents + 2):
        policy = [turn % agents + 1 for turn in range(size)]
        for agent, utility in enumerate(seqalloc.expected_utilities(policy, "borda"), 1):
            picks = policy.count(agent)
            point = {n: agents, p: size, i: agent, k: picks, e: picks * agents - size + agent - 1}
            assert evaluate(pick_worth.exact_alternation.then.args[1], point) == utility


def test_the_claims_about_chances_speak_of_profiles():
    ids = {"first-move-probabilities", "first-move-cases", "worth-of-a-round"}
    ids |= {f"first-round-{name}" for name in ("best-item", "second-item", "utility")}
    ids |= {f"second-round-{name}-starter" for name in ("any", "only-same", "second")}
    means = share_of_profiles, mean_over_profiles
    assert ids <= {
        claim.id
        for claim in contents.claims()
        if claim.recorded == "proved" and any(s.value in means for s in subterms(claim.then))
    }
