"""Changes planted in a source are noticed, and retyping is not.

SEQALLOC_PAPER names the paper's own source, to run the same tests on that.
"""

import os
import re
from collections import Counter
from random import Random

import pytest

from seqalloc.compare.comparison import compare
from seqalloc.compare.files import read_latex
from seqalloc.compare.matching import compare_links
from seqalloc.compare.source import outline

PLANTS = {
    "digit": (r"\d", lambda digit: str(int(digit) % 9 + 1)),
    "sign": (r"[-+]", {"+": "-", "-": "+"}.get),
    "index": (r"(?:(?<=_\{)|(?<=_))[kjipq]", lambda _: "n"),
    "accent": (r"\\(bar|overline|tilde)\b", lambda _: r"\hat"),
    "lost accent": (r"\\(bar|overline|tilde)\b", lambda _: ""),
    "prime": (r"(?<=[xy])'", lambda _: ""),
    "relation": (r"[=<>]|\\[lg]e(qslant)?\b", lambda sign: "<" if sign != "<" else r"\le "),
}
RETYPINGS = [
    (r"\\le(qslant)?\b", r"\\leq"),
    (r"\\(overline|bar)\s*(\\gamma|\{\\gamma\})", r"\\overline{\\gamma}"),
    (r"\\frac", r"\\dfrac"),
    (r"\{k\}\s*\\tilde", r"{k}\\cdot\\tilde"),
    (r"\\left\(", r"\\Bigl("),
    (r"\\right\)", r"\\Bigr)"),
    (r"(?m)\+\s*\\frac\{m\}", r"+ % so far\n\\\\ & \\quad \\frac{m}"),
]


@pytest.fixture(scope="module", params=["ours", "the paper"])
def latex(request, as_printed):
    if request.param == "ours":
        return as_printed
    if "SEQALLOC_PAPER" not in os.environ:
        pytest.skip("SEQALLOC_PAPER does not name the paper's source")
    return read_latex(os.environ["SEQALLOC_PAPER"])[0]


@pytest.fixture
def links(expected):
    return lambda latex: compare_links(outline(latex), expected)


def outcome(links):
    return [(link.where, link.match) for link in links]


def differing(links):
    return [link for link in links if link.match == "differs"]


def displays(latex):
    """The spans of the displays' formulas, found without the code under test."""
    latex = re.sub(r"%.*|\\(label|begin\{array\})\{.*\}", lambda m: " " * len(m[0]), latex)
    pattern = r"\\\[(.*?)\\\]|\\begin\{((?:align|equation|multline)\*?)\}(.*?)\\end\{\2\}"
    return latex, list(re.finditer(pattern, latex, re.DOTALL))


def test_nothing_differs(latex, expected):
    found = compare(latex)
    assert found.displays == 87 and found.agrees
    assert outcome(found.links) == [
        (link.where, "unread" if link.link.unread else "printed") for link in expected
    ]
    assert {quotation.match for quotation in found.quotations} == {"printed"}


def test_no_false_line_is_left_after_the_repairs(as_repaired, expected):
    found = compare(as_repaired)
    assert found.agrees and "refuted" not in map(found.status, found.links)
    repaired = [link.where for link in found.links if link.match == "repaired"]
    assert repaired == [link.where for link in expected if link.repaired]
    assert not any(link.erratum for link in found.links)
    assert {quotation.match for quotation in found.quotations} == {"repaired"}


@pytest.mark.parametrize("kind", PLANTS)
def test_a_planted_change_is_noticed_where_it_is(latex, links, expected, kind):
    """Each round changes every third display, and just those must differ."""
    pattern, change = PLANTS[kind]
    bare, spans = displays(latex)
    table = list(dict.fromkeys(link.display for link in expected))
    rng, count = Random(kind), 0
    for start in range(3):
        planted, changed = latex, set()
        for display, span in list(zip(table, spans, strict=True))[start::3][::-1]:
            spots = list(re.compile(pattern).finditer(bare, *span.span()))
            if spots and not any(link.unread for link in display.links):
                spot = rng.choice(spots)
                planted = planted[: spot.start()] + change(spot[0]) + planted[spot.end() :]
                changed.add(display)
        noticed = [link for link in links(planted) if link.match in ("differs", "repaired")]
        assert {link.expected and link.expected.display for link in noticed} == changed
        count += len(changed)
    assert count > 25


def test_a_deleted_or_an_added_display_is_noticed(latex, links, expected):
    table = list(dict.fromkeys(link.display for link in expected))
    pairs = list(zip(table, displays(latex)[1], strict=True))
    for display, span in Random(1).sample([p for p in pairs if not p[0].links[-1].unread], 4):
        before, after = latex[: span.start()], latex[span.end() :]
        lacking = differing(links(before + after))
        assert [(x.expected.link, x.line) for x in lacking] == [(x, None) for x in display.links]
        added = differing(links(before + 2 * latex[slice(*span.span())] + after))
        assert [x.expected for x in added] == [None] * len(display.links)


def test_a_line_deleted_from_a_chain_or_added_to_it_is_noticed(as_printed, links):
    lines = as_printed.split("\n")
    link = next(x for x in links(as_printed) if x.claim and x.claim.id == "lemma-4-link-4")
    before, line, after = lines[: link.line - 1], lines[link.line - 1], lines[link.line :]
    shorter = differing(links("\n".join([*before, *after])))
    assert [x.claim.id for x in shorter] == ["lemma-4-link-4", "lemma-4-link-5"]
    (added,) = differing(links("\n".join([*before, line, line, *after])))
    assert (added.line, added.claim) == (link.line + 1, None)


def test_a_line_from_the_other_parity_is_noticed(latex, links, expected):
    table = {link.link.claim: link.display for link in expected}
    order = list(dict.fromkeys(link.display for link in expected))
    spans = {id: displays(latex)[1][order.index(table[id])] for id in table if "-odd" in id}
    spans |= {id: displays(latex)[1][order.index(table[id])] for id in table if "-even" in id}
    for stem in ("lemma-4-alternating-sum-{}", "case-1-{}-bound", "case-2-{}-comparison"):
        odd, even = (spans[stem.format(parity)].span() for parity in ("odd", "even"))
        taken = latex[: even[0]] + latex[slice(*odd)] + latex[even[1] :]
        assert [x.claim.id for x in differing(links(taken))] == [stem.format("even")]
    exchanged = re.sub(r"(?i)\\item\[odd", r"\\item[Even", latex)
    assert Counter(link.match for link in links(exchanged))["differs"] > 30


def test_retyping_is_no_change(latex, links):
    retyped = latex
    for pattern, replacement in reversed(RETYPINGS):
        retyped = re.sub(pattern, replacement, retyped)
    assert outcome(links(retyped)) == outcome(links(latex))


def test_a_quotation_is_looked_up_in_its_own_passage(as_printed):
    moved = as_printed.replace("any utility function", "some utilities").replace(
        r"\end{abstract}", r"any utility function\end{abstract}"
    )
    found = compare(moved)
    assert [q.id for q in found.quotations if q.match == "differs"] == ["theorem-3"]
    assert not found.agrees
