"""A source with the paper's outline, printed from the ledger. It has none of the paper's prose."""

import re
from itertools import groupby

import pytest

from lemmas import contents
from lemmas.displays import SECTIONS
from lemmas.language.claims import Note
from seqalloc.compare.chains import condition
from seqalloc.compare.expected import expected_links
from seqalloc.compare.writing import to_latex

STATEMENTS = {
    "Section 1": "",
    "Section 2": "",
    "Section 3": "lemma example lemma proposition example",
    "Section 4": "proposition proposition example proposition proposition",
    "Section 5": "theorem proposition theorem",
    "Section 6": "theorem",
    "Appendix A": "proposition proposition",
    "Appendix B": "proposition",
    "Appendix C": "",
    "Appendix D": "",
    "Appendix D.1": "lemma lemma lemma lemma",
    "Appendix D.2": "theorem",
}


def printed_display(links, repaired):
    """One link to a line, so that a test can find it."""
    rows, last = [], None
    for link in links:
        relation = ((repaired and link.repaired) or link.printed).relation
        if relation is None:
            rows.append("= O(1)" if last else "O(1)")
            continue
        left, sign, right, when = relation.parts
        continued = last and left and last.right.shape == left.shape and not last.when
        start = "" if continued else f"{', ' * bool(last)}{to_latex(left) if left else ''}"
        beside = rf" \text{{ if }} {condition(when)}" if when else ""
        rows.append(f"{start} & {to_latex(sign) if sign else ''} {to_latex(right)}{beside}")
        last = relation
    label = links[0].display.label and rf"\label{{{links[0].display.label}}}"
    return "\n".join([rf"\begin{{align*}}{label}", " \\\\\n".join(rows), r"\end{align*}"])


def printed_source(expected, repaired):
    quoted = [(e.where, e.printed, e.corrected) for e in contents.entries() if isinstance(e, Note)]
    quoted += [(f.where, *f.wording) for f in contents.findings() if f.wording]
    unused = {
        where + words: (where, re.sub(r"_\(([^()]*)\)", r"_{\1}", corrected if repaired else words))
        for where, words, corrected in quoted
        if words
    }

    def words(pattern):
        keys = [key for key, (where, _) in unused.items() if re.match(pattern, where)]
        return "".join(f"{unused.pop(key)[1]}. " for key in keys)

    labels = {name: label for label, name in SECTIONS.items()}
    lines = [r"\begin{document}", rf"\begin{{abstract}}{words('Abstract')}\end{{abstract}}"]
    counts = {}
    for section, statements in STATEMENTS.items():
        lines += [r"\appendix"] * (section == "Appendix A")
        label = rf"\label{{{labels[section]}}}" if section in labels else ""
        lines.append(rf"\{'sub' * ('.' in section)}section{{A heading}}{label}")
        for kind in statements.split():
            counts[kind] = counts.get(kind, 0) + 1
            name = rf"{kind.capitalize()}s? {counts[kind]}\b"
            lines.append(rf"\begin{{{kind}}}{words(f'{section}, {name}')}\end{{{kind}}}")
            lines.append(rf"\begin{{proof}}{words(f'{section}, proof of {name}')}\end{{proof}}")
        lines.append(words(rf"{section}($|, (?!Case))"))
        here = [link for link in expected if link.passage.section == section]
        for passage, links in groupby(here, lambda link: link.passage):
            lines += [rf"\begin{{description}}\item[{item}.]" for item in passage.items]
            lines.append(words(f"{passage.where}$"))
            for _, chain in groupby(links, lambda link: link.display):
                lines.append(printed_display(list(chain), repaired))
            lines += [r"\end{description}"] * len(passage.items)
    return "\n".join([*lines, r"\end{document}", ""])


@pytest.fixture(scope="session")
def expected():
    return expected_links({entry.id: entry for entry in contents.entries()})


@pytest.fixture(scope="session")
def as_printed(expected):
    return printed_source(expected, repaired=False)


@pytest.fixture(scope="session")
def as_repaired(expected):
    return printed_source(expected, repaired=True)
