"""explain, errata and report on a small ledger, sound and broken."""

import json
from dataclasses import replace
from types import SimpleNamespace

import pytest

from lemmas import contents
from lemmas.language.findings import Finding
from lemmas.symbols import k
from seqalloc.audit import running
from seqalloc.cli import main
from seqalloc.crosschecks.coq import replaying, toolchain
from seqalloc.crosschecks.coq.export import Failure
from seqalloc.crosschecks.coq.replaying import Replay


@pytest.fixture
def run(capsys):
    def run(*words, code=0):
        assert main(list(map(str, words))) == code
        out, err = capsys.readouterr()
        return json.loads(out) if "--json" in words else " ".join((out + err).split())

    return run


def no_run(*_):
    raise AssertionError("the ledger was run")


def altered(audit, id, **changes):
    """The audit's entries, with one refutation changed."""
    old = audit.entries[id]
    new = replace(old, refutation=replace(old.refutation, **changes))
    parts = {name: [new if e is old else e for e in part] for name, part in audit.parts.items()}
    return SimpleNamespace(parts=parts)


def test_explain_each_kind_of_entry(run, use_ledger, sound):
    use_ledger(sound)
    assert "uses step assumes nothing" in run("explain", "theorem-1")
    assert "assumes reversal-theorem repairs theorem-3" in run("explain", "theorem-3-corrected")
    assert "not a proof) where Section 3 for all k ∈ {1, 3, …, 19}" in run("explain", "small")
    assert "reason <b" in run("explain", "reversal-theorem")
    assert "corrected A_k" in run("explain", "typo")
    assert run("explain", "timing", "--json")["status"] == "out of scope"
    assert "severity gap where Appendix D change > should be ≥" in run("explain", "link")
    assert "severity" not in run("explain", "not-theirs")
    assert (
        run("explain", "link")
        .partition(" import ")[0]
        .endswith(
            "witness at t = 1 it reads 2 > 2 corrected 2·t ≥ t + 1 given t ≥ 1 "
            "repair link-corrected is proved holds on small is checked on a finite range "
            "result theorem-1 survives: it is proved "
            "kernel has a theorem that it is false, which Coq can replay"
        )
    )
    found = run("explain", "link", "--json")
    assert (found["status"], found["witness"], found["survives"]) == ("refuted", {"t": "1"}, True)


def test_explain_a_failure(run, use_ledger, broken):
    use_ledger(broken)
    assert "it uses theorem-1, which failed" in run("explain", "round-robin", code=1)
    assert run("explain", "theorem-1", "--json", code=1)["status"] == "failed"
    assert run("explain", "link", "--json", code=1)["survives"] is None


def test_errata_runs_no_proof_and_says_so(run, use_ledger, broken, monkeypatch):
    use_ledger(broken)
    monkeypatch.setattr(running, "run_ledger", no_run)
    for flags in ([], ["--markdown"]):
        said = run("errata", *flags)
        assert "No proof was run" in said and "Theorem 1, is on record as proved" in said
        assert said.count("proved") == said.lower().count("on record as proved")
    listed = run("errata", "--json")
    assert [found["id"] for found in listed["errata"]] == ["theorem-3", "link"]
    assert [found["severity"] for found in listed["findings"]] == ["false result", "gap"]
    assert [note["id"] for note in listed["slips"]] == ["typo"]
    assert not listed["proofs_run"] and not listed["errata"][1]["within"]["run"]


def test_errata_can_run_the_proofs(run, use_ledger, sound, broken):
    use_ledger(sound)
    assert "theorem-1 survives: it is proved" in run("errata", "--verify", "--full")
    use_ledger(broken)
    said = run("errata", "--verify", "--full", code=1)
    assert "theorem-1 is unverified" in said and "theorem-1 survives" not in said
    assert run("errata", "--verify", "--latex", code=1).startswith("no corrigendum, since link")


