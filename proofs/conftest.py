import pytest

from lemmas import contents
from proofs.ledger import Ledger
from proofs.ledger.summary import summary

LEDGER = pytest.StashKey[Ledger]()


@pytest.fixture(scope="session")
def ledger(pytestconfig, request):
    ledger = pytestconfig.stash.setdefault(LEDGER, Ledger(contents.claims()))
    chosen = [item for item in request.session.items if item.path.name == "test_claims.py"]
    with ledger.expecting([item.callspec.params["claim"] for item in chosen], statuses_only=True):
        yield ledger


def pytest_terminal_summary(terminalreporter, config):
    if LEDGER in config.stash:
        terminalreporter.section("seqalloc")
        for line in summary(list(config.stash[LEDGER].results.values())):
            terminalreporter.line(line)
