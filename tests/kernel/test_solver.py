"""A used context gives the verdicts of a fresh one, and no query runs for ever."""

from random import Random

import pytest

from lemmas.kernel import rules, solver
from lemmas.kernel.rules import UnprovedError, solve, suppose
from lemmas.kernel.smt import Query
from lemmas.kernel.terms import MAX_DEPTH, KernelError
from lemmas.language import FALSE, REAL, all_of, implies, variables
from lemmas.language.large_terms import deep_recursion
from lemmas.symbols import k, x
from seqalloc.audit.running import find_claims, run_ledger

a, b, c, d = variables("a b c d", REAL)
POSITIVE = all_of(a > 0, b > 0, c > 0, d > 0)


def test_verdicts_depend_neither_on_the_context_nor_on_the_order(monkeypatch):
    asked, verdict = [], Query.verdict
    monkeypatch.setattr(Query, "verdict", lambda query: asked.append(query) or verdict(query))
    run_ledger(find_claims(["lemma-6"]))
    texts = [query.text for query in asked if not query.nonlinear][:150]
    fresh = {text: solver.check(solver.load(text, nonlinear=False)) for text in texts}
    assert set(fresh.values()) == {"sat", "unsat"}
    for seed in range(3):
        Random(seed).shuffle(texts)
        assert {text: solver.verdict(text, nonlinear=False) for text in texts} == fresh


@pytest.mark.parametrize("limit", [1, 10, 40, 100])
def test_a_fresh_context_decides_what_the_used_one_gives_up_on(monkeypatch, limit):
    monkeypatch.setattr(solver, "QUICK_LIMIT", limit)
    solve(FALSE, suppose(k > 0), suppose(k < 1))
    with pytest.raises(UnprovedError) as refusal:  # Nothing of the last query is left behind.
        solve(k > 5)
    assert refusal.value.verdict == "sat"


def test_a_query_that_does_not_parse_leaves_nothing_behind():
    with pytest.raises(Exception, match="undeclared"):
        solver.verdict("(assert false)(assert undeclared)(check-sat)", nonlinear=False)
    assert solver.verdict("(check-sat)", nonlinear=False) == "sat"


def test_a_query_that_counts_no_work_ends_as_a_failure(monkeypatch):
    monkeypatch.setattr(solver, "SECONDS", 1)
    shapiro = a / (b + c) + b / (c + d) + c / (d + a) + d / (a + b) >= 2
    with pytest.raises(UnprovedError) as refusal:
        solve(implies(POSITIVE, shapiro), nonlinear=True)
    assert refusal.value.verdict == "unknown"
    means = implies(POSITIVE, a**3 + b**3 + c**3 >= 3 * a * b * c)
    monkeypatch.undo()
    assert solve(means, nonlinear=True).conclusion is means


@deep_recursion()
def test_a_term_may_be_as_deep_as_the_limit_and_no_deeper():
    deep = x
    for _ in range(MAX_DEPTH - 2):
        deep = deep + 1
    equation = deep == x + (MAX_DEPTH - 2)
    assert rules.instantiate(rules.generalise(solve(equation), x), k).conclusion.depth == 999
    assert rules.identity(equation).conclusion is equation
    for too_deep in (lambda: deep + 1 + 1 + 1, lambda: x**10**9):
        with pytest.raises(KernelError, match="at most 1,000 levels"):
            too_deep()
