"""explain and errata on the project's own ledger, and the pages that show them."""

import json
import re
import shlex
from pathlib import Path

import pytest

from lemmas import contents
from seqalloc.cli import main

DOCS = Path(__file__).parents[2] / "docs"


def test_the_errata_page_is_current(capsys):
    assert main(["errata", "--markdown"]) == 0
    current = capsys.readouterr().out == (DOCS / "errata.md").read_text("utf-8")
    assert current, "run: seqalloc errata --markdown > docs/errata.md"


def test_the_errata_leave_out_no_false_line_of_the_paper():
    page = (DOCS / "errata.md").read_text("utf-8")
    for claim in contents.claims():
        if claim.refutation and claim.module.startswith(("lemmas.section", "lemmas.appendix")):
            assert f"`{claim.id}`, {claim.refutation.kind}." in page
    places = re.findall(r"^### (Section \d|Appendix [A-D])", page, re.MULTILINE)
    assert places and places == sorted(places, key=lambda place: place[-1])


def test_the_example_in_the_manual(capsys):
    page = (DOCS / "report.md").read_text("utf-8")
    ((line, shown),) = re.findall(r"^\$ seqalloc (.*)\n([^$`]*)", page, re.MULTILINE)
    assert main(shlex.split(line)) == 0
    assert capsys.readouterr().out == shown


def test_explain_as_json(capsys):
    assert main(["explain", "lemma-6", "--json"]) == 0
    shown = json.loads(capsys.readouterr().out)
    assert (shown["status"], shown["assumes"], shown["for_all"]) == ("proved", [], "k, m ∈ ℤ")
    assert shown["where"] == "Appendix D.1, Lemma 6" and shown["uses"]


@pytest.mark.parametrize(
    ("line", "cause"),
    [
        ("explain 'Lemma 6'", "nearest: lemma-6"),
        ("explain", "required: ID"),
        ("errata --json --markdown", "not allowed with"),
        ("report", "required: DIR"),
        ("report ''", "is empty"),
    ],
)
def test_bad_input_gets_one_line(capsys, line, cause):
    assert main(shlex.split(line)) == 2
    out, err = capsys.readouterr()
    assert out == "" and cause in err and err.count("\n") == 1
