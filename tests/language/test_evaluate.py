from fractions import Fraction

import pytest

from lemmas.basics.lists import length, xs
from lemmas.basics.sums import product_of, sum_of
from lemmas.language import (
    NIL,
    all_of,
    between,
    exists,
    forall,
    head,
    implies,
    lam,
    point,
)
from lemmas.language.evaluate import EvaluationError, Evaluator, TooLargeError, evaluate
from lemmas.symbols import g, j, k, m, x


def test_empty_sums_are_zero_and_empty_products_one():
    assert evaluate(point(sum_of(j, 3, 1, j), product_of(j, 3, 1, j))) == (0, 1)


def test_floors_round_down():
    assert evaluate(point(k // 2, k % 2), {k: -3}) == (-2, 1)


@pytest.mark.parametrize("high", range(4))
def test_quantifiers_reach_both_ends_of_their_range(high):
    values = {m: high}
    assert evaluate(exists(j, between(1, j, m) & (j == m)), values) is (high >= 1)
    assert evaluate(exists(j, all_of(j > -m / 2, j < m / 2, j == -1)), values) is (high == 3)
    chain = forall([j, k], implies(all_of(j >= 1, j < k, k <= m), j + k < 5))
    assert evaluate(chain, values) is (high < 3)


def test_a_bound_variable_hides_the_outer_one():
    assert evaluate(exists(k, between(1, k, 3) & (k == 2)) & (k == 9), {k: 9}) is True


@pytest.mark.parametrize(
    "formula",
    [
        forall(k, implies(k >= 0, k >= 0)),
        forall(x, implies(between(0, x, 1), (x == 0) | (x == 1))),
        head(NIL) == 0,
        lam(k, k) == lam(j, j),
        k > 0,
    ],
)
def test_what_has_no_computable_value_is_an_error(formula):
    with pytest.raises(EvaluationError):
        evaluate(formula)


def test_a_function_may_not_return_a_float():
    assert evaluate(g(2), {g: lambda q: Fraction(1, q)}) == Fraction(1, 2)
    with pytest.raises(EvaluationError, match="not an exact"):
        evaluate(g(2), {g: lambda q: 1 / q})


def test_too_much_work_is_refused():
    with pytest.raises(TooLargeError):
        Evaluator(call_limit=10)(sum_of(j, 1, 100, j), {})


def test_a_long_list_counts_as_much_work():
    assert Evaluator(call_limit=2000)(length(xs), {xs: (1,) * 100}) == 100
    with pytest.raises(TooLargeError):
        Evaluator(call_limit=2000)(length(xs), {xs: (1,) * 1000})
