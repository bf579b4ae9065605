"""A refutation is a theorem of the kernel, where the kernel can compute that far."""

from fractions import Fraction

import pytest

from lemmas import contents
from lemmas.kernel import rules
from lemmas.language import (
    BOOL,
    INT,
    INT_SET,
    POINT,
    REAL,
    between,
    claim,
    empty,
    exists,
    first,
    forall,
    function_of,
    image,
    implies,
    insert,
    ite,
    lam,
    list_of,
    member,
    recursive,
    refuted,
    remove,
    table,
    union,
    variable,
)
from lemmas.language.claims import recording
from lemmas.language.evaluate import evaluate
from lemmas.section_2.gamma import gamma
from lemmas.symbols import g, i, j, k, x
from proofs.ledger import Ledger
from proofs.ledger.summary import summary
from proofs.tactics import ProofError, disproves, proves
from proofs.tactics.computing import computed

S, z = variable("S", INT_SET), variable("z", POINT)
flag, reals = variable("flag", BOOL), variable("reals", list_of(REAL))
holds = variable("holds", function_of(INT, BOOL))
count = recursive("count_down", [k], INT, lambda count: ite(k <= 0, 0, count(k - 1) + 1))
PAIR = insert(1, insert(4, empty(INT_SET)))


def result(then, witness, disproof=None):
    with recording():
        repair = claim("repair", then=k == k)
        false = refuted(
            "false", then=then, witness=witness, kind="false step", corrected_by="repair", about=""
        )
    proves(repair)(lambda goal: goal.by())
    if disproof:
        disproves(false)(disproof)
    return Ledger([repair, false]).check(false)


@pytest.mark.parametrize(
    ("then", "witness"),
    [
        (gamma(k) <= 4, {k: 25}),
        (x * x >= x, {x: Fraction(1, 2)}),
        (k / (k + 1) == k // 2 + k % 3, {k: 4}),
        (flag | (first(z) > 0), {flag: False, z: (Fraction(-1, 3), 2)}),
        (reals != reals, {reals: (1, Fraction(1, 2))}),
        (g(k) < g(k + 1), {g: table(1, 2), k: 2}),
        (g(k) < g(k + 1), {g: lambda q: q * q, k: -5}),
        (holds(k), {holds: lambda q: q > 0, k: 0}),
        (ite(flag, g, lam(j, j))(k) == 0, {flag: False, g: table(), k: 2}),
        (forall(j, implies(between(1, j, k), g(j) > 0)), {g: table(1, 0, 1), k: 3}),
        (exists(j, between(1, j, k) & (j * j == 10)), {k: 5}),
        (~forall([i, j], implies((i >= 1) & (i < j) & (j <= k), i * i < j * j)), {k: 4}),
        (exists(j, member(j, S) & (gamma(j) > 9)), {S: {1, 5}}),
        (image(lam(j, j * j, INT), S) != PAIR, {S: {-2, 1, 2}}),
        (remove(k, union(S, PAIR)) == S, {S: {1, 2}, k: 2}),
    ],
)
def test_the_kernel_proves_that_a_refuted_statement_is_false(then, witness):
    found = result(then, witness)
    assert (found.status, found.theorem, found.caveats) == ("refuted", None, [])
    assert found.certificate.conclusion is ~found.claim.statement
    assert (found.certificate.hypotheses, rules.assumptions(found.certificate)) == ((), [])


def test_past_the_limit_it_is_refuted_by_evaluation_only():
    found = result(count(k) == 0, {k: 12_000})
    assert (found.status, found.certificate) == ("refuted", None)
    assert "by evaluation only" in found.caveats[0]
    assert "refuted by evaluation only: false" in summary([found])


def test_a_proof_may_stand_in_for_the_computation():
    def disproof(goal):
        goal.by(goal.exhibit(goal.conclusion, (1, 0), goal.compute(count(1))))

    assert result(count(k) == j, {k: 12_000, j: 0}, disproof).certificate
    assert result(count(k) == j, {k: 12_000, j: 0}, lambda goal: goal.by()).status == "failed"


def test_a_false_formula_is_never_computed_to_be_true():
    assert not evaluate(gamma(5) == 2)
    with pytest.raises(ProofError, match="computes to false"):
        computed(gamma(5) == 2, print)


def test_every_refutation_and_every_check_that_a_finding_cites_has_a_certificate():
    ledger, cited = Ledger(contents.claims()), contents.cited_by_findings()
    for entry in contents.claims():
        if entry.refutation or (entry.recorded == "checked" and entry.id in cited):
            wanted = ~entry.statement if entry.refutation else entry.statement
            certificate = ledger.check(entry).certificate
            assert certificate, entry.id
            assert certificate.conclusion is wanted
