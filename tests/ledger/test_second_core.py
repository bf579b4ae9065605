"""What is evaluated on the second core gets the verdict that it would get on the first."""

import os

import pytest

from lemmas.language import TRUE, checked, refuted
from lemmas.symbols import k
from proofs.ledger import Ledger, running, second_core
from proofs.tactics import checks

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
    with run.expecting(claims if ahead else []):
        return [(r.status, r.error, r.point.get(k)) for r in map(run.check, reversed(claims))]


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
