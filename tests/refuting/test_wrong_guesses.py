"""A false claim gets its smallest counterexample, and a true one an account of the search."""

from fractions import Fraction

import pytest

from engine.welfare import recursions
from lemmas.evaluation import exact_evaluator
from lemmas.language import between, checked, claim, forall, implies, ite, lam, listed, table
from lemmas.language.evaluate import evaluate
from lemmas.round_robin.theorem import ANY_POLICY, non_decreasing, round_robin_is_best
from lemmas.section_2.gamma import gamma
from lemmas.section_2.policies import borda, is_policy
from lemmas.section_2.procedure import expected_welfare
from lemmas.symbols import g, k, m, n, p, pi, q, x
from proofs.ledger import Ledger
from proofs.refuting.counterexamples import search

TWO_APPROVAL = lam(q, ite(q >= p - 1, 1, 0))
LAST_POLICY = (2,) * 10


def guess(given, then):
    return claim("guess", where="a test", given=given, then=then)


def error(claim):
    return Ledger([claim]).check(claim).error


@pytest.mark.parametrize(
    ("given", "then", "point"),
    [
        ([k >= 1], gamma(k) <= 4, {k: 25}),
        ([], k != 100, {k: 100}),
        ([k >= 1, k <= 500], k * k != 122500, {k: 350}),
        ([k >= 1], k * k != 122500, {k: 350}),
        ([k >= 1, k <= 20_000], k * k != 17_777**2, {k: 17_777}),
        ([k >= 1, k <= m, m <= 140], k * m != 113 * 127, {k: 113, m: 127}),
        ([], k != -100, {k: -100}),
        ([k >= 1, m >= 1], (k != 97) | (m != 3), {k: 97, m: 3}),
        ([p >= 500], p % 5 != 3, {p: 503}),
        ([], x * x >= x, {x: Fraction(1, 2)}),
        ([is_policy(2, pi)], pi != listed(*LAST_POLICY), {pi: LAST_POLICY}),
        (ANY_POLICY, round_robin_is_best(TWO_APPROVAL), {n: 2, pi: (1, 1, 2), p: 3}),
        (
            [*ANY_POLICY, non_decreasing],
            round_robin_is_best(g),
            {n: 2, pi: (1, 1, 2), p: 3, g: table(0, 1, 1)},
        ),
        (
            ANY_POLICY,
            round_robin_is_best(borda) & (pi != listed(*LAST_POLICY)),
            {n: 2, pi: LAST_POLICY, p: 10},
        ),
    ],
)
def test_the_smallest_counterexample_is_found(given, then, point):
    assert search(guess(given, then)).counterexample == point


def test_both_sides_are_shown():
    assert error(guess([k >= 1], gamma(k) <= 4)).splitlines() == [
        "no proof is registered",
        "  the claim itself is false at k = 25",
        "    left side:  γ(k) = 16900975/4194304 (about 4.029506)",
        "    right side: 4",
    ]
    shown = error(guess([p >= 1], forall(q, implies(between(1, q, p), q * q < 50))))
    assert "false at p = 8\n    where q = 8\n    left side:  q² = 64" in shown
    assert "left side:  k = 5" in error(checked("c", where="", then=k < 5, over={k: range(9)}))


def test_without_a_counterexample_it_says_what_was_searched():
    assert error(guess([k >= 1], gamma(k) <= k)).endswith("exhausted: k from 1 to 1001")
    assert error(guess([k >= 1, k <= 500], k * k != 122501)).endswith(
        "500 points; exhausted: k from 1 to 500, which is all that the hypotheses allow"
    )
    assert "points; sampled, small cases first: x from " in error(guess([], x * x >= 0))
    assert "(5,001 digits)" in error(guess([k >= 10**5000], k * k >= k))
    unbounded = error(guess([], forall(k, k * k >= 0) & (m == m)))
    assert "could evaluate no point: the quantifier over k has no finite range" in unbounded


def test_a_fault_in_the_engine_refutes_nothing(monkeypatch):
    monkeypatch.setattr(recursions, "expected_utilities", lambda policy, *_: (policy.count(1),))
    monkeypatch.setattr("proofs.refuting.counterexamples.SMALL_CASES", 20_000)
    monkeypatch.setattr("proofs.refuting.counterexamples.RANDOM_CASES", 0)
    assert search(guess(ANY_POLICY, round_robin_is_best(borda))).counterexample is None


@pytest.mark.parametrize("policy", [(), (1,), (1, 1, 2), (2, 1, 2), (1, 3), (0, 2)])
@pytest.mark.parametrize("agents", [0, 1, 2, 3])
def test_the_quick_mean_is_the_mean_over_profiles(agents, policy):
    def value(evaluator):
        try:
            return evaluator(expected_welfare(n, g, pi), {n: agents, g: table(1, 2, 5), pi: policy})
        except Exception as error:
            return type(error)

    assert value(exact_evaluator()) == value(evaluate)
