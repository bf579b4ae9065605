"""One run of the whole command, on the real ledger."""

import re
from collections import Counter
from pathlib import Path

import pytest

from lemmas import contents
from seqalloc.audit.statement_text import recorded
from seqalloc.cli import main
from seqalloc.report.audit import MAIN_RESULTS

# Those of the released page's anchors that are no ids of entries.
RELEASED = Path(__file__).with_name("released_anchors.txt").read_text().split()


@pytest.fixture(scope="module")
def report(tmp_path_factory):
    directory = tmp_path_factory.mktemp("report")
    assert main(["report", str(directory)]) == 0
    return directory / "index.html"


def test_every_entry_is_there_and_every_link_leads_somewhere(report):
    html = report.read_text("utf-8")
    entries = re.findall(r'<article class="entry" id="(.*?)" data-status="(.*?)"', html)
    shown = [entry for entry in contents.entries() if not getattr(entry, "superseded_by", None)]
    assert sorted(entries) == sorted((entry.id, recorded(entry)) for entry in shown)
    ids = Counter(re.findall(r' id="([^"]*)"', html))
    assert max(ids.values()) == 1
    assert {*MAIN_RESULTS, *(entry.id for entry in contents.entries()), *RELEASED} <= set(ids)
    targets = set(re.findall(r' (?:href|src)="([^"]*)"', html))
    assert targets - {f"#{id}" for id in ids} == {"data:,"}


@pytest.mark.parametrize("width", [1280, 390])
def test_it_fits_the_screen(visit, report, width):
    page = visit(report, width)
    assert page.evaluate("document.documentElement.scrollWidth") == width
    fonts = page.evaluate("document.fonts.ready.then(all => [...all].map(font => font.status))")
    assert set(fonts) == {"loaded"}
    assert width < 1280 or page.evaluate("document.documentElement.scrollHeight") <= 25_000
    assert page.locator(".node:visible").count() == len(MAIN_RESULTS)
    spilling = page.locator(".node:visible, .policy").evaluate_all(
        """all => all.filter(box => [...box.querySelectorAll("text")].some(
            text => text.getBBox().width > box.querySelector("rect").getBBox().width
        )).map(box => box.textContent)"""
    )
    assert spilling == []


@pytest.mark.parametrize(
    ("anchor", "words"),
    [
        ("lemma-4-link-2", "As transcribed"),
        ("def:gamma", "gamma"),
        ("part:14", "Basics"),
        ("case-1-odd-substitution-on-a", "Supersedes"),
    ],
)
def test_an_anchor_lands_on_its_entry_opened(visit, report, anchor, words):
    page = visit(report, anchor=f"#{anchor}")
    page.evaluate("document.fonts.ready")
    target = page.locator(f"[id='{anchor}']")
    assert words in target.text_content() and 0 <= target.bounding_box()["y"] < 400
    assert target.evaluate("e => !!e.closest('details').querySelector('.entry math, .body math')")


def test_a_proof_reads_as_the_papers_chain(visit, report):
    page = visit(report)
    assert page.locator(".chain:visible").count() == 87
    false = page.locator(".link[data-claim=lemma-4-link-2]")
    chain = page.locator(".chain").filter(has=false)
    assert chain.locator(".mark").all_text_contents() == list("✓✗✗✓✓")
    assert chain.locator("[data-differs]:visible").all_text_contents() == ["k+m−1"]
    assert false.locator(".statement").count() == 0
    false.locator(".mark").click()
    assert false.locator(".repair [data-differs]").text_content() == "k+m+1"
    assert "k≥1" in false.locator(".statement").text_content()
    assert page.locator(".untypeset").count() == 0


def test_the_verdict_links_to_the_repair_that_it_describes(visit, report):
    page = visit(report)
    erratum = page.locator("[id='the:weighty'] li").first
    assert "linear" in erratum.inner_text() and "wrong in substance" in erratum.inner_text()
    erratum.get_by_text("repair").click()
    assert page.locator("#theorem-3-linear .conclusion").is_visible()
    page.fill("input[type=search]", "lemma 4 link 2")
    assert page.locator(".entry:visible").count() == 2
