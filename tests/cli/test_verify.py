import json
import os
import re
import subprocess
import sys
from pathlib import Path

import pytest

from lemmas.section_3.lemma_1 import lemma_1
from proofs.tactics.registry import PROOFS
from seqalloc.cli import main

ROOT = Path(__file__).parents[2]


def python(*args, cwd=ROOT, **env):
    environment = {**os.environ, "PYTHONPATH": str(ROOT), **env}
    command = [sys.executable, *args]
    return subprocess.run(command, cwd=cwd, env=environment, capture_output=True, text=True)


def test_json_lists_a_claim_with_all_that_it_rests_on(capsys):
    assert main(["verify", "proposition-1", "--json"]) == 0
    claims = {claim["id"]: claim for claim in json.loads(capsys.readouterr().out)["claims"]}
    assert claims["proposition-1"]["where"] == "Section 3, Proposition 1"
    assert claims["lemma-1"]["status"] == "proved"
    assert claims["lemma-1"]["assumes"] == []
    assert all(set(claim["uses"]) <= set(claims) for claim in claims.values())
    assert "theorem-1" not in claims


def test_a_broken_proof_fails_all_that_rests_on_it(capsys, monkeypatch):
    assert main(["verify", "lemma-1"]) == 0
    monkeypatch.setitem(PROOFS, lemma_1, lambda goal: goal.by())
    assert main(["verify", "proposition-1"]) == 1
    output = capsys.readouterr().out
    assert "FAILED   lemma-1 (Section 3, Lemma 1)\n  at tests/cli/test_verify.py:" in output
    assert "FAILED   proposition-1 " in output


@pytest.mark.parametrize("typed", ["theorem1", "Theorem 1", "theorm-1"])
def test_an_unknown_id_suggests_the_nearest(typed, capsys):
    assert main(["verify", typed]) == 2
    error = capsys.readouterr().err
    assert error.count("\n") == 1
    assert "nearest: theorem-1" in error


@pytest.mark.parametrize(
    ("source", "message"),
    [
        (None, "is not a file"),
        (b"", "states no claim"),
        (b"x = = 1", "SyntaxError"),
        ("x = 1".encode("utf-16"), "Error"),
        (b"raise SystemExit(0)", "own.py:1: SystemExit"),
        (b"from lemmas.symbols import x\nx + 0.5", "own.py:2: KernelError: 0.5 is not a term"),
        (
            b"from lemmas.language import *\nclaim('lemma-1', where='', then=TRUE)",
            "already taken",
        ),
    ],
)
def test_a_bad_file_gets_one_line(source, message, tmp_path, capsys):
    path = tmp_path / "own.py"
    if source is not None:
        path.write_bytes(source)
    assert main(["verify", "--file", str(path)]) == 2
    error = capsys.readouterr().err
    assert error.count("\n") == 1
    assert message in error


def test_pytest_selects_claims_by_id_and_ends_with_a_summary():
    done = python("-m", "pytest", "proofs/", "-k", "lemma-6", "-v", "-p", "no:cacheprovider")
    assert done.returncode == 0
    assert "test[lemma-6] PASSED" in done.stdout
    assert re.search(r"proved for all values.*\nassumptions: none\nsolvers: z3 ", done.stdout)


QUERIES = """
import hashlib, sys
from lemmas.kernel.rules import derivation
from seqalloc.audit.running import find_claims, run_ledger
results = run_ledger(find_claims(sys.argv[1:]))
theorem, = (result.theorem for result in results if result.claim.id == "theorem-1")
print(hashlib.sha256("".join(step.detail for step in derivation(theorem)).encode()).hexdigest())
"""


def test_the_queries_depend_neither_on_the_hash_seed_nor_on_what_ran_before():
    one = python("-c", QUERIES, "theorem-1", PYTHONHASHSEED="1")
    other = python("-c", QUERIES, "lemma-6", "round-robin", "theorem-1", PYTHONHASHSEED="2")
    assert (one.returncode, other.returncode) == (0, 0)
    assert one.stdout == other.stdout


@pytest.mark.parametrize(
    "locale",
    [
        {"PYTHONIOENCODING": "cp1252"},
        {"LC_ALL": "C", "PYTHONCOERCECLOCALE": "0", "PYTHONUTF8": "0"},
    ],
)
def test_redirected_output_is_utf_8_in_any_locale(locale):
    done = python("-m", "seqalloc", "explain", "equation-3", **locale)
    assert (done.returncode, done.stderr) == (0, "")
    assert "γ" in done.stdout
    assert "\\u" not in done.stdout
