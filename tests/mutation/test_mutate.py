"""`seqalloc mutate` tells its five outcomes apart."""

import json
import os
from functools import cache

import pytest

from lemmas import contents
from lemmas.kernel import rules
from lemmas.kernel.smt import Query
from lemmas.language import FALSE, Claim
from lemmas.symbols import k, x
from proofs.tactics.registry import PROOFS
from seqalloc.cli import main

twice = rules.define("mutation_test_twice", [k], k.sort, lambda _: 2 * k)


@pytest.fixture
def ledger(monkeypatch):
    """Enters claims in an otherwise empty ledger."""
    entries = []
    monkeypatch.setattr(contents, "entries", lambda: entries)

    def enter(id, given, then, proof=lambda goal: goal.by()):
        entries.append(Claim(id, "a test", tuple(given), then))
        monkeypatch.setitem(PROOFS, entries[-1], proof)
        return entries[-1]

    return enter


@pytest.fixture
def mutate(capsys):
    def run(*arguments):
        code = main(["mutate", "--json", *arguments])
        report = json.loads(capsys.readouterr().out)
        assert sum(report["counts"].values()) == report["tried"] == len(report["mutants"])
        return code, {
            m["change"]: (m["outcome"], m["claim"], m["detail"]) for m in report["mutants"]
        }

    return run


def test_true_mutants_are_accepted_and_false_ones_rejected(ledger, mutate):
    ledger("c", [k >= 1], twice(k) >= 1, lambda goal: goal.by(twice))
    code, verdicts = mutate("c")
    assert code == 0
    rejected = {change for change, v in verdicts.items() if v == ("rejected", "c", "solve: sat")}
    assert {change.replace("mutation_test_", "") for change in rejected} == {
        "k ≥ 1 is dropped",
        "given: k ≥ 1 becomes k ≤ 1",
        "given: k ≥ 1 becomes k ≥ 0",
        "twice(k) ≥ 1 becomes twice(k) ≤ 1",
    }
    assert {verdicts[change][0] for change in verdicts.keys() - rejected} == {"accepted"}
    assert "2·k becomes 3·k" in verdicts


@pytest.mark.parametrize("remembered", [False, True])
def test_a_proof_meets_the_mutated_definition(remembered, ledger, mutate, monkeypatch):
    def unfolded():
        return rules.definition(twice).equation

    helper = cache(unfolded) if remembered else unfolded
    monkeypatch.setattr("proofs.tactics.helper", helper, raising=False)
    ledger("c", [], twice(k) == k + k, lambda goal: goal.by(helper()))
    assert mutate("c")[1]["2·k becomes 3·k"] == ("rejected", "c", "solve: sat")


def test_a_theorem_about_the_original_is_noticed(ledger, mutate):
    original = rules.definition(twice).equation
    ledger("c", [], twice(k) == k + k, lambda goal: goal.by(original))
    code, verdicts = mutate("c")
    assert (code, verdicts["2·k becomes 3·k"][0]) == (1, "crashed")


def test_a_true_but_weaker_lemma_is_rejected_by_the_proof_that_cites_it(ledger, mutate):
    lemma = ledger("lemma", [], x * x >= 0, lambda goal: goal.by_nonlinear())
    ledger("top", [], x * x + 1 >= 1, lambda goal: goal.by(lemma))
    assert mutate("top")[1]["x² ≥ 0 becomes x² ≥ −1"] == ("rejected", "top", "solve: sat")
    assert mutate("lemma")[1]["x² ≥ 0 becomes x² ≥ −1"][0] == "accepted"


@pytest.mark.parametrize(
    "proof", [lambda g: g.by_algebra(), lambda g: g.by(rules.identity(g.conclusion))]
)
def test_a_false_identity_is_a_rejection_and_a_misfit_is_not(proof, ledger, mutate):
    ledger("c", [], x * (x + 1) == x * x + x, proof)
    code, verdicts = mutate("c")
    assert (code, verdicts["x + 1 becomes x + 2"]) == (0, ("rejected", "c", "identity"))
    assert verdicts["x·(x + 1) = x² + x becomes x·(x + 1) ≤ x² + x"][0] == "inapplicable"


def test_an_unsound_solver_fails_the_run(ledger, mutate, monkeypatch, capsys):
    monkeypatch.setattr(Query, "verdict", lambda _: "unsat")
    ledger("c", [k >= 1], twice(k) > k, lambda goal: goal.by(twice))
    code, verdicts = mutate("c")
    assert code == 1
    for change in ("k ≥ 1 is dropped", "given: k ≥ 1 becomes k ≥ 0", "2·k becomes 1·k"):
        assert verdicts[change][:2] == ("unsound", "c")
    assert verdicts["2·k becomes 3·k"][0] == "accepted"
    assert main(["mutate", "c"]) == 1
    assert "k ≥ 0\n  unsound: c: false at k = 0\n" in capsys.readouterr().out


def test_a_later_rejection_does_not_hide_a_false_theorem(ledger, mutate, monkeypatch):
    honest = Query.verdict
    monkeypatch.setattr(Query, "verdict", lambda q: honest(q) if q.facts else "unsat")
    lemma = ledger("lemma", [], x * x >= 0)
    ledger("top", [], x * x + 1 >= 1, lambda goal: goal.by(lemma))
    assert mutate("top")[1]["x² ≥ 0 becomes x² ≤ 0"][:2] == ("unsound", "lemma")


@pytest.mark.parametrize(
    "fault", [lambda _: os._exit(1), lambda _: 1 // 0, lambda g: g.have(FALSE)]
)
def test_a_fault_that_is_not_the_mutants_is_no_rejection(fault, ledger, mutate):
    parent = os.getpid()
    ledger("c", [], x + 1 > x, lambda goal: goal.by() if os.getpid() == parent else fault(goal))
    code, verdicts = mutate("c")
    assert (code, {verdict[0] for verdict in verdicts.values()}) == (1, {"crashed"})


def test_a_claim_that_fails_unmutated_fails_the_run(ledger, mutate):
    ledger("c", [], x > 0)
    assert mutate("c") == (1, {})


def test_a_sample_depends_on_its_seed_alone(mutate):
    first, again, other = (mutate("lemma-1", "--sample", "6", "--seed", s) for s in "112")
    assert first == again != other
    assert first[0] == other[0] == 0


@pytest.mark.parametrize(
    ("line", "cause"),
    [
        ("--sample 0", "size of the sample"),
        ("--sample many", "whole number"),
        ("--seed 1", "needs --sample"),
        ("lemma-99", "no claim has the id"),
    ],
)
def test_bad_input_is_one_line(line, cause, capsys):
    assert main(["mutate", *line.split()]) == 2
    out, err = capsys.readouterr()
    assert not out and cause in err and err.count("\n") == 1
