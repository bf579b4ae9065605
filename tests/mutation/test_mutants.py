"""Which mutants there are."""

import pytest

from lemmas.language import Claim, between, forall, implies
from lemmas.language.printing import text
from lemmas.rankings.permutations import factorial
from lemmas.section_2.gamma import gamma
from lemmas.section_2.procedure import expected_welfare
from lemmas.symbols import g, k, m, n, pi, x
from seqalloc.audit.definitions import functions_under
from seqalloc.crosschecks.mutation.changes import changes, emptied
from seqalloc.crosschecks.mutation.mutants import mutants_of
from seqalloc.crosschecks.mutation.planting import plant


def test_each_place_is_changed_alone():
    assert [(c.kind, text(c.whole)) for c in changes(gamma(k) + gamma(k) >= 2)] == [
        ("comparison", "γ(k) + γ(k) > 2"),
        ("comparison", "γ(k) + γ(k) ≤ 2"),
        ("sign", "γ(k) − γ(k) ≥ 2"),
        ("index", "γ(k + 1) + γ(k) ≥ 2"),
        ("index", "γ(k) + γ(k + 1) ≥ 2"),
        ("constant", "γ(k) + γ(k) ≥ 3"),
        ("constant", "γ(k) + γ(k) ≥ 1"),
    ]


def test_a_modulus_stays_positive():
    assert [text(change.whole) for change in changes(k % 1)] == ["k mod 2"]


def test_each_part_of_a_hypothesis_is_dropped_and_the_variables_stay():
    claim = Claim("c", "a test", (between(1, m, k), x > 0), k >= 1)
    dropped = [mutant for mutant in mutants_of(claim) if mutant.kind == "hypothesis"]
    assert [m.change for m in dropped] == [f"{h} is dropped" for h in ("1 ≤ m", "m ≤ k", "x > 0")]
    assert text(dropped[2].given[1]) == "x > 0 ∨ ¬(x > 0)"
    general = forall(k, implies(k >= 1, g(k) > 0))
    assert emptied(general) is forall(k, implies(k >= 1, (g(k) > 0) | ~(g(k) > 0)))


def test_a_recursion_that_might_not_end_is_no_mutant():
    assert sorted(mutant.change for mutant in mutants_of(factorial)) == [
        "(1 if k ≤ 0 else k·(k − 1)!) becomes (0 if k ≤ 0 else k·(k − 1)!)",
        "(1 if k ≤ 0 else k·(k − 1)!) becomes (2 if k ≤ 0 else k·(k − 1)!)",
        "k − 1 becomes k − 2",
        "k ≤ 0 becomes k < 0",
        "k ≤ 0 becomes k ≤ 1",
        "k ≤ 0 becomes k ≤ −1",
    ]


def test_definitions_are_followed_down():
    assert {"sum", "length"} <= {f.name for f in functions_under(expected_welfare(n, g, pi))}


def test_nothing_is_planted_in_the_main_process():
    with pytest.raises(RuntimeError, match="only in a worker"):
        plant(mutants_of(factorial)[0])
