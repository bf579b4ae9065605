import json
import os
import subprocess
import sys
from pathlib import Path

import pytest

from seqalloc.cli import main
from seqalloc.crosschecks.coq.axioms import PERMITTED
from seqalloc.crosschecks.coq.written import Written

ROOT = Path(__file__).parents[2]
AWKWARD = str(Path(__file__).with_name("awkward_claims.py"))


def contents(folder):
    return {file.name: file.read_bytes() for file in folder.iterdir()}


def test_a_users_claims_replay_whatever_their_names_but_not_on_trust(coq, capsys):
    assert main(["replay", "--file", AWKWARD, "--json"]) == 1
    answer = json.loads(capsys.readouterr().out)
    assert {failure["claim"]: failure["cause"] for failure in answer["failures"]} == {
        "hearsay": "it is assumed, and Coq takes nothing on trust",
        "on-hearsay": "it uses hearsay, which failed",
    }
    assert answer["confirmed"] == answer["claims"] - 2 == len(answer["confirmed_claims"]) > 20
    assert set(answer["axioms"]) <= set(PERMITTED)
    assert "theorem_1" in answer["confirmed_claims"]
    assert answer["theorems"] == []  # A user's id does not pass for the theorem of that name.


def test_make_builds_an_export_without_python(coq, tmp_path):
    assert main(["export", str(tmp_path), "--format", "coq", "gamma-recursion"]) == 0
    build = "coq_makefile -f _CoqProject -o Makefile && make"
    built = subprocess.run(build, shell=True, cwd=tmp_path, capture_output=True, text=True)
    assert built.returncode == 0, built.stderr
    assert "\nclassic " in built.stdout
    assert "Theorem claim_gamma_recursion :" in (tmp_path / "Claims.v").read_text()


def test_the_bytes_depend_on_neither_the_hash_seed_nor_the_workers(tmp_path):
    for seed, cores in (("1", 1), ("2", 3)):
        script = (
            "import sys; from seqalloc.cli import main; from seqalloc.crosschecks import workers\n"
            f"workers.cores = lambda: {cores}; sys.exit(main(sys.argv[1:]))"
        )
        command = ["export", str(tmp_path / seed), "--format", "coq", "lemma-4-alternating-sum-odd"]
        environment = {**os.environ, "PYTHONHASHSEED": seed}
        subprocess.run(
            [sys.executable, "-c", script, *command], cwd=ROOT, env=environment, check=True
        )
    assert "Steps1.v" in contents(tmp_path / "1")
    assert contents(tmp_path / "1") == contents(tmp_path / "2")


def test_an_export_replaces_its_own_files_and_no_others(tmp_path, capsys):
    command = ["export", str(tmp_path), "--format", "coq", "gamma-recursion"]
    assert main(command) == 0
    (tmp_path / "Mine.v").write_text("mine")
    before = contents(tmp_path)
    (tmp_path / "Steps9.v").write_bytes(before["Steps1.v"])
    assert main(command) == 0
    assert contents(tmp_path) == before
    (tmp_path / "Steps1.v").write_text("mine")
    assert main(command) == 2
    assert "Steps1.v was not written by this command" in capsys.readouterr().err
    assert contents(tmp_path) == before | {"Steps1.v": b"mine"}


def test_main_owes_a_theorem_for_each_exported_claim_that_is_stated():
    written = Written()
    cited = {name for theorem in written.stated_in for name in written.cited_by(theorem)}
    owed = written.theorems({"claim_theorem_1", "claim_lemma_1"}, cited - {"claim_theorem_1"})
    assert set(owed) == {"theorem_1", "rankings_once", "profiles_once", "worked_value"}
    texts = written.limited_to(owed)
    assert "BridgeTheorem1" in texts["Main"]
    assert "round_robin" not in texts["Main"] + texts["Check"]
    assert written.theorems({"claim_lemma_1"}, cited) == []


@pytest.mark.parametrize("command", [["replay"], ["export", "unused", "--format", "coq"]])
def test_a_claim_without_a_proof_is_refused(command, capsys):
    assert main([*command, "proposition-6-confirmed"]) == 2
    assert "proposition-6-confirmed is checked by evaluation only" in capsys.readouterr().err
