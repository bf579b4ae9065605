"""What the results rest on, read off the derivations of one full run."""

from pathlib import Path

import pytest

from lemmas import contents, kernel
from lemmas.section_2.procedure import mean_over_profiles
from seqalloc.audit.definitions import functions_under
from seqalloc.audit.running import run_ledger

# The assumptions that a claim may rest on. Adding one is a change to docs/trust.md too.
ALLOWED = set()


@pytest.fixture(scope="module")
def results():
    return {result.claim.id: result for result in run_ledger(contents.claims())}


def below(results, id):
    found, stack = set(), [id]
    while stack:
        new = set(results[stack.pop()].uses) - found
        found |= new
        stack += new
    return found


def test_every_assumption_is_on_the_allow_list(results):
    assert {id: r.assumes for id, r in results.items() if not set(r.assumes) <= ALLOWED} == {}


@pytest.mark.parametrize("id", ["theorem-1", "round-robin", "convex-conjecture"])
def test_the_main_theorems_are_about_the_mean_and_assume_nothing(results, id):
    assert (results[id].status, results[id].assumes) == ("proved", ())
    assert {side.value.name for side in results[id].claim.then.args} == {"expected_welfare"}


@pytest.mark.parametrize(
    "id", ["round-robin-with-leftovers", "diminishing-returns", "unit-demand", "round-robin-unique"]
)
def test_the_companion_theorems_are_about_the_mean_and_assume_nothing(results, id):
    assert (results[id].status, results[id].assumes) == ("proved", ())
    for side in results[id].claim.then.args:
        assert mean_over_profiles in functions_under(side)


def test_theorem_1_follows_the_papers_route(results):
    route = {"lemma-1", "lemma-2", "lemma-3", "lemma-6", "equation-3", "theorem-2", "proposition-6"}
    assert route <= below(results, "theorem-1")


def test_the_two_proofs_of_theorem_1_share_only_the_model(results):
    shared = below(results, "theorem-1") & below(results, "borda-many-agents")
    parts = {results[id].claim.module.split(".")[1] for id in shared}
    assert parts <= {"basics", "section_2", "section_3", "rankings"}


def test_the_kernel_is_short_enough_to_read():
    files = Path(kernel.__file__).parent.glob("*.py")
    assert sum(len(file.read_text("utf-8").splitlines()) for file in files) <= 1000


def test_every_released_id_is_still_there():
    released = (Path(__file__).parent / "released_ids.txt").read_text("utf-8").split()
    assert set(released) <= {entry.id for entry in contents.entries()}
