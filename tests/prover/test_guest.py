"""The prover inside someone else's program, and on input of an awkward size."""

import pickle
import subprocess
import sys
from fractions import Fraction

import pytest

from lemmas.kernel.terms import MAX_DEPTH, KernelError
from seqalloc.prover import verify

IDS = ["lemma-3", "equation-3", "lemma-4", "gamma-at-least-one", "lemma-4-link-2"]
STATUSES = [*["proved"] * 4, "refuted"]


def program(tmp_path, source):
    (file := tmp_path / "host.py").write_text(source, "utf-8")
    done = subprocess.run([sys.executable, file], capture_output=True, text=True, timeout=300)
    assert done.returncode == 0, done.stderr
    return done.stdout.strip()


def test_threads_and_the_limits_of_the_host(tmp_path):
    source = f"""
import gc, sys
from concurrent.futures import ThreadPoolExecutor
limit = sys.getrecursionlimit()
from seqalloc.prover import verify
gc.freeze()
print([result.status for result in ThreadPoolExecutor(4).map(verify, {IDS * 2})])
assert sys.getrecursionlimit() == limit and gc.get_freeze_count() > 10_000 and gc.isenabled()
"""
    assert program(tmp_path, source) == str(STATUSES * 2)


@pytest.mark.parametrize("method", ["fork", "spawn"])
def test_a_pool_of_processes(tmp_path, method):
    source = f"""
import multiprocessing
from seqalloc.prover import *
twice = recursive("twice", [k], INT, lambda twice: ite(k <= 0, 0, twice(k - 1) + 2))
own = claim("own", then=twice(1) == 2, draw=lambda rng: {{}})
proves(own)(lambda goal: goal.by(twice))
if __name__ == "__main__":
    with multiprocessing.get_context("{method}").Pool(2) as pool:
        *results, mine = pool.map(verify, [*{IDS}, own])
    assert mine.claim is own and mine.status == "proved" and mine.theorem is None
    assert results[0].claim is named("lemma-3") and "evaluation only" not in repr(results[-1])
    print([result.status for result in results])
"""
    assert program(tmp_path, source) == str(STATUSES)


def test_a_theorem_does_not_travel_and_an_error_does(run):
    with pytest.raises(KernelError, match="cannot be copied or pickled"):
        pickle.dumps(verify("length-nonnegative").theorem)
    with pytest.raises(KernelError) as failure:
        run("open_goal(claim('no', then=k < 0)).by()")
    assert str(pickle.loads(pickle.dumps(failure.value))) == str(failure.value)


@pytest.mark.parametrize(
    ("step", "then"),
    [("u, v = (u + v) / 2, (u + 3 * v) / 4", "u + v >= 0"), ("u = u * u", "u >= 0")],
)
def test_a_recurrence_that_is_unrolled_in_a_loop(run, step, then):
    source = f"u, v = x, y\nfor _ in range(40): {step}\n"
    source += f"c = claim('c', given=[x >= 0, y >= 0], then={then})"
    assert "no counterexample" in run(source, "verify(c)").error
    assert len(run("", "repr(c)")) < 10_000
    assert "left side:  0\n" in run("", "verify(claim('no', given=[x == 0], then=u > 0))").error
    assert "written out" in run("proves(c)(lambda goal: goal.by())", "verify(c)").error


def test_a_term_as_deep_as_the_kernel_allows(run):
    source = f"t = x\nfor _ in range({MAX_DEPTH - 10}): t = t + 1\nc = claim('deep', then=t > x)"
    assert run(source + "\nopen_goal(c).by()", "repr(verify(c))").startswith("proved deep: x + 1")
    assert run("import pickle", "pickle.loads(pickle.dumps(t)) is t")


def test_a_huge_numeral(run):
    source = "c = claim('huge', given=[k >= 10**5000], then=k > 0)\nopen_goal(c).by()"
    assert run(source, "repr(verify(c))").startswith("proved huge: k ≥ 10000")
    assert "false at k = 10000" in run("", "verify(claim('no', then=k < 10**5000))").error


@pytest.mark.parametrize("size", ["10**9", "10**30"])
def test_a_range_past_the_limit_is_refused(run, size):
    result = run("", f"verify(checked('wide', then=k >= 0, over={{k: range({size})}}))")
    assert result.error == "a check may range over at most 100,000,000 points"


def test_expected_utility_at_six_items_is_checked_and_refuted_by_lemma_2(run):
    source = """
second = expected_utility(2, borda, alternating(2, p), 2)
c = checked("six", then=second <= 13, over={p: range(1, 7)})
r = refuted(
    "seven", then=second <= 12, witness={p: 6}, kind="false statement", corrected_by="six", about=""
)
"""
    for result in run(source, "verify(c), verify(r)"):
        assert (result.as_recorded, result.uses) == (True, ("lemma-2",))
    assert run("", "evaluate(second, {p: 6})") == Fraction(595, 48)
