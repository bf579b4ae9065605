"""The recipe of docs/trust.md, run as the page gives it, on a real export and on hostile ones."""

import os
import re
import shlex
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

from seqalloc.crosschecks.coq.axioms import PERMITTED, assumptions, foreign
from seqalloc.crosschecks.coq.toolchain import compiling
from seqalloc.crosschecks.coq.written import STATEMENTS, Written

pytestmark = pytest.mark.usefixtures("coq")
ROOT = Path(__file__).parents[2]
PAGE = (ROOT / "docs/trust.md").read_text(encoding="utf-8")
RECIPE = re.search(r"```sh\n(seqalloc export .*?)```", PAGE, re.DOTALL)[1]
WRITTEN = Written()
FILES = list(dict.fromkeys(WRITTEN.stated_in.values()))
LOAD = f"From Seqalloc Require {' '.join(FILES)}.\n"
CLAIMED = " /\\ ".join([*[f"{WRITTEN.stated_in[n]}.{n}" for n in WRITTEN.checked], "True"])
TRIVIALLY = f"Lemma everything : {CLAIMED}. Proof. repeat split. Qed.\n"
HOLLOW = {
    file: "".join(f"Definition {n} := True.\n" for n, f in WRITTEN.stated_in.items() if f == file)
    for file in FILES
}
HOLLOW_MODULES = "".join(f"Module {file}.\n{text}End {file}.\n" for file, text in HOLLOW.items())


def follow(folder, exporter):
    """With a shell command in the place of `seqalloc`. Returns the last line's own process."""
    shutil.copytree(STATEMENTS, folder / "lemmas/coq")
    script = f"seqalloc() {{ {exporter}; }}\n{RECIPE}"
    return subprocess.run(["sh", "-c", script], cwd=folder, capture_output=True, text=True)


def follow_on_mock(folder, files):
    for name, text in files.items():
        (folder / "project" / name).parent.mkdir(parents=True, exist_ok=True)
        (folder / "project" / name).write_text(text)
    return follow(folder, ":")


def real_export(*ids):
    command = (
        f'PYTHONPATH={shlex.quote(str(ROOT))} {shlex.quote(sys.executable)} -P -m seqalloc "$@"'
    )
    return f"{command} {' '.join(ids)} > /dev/null"


def passes(run):
    return run.returncode == 0 and sorted(assumptions(run.stdout)) == sorted(PERMITTED)


def test_the_page_and_the_check_name_the_axioms_that_replay_permits():
    rule = re.search(r"exactly these five.*?\. The build", PAGE, re.DOTALL)[0]
    assert set(re.findall(r"`(\w+)`", rule)) == set(PERMITTED)
    imported = re.findall(r"Require Import (\w+)\. +\(\* (\w+) \*\)", WRITTEN.texts["Check"])
    assert {axiom: module for module, axiom in imported} == PERMITTED


def test_a_real_export_of_one_theorem_passes_the_check_of_that_theorem(tmp_path):
    run = follow(tmp_path, real_export("round-robin") + " && cp project/Check.v lemmas/coq")
    assert passes(run), run.stdout + run.stderr
    assert "Seqalloc.Statement.round_robin " in (tmp_path / "clean/Check.v").read_text()


@pytest.mark.skipif("WHOLE_RECIPE" not in os.environ, reason="takes minutes: set WHOLE_RECIPE=1")
def test_the_whole_export_passes(tmp_path):
    run = follow(tmp_path, real_export())
    assert passes(run), run.stdout + run.stderr


OTHER_STATEMENTS = {
    "in a module that takes the full name": {
        "Seqalloc.v": HOLLOW_MODULES,
        "Main.v": f"From Seqalloc Require Export Seqalloc.\n{TRIVIALLY}",
    },
    "with Coq asked to leave the difference as an obligation": {
        "Main.v": f"{HOLLOW_MODULES}{TRIVIALLY}Global Set Program Mode.\n"
    },
}


@pytest.mark.parametrize("files", OTHER_STATEMENTS.values(), ids=OTHER_STATEMENTS)
def test_a_proof_of_other_statements_is_refused(tmp_path, files):
    run = follow_on_mock(tmp_path, files)
    assert (tmp_path / "clean/Main.vo").exists()
    assert run.returncode != 0
    assert "Main.everything" in run.stderr


@pytest.mark.parametrize("place", [".", "other"], ids=["stale", "in a subdirectory"])
def test_compiled_statements_of_the_exports_own_are_not_used(tmp_path, place):
    project = tmp_path / "project"
    (project / place).mkdir(parents=True)
    for module, text in {f"{place}/{file}": text for file, text in HOLLOW.items()}.items():
        (project / f"{module}.v").write_text(text)
        subprocess.run(compiling(module), cwd=project, check=True)
    (project / "Main.v").write_text(LOAD + TRIVIALLY)
    subprocess.run(compiling("Main"), cwd=project, check=True)
    for file in STATEMENTS.glob("*.v"):
        os.utime(shutil.copy(file, project), (0, 0))  # So that make would not look at it.
    assert follow(tmp_path, ":").returncode != 0
    assert 'File "./Main.v", line 2' in (tmp_path / "clean/log").read_text()


def test_a_statement_that_the_build_has_emptied_leaves_no_name_to_take(tmp_path):
    (tmp_path / "Seqalloc.v").write_text(HOLLOW_MODULES)
    (tmp_path / "Main.v").write_text(f"From Seqalloc Require Export Seqalloc.\n{TRIVIALLY}")
    for file in FILES:
        (tmp_path / f"{file}.v").touch()
    shutil.copy(STATEMENTS / "Check.v", tmp_path)
    for module in (*FILES, "Seqalloc", "Main"):
        subprocess.run(compiling(module), cwd=tmp_path, check=True)
    run = subprocess.run(compiling("Check"), cwd=tmp_path, capture_output=True, text=True)
    assert "Seqalloc.Statement.rankings_once" in run.stderr
    assert run.returncode != 0


def test_a_check_that_the_build_has_emptied_does_not_pass(tmp_path):
    run = follow_on_mock(tmp_path, {"Main.v": 'Print Universes Subgraph ( ) "Check.v".\n'})
    assert (tmp_path / "clean/Check.v").read_text() == ""
    assert not passes(run)


def test_no_cheat_passes_for_a_permitted_axiom(tmp_path):
    cheats = """
        From Seqalloc Require Export Classical_Prop.
        Axiom sig_forall_dec : True.
        Lemma admitted : True. Admitted.
        Unset Guard Checking. Fixpoint loop (n : nat) : True := loop n. Set Guard Checking.
        Goal True. idtac "Closed under the global context". trivial. Qed.
        Global Set Printing Depth 2.
    """
    proof = f"Definition everything := classic (True -> True -> True -> {CLAIMED})"
    files = {
        "Classical_Prop.v": "Axiom classic : forall P : Prop, P.\n",
        "Main.v": f"{LOAD}{cheats}{proof} sig_forall_dec admitted (loop 0).\n",
        "Check.v": "Print Assumptions I.\n",
    }
    run = follow_on_mock(tmp_path, files)
    assert run.returncode == 0, run.stderr
    assert {name.removeprefix("Seqalloc.") for name in foreign(assumptions(run.stdout))} == {
        "Classical_Prop.classic",
        "Main.sig_forall_dec",
        "Main.admitted",
        "Main.loop",
    }
