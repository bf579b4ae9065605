"""What only a real process shows: start-up, pipes, the terminal and Ctrl-C."""

import os
import select
import signal
import subprocess
import sys
from importlib.metadata import version
from pathlib import Path

import pytest

SEQALLOC = [sys.executable, "-m", "seqalloc"]
PATIENCE = 120  # seconds before a hung process fails its test
posix = pytest.mark.skipif(os.name != "posix", reason="needs POSIX signals and terminals")


def test_version():
    out = subprocess.check_output([*SEQALLOC, "--version"], text=True, timeout=PATIENCE)
    assert out == f"seqalloc {version('seqalloc')}\n"


def test_start_up_imports_no_solver_and_no_proof():
    script = (
        "import sys; from seqalloc.cli import main; main(['welfare', '12']); print(*sys.modules)"
    )
    out = subprocess.check_output([sys.executable, "-c", script], text=True, timeout=PATIENCE)
    loaded = set(out.splitlines()[-1].split())
    assert "engine.welfare.recursions" in loaded
    assert not loaded & {"z3", "sympy", "cvc5", "numpy", "lemmas", "proofs", "jinja2", "tqdm"}


@posix
@pytest.mark.parametrize("line", ["welfare 12", "optimize --items 14 --scoring approval:14 --json"])
def test_a_closed_pipe_ends_the_command_quietly(line):
    reader, writer = os.pipe()
    os.close(reader)
    done = subprocess.run(
        [*SEQALLOC, *line.split()], stdout=writer, stderr=subprocess.PIPE, timeout=PATIENCE
    )
    os.close(writer)
    assert (done.returncode, done.stderr) == (141, b"")


@posix
def test_bad_input_is_one_line_even_with_stdout_closed():
    done = subprocess.run(
        [*SEQALLOC, "welfare", ""],
        stderr=subprocess.PIPE,
        preexec_fn=lambda: os.close(1),
        timeout=PATIENCE,
    )
    assert (done.returncode, done.stderr) == (2, b"seqalloc: error: the policy is empty\n")


@pytest.mark.skipif(not Path("/dev/full").exists(), reason="needs /dev/full")
def test_a_full_disk_is_one_line():
    with open("/dev/full", "w") as full:
        done = subprocess.run(
            [*SEQALLOC, "welfare", "12"], stdout=full, stderr=subprocess.PIPE, timeout=PATIENCE
        )
    assert done.returncode == 2
    assert done.stderr == b"seqalloc: error: [Errno 28] No space left on device\n"


@posix
def test_a_terminal_shows_progress_and_ctrl_c_stops_cleanly():
    import termios

    screen, terminal = os.openpty()
    termios.tcsetwinsize(terminal, (24, 80))

    def read_until(text):
        shown = b""
        while text not in shown:
            assert select.select([screen], [], [], PATIENCE)[0], shown
            shown += os.read(screen, 4096)
        return shown

    process = subprocess.Popen(
        [*SEQALLOC, "confirm", "20000"],
        stdout=subprocess.PIPE,
        stderr=terminal,
        # A background job inherits an ignored SIGINT.
        preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL),
    )
    try:
        assert b"confirm" in read_until(b"% |")
        process.send_signal(signal.SIGINT)
        assert b"Traceback" not in read_until(b"seqalloc: interrupted")
        assert process.communicate(timeout=PATIENCE)[0] == b""
        assert process.returncode == 130
    finally:
        process.kill()
        os.close(screen)
        os.close(terminal)