def test_no_conclusion_is_drawn_from_what_failed(run, use_ledger, sound, broken, monkeypatch):
    words = {"follows": "All is well.", "rests_on": ("round-robin",)}
    finding = Finding("false result", "Theorem 3", "Section 6", ("theorem-3",), **words)
    for audit, code in ((sound, 0), (broken, 1)):
        use_ledger(audit)
        monkeypatch.setattr(contents, "findings", lambda: [finding])
        for command in (["errata", "--verify"], ["explain", "theorem-3"]):
            assert ("All is well." in run(*command, code=code)) == (code == 0)


def test_a_corrigendum_has_no_full_form(run):
    assert "--full does not go with --latex" in run("errata", "--latex", "--full", code=2)


def test_a_result_that_is_refuted_falls(run, use_ledger, sound):
    use_ledger(altered(sound, "link", within="theorem-3"))
    assert "theorem-3 falls: it is refuted" in run("errata", "--verify", "--full")


@pytest.mark.parametrize(
    "change",
    [{"witness": {k: 1}}, {"witness": {}}, {"within": "absent"}, {"corrected_by": "absent"}],
)
def test_a_bad_refutation_fails_everywhere(run, use_ledger, sound, change, tmp_path):
    use_ledger(altered(sound, "theorem-3", **change))
    assert "theorem-3: failed" in run("errata", code=1)
    assert "**Failed:**" in run("errata", "--markdown", code=1)
    assert "\\documentclass" not in run("errata", "--latex", code=1)
    assert "theorem-3: failed" in run("explain", "theorem-3", code=1)
    assert "FAILED theorem-3" in run("report", tmp_path, code=1)


def test_markdown_is_escaped(run, use_ledger, sound):
    use_ledger(sound)
    said = run("errata", "--markdown")
    assert r"\<script\>" in said and "<script>" not in said


def test_report_replaces_its_own_page_and_nothing_else(run, use_ledger, sound, broken, tmp_path):
    (tmp_path / "style.css").write_text("mine")
    use_ledger(sound)
    assert run("report", tmp_path).endswith(f"wrote {tmp_path / 'index.html'}")
    assert "Theorem 1 is true" in (tmp_path / "index.html").read_text("utf-8")
    use_ledger(broken)
    assert "FAILED theorem-1" in run("report", tmp_path, code=1)
    assert "Theorem 1 is true" not in (tmp_path / "index.html").read_text("utf-8")
    assert sorted(path.name for path in tmp_path.iterdir()) == ["index.html", "style.css"]
    assert (tmp_path / "style.css").read_text() == "mine"


def test_report_refuses_before_it_runs(run, monkeypatch, tmp_path):
    monkeypatch.setattr(running, "run_ledger", no_run)
    page = tmp_path / "index.html"
    page.write_text("<!DOCTYPE html>mine")
    assert "was not written by this command" in run("report", tmp_path, code=2)
    assert "is not a directory" in run("report", page, code=2)
    assert page.read_text() == "<!DOCTYPE html>mine"


def test_report_replays_in_coq_only_on_request(run, use_ledger, sound, monkeypatch, tmp_path):
    use_ledger(sound)
    asked = []

    def refusing(results, progress):
        asked.append([result.claim.id for result in results])
        return Replay(("lemma-1", "step"), ("lemma-1",), (), (), (Failure("step", "1", "no"),), "8")

    monkeypatch.setattr(replaying, "replay", refusing)
    monkeypatch.setattr(toolchain, "require_coq", lambda: "8")
    assert "Coq" not in run("report", tmp_path).partition("wrote")[0] and not asked
    assert "Coq 8 confirmed 1 claim wrote" in run("report", tmp_path, "--replay", code=1)
    assert "theorem-1" in asked[0]
    assert "replay in Coq</a> failed" in (tmp_path / "index.html").read_text("utf-8")


def test_report_asks_for_coq_before_it_runs(run, monkeypatch, tmp_path):
    monkeypatch.setattr(running, "run_ledger", no_run)
    monkeypatch.setenv("PATH", str(tmp_path))
    assert "install" in run("report", tmp_path, "--replay", code=2)
