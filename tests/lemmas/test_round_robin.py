"""The round-robin theorem: what it rests on, where it stops, and the page that explains it."""

import re
from dataclasses import replace
from fractions import Fraction
from itertools import accumulate, product
from pathlib import Path

import pytest

import seqalloc
from lemmas import contents
from lemmas.language import table
from lemmas.language.evaluate import Evaluator, evaluate
from lemmas.round_robin.fold import fold_lemma, fold_with_equal_scores, folded, follower, leader
from lemmas.round_robin.picks import A, B, earlier_is_better
from lemmas.round_robin.scores import r
from lemmas.round_robin.theorem import (
    non_decreasing,
    round_robin,
    round_robin_by_recursion,
    weighted_steps_grow,
)
from lemmas.section_2.policies import alternating
from lemmas.section_2.procedure import expected_welfare
from lemmas.section_3.lemma_2 import lemma_2
from lemmas.symbols import g, h, i, j, n, p, pi
from proofs.ledger import Ledger
from proofs.tactics.registry import PROOFS

PAGE = (Path(__file__).parents[2] / "docs" / "round-robin.md").read_text(encoding="utf-8")
CITED = sorted(set(re.findall(r"`([a-z0-9-]+)`", PAGE)))
HEADLINES = [
    *("round-robin", "convex-conjecture", "lexicographic", "borda-many-agents"),
    *("round-robin-with-leftovers", "diminishing-returns", "capped-demand", "unit-demand"),
    *("round-robin-unique", "convex-unique", "lexicographic-unique", "borda-unique"),
]


@pytest.fixture(scope="module")
def ledger():
    return Ledger(contents.claims())


def below(ledger, name):
    """Every claim that a proof rests on, however deep."""
    found, pending = set(), [name]
    while pending:
        new = set(ledger.check(ledger.claims[pending.pop()]).uses) - found
        found |= new
        pending += new
    return found


def without(claim, hypothesis):
    return replace(claim, given=tuple(given for given in claim.given if given is not hypothesis))


def refutes(point, claim):
    return all(evaluate(given, point) for given in claim.given) and not evaluate(claim.then, point)


def harmonic_hinge(start, items):
    """The scores whose q·(g(q + 1) − g(q)) jumps from 0 to 1 at `start`: an edge of the cone."""
    return list(accumulate((Fraction(q >= start, q) for q in range(1, items)), initial=0))


@pytest.mark.parametrize("name", HEADLINES)
def test_the_results_are_proved_without_the_route_of_the_paper(ledger, name):
    result = ledger.check(ledger.claims[name])
    assert result.status == "proved"
    assert result.assumes == ledger.check(lemma_2).assumes
    used = below(ledger, name)
    assert "fold-lemma" in used
    parts = {ledger.claims[other].module.split(".")[1] for other in used}
    assert parts.isdisjoint({"section_5", "appendix_d"})


def test_the_theorem_for_the_recursion_does_not_need_lemma_2(ledger):
    result = ledger.check(round_robin_by_recursion)
    assert (result.status, result.assumes) == ("proved", ())
    assert "lemma-2" not in below(ledger, "round-robin-by-recursion")


@pytest.mark.parametrize(
    ("dropped", "scores", "policy", "welfare", "of_round_robin"),
    [
        (weighted_steps_grow, (0, 1, 1), (1, 1, 2), Fraction(8, 3), Fraction(5, 2)),
        (non_decreasing, (1, 0), (1, 1), 1, Fraction(1, 2)),
    ],
    ids=["second", "first"],
)
def test_the_theorem_is_false_without_either_hypothesis(
    dropped, scores, policy, welfare, of_round_robin
):
    point = {n: 2, p: len(policy), pi: policy, g: table(*scores)}
    assert refutes(point, without(round_robin, dropped))
    assert not evaluate(dropped, point)
    assert evaluate(expected_welfare(n, g, pi), point) == welfare
    assert evaluate(expected_welfare(n, g, alternating(n, p)), point) == of_round_robin
    assert f"has {of_round_robin} | {''.join(map(str, policy))} has {welfare} |" in PAGE


@pytest.mark.parametrize("claim", [round_robin, round_robin_by_recursion], ids=lambda c: c.id)
@pytest.mark.parametrize(
    ("dropped", "status"),
    [(non_decreasing, "failed"), (weighted_steps_grow, "failed"), (None, "proved")],
    ids=["first", "second", "neither"],
)
def test_the_proof_fails_without_either_hypothesis(ledger, monkeypatch, claim, dropped, status):
    assert ledger.check(claim).status == "proved"
    variant = without(claim, dropped)
    monkeypatch.setitem(PROOFS, variant, PROOFS[claim])
    result = ledger.check(variant)
    assert result.status == status
    assert ("does not follow from the facts given (z3: sat)" in result.error) == (
        status == "failed"
    )


@pytest.mark.parametrize(
    ("claim", "point"),
    [
        (earlier_is_better, {r: 2, A: (2,), B: (1,), h: table(1, 0)}),
        (fold_with_equal_scores, {r: 4, A: (4, 1), B: (3, 2), h: table(0, 1, 1, 1)}),
    ],
    ids=["earlier-is-better", "fold-with-equal-scores"],
)
def test_the_lemmas_need_their_cone(claim, point):
    assert refutes(point, without(claim, claim.given[-1]))


@pytest.mark.parametrize(("agents", "items"), [(2, 8), (3, 6), (4, 5)])
def test_the_engine_agrees_on_every_edge_of_the_cone(agents, items):
    edges = [harmonic_hinge(start, items) for start in range(1, items)]
    for scores in edges:
        assert evaluate(non_decreasing & weighted_steps_grow, {p: items, g: table(*scores)})
    assert seqalloc.conjecture(items, agents, [scores[::-1] for scores in edges]).holds


def test_the_fold_lemma_holds_for_every_short_policy():
    evaluator, strict = Evaluator(), 0
    scores = {g: table(1, 3, 6, 10, 16), h: table(*harmonic_hinge(2, 5)), i: 1, j: 2, r: 5}
    for policy in product((1, 2, 3), repeat=5):
        point = {**scores, pi: policy}
        assert all(evaluator(part, point) for part in (*fold_lemma.given, fold_lemma.then))
        before, after = (evaluator(side, point) for side in fold_lemma.then.args)
        assert (before < after) == (evaluator(folded(pi, i, j), point) != policy)
        strict += before < after
    assert strict


def test_the_fold_on_the_page():
    picks = {A: (7, 3, 2), B: (6, 5)}
    lead, follow = (list(evaluate(side(A, B), picks)) for side in (leader, follower))
    assert f"[7, 3, 2] and [6, 5] fold into {lead} and {follow}" in PAGE


@pytest.mark.parametrize("name", CITED)
def test_each_claim_on_the_page_is_as_recorded(ledger, name):
    claim = ledger.claims[name]
    assert ledger.check(claim).as_recorded
    if claim is not lemma_2:
        assert claim.recorded == ("refuted" if f"`{name}`, refuted" in PAGE else "proved")


def test_the_page_cites_every_step():
    assert {entry.id for entry in contents.entries_in("round_robin")} <= set(CITED)
