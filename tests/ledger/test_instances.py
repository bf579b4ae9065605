"""A proved claim needs a point that meets its hypotheses, however unlikely chance is to hit one."""

from fractions import Fraction

import pytest

from lemmas.basics.lists import length
from lemmas.kernel.terms import KernelError
from lemmas.language import INT_SET, TRUE, all_of, claim, forall, member, variable
from lemmas.language.evaluate import evaluate
from lemmas.section_2.gamma import gamma
from lemmas.section_2.policies import is_policy
from lemmas.section_6.game import strictly_increasing
from lemmas.symbols import g, k, m, n, p, pi, q, x
from proofs.ledger import Ledger, instances
from proofs.tactics import proves

S = variable("S", INT_SET)


def result(given, draw=None):
    true = claim("true", where="a test", given=given, then=TRUE, draw=draw)
    proves(true)(lambda goal: goal.by())
    return Ledger([true]).check(true)


@pytest.mark.parametrize(
    "given",
    [
        [p >= 9],
        [p >= 10**6, p % 7 == 3],
        [k == p / 2],
        [k == p / 2, p >= 30],
        [k * m == 391, k > 1, m > k],
        [x * x == Fraction(10201, 4)],
        [k >= 1, gamma(k) > 5],
        [is_policy(2, pi), length(pi) == 10],
        [is_policy(n, pi), n >= 12, p == length(pi), p >= 50],
        [p >= 20, strictly_increasing, g(1) == 100],
        [member(100, S), ~member(101, S), member(k, S), k > 200],
    ],
)
def test_an_instance_is_found_and_meets_the_hypotheses(given):
    found = result(given)
    assert found.status == "proved", found.error
    assert evaluate(all_of(*given), found.point) is True


def test_the_solver_is_not_believed(monkeypatch):
    monkeypatch.setattr(instances, "models", lambda _: iter([{p: 3}]))
    assert result([p >= 9]).status == "failed"


def test_without_an_instance_it_says_how_to_give_one():
    assert result([length(pi) < 0]).error.endswith("give the claim one: draw={pi: ...}")
    assert "has no finite range" in result([forall(q, g(q) <= g(q + 1))]).error


def test_draw_takes_a_plain_mapping():
    policy = [1, 2] * 250
    found = result([is_policy(2, pi), length(pi) == 500, p >= 9], {pi: policy})
    assert (found.status, found.point[pi]) == ("proved", tuple(policy))


@pytest.mark.parametrize(
    ("draw", "message"),
    [
        ({p: 3}, "draw= gives p = 3, which breaks p ≥ 9"),
        (lambda _: 3, "must give a mapping"),
        (lambda _: {p: 9.0}, "p = 9.0, which is no exact Int"),
        (lambda _: {"p": 9}, "not 'p'"),
        (lambda _: 1 / 0, "draw= raised ZeroDivisionError"),
        (lambda: {p: 9}, "draw= raised TypeError"),
    ],
)
def test_a_mistake_in_draw_gets_one_line(draw, message):
    error = result([p >= 9], draw).error
    assert message in error
    assert "\n" not in error


@pytest.mark.parametrize("draw", [9, [9], p, {"p": 9}, {k: 9}, {p: Fraction(19, 2)}])
def test_a_malformed_mapping_is_refused_when_the_claim_is_made(draw):
    with pytest.raises(KernelError, match="draw="):
        result([p >= 9], draw)
