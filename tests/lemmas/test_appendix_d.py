"""Theorem 4 is proved by the paper's own route, and the witnesses against its lines are fair."""

from itertools import product

import pytest

from lemmas import contents
from lemmas.appendix_d.notation import IN_A, x_tilde
from lemmas.language import Claim
from lemmas.language.evaluate import Evaluator, evaluate
from lemmas.language.points import completions
from lemmas.symbols import k, m
from proofs.ledger import Ledger

CLAIMS = {e.id: e for e in contents.entries_in("appendix_d") if isinstance(e, Claim)}
REFUTED = [claim for claim in CLAIMS.values() if claim.refutation]
each_refutation = pytest.mark.parametrize("claim", REFUTED, ids=lambda claim: claim.id)


@pytest.fixture(scope="module")
def route():
    """Every claim that the derivation of Theorem 4 rests on."""
    ledger = Ledger(contents.claims())
    found, waiting = set(), ["theorem-4"]
    while waiting:
        if (name := waiting.pop()) not in found:
            found.add(name)
            result = ledger.check(ledger.claims[name])
            assert (result.status, result.assumes) == ("proved", ())
            waiting += result.uses
    return found


def test_the_route_passes_through_every_numbered_line(route):
    assert {f"equation-{number}" for number in range(3, 16)} <= route
    assert {f"lemma-{number}" for number in range(3, 7)} <= route
    cases = product((1, 2), ("g", "odd", "even"))
    assert {"theorem-4-base-case", *(f"theorem-4-case-{n}-{part}" for n, part in cases)} <= route


@each_refutation
def test_the_repair_is_what_the_proof_uses(claim, route):
    assert claim.refutation.corrected_by in route
    assert claim.refutation.within in route


@each_refutation
def test_a_witness_outside_a_k_is_declared(claim):
    witness = claim.refutation.witness
    outside = x_tilde in witness and not evaluate(IN_A, witness)
    assert outside == (claim.refutation.holds_on is not None)


@each_refutation
def test_the_witness_fails_at_no_smaller_level_or_number_of_steps(claim):
    witness, evaluator = claim.refutation.witness, Evaluator()
    failing = [
        (level, steps)
        for level, steps in product(range(witness[k] + 1), range(witness[m] + 1))
        for point in completions(claim, {**witness, k: level, m: steps}, evaluator)
        if not evaluator(claim.then, point)
    ]
    assert failing == [(witness[k], witness[m])]
