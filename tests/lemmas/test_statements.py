"""The statements against the evaluator, which shares nothing with their proofs."""

from random import Random

import pytest
from hypothesis import HealthCheck, given, settings
from hypothesis import strategies as st

from lemmas import contents
from lemmas.language.claims import Claim
from lemmas.language.evaluate import Evaluator, TooLargeError
from lemmas.language.points import SAMPLE_CALL_LIMIT, random_point
from lemmas.language.printing import show_point

GENERAL = [claim for claim in contents.claims() if claim.recorded in ("proved", "assumed")]


@pytest.mark.parametrize("claim", GENERAL, ids=lambda claim: claim.id)
def test_the_statement_holds_at_random_exact_points(claim):
    evaluated = []

    @settings(
        derandomize=True, max_examples=20, deadline=None, suppress_health_check=list(HealthCheck)
    )
    @given(st.integers(0, 10**6), st.integers(2, 7))
    def holds(seed, size):
        evaluator = Evaluator(SAMPLE_CALL_LIMIT // 4)
        point = random_point(claim, Random(seed), size, evaluator)
        if point is not None:
            try:
                assert evaluator(claim.then, point), show_point(point)
            except TooLargeError:
                return
            evaluated.append(point)

    holds()
    assert evaluated, "no point met the hypotheses"


def test_ids_are_unique_and_references_resolve():
    ids = [entry.id for entry in contents.entries()]
    assert len(ids) == len(set(ids))
    for claim in contents.claims():
        if found := claim.refutation:
            assert {found.corrected_by, found.within, found.holds_on} - {None} <= set(ids)


def test_every_numbered_result_is_in_the_ledger():
    numbered = {"lemma": 6, "proposition": 9, "theorem": 4, "corollary": 2, "example": 5}
    expected = {f"{kind}-{n}" for kind, last in numbered.items() for n in range(1, last + 1)}
    assert expected <= {entry.id for entry in contents.entries()}


def test_no_claim_is_left_out_of_the_contents():
    import importlib
    import pkgutil

    import lemmas

    listed = set(contents.entries())
    for module in pkgutil.walk_packages(lemmas.__path__, "lemmas."):
        for value in vars(importlib.import_module(module.name)).values():
            assert not isinstance(value, Claim) or value in listed, value.id
