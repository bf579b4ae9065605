"""The project's own findings, held to the claims and to the page, and the corrigendum."""

import os
import re
import shlex
import shutil
import subprocess
from collections import Counter
from importlib.metadata import version
from pathlib import Path

import pytest

from lemmas import contents
from lemmas.appendix_d.notation import every_second, sum_as_printed
from lemmas.kernel.logic import conjuncts
from lemmas.kernel.terms import rebuild
from lemmas.language import Claim
from lemmas.language.evaluate import Evaluator
from lemmas.questions import QUESTIONS
from lemmas.symbols import k, m
from proofs.ledger import Result
from seqalloc.audit.audit_json import errata_as_json
from seqalloc.audit.changes import change_between, cut
from seqalloc.audit.errata import errata
from seqalloc.audit.errata_latex import errata_as_latex
from seqalloc.audit.errata_markdown import errata_as_markdown
from seqalloc.audit.errata_text import errata_as_text
from seqalloc.audit.prose_latex import prose_as_latex
from seqalloc.cli import main

DOCS = Path(__file__).parents[2] / "docs"
ENTRIES = {entry.id: entry for entry in contents.entries()}
# The left sides are read off the paper, not off the ledger.
ON_THE_PAGE = {
    "lemma-2-as-printed": ("g(q)", "g(p − q + 1)"),
    "example-3-other-sum": ("6", "5"),
    "mean-of-z1": ("γ_p", "γ_(p+1)"),
    "total-in-terms-of-p": ("p/(2n)", "p/(2n) − r(n − 1)p/n²"),
    "lemma-4-link-2": ("k + m − 1", "k + m + 1"),
    "base-case-f-link-2": ("Σ[j=1..⌊(m + 1)/2⌋] γ̄_(k+2j−1)", "Σ[j=1..⌊(m − 1)/2⌋] γ̄_(k+2j+1)"),
    "case-2-odd-one-step-link-3": ("γ̄_k", "γ_k"),
    "case-2-odd-estimate-link-2": ("(m − 1)²/(6k)", "−(m − 1)²/(6k)"),
    "proposition-8-lower-link": ("2p", "3p"),
    "case-1-odd-substitution": ("<", "≤"),
}
NOT_THE_PAPERS = {
    "table-1-left-4-welfare",
    "theorem-2-sketch-bound",
    "theorem-3-among-symmetric",
    "strategic-alternation-any-utilities",
}


@pytest.fixture(scope="module")
def found():
    return errata(list(ENTRIES.values()), contents.findings())


def test_every_false_line_is_in_one_stated_finding(found):
    assert [f.finding for f in found.findings] == contents.findings() and not found.failures
    members = Counter(id for finding in contents.findings() for id in finding.members)
    assert max(members.values()) == 1
    for claim in contents.claims():
        if claim.refutation:
            assert (claim.id in members) == claim.module.startswith(("lemmas.sec", "lemmas.app"))


def test_the_false_results_lead(found):
    assert [f.finding.subject for f in found.graded("false result")] == [
        "Theorem 3",
        "Propositions 4 and 5",
    ]
    for output in (errata_as_text, errata_as_markdown, errata_as_latex):
        said = " ".join(output(found).replace("~", " ").split())
        grave = said.index("Theorem 3 is false as worded, and wrong in substance.")
        assert grave < said.index("Propositions 4 and 5 are misworded") < said.index("misprint")
    assert "proposition-4 survives" not in errata_as_text(found, full=True)


@pytest.mark.parametrize("output", [errata_as_text, errata_as_markdown, errata_as_latex])
def test_a_refutation_without_a_theorem_is_marked(found, output):
    uncertified = Result(ENTRIES["lemma-2-as-printed"], "refuted", by_evaluation_only=True)
    stated = [found.containing("lemma-2-as-printed").finding]
    entries = [e for id, e in ENTRIES.items() if id.startswith("lemma-2") or id == "theorem-1"]
    said = " ".join(output(errata(entries, stated, [uncertified])).split())
    assert re.search("by evaluation only: `?lemma-2-as-printed", said)
    assert "by evaluation only" not in " ".join(output(found).split())


def test_the_corrigendum_says_where_it_came_from_before_any_correction(found):
    opening = " ".join(errata_as_latex(found).partition(r"\subsection")[0].split())
    for words in (
        "not by the paper's authors",
        f"seqalloc~{version('seqalloc')}",
        "model-labelled, that is, made by a language model",
        "This run did not repeat those proofs",
    ):
        assert words in opening


def test_a_claim_that_a_finding_points_to_is_among_its_evidence():
    pointers = [(f, re.findall(r"the claim ([\w-]+)", f.follows)) for f in contents.findings()]
    assert any(ids for _, ids in pointers)
    assert all(set(ids) <= set(finding.rests_on) for finding, ids in pointers)


def test_the_changes_are_those_of_the_page(found):
    changes = {f.finding.id: f.change for f in found.graded("misprint") + found.graded("gap")}
    assert {id: (c.printed.text, c.corrected.text) for id, c in changes.items()} == ON_THE_PAGE
    assert found.containing("proposition-8-lower-estimate").change.sentence().endswith("p ≥ k")


