"""Coq confirms that a refuted claim is false, and the output says where it could not."""

import json
from dataclasses import replace
from pathlib import Path

from seqalloc.audit.running import find_claims, run_ledger
from seqalloc.cli import main
from seqalloc.crosschecks.coq import steps
from seqalloc.crosschecks.coq.export import Export
from seqalloc.crosschecks.coq.replaying import replay

FALSE_CLAIMS = str(Path(__file__).with_name("false_claims.py"))


def results(*ids):
    return run_ledger(find_claims(ids))


def test_a_users_refutations_are_confirmed_or_said_to_rest_on_evaluation(coq, capsys):
    assert main(["replay", "--file", FALSE_CLAIMS, "--json"]) == 0
    answer = json.loads(capsys.readouterr().out)
    assert answer["refutations"] == [*answer["refutations_confirmed"], "too-long"]
    assert len(answer["refutations_confirmed"]) == 19
    assert answer["refuted_by_evaluation_only"] == ["too-long"]
    assert (answer["claims"], answer["confirmed_claims"]) == (1, ["repair"])


def test_a_claim_without_a_theorem_is_refused_by_name(coq, capsys):
    assert main(["replay", "too-long", "--file", FALSE_CLAIMS]) == 2
    assert "too-long is refuted by evaluation only" in capsys.readouterr().err


def test_a_certificate_of_another_statement_confirms_nothing(coq):
    true, other = [
        r for r in results("example-3-other-sum", "total-in-terms-of-p") if r.status == "refuted"
    ]
    verdict = replay([true, replace(other, certificate=true.certificate)])
    assert verdict.refutations_confirmed == (true.claim.id,)
    assert [failure.claim for failure in verdict.failures] == [other.claim.id]
    assert verdict.failures[0].cause.startswith("Coq refuses Steps1.v")


def test_a_refutation_of_the_projects_own_may_not_rest_on_evaluation():
    (result,) = [r for r in results("example-3-other-sum") if r.status == "refuted"]
    export = Export([replace(result, certificate=None, by_evaluation_only=True)])
    assert "by evaluation only" in export.failures[0].cause


def test_a_computation_is_replayed_without_a_search(monkeypatch):
    (result,) = [r for r in results("case-1-odd-substitution") if r.status == "refuted"]
    honest = steps.prove_linear

    def only_with_variables(library, oracle, facts, goal):
        assert goal.free or goal is result.certificate.conclusion
        return honest(library, oracle, facts, goal)

    monkeypatch.setattr(steps, "prove_linear", only_with_variables)
    assert Export([result]).failures == []
