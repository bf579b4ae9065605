"""Coq as other systems install it, by way of stand-ins on PATH."""

import json
import os
import shutil
import signal
import time

import pytest

from seqalloc.cli import main
from seqalloc.crosschecks.coq.toolchain import Task, run_tasks


@pytest.fixture
def install(tmp_path, monkeypatch):
    """Leaves only the given shell scripts on PATH."""

    def only(**programs):
        for name, script in programs.items():
            (tmp_path / name).write_text(f"#!/bin/sh\nPATH='{os.environ['PATH']}'\n{script}\n")
            (tmp_path / name).chmod(0o755)
        monkeypatch.setenv("PATH", str(tmp_path))

    return only


def test_the_program_rocq_is_enough(coq, install, capsys):
    install(
        rocq=f"""
        command=$1; shift
        case "$command $1" in
          "compile --version") echo "The Rocq Prover, version 9.2" ;;
          compile*) exec {shutil.which("coqc")} "$@" ;;
          check*) exec {shutil.which("coqchk")} "$@" ;;
          *) exit 1 ;;
        esac"""
    )
    assert main(["replay", "gamma-recursion", "--json"]) == 0
    answer = json.loads(capsys.readouterr().out)
    assert answer["coq"] == "9.2"
    assert "gamma-recursion" in answer["confirmed_claims"]


def failing(error):
    return f"""
        case "$*" in *--version) echo "The Rocq Prover, version 9.2"; exit ;; esac
        printf 'File "./Probe.v", line 1, characters 17-31:\\nError: {error}\\n' >&2; exit 1"""


NO_LIBRARY = (
    "Cannot find a physical path bound to logical path\\nClassical_Prop with prefix Stdlib."
)
UNUSABLE = {
    "none": ({}, "'apt-get install coq' or 'opam install rocq-prover'"),
    "no checker": ({"coqc": "exit 0"}, "needs Coq's coqc and coqchk"),
    "no standard library": ({"rocq": failing(NO_LIBRARY)}, "9.2 lacks its standard library"),
    "broken": ({"rocq": failing("Out of memory.")}, "a file of one line: Out of memory."),
    "another program": ({"rocq": "echo hello"}, "names no version: hello"),
}


@pytest.mark.parametrize(("programs", "cause"), UNUSABLE.values(), ids=UNUSABLE)
def test_a_coq_that_cannot_serve_gets_one_line_and_no_claim_is_blamed(
    install, capsys, programs, cause
):
    install(**programs)
    assert main(["replay", "theorem-1"]) == 2
    output, error = capsys.readouterr()
    assert (output, error.count("\n")) == ("", 1)
    assert cause in error


def test_an_interrupt_ends_the_running_tasks(tmp_path):
    tasks = {"slow": Task(["sh", "-c", "echo $$ > id; mv id pid; exec sleep 100"])}

    def interrupt(*_):
        while not (tmp_path / "pid").exists():
            time.sleep(0.01)
        raise KeyboardInterrupt

    previous = signal.signal(signal.SIGALRM, interrupt)
    signal.setitimer(signal.ITIMER_REAL, 0.3)
    try:
        with pytest.raises(KeyboardInterrupt):
            run_tasks(tasks, tmp_path, lambda done, total: None)
    finally:
        signal.signal(signal.SIGALRM, previous)
    with pytest.raises(ProcessLookupError):
        os.kill(int((tmp_path / "pid").read_text()), 0)
