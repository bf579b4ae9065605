"""Propositions 4 and 5 as worded: the witnesses that the engine computes, and the disproofs."""

import re
from fractions import Fraction
from math import ceil

import pytest

from engine.policies import round_robin
from engine.welfare.distributions import distribution
from lemmas.language.evaluate import Evaluator, evaluate
from lemmas.section_4.approximation import (
    alt_reaches,
    proposition_4_as_printed,
    proposition_4_best_policy,
)
from lemmas.section_4.spread import RARE, SMALL, mean_of_quartic, quartic, t
from lemmas.symbols import p, x
from proofs.ledger import witness_evaluator
from proofs.tactics.registry import COMPUTED

READINGS = [proposition_4_as_printed, proposition_4_best_policy]


@pytest.mark.parametrize(("agents", "items"), [(1, 3), (2, 1), (2, 2), (2, 3), (2, 4), (3, 3)])
def test_the_engine_gives_the_values_of_the_definitions(agents, items):
    plain = Evaluator()
    for claim in READINGS:
        fast = witness_evaluator(claim)
        (mean,) = set(COMPUTED[claim]) - {alt_reaches}
        assert fast(mean(agents, items), {}) == plain(mean(agents, items), {})
        chance = alt_reaches(agents, items, x)
        least = items * (items + 1) // 2
        for welfare in [*range(least, items**2 + 2), least + Fraction(1, 2)]:
            assert fast(chance, {x: welfare}) == plain(chance, {x: welfare})


@pytest.mark.parametrize("claim", READINGS, ids=lambda claim: claim.id)
def test_the_figures_in_the_words_are_those_of_the_witness(claim):
    evaluator, witness = witness_evaluator(claim), claim.refutation.witness
    chance, promised = claim.then.args
    assert f" {ceil(evaluator(chance.args[2], witness)):,} or more" in claim.about
    (digits,) = re.findall(r"probability 0\.(\d{5})…", claim.about)
    assert int(evaluator(chance, witness) * 10**5) == int(digits)
    assert evaluate(promised, witness) == Fraction(3, 4)


@pytest.mark.parametrize(("items", "root"), [(2, 2), (9, 3), (20, 5), (49, 7)])
def test_the_moments_and_the_tail_against_the_engines_distribution(items, root):
    chances = distribution(round_robin(items, 2), range(items, 0, -1), [1, 2])
    mean = sum(welfare * chance for welfare, chance in chances.items())
    scaled = {(welfare - mean) / (items * root): chance for welfare, chance in chances.items()}
    sizes, moment = {p: items, t: root}, quartic(p, 1 / t, x)
    total = sum(evaluate(moment, {**sizes, x: y}) * chance for y, chance in scaled.items())
    assert total >= evaluate(mean_of_quartic.then.args[1], sizes)
    small = evaluate(SMALL)
    assert sum(chance for y, chance in scaled.items() if y < -small) > evaluate(RARE)
