import pytest

from lemmas import contents
from proofs.ledger import Ledger
from proofs.summary import summary

LEDGER = pytest.StashKey[Ledger]()


@pytest.fixture(scope="session")
def ledger(pytestconfig):
    return pytestconfig.stash.setdefault(LEDGER, Ledger(contents.claims()))


def pytest_terminal_summary(terminalreporter, config):
    if LEDGER in config.stash:
        terminalreporter.section("seqalloc")
        for line in summary(list(config.stash[LEDGER].results.values())):
            terminalreporter.line(line)
