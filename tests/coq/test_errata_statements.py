"""Errata.v: its length, its worked value, and the claims that bring its theorems along."""

import json
import re
from fractions import Fraction

import pytest

import seqalloc
from seqalloc.crosschecks.coq.written import Written, referees_files, required_by

ERRATA = referees_files()["Errata"]


def test_it_is_short_and_loads_nothing_generated():
    assert len(ERRATA.splitlines()) < 80  # An export adds a line.
    assert required_by(ERRATA) == ["Statement"]


def test_the_worked_values_are_the_engines():
    worked = r"has (\d+/\d+)\. .*?nth \(k - 1\) (\[.*?\])%R 0%R\)\) 3 (\[.*?\]) = \((.*?)\)%R"
    truthful, *lists, strategic = re.search(worked, ERRATA, re.DOTALL).groups()
    scores, policy = (json.loads(part.replace(";", ",")) for part in lists)
    assert seqalloc.expected_welfare(policy, scores) == Fraction(truthful)
    played = seqalloc.expected_welfare(policy, scores, strategic=True)
    assert played == Fraction(strategic.replace(" ", ""))


def test_both_propositions_need_only_the_theorem_on_every_constant():
    claim = "claim_proposition_5_fails_for_every_constant"
    others = {"claim_theorem_3_counterexample", "claim_round_robin"}
    assert Written().theorems({claim}, others) == [
        "proposition_4_is_false",
        "proposition_5_is_false",
    ]


@pytest.mark.parametrize(
    ("refuted", "cited"),
    [
        ("theorem-3", "theorem-3-counterexample"),
        ("proposition-4-as-printed", "proposition-5-fails-for-every-constant"),
        ("proposition-4-against-the-best-policy", "proposition-5-fails-for-every-constant"),
    ],
)
def test_a_refutation_brings_the_claim_that_its_bridge_cites(refuted, cited):
    assert cited in seqalloc.verify(refuted).uses
