"""A small ledger of real claims, really run, and a browser to look at it with."""

import os
import shutil

import pytest

from lemmas import contents
from lemmas.language import REAL, assumed, checked, claim, out_of_scope, refuted, slip, variable
from lemmas.symbols import k
from proofs.ledger import Ledger
from proofs.tactics import proves
from seqalloc.report.audit import Audit
from seqalloc.report.page import render

MARKUP = "<b id='injected'>&amp;</b><script>document.title = 'injected'</script>"
t = variable("t", REAL)


def small_ledger(theorem_1):
    """Borrows ids from the main results. `theorem-1` follows from `lemma-1` if it is true."""
    cited = assumed("reversal-theorem", where="Section 6", then=k * k >= 0, reason=MARKUP)
    lemma = claim("lemma-1", where="Section 3, Lemma 1", given=[k >= 1], then=k >= 0, about=MARKUP)
    step = claim("step", where=f"Section 5, {MARKUP}", given=[k >= 1], then=k + 1 >= 1)
    main = claim("theorem-1", where="Section 5, Theorem 1", given=[k >= 1], then=theorem_1)
    new = claim("round-robin", where="Round robin", given=[k >= 1], then=k + 9 >= 0)
    repair = claim("theorem-3-corrected", where="Section 6, Theorem 3", then=k * k + 1 > 0)
    strict = claim("link-corrected", where="Appendix D", given=[t >= 1], then=2 * t >= t + 1)
    proves(lemma, strict)(lambda goal: goal.by())
    proves(step)(lambda goal: goal.by(lemma))
    proves(main)(lambda goal: goal.by(step))
    proves(new)(lambda goal: goal.by(main, lemma))
    proves(repair)(lambda goal: goal.by(cited))
    false = {"kind": "false statement", "corrected_by": repair.id, "about": MARKUP}
    return {
        "Section 3": [
            lemma,
            slip("typo", where="Section 3", printed=MARKUP, corrected="A_k", about=MARKUP),
            checked("small", where="Section 3", then=k < 50, over={k: range(1, 20, 2)}),
            out_of_scope("timing", where="Section 3", about=MARKUP),
        ],
        "Section 5": [step, main],
        "Section 6": [
            refuted("theorem-3", where="Section 6, Theorem 3", then=k > 0, witness={k: 0}, **false),
            repair,
            cited,
        ],
        "Appendix D": [
            refuted(
                "link",
                where="Appendix D",
                given=[t >= 1],
                then=2 * t > t + 1,
                witness={t: 1},
                kind="strictness",
                corrected_by=strict.id,
                within=main.id,
                holds_on="small",
                about="Equality at 1.",
            ),
            strict,
        ],
        "Round robin": [
            new,
            refuted("not-theirs", where="Round robin", then=k > 1, witness={k: 0}, **false),
        ],
    }


def run(parts):
    claims = [entry for part in parts.values() for entry in part if hasattr(entry, "then")]
    return Audit(parts, list(map(Ledger(claims).check, claims)))


@pytest.fixture(scope="session")
def markup():
    return MARKUP


@pytest.fixture(scope="session")
def sound():
    return run(small_ledger(k + 2 >= 1))


@pytest.fixture(scope="session")
def broken():
    return run(small_ledger(k >= 5))


@pytest.fixture
def use_ledger(monkeypatch):
    """Puts an audit's entries in the place of the project's, for the commands to find."""

    def use(audit):
        monkeypatch.setattr(contents, "PARTS", {name: name for name in audit.parts})
        monkeypatch.setattr(contents, "entries_in", lambda part: list(audit.parts[part]))
        monkeypatch.setattr(contents, "findings", lambda: [])

    return use


@pytest.fixture(scope="module")
def browser():
    names = ("chromium", "chromium-browser", "google-chrome")
    path = next(filter(None, map(shutil.which, names)), None)
    give_up = pytest.fail if os.environ.get("CI") == "true" else pytest.skip
    try:
        from playwright.sync_api import sync_playwright
    except ImportError:
        give_up("playwright is not installed")
    if path is None:
        give_up("no Chromium on the PATH")
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=path)


@pytest.fixture
def visit(browser, tmp_path):
    """Opens an audit or a file offline. A script error or a request for anything else fails."""
    pages, trouble = [], []

    def open_page(source, width=1280, height=800, anchor="", **options):
        if isinstance(source, Audit):
            html, source = render(source), tmp_path / f"{len(pages)}.html"
            source.write_text(f"<!DOCTYPE html>{html}", "utf-8")
        viewport = {"width": width, "height": height}
        page = browser.new_page(viewport=viewport, offline=True, **options)
        allowed = (source.as_uri(), "data:")
        page.on("pageerror", trouble.append)
        page.on("request", lambda r: r.url.startswith(allowed) or trouble.append(r.url))
        page.set_default_timeout(120_000)
        page.goto(source.as_uri() + anchor)
        pages.append(page)
        return page

    yield open_page
    for page in pages:
        page.close()
    assert trouble == []
