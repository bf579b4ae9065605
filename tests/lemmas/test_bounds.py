"""The guarantee against the engine, at sizes that the evaluator cannot reach."""

from fractions import Fraction
from random import Random

import pytest

from engine.policies import round_robin
from engine.welfare.mechanisms import best_pref_welfare
from engine.welfare.recursions import expected_utilities
from lemmas.bounds.best_pref import best_pref_formula
from lemmas.language import table
from lemmas.language.evaluate import evaluate
from lemmas.symbols import g, n, p


@pytest.mark.parametrize("seed", range(20))
def test_round_robin_has_its_share_of_best_pref(seed):
    rng = Random(seed)
    items = rng.randint(1, 30)
    agents = rng.randint(1, min(items, 8))
    scores = sorted(rng.choices([0, 0, 1, 2, 50], k=items), reverse=True)
    best = best_pref_welfare(scores, agents)
    point = {n: agents, p: items, g: table(*scores[::-1])}
    assert evaluate(best_pref_formula.then.args[1], point) == best
    welfare = sum(expected_utilities(round_robin(items, agents), scores, agents))
    assert (1 - Fraction(agents - 1, 2 * items)) * best <= welfare <= best
