"""Fills the templates from an audit."""

import sys
from base64 import b64encode
from collections import Counter
from collections.abc import Callable, Sequence
from importlib.metadata import version
from importlib.resources import files
from itertools import groupby

from jinja2 import Environment, PackageLoader, StrictUndefined
from markupsafe import Markup

from lemmas.kernel.rules import definition
from lemmas.kernel.terms import Function, Term
from lemmas.language.claims import Claim, Entry, Note
from lemmas.language.definitions import domain_of, functions_in
from lemmas.language.findings import SEVERITIES
from lemmas.language.looks import one_output
from lemmas.language.printing import latex, text
from lemmas.questions import QUESTIONS
from proofs.ledger.summary import solver_versions
from seqalloc.audit import definitions, errata_summary, statement_text, witness_text
from seqalloc.audit.changes import Change, Excerpt
from seqalloc.audit.entry_text import MEANINGS
from seqalloc.crosschecks.coq import written
from seqalloc.numerals import counted
from seqalloc.report import displays, figures
from seqalloc.report.audit import MAIN_RESULTS, Audit
from seqalloc.report.coq import highlighted
from seqalloc.report.differences import marked
from seqalloc.report.graph import MARKS, graphs
from seqalloc.report.mathml import from_latex, typeset
from seqalloc.report.prose import prose

_LONGEST_TABLE = 100  # characters
_MOST_OPEN = 60  # entries. A longer list starts with its parts closed, and costs no layout.


def _defining_equation(function: Function) -> tuple[Markup, list[tuple[Term, Term | None]]]:
    """The equation, or its left side and then its cases if they are too long for a table."""
    left, body = rf"{latex(function(*function.parameters))} \;≔\;", definition(function).body
    if body.op != "ite" or len(text(body)) <= _LONGEST_TABLE:
        return from_latex(f"{left} {latex(body)}"), []
    cases: list[tuple[Term, Term | None]] = []
    while body.op == "ite":
        condition, value, body = body.args
        cases.append((value, condition))
    return from_latex(left), [*cases, (body, None)]


def _anchors(functions: Sequence[Function]) -> dict[Function, str]:
    """Two modules may use one name, so a later definition of it gets a number."""
    seen, anchors = Counter[str](), {}
    for function in functions:
        seen[function.name] += 1
        number = f":{seen[function.name]}" if seen[function.name] > 1 else ""
        anchors[function] = f"def:{function.name}{number}"
    return anchors


def _by_module(entries: Sequence[Entry]) -> list[tuple[str, list[Entry]]]:
    """Runs of entries from one file, each under the first paragraph of that file's docstring."""
    return [
        ((sys.modules[module].__doc__ or "").split("\n\n")[0], list(run))
        for module, run in groupby(entries, key=lambda entry: entry.module)
    ]


def _sentence(change: Change) -> Markup:
    def show(part: Excerpt) -> str:
        shown = from_latex(part.latex) if part.latex else Markup("“{}”").format(prose(part.text))
        return Markup("<{0}>{1}</{0}>").format("del" if part is change.printed else "ins", shown)

    return Markup(change.sentence(show, capital=True))


def _together(*terms: Term, caller: Callable[[], str]) -> str:
    """A block of a template in which no two symbols may look alike."""
    with one_output(*terms):
        return caller()


def _parts(audit: Audit) -> list[tuple[int, str, Sequence[Entry]]]:
    """Each with the number of its anchor. What the paper takes for granted comes last."""
    # Basics has the number after Round robin's, so that later parts change no anchor.
    names = [name for name in audit.parts if name != "Basics"]
    numbered = list(names)
    if "Basics" in audit.parts:
        numbered.insert(names.index("Round robin") + 1, "Basics")
        names.append("Basics")
    return [(numbered.index(name) + 1, name, audit.parts[name]) for name in names]


def _font(name: str) -> str:
    data = (files(__package__) / "fonts" / f"{name}.woff").read_bytes()
    return f"data:font/woff;base64,{b64encode(data).decode()}"


def render(audit: Audit) -> str:
    """The page, all but its doctype, with styles, script and fonts inside it."""
    functions = definitions.functions_under(*(claim.body for claim in audit.claims))
    environment = Environment(
        loader=PackageLoader(__package__),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
    )
    environment.filters.update(
        prose=prose,
        highlighted=highlighted,
        sentence=_sentence,
        typeset=typeset,
        counted=counted,
        status_of=audit.status,
        name=lambda id: MAIN_RESULTS[id].name if id in MAIN_RESULTS else statement_text.title(id),
    )
    environment.tests.update(
        claim=lambda entry: isinstance(entry, Claim), note=lambda entry: isinstance(entry, Note)
    )
    environment.globals.update(
        anchors=_anchors(functions),
        audit=audit,
        by_module=_by_module,
        coq=written,
        defining_equation=_defining_equation,
        definition=definition,
        describe=statement_text,
        domain_of=domain_of,
        functions_in=functions_in,
        figures=figures,
        font=_font,
        graphs=graphs,
        meanings=MEANINGS,
        questions=QUESTIONS,
        severities=SEVERITIES,
        summary=errata_summary,
        marked=marked,
        margin=displays.MARGIN,
        marks=MARKS,
        most_open=_MOST_OPEN,
        passages=displays.passages(audit),
        together=_together,
        point_text=witness_text.point_text,
    )
    return environment.get_template("page.html").render(
        functions=functions,
        parts=_parts(audit),
        versions={"seqalloc": version("seqalloc"), **solver_versions()},
    )
