"""The report of a small run, as a reader meets it in a browser."""

import pytest

from lemmas.appendix_d.equation_3 import equation_3
from proofs.ledger import Result
from seqalloc.crosschecks.coq.export import Failure
from seqalloc.crosschecks.coq.replaying import Replay
from seqalloc.crosschecks.coq.written import referees_files
from seqalloc.report.audit import Audit

GREEN = "rgb(28, 107, 60)"


def visible(page):
    return page.locator(".entry:visible").evaluate_all("all => all.map(entry => entry.id)")


def outline(page, id):
    box = page.locator(f".wide a[href='#{id}'] rect")
    return box.evaluate("box => getComputedStyle(box).stroke")


def test_the_first_screen_has_the_verdict(visit, sound):
    page = visit(sound)
    verdict = page.locator("[id='the:verdict']")
    for words in (
        "Theorem 1 is true.",
        "Round robin is optimal",
        "assuming nothing",
        "Rankings are independent and uniformly random",
        "Theorem 3 is false as worded.",
        "That repair is proved, assuming reversal-theorem.",
        "The argument for Theorem 1 has 1 gap. It survives.",
        "not by the paper’s authors: seqalloc 0.",
        "model-labelled, that is, made by a language model",
        "It supports only theorem-3-corrected.",
    ):
        assert words in verdict.inner_text()
    box = verdict.bounding_box()
    assert box["y"] + box["height"] <= 800
    assert page.locator(".alarm").count() == 0


def test_a_failure_shows_as_failed_and_so_does_all_above_it(visit, sound, broken):
    assert outline(visit(sound), "theorem-1") == GREEN
    page = visit(broken)
    verdict = page.locator("[id='the:verdict']").inner_text()
    assert "2 claims failed in this run" in verdict
    assert "Theorem 1 is not established." in verdict
    assert not any(words in verdict for words in ("is true", "is optimal", "survives"))
    assert outline(page, "lemma-1") == GREEN
    for id in ("theorem-1", "round-robin"):
        assert outline(page, id) != GREEN
        assert page.locator(f"#{id} header .badge").text_content() == "failed"
    assert "the claim itself is false at k =" in page.locator("#theorem-1 .error").inner_text()
    assert "its check failed" in page.locator("#link .outcome").inner_text()


def test_the_graph_is_what_the_kernel_recorded(visit, sound):
    page = visit(sound)
    edges = page.locator(".wide .edge").evaluate_all(
        "all => all.map(e => [e.dataset.from, e.dataset.to, e.classList.contains('repair')])"
    )
    assert sorted(edges) == [
        ["lemma-1", "theorem-1", False],  # by way of a step that is no main result
        ["reversal-theorem", "theorem-3-corrected", False],
        ["theorem-1", "round-robin", False],  # and not from lemma-1, which this implies
        ["theorem-3", "theorem-3-corrected", True],
    ]
    assert page.locator(".wide .conditional[data-status=proved]").count() == 1


def test_the_filter_and_links_past_it(visit, sound):
    page = visit(sound)
    assert visible(page) == list(sound.entries)
    page.click("button[value=refuted]")
    assert visible(page) == ["theorem-3", "link", "not-theirs"]
    page.fill("input[type=search]", "Appendix  d")
    assert visible(page) == ["link"]
    page.click("#link .corrected a")
    assert page.url.endswith("#link-corrected") and "link-corrected" in visible(page)
    page.fill("input[type=search]", "no such place")
    assert visible(page) == [] and page.locator(".nothing").is_visible()
    page.click(".tally [data-filter=checked]")
    assert visible(page) == ["small"]


def test_without_scripts_everything_is_there(visit, sound):
    page = visit(sound, java_script_enabled=False)
    assert page.locator(".entry:visible").count() == len(sound.entries)
    assert page.locator("#link .corrected math").first.is_visible()
    assert not page.locator(".filter").is_visible()


@pytest.mark.parametrize(("width", "axis"), [(1280, "y"), (390, "x")])
def test_printed_and_corrected_stand_together(visit, sound, width, axis):
    page = visit(sound, width)
    printed, corrected = (page.locator(f"#link .{side}") for side in ("printed", "corrected"))
    assert printed.bounding_box()[axis] == corrected.bounding_box()[axis]
    assert printed.locator("[data-differs]").all_text_contents() == [">"]
    assert corrected.locator("[data-differs]").all_text_contents() == ["≥"]
    assert "= 1, the line reads 2 > 2" in page.locator("#link .witness").inner_text()
    assert page.locator("#link .outcome").inner_text() == "Theorem 1 survives: it is proved."
    assert "{1, 3, …, 19}" in page.locator("#small").inner_text()


def test_text_is_escaped(visit, sound, markup):
    page = visit(sound)
    assert page.locator("#injected").count() == 0 and page.title() != "injected"
    for id in ("lemma-1", "step", "typo", "timing", "theorem-3", "reversal-theorem"):
        assert markup in page.locator(f"#{id}").text_content()


def test_no_question_is_settled_by_claims_that_were_not_run(visit, sound):
    states = visit(sound).locator(".questions td b").all_text_contents()
    assert set(states) == {"not established", "open"}


def test_coq_is_credited_only_with_what_it_confirmed_in_this_run(visit, sound):
    page = visit(sound)
    assert page.locator(".source").all_text_contents() == list(referees_files().values())
    said = page.locator("main").text_content()
    assert "Coq was not run" in said and "onfirmed" not in said

    confirmed, refusal = ("lemma-1", "theorem-1"), Failure("round-robin", "step 1", "refused")
    verdict = Replay((*confirmed, "round-robin"), confirmed, (), (), (refusal,), "8.16.1")
    page = visit(Audit(sound.parts, list(sound.results.values()), coq=verdict))
    credited = page.locator(".entry, .headline").filter(has_text="Confirmed by Coq")
    ids = credited.evaluate_all("all => all.map(one => one.id || one.dataset.claim)")
    assert ids == ["theorem-1", "lemma-1", "theorem-1"]
    assert "replay in Coq failed" in page.locator(".alarm").inner_text()
    assert "but not all the propositions below" in page.locator("[id='the:coq']").inner_text()


def test_a_finding_leads_with_its_change(visit, sound):
    page = visit(sound)
    finding = page.locator("[id='finding:link']")
    assert [finding.locator(tag).text_content() for tag in ("del", "ins")] == [">", "≥"]
    assert page.locator(".finding").count() == 2
    assert "not the paper’s" in page.locator("#not-theirs .printed h5").text_content()


def test_a_failed_link_is_not_marked_as_proved(visit):
    parts = {"Appendix D": [equation_3]}
    for status, mark in (("proved", "✓"), ("failed", "!")):
        page = visit(Audit(parts, [Result(equation_3, status)]))
        assert page.locator("[data-claim=equation-3] .mark").all_text_contents() == [mark] * 2