def rewritings(t, old, new):
    """The term with `new` in any of the places of `old`."""
    if t is old:
        return [old, new]
    choices = [[]]
    for arg in t.args:
        choices = [[*done, one] for done in choices for one in rewritings(arg, old, new)]
    return [rebuild(t, *args) for args in choices] if t.args else [t]


@pytest.mark.parametrize("id", ON_THE_PAGE)
def test_the_one_change_mends_every_line_of_its_finding(found, id):
    lines = found.containing(id).lines
    first = lines[0]
    old, new = cut(first.claim.then, first.repair.entry.then)
    for line in lines:
        if old is first.claim.then:  # only the sign of the comparison changes
            assert change_between(line.claim, line.repair.entry) == found.containing(id).change
        elif line.claim.id != "mean-of-z1-bound":  # which is also an equality at p = 1
            repaired = line.repair.entry.then
            mended = set(rewritings(line.claim.then, old, new))
            assert mended & {repaired, *conjuncts(repaired)}


def test_terms_with_nothing_in_common_give_no_change():
    one, other = (Claim("c", "here", (), then) for then in (k + 1 < m, m == 2 * k))
    assert change_between(one, other) is None


@pytest.mark.parametrize("start", [k - 1, k + 1])
def test_a_sum_is_the_same_in_the_papers_spelling(start):
    ours, evaluator = every_second(start, m), Evaluator()
    for point in ({k: level, m: count} for level in (1, 2, 5) for count in range(4)):
        assert evaluator(sum_as_printed(ours), point) == evaluator(ours, point)


def test_the_new_words_of_theorem_3_are_one_more_hypothesis():
    change = change_between(ENTRIES["theorem-3"], ENTRIES["theorem-3-linear"])
    assert change.printed is None and change.corrected.text.endswith("g(q) = αq + β")


def test_witnesses_are_in_the_papers_conventions(found):
    theorem_3 = found.containing("theorem-3")
    assert "worth 5, 2, 1 from best to worst" in theorem_3.witness
    assert theorem_3.table[3:] == [["121", "21/2", "61/6"], ["122", "31/3", "31/3"]]
    assert "1, 2, 5" not in errata_as_text(found, full=True)
    assert "0.74193" in found.containing("proposition-4-as-printed").witness


def test_our_own_statements_are_not_blamed_on_the_paper(found):
    document = errata_as_json(found)
    assert {line["id"] for line in document["errata"] if not line["in_paper"]} == NOT_THE_PAPERS
    assert all(ENTRIES[id].about.startswith("No claim of the paper's") for id in NOT_THE_PAPERS)
    assert all(f.change is None for f in found.cleared) and len(found.cleared) == 2
    corrigendum = errata_as_latex(found)
    assert "Table~1" not in corrigendum and "sketch" not in corrigendum


def test_the_answers_to_the_papers_questions_cite_claims():
    for question in QUESTIONS:
        assert bool(question.rests_on) == (question.state != "open")
        assert all(isinstance(ENTRIES[id], Claim) for id in question.rests_on)


def test_the_errata_page_is_current(found):
    current = errata_as_markdown(found) + "\n" == (DOCS / "errata.md").read_text("utf-8")
    assert current, "run: seqalloc errata --markdown > docs/errata.md"


def test_the_example_in_the_manual(capsys):
    page = (DOCS / "report.md").read_text("utf-8")
    ((line, shown),) = re.findall(r"^\$ seqalloc (.*)\n([^$`]*)", page, re.MULTILINE)
    assert main(shlex.split(line)) == 0
    assert capsys.readouterr().out == shown


@pytest.mark.parametrize(
    ("prose", "typeset"),
    [
        ("a_iq is a value", "$a_{iq}$ is a value"),
        ("Appendix C, (the case k = 1), and (8).", "Appendix~C, (the case $k = 1$), and (8)."),
        ("ū₁(π¹) for p = kn + r", r"$\bar{u}_{1}(\pi ^{1})$ for $p = kn + r$"),
        ("all% of is_policy&more", r"all\% of is\_policy\&more"),
    ],
)
def test_mathematics_is_told_from_words(prose, typeset):
    assert prose_as_latex(prose) == typeset


def test_the_corrigendum_compiles_to_two_or_three_pages(found, tmp_path):
    if not shutil.which("pdflatex"):
        (pytest.fail if os.environ.get("CI") == "true" else pytest.skip)("no pdflatex on the PATH")
    (tmp_path / "corrigendum.tex").write_text(errata_as_latex(found), "ascii")
    command = ["pdflatex", "-interaction=nonstopmode", "-halt-on-error", "corrigendum.tex"]
    run = subprocess.run(command, cwd=tmp_path, capture_output=True, text=True, timeout=300)
    assert run.returncode == 0, run.stdout
    assert re.search(r"corrigendum\.pdf \([23] pages", run.stdout)
    assert "Overfull" not in run.stdout and "Warning" not in run.stdout
