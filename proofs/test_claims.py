import pytest

from lemmas import contents


@pytest.mark.parametrize("claim", contents.claims(), ids=lambda claim: claim.id)
def test(claim, ledger):
    result = ledger.check(claim)
    if not result.as_recorded:
        failed = [r for r in ledger.results.values() if not r.as_recorded and r is not result]
        cause = [f"{r.claim.id}: {r.error}" for r in failed[:1] if result.error.startswith("it ")]
        message = [f"{claim.id} ({claim.where})", result.error, *cause]
        pytest.fail("\n".join(message), pytrace=False)
