"""Strategic play in the term language, against the engine's backward induction."""

from fractions import Fraction
from itertools import permutations, product
from random import Random

import pytest

from engine.welfare import brute_force
from lemmas.kernel.rules import definition
from lemmas.kernel.terms import subterms
from lemmas.language import table
from lemmas.language.evaluate import Evaluator, evaluate
from lemmas.section_2.procedure import all_items, bundle, expected_welfare, profile
from lemmas.section_6 import theorem_3
from lemmas.section_6.game import equilibrium, strategic_welfare
from lemmas.section_6.reversal import reversal_theorem
from lemmas.section_6.symmetry import mirrored, reverse
from lemmas.symbols import g, i, p, pi
from proofs.ledger import Ledger


def games(scores):
    """Every game of up to three items, or a seeded sample of the larger ones."""
    size, rng = len(scores), Random(0)
    policies = list(product((1, 2), repeat=size))
    rankings = list(permutations(range(1, size + 1)))
    if size <= 3:
        return list(product(policies, product(rankings, repeat=2)))
    return [(rng.choice(policies), tuple(rng.choices(rankings, k=2))) for _ in range(60)]


def agrees_with_the_engine(bundle_of, scores):
    run = Evaluator()
    for policy, held in games(scores):
        outcome = brute_force.strategic_outcome(policy, held, scores)
        for agent in (1, 2):
            point = {g: table(*scores[::-1]), profile: held, pi: policy, p: len(policy), i: agent}
            hers = {item for picker, item in zip(policy, outcome, strict=True) if picker == agent}
            if run(bundle_of, point) != hers:
                return False
    return True


STRICT = [(2, 1), (5, 2, 1), (5, 4, 3, 1), (5, 4, 3, 2, 1), (16, 8, 4, 2, -1)]
REVERSED_PLAY = reversal_theorem.then.args[1]


@pytest.mark.parametrize("scores", [*STRICT, (1, 1, 0), (1, 3, 2), (2, 1, 1, 0)])
def test_the_equilibrium_is_the_engines_backward_induction(scores):
    assert agrees_with_the_engine(equilibrium(g, profile, pi, all_items(p), i), scores)


@pytest.mark.parametrize("scores", STRICT)
def test_reversed_play_gives_the_engines_equilibrium(scores):
    assert agrees_with_the_engine(REVERSED_PLAY, scores)


def test_reversed_play_needs_strict_scores():
    assert not agrees_with_the_engine(REVERSED_PLAY, (1, 0, 0))


@pytest.mark.parametrize(
    "wrong",
    [bundle(mirrored(profile), pi, all_items(p), i), bundle(profile, reverse(pi), all_items(p), i)],
)
def test_both_the_policy_and_the_profile_must_be_reversed(wrong):
    assert not agrees_with_the_engine(wrong, (5, 2, 1))


@pytest.mark.parametrize("policy", list(product((1, 2), repeat=3)))
def test_strategic_welfare_is_that_of_brute_force(policy):
    found = evaluate(strategic_welfare(g, pi), {g: table(1, 2, 5), pi: policy})
    assert found == sum(brute_force.strategic_expected_utilities(policy, (5, 2, 1)))


def test_the_figures_quoted_for_the_witnesses():
    def strategic(policy, scores):
        return sum(brute_force.strategic_expected_utilities(policy, scores))

    point = {g: table(1, 2, 5), pi: (1, 2, 1)}
    assert evaluate(expected_welfare(2, g, pi), point) == Fraction(21, 2)
    assert strategic((1, 2, 1), (5, 2, 1)) == Fraction(61, 6)
    assert strategic((1, 2, 2), (5, 2, 1)) == Fraction(31, 3)
    assert strategic((1, 2, 2, 1), (5, 4, 3, 1)) == 16
    assert strategic((1, 2, 1, 2), (5, 4, 3, 1)) == Fraction(385, 24)


@pytest.mark.parametrize(
    "claim",
    [theorem_3.theorem_3, theorem_3.among_symmetric, theorem_3.any_utilities],
    ids=lambda claim: claim.id,
)
def test_the_witnesses_are_judged_by_backward_induction_alone(claim):
    called, pending = set(), [claim.then]
    while pending:
        new = {t.value for t in subterms(pending.pop()) if t.op == "call"} - called
        called |= new
        pending += [definition(function).body for function in new]
    assert equilibrium in called
    assert called.isdisjoint({reverse, mirrored, bundle})


def test_the_reversal_theorem_is_proved_and_assumes_nothing():
    result = Ledger([reversal_theorem]).check(reversal_theorem)
    assert (result.status, result.assumes) == ("proved", ())
