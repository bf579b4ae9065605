"""`seqalloc compare`, on good files and bad ones."""

import gzip
import io
import json
import subprocess
import sys
import tarfile

import pytest

from proofs.ledger import Result
from seqalloc.audit import running
from seqalloc.cli import main


@pytest.fixture
def run(tmp_path, capsys, monkeypatch):
    monkeypatch.chdir(tmp_path)

    def on(content, *flags, code=0):
        (tmp_path / "source").write_bytes(content.encode() if isinstance(content, str) else content)
        assert main(["compare", "source", *flags]) == code
        assert [path.name for path in tmp_path.iterdir()] == ["source"]
        out, err = capsys.readouterr()
        return err if code == 2 else json.loads(out) if "--json" in flags else out

    return on


def archive(**files):
    packed = io.BytesIO()
    with tarfile.open(fileobj=packed, mode="w:gz") as tar:
        for name, content in files.items():
            member = tarfile.TarInfo(name.replace("_", "."))
            member.size = len(content.encode())
            tar.addfile(member, io.BytesIO(content.encode()))
    return packed.getvalue()


def test_a_difference_is_shown_on_both_sides(run, as_printed):
    changed = as_printed.replace("k + m - 1", "k + m - 2")
    shown = run(changed, code=1).partition("Different:")[2]
    assert "Appendix D.1, proof of Lemma 4, first display, link 2" in shown
    assert "source: k + m - 2\n        ledger: k + m - 1" in shown
    links = run(changed, "--json", code=1)["links"]
    link = next(link for link in links if link["match"] == "differs")
    assert "k + m - 2" in changed.split("\n")[link["line"] - 1]
    assert (link["claim"], link["status"]) == ("lemma-4-link-2", "refuted")


def test_a_link_that_cannot_be_read_is_not_passed_over(run, as_printed):
    shown = run(as_printed.replace("k + m - 1", r"k \star m"))
    assert r"no place for \star" in shown and "may have changed: 2" in shown


def test_the_form_of_the_file_changes_nothing(run, as_printed):
    links = run(as_printed, "--json")["links"]
    windows = as_printed.replace("\n", "\r\n")
    for content in (
        windows.encode("utf-8-sig"),
        windows.encode("utf-16"),
        gzip.compress(as_printed.encode()),
        archive(style_sty="{", notes_tex=r"\begin{document}", paper_tex=as_printed),
    ):
        assert run(content, "--json")["links"] == links
    latin = f"Universität {as_printed}".encode("latin-1", "replace")  # Greek quotations are lost.
    assert run(latin, "--json", code=1)["links"] == links


def test_proofs_run_only_on_request(run, as_printed, monkeypatch):
    asked = []

    def run_ledger(claims, progress):
        asked.extend(claims)
        return [Result(c, "failed" if c.id == "equation-8" else c.recorded) for c in claims]

    monkeypatch.setattr(running, "run_ledger", run_ledger)
    assert not run(as_printed, "--json")["proofs_run"] and not asked
    links = run(as_printed, "--json", "--verify", code=1)["links"]
    assert [link["claim"] for link in links if link["status"] == "failed"] == ["equation-8"]


BAD = {
    "not the source of": r"\section{Groups} \[x^2 = 1\]",
    "a PDF": b"%PDF-1.5\n\xff",
    "not text": b"\x89PNG\0",
    "line 2: unbalanced braces, as this { is": "\n\\frac{1}{2\n",
    "line 1: unbalanced braces, as this } closes": "}",
    "line 1: this display is never closed": r"\[x = 1 \[y = 2\]",
    "limit of 1 MB": "x" * (10**6 + 1),
    "unpacked, it is past the limit of 50 MB": gzip.compress(bytes(5 * 10**7 + 1), 1),
    "braces nest past the limit of 50": "{" * 51 + "}" * 51,
    "a formula nests past the limit of 50": rf"\[{'(' * 900}x{')' * 900}\]",
    "environments nest past": r"\begin{proof}" * 51,
    "limit of 5,000 tokens": rf"\[{'x+' * 2501}\]",
    "limit of 2,000 links": r"\[x\]" * 2001,
    r"\again takes the macros past the limit": r"\def\again{\again x} \again",
    "is damaged": gzip.compress(b"x" * 100)[:15],
    "has no .tex file": archive(paper_pdf="%PDF"),
}


@pytest.mark.parametrize("cause", BAD)
def test_bad_input_gets_one_line(run, cause):
    (line,) = run(BAD[cause], code=2).splitlines()
    assert line.startswith("seqalloc: error: source: ") and cause in line


def test_other_commands_do_not_load_the_parser():
    code = "import sys, seqalloc.cli as c; c.main(['--help']); sys.exit('lark' in sys.modules)"
    assert subprocess.run([sys.executable, "-c", code], capture_output=True).returncode == 0
