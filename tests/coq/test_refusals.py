"""With the kernel broken or the files tampered with, a replay fails and says where."""

import re
import shutil
from dataclasses import replace

import pytest

from lemmas.kernel import rules, smt
from lemmas.language import INT, claim, forall, implies, variables
from proofs.ledger import Ledger
from proofs.tactics import at, proves
from seqalloc.crosschecks.coq import export, replaying
from seqalloc.crosschecks.coq.replaying import replay
from seqalloc.crosschecks.coq.search import linear
from seqalloc.crosschecks.coq.search.arithmetic import Arithmetic
from seqalloc.crosschecks.coq.search.oracle import Oracle
from seqalloc.crosschecks.coq.written import THEORIES, propositions, statement_text

pytestmark = pytest.mark.usefixtures("coq")
m, n = variables("m n", INT)
HUGE = 10**30  # Beyond any search for a counterexample, so only a proof checker can object.


def proved(id, given, then, steps=lambda goal: goal.by()):
    stated = claim(id, where="A test", given=given, then=then)
    proves(stated)(steps)
    return stated


def accepted(*claims):
    """The kernel's results, all of which must be proofs."""
    results = list(map(Ledger(claims).check, claims))
    assert [result.status for result in results] == ["proved"] * len(claims)
    return results


def failures(verdict):
    assert {failure.claim for failure in verdict.failures}.isdisjoint(verdict.confirmed)
    return {failure.claim: failure for failure in verdict.failures}


def accept_anything(monkeypatch):
    monkeypatch.setattr(smt.Query, "verdict", lambda query: "unsat")


def mistranslate(monkeypatch):
    """z3 is told `<` where the term has `<=`."""
    honest = smt._call
    monkeypatch.setattr(smt, "_call", lambda name, args: honest(name.replace("<=", "<"), args))


@pytest.mark.parametrize("fault", [accept_anything, mistranslate])
def test_a_false_step_from_a_broken_solve_has_no_proof(fault, monkeypatch):
    fault(monkeypatch)
    false = proved("false", [n <= HUGE], n < HUGE)
    above = proved("above", [m <= HUGE], m < HUGE + 1, lambda goal: goal.by(at(false, n=m)))
    verdict = replay(accepted(false, above))
    assert verdict.confirmed == ()
    assert failures(verdict)["false"].step.startswith("step 2 (solve): n < 1")
    assert failures(verdict)["above"].cause == "it uses false, which failed"


@pytest.mark.parametrize("fault", [accept_anything, mistranslate])
def test_coq_itself_refuses_the_step_when_the_exporter_is_fooled_too(fault, monkeypatch):
    fault(monkeypatch)
    monkeypatch.setattr(linear, "_with_laws", lambda library, oracle, facts, goal: facts)
    monkeypatch.setattr(Arithmetic, "clash", lambda theory, literals: list(literals))
    failure = failures(replay(accepted(proved("false", [n <= HUGE], n < HUGE))))["false"]
    assert failure.step.startswith("step 2 (solve)")
    assert failure.cause.startswith("Coq refuses Lemmas1.v: Tactic failure")


def test_coq_refuses_an_unsound_induction_and_confirms_the_rest(monkeypatch):
    honest = rules.induct

    def without_a_step(on, formula, start):
        premises, conclusion = honest(on, formula, start).conclusion.args
        return rules._theorem("induct", implies(premises.args[0], conclusion))

    monkeypatch.setattr(rules, "induct", without_a_step)

    def steps(goal):
        everywhere = forall(n, implies(n >= 0, n < HUGE))
        goal.by(at(goal.have(everywhere, rules.induct(n, n < HUGE, 0)), n=n))

    false, true = proved("false", [n >= 0], n < HUGE, steps), proved("true", [n > 0], n >= 1)
    verdict = replay(accepted(false, true))
    assert verdict.confirmed == ("true",)
    assert re.match(r"step \d \(induct\)", failures(verdict)["false"].step)
    assert failures(verdict)["false"].cause.startswith("Coq refuses Steps1.v")


