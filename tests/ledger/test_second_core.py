"""What is evaluated on the second core gets the verdict that it would get on the first."""

import os

import pytest

from lemmas import contents
from lemmas.language import TRUE, checked, listed, refuted
from lemmas.section_2.policies import borda
from lemmas.section_2.procedure import expected_welfare
from lemmas.section_3.lemma_2 import lemma_2
from lemmas.symbols import k
from proofs.ledger import Ledger, running, second_core
from proofs.tactics import checks
from proofs.tactics.registry import PROOFS
from seqalloc.audit.running import find_entry

pytestmark = pytest.mark.skipif(not hasattr(os, "fork"), reason="needs fork()")


@pytest.fixture(autouse=True)
def two_cores(monkeypatch):
    monkeypatch.setattr(second_core, "cores", lambda: 2)
    monkeypatch.setattr(running, "_LONG_RUN", 0)
    monkeypatch.setattr(running, "in_library", lambda _: True)


def below_five(id, witness):
    options = {"kind": "false step", "corrected_by": "true", "about": ""}
    return refuted(id, where="", then=k < 5, witness={k: witness}, **options)


def outcomes(claims, ahead):
    run = Ledger(claims)
    with run.expecting(claims if ahead else [], statuses_only=True):
        results = map(run.check, reversed(claims))
        return [(r.status, r.error, r.point.get(k), r.uses, r.by_evaluation_only) for r in results]


def test_the_verdicts_and_messages_are_the_same():
    claims = [
        checked("true", where="", then=k < 5, over={k: range(5)}),
        checked("false", where="", then=k < 5, over={k: range(9)}),
        below_five("refuted", 5),
        below_five("not-refuted", 4),
    ]
    found = outcomes(claims, ahead=True)
    assert [status for status, *_ in found] == ["failed", "refuted", "failed", "checked"]
    assert found == outcomes(claims, ahead=False)


def test_the_work_is_done_there_and_is_done_here_if_that_process_dies():
    here, ran_here = os.getpid(), []
    claims = [checked(id, where="", then=TRUE) for id in ("before", "fatal", "after")]

    def check(claim):
        if claim.id == "fatal" and os.getpid() != here:
            os._exit(1)
        ran_here.append(claim.id)

    for claim in claims:
        checks(claim)(check)
    assert {status for status, *_ in outcomes(claims, ahead=True)} == {"checked"}
    assert ran_here == ["after", "fatal"]


def test_a_certificate_that_stays_there_counts_only_once_its_shortcuts_are_proved(monkeypatch):
    def result():
        run = Ledger(contents.claims())
        with run.expecting([claim], statuses_only=True):
            return run.check(claim)

    claim = find_entry("table-1-left-4-welfare")
    assert (result().certificate, result().by_evaluation_only) == (None, False)
    claim = refuted(
        "small",
        then=expected_welfare(2, borda, listed(1, 2)) == 0,
        kind="false step",
        corrected_by="length-nonnegative",
        about="",
    )
    assert (result().status, result().uses) == ("refuted", ("lemma-2",))
    monkeypatch.setitem(PROOFS, lemma_2, lambda goal: goal.by())
    assert result().error == "it uses lemma-2, which failed"
