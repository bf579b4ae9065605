"""On random formulas, the kernel never admits what the evaluator shows to be false."""

from fractions import Fraction
from itertools import product

from hypothesis import given, settings
from hypothesis import strategies as st

from lemmas.basics.sums import sum_of
from lemmas.kernel.rules import UnprovedError, solve
from lemmas.language import (
    INT_SET,
    Term,
    all_of,
    empty,
    head,
    implies,
    insert,
    ite,
    listed,
    member,
    point,
    remove,
    second,
    table,
    tail,
    term,
)
from lemmas.language.evaluate import EvaluationError, evaluate
from lemmas.symbols import g, k, m, x

integers = st.recursive(
    st.sampled_from([k, m, *map(term, (-1, 0, 2))]),
    lambda t: st.one_of(
        st.builds(
            lambda a, b, op: op(a, b),
            t,
            t,
            st.sampled_from([Term.__add__, Term.__sub__, Term.__mul__]),
        ),
        st.builds(lambda a, op: op(a, 3), t, st.sampled_from([Term.__floordiv__, Term.__mod__])),
        st.builds(lambda a, b: head(tail(listed(a, b))), t, t),
        st.builds(lambda a, b: ite(member(a, remove(k, insert(b, empty(INT_SET)))), a, -b), t, t),
    ),
    max_leaves=4,
)
reals = st.recursive(
    st.one_of(integers, st.just(x), integers.map(g)),
    lambda t: st.one_of(
        st.builds(
            lambda a, b, op: op(a, b),
            t,
            t,
            st.sampled_from([Term.__sub__, Term.__mul__, Term.__truediv__]),
        ),
        st.builds(lambda a, b: second(point(a, b)), t, t),
        st.builds(lambda a, v: sum_of(v, 1, m, a), t, st.sampled_from([k, m])),
    ),
    max_leaves=3,
)
POINTS = [
    {k: a, m: b, x: c, g: table(3, Fraction(1, 2), -1)}
    for a, b, c in product((-4, 0, 2), (-1, 3), (0, Fraction(-5, 2)))
]


@settings(derandomize=True, max_examples=250, deadline=None)
@given(reals, st.sampled_from(POINTS), st.booleans())
def test_the_solver_allows_the_value_that_the_evaluator_finds(t, values, nonlinear):
    try:
        value = evaluate(t, values)
    except EvaluationError:
        return
    here = all_of(*(v == values[v] for v in (k, m, x)))
    try:
        solve(implies(here, t != value), nonlinear=nonlinear)
    except UnprovedError:
        return
    raise AssertionError(f"the kernel proved that {t!r} is not {value}")