def test_a_planted_axiom_and_an_admitted_step_fail_the_claims_that_rest_on_them(
    tmp_path, monkeypatch
):
    """The axiom has the name of a permitted one."""
    rules_file = shutil.copytree(THEORIES, tmp_path / "theories") / "Rules.v"
    planted = (
        "Module Classical_Prop. Axiom classic : False. End Classical_Prop.\n"
        "Ltac rational_identity ::= destruct Classical_Prop.classic.\n"
    )
    rules_file.write_text(rules_file.read_text() + planted)
    honest = export.prove

    def admitting(name, *rest):
        proof = honest(name, *rest)
        text = re.sub(r"(Lemma step_2 .*\n).*", r"\1Admitted.", proof.text)
        return replace(proof, text=text) if name == "admitted" else proof

    monkeypatch.setattr(export, "prove", admitting)
    results = accepted(
        proved("on-axiom", [], n * (m + 1) == n * m + n, lambda goal: goal.by_algebra()),
        proved("admitted", [n > 1], n >= 2),
        proved("sound", [n > 0], n >= 1),
    )
    verdict = replay(results, theories=rules_file.parent)
    assert verdict.confirmed == ("sound",)
    assert "Rules.Classical_Prop.classic" in verdict.axioms
    assert "Rules.Classical_Prop.classic" in failures(verdict)["on-axiom"].cause
    assert "(identity)" in failures(verdict)["on-axiom"].step
    assert failures(verdict)["admitted"].step == "step 2 (solve): n ≥ 2"


def test_an_axiom_that_nothing_uses_still_fails_the_run(tmp_path):
    prelude = shutil.copytree(THEORIES, tmp_path / "theories") / "Prelude.v"
    prelude.write_text(prelude.read_text() + "Axiom spare : False.\n")
    verdict = replay(accepted(proved("sound", [n > 0], n >= 1)), theories=prelude.parent)
    assert [f.cause for f in verdict.failures] == ["Prelude.spare is an axiom or is admitted"]


def test_coqchk_has_the_last_word(monkeypatch):
    honest = replaying.run_tasks

    def corrupting(tasks, folder, progress):
        outcomes = honest(tasks, folder, progress)
        if "Audit" in tasks:
            compiled = folder / "Steps1.vo"
            compiled.write_bytes(compiled.read_bytes().replace(b"step_2", b"step_9", 1))
        return outcomes

    monkeypatch.setattr(replaying, "run_tasks", corrupting)
    verdict = replay(accepted(proved("sound", [n > 0], n >= 1)))
    assert verdict.confirmed == ()
    assert failures(verdict)["sound"].cause.startswith("coqchk refuses")


def test_a_search_that_does_not_return_is_stopped(monkeypatch):
    results = accepted(proved("endless", [n > 0], n >= 1))
    monkeypatch.setattr(export, "SECONDS", 0.2)
    monkeypatch.setattr(Oracle, "ask", lambda *_: sum(range(HUGE)))  # Like z3, deaf to signals.
    assert "stopped after 0.2 s of processor time" in export.Export(results).failures[0].cause


STATED = propositions(statement_text())
HOLLOW = "".join(f"Definition {name} := True.\n" for name in STATED)
MOCKS = {
    "other statements": (
        {"Statement": HOLLOW, "Mock": f"Module Statement.\n{HOLLOW}End Statement.\n"},
        "I",
        "Coq refuses Check.v",
    ),
    "a local classic": (
        {
            "Classical_Prop": "Axiom classic : forall P : Prop, P.\n",
            "Mock": "From Seqalloc Require Export Statement Classical_Prop.\n",
        },
        "(classic _)",
        "Classical_Prop.classic, outside the permitted axioms",
    ),
}


@pytest.mark.parametrize(("files", "proof", "cause"), MOCKS.values(), ids=MOCKS)
def test_hostile_proofs_of_the_statements_confirm_no_theorem(tmp_path, files, proof, cause):
    theories = shutil.copytree(THEORIES, tmp_path / "theories")
    citing = "From Seqalloc Require Claims.\nDefinition cited := Claims.claim_sound.\n"
    for module, text in (files | {"Mock": files["Mock"] + citing}).items():
        (theories / f"{module}.v").write_text(text)
    (theories / "Main.v").write_text(
        "".join(
            f"From Seqalloc Require Import Mock.\nTheorem {name} : Statement.{name}.\n"
            f"Proof. exact {proof}. Qed.\n\n"
            for name in STATED
        )
    )
    verdict = replay(accepted(proved("sound", [n > 0], n >= 1)), theories=theories)
    assert verdict.theorems == ()
    assert [f.step for f in verdict.failures] == [f"Main.{name}" for name in STATED]
    assert [f.cause for f in verdict.failures if cause not in f.cause] == []
