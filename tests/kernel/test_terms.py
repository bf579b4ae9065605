"""The traps that z3's and sympy's own Python interfaces fall into, and capture."""

import copy
import pickle
from fractions import Fraction

import pytest

from lemmas.kernel.rules import UnprovedError, solve
from lemmas.kernel.terms import KernelError, make
from lemmas.language import (
    INT,
    REAL,
    Term,
    between,
    cons,
    exists,
    forall,
    implies,
    ite,
    lam,
    member,
    nil,
    rational,
    substitute,
)
from lemmas.language.evaluate import EvaluationError, evaluate
from lemmas.symbols import g, j, k, m, pi, x


@pytest.mark.parametrize("nonlinear", [False, True])
def test_division_of_integers_is_real_division(nonlinear):
    assert solve(implies(k == 1, k / 2 == rational(1, 2)), nonlinear=nonlinear).rule == "solve"
    with pytest.raises(UnprovedError):
        solve(implies(k == 1, k / 2 == 0), nonlinear=nonlinear)
    assert evaluate(k / m, {k: 1, m: 2}) == Fraction(1, 2)


@pytest.mark.parametrize(
    "build",
    [
        lambda: x + 0.1,
        lambda: 0.5 * k,
        lambda: k <= 2.0,
        lambda: x == 0.5,
        lambda: x**0.5,
        lambda: x**2.0,
        lambda: g(1.0),
        lambda: rational(0.5),
        lambda: rational(1, 2.0),
        lambda: rational(1, 1.0),
        lambda: make("number", value=0.5),
        lambda: k + True,
    ],
)
def test_floats_and_python_booleans_are_refused(build):
    with pytest.raises(KernelError):
        build()


@pytest.mark.parametrize(
    "build",
    [
        lambda: (k == 1) or (k == 2),
        lambda: (k > 0) and (k < 2),
        lambda: 0 < x < 1,
        lambda: not (k > 0),
        lambda: max(k, m),
        lambda: k in [m],
    ],
)
def test_a_term_has_no_truth_value(build):
    with pytest.raises(KernelError, match="truth value"):
        build()


@pytest.mark.parametrize(
    "build",
    [
        lambda: k + (k > 0),
        lambda: k <= m & k,
        lambda: x // 2,
        lambda: k // m,
        lambda: k % 0,
        lambda: k // -2,
        lambda: g(x),
        lambda: cons(x, pi),
        lambda: member(k, pi),
        lambda: pi == k,
        lambda: ite(k, 1, 2),
        lambda: ite(k > 0, 1, pi),
        lambda: forall(k + 1, k > 0),
        lambda: lam(k, x, INT),
        lambda: nil(INT),
        lambda: make("exp", x),
        lambda: substitute(k > 0, {k: x}),
    ],
)
def test_ill_sorted_terms_are_refused(build):
    with pytest.raises(KernelError):
        build()


@pytest.mark.parametrize(
    "tamper",
    [
        Term,
        lambda: setattr(k, "sort", REAL),
        lambda: delattr(k, "free"),
    ],
)
def test_terms_cannot_be_altered_or_made_by_hand(tamper):
    with pytest.raises(KernelError):
        tamper()


def test_a_copy_of_a_term_is_the_term_itself():
    assert copy.copy(k) is k
    assert pickle.loads(pickle.dumps(k + 1)) is k + 1


def test_substitution_does_not_capture():
    someone_larger = exists(m, between(k + 1, m, k + 1))
    assert evaluate(substitute(someone_larger, {k: m}), {m: 3}) is True
    assert evaluate(lam(k, lam(j, k - j))(j)(1), {j: 5}) == 4


def test_substitution_is_simultaneous_and_skips_bound_variables():
    assert substitute(k - m, {k: m, m: k}) is k.__rsub__(m)
    assert substitute(forall(k, k > m), {k: 1}) is forall(k, k > m)


def test_division_by_zero_has_no_known_value():
    for nonlinear in (False, True):
        for value in (0, 1):
            with pytest.raises(UnprovedError):
                solve(x / 0 == value, nonlinear=nonlinear)
        with pytest.raises(UnprovedError):
            solve(x / x == 1, nonlinear=nonlinear)
    with pytest.raises(EvaluationError, match="division by zero"):
        evaluate(x / k, {x: 1, k: 0})
