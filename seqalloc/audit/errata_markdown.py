"""The errata as Markdown, which is how docs/errata.md is written."""

import re
import textwrap
from collections.abc import Sequence

from lemmas.language.findings import SEVERITIES
from seqalloc.audit.entry_text import WIDTH
from seqalloc.audit.errata import Errata, Erratum
from seqalloc.audit.errata_summary import CLEARED, heading, opening, what_was_run
from seqalloc.audit.errata_text import formulas
from seqalloc.audit.statement_text import scripts_as_html


def _markdown(prose: str) -> str:
    # An underscore that starts a subscript is left for `scripts_as_html`; the others are escaped.
    escaped = re.sub(r"([\\`*<>\[\]|&~$])", r"\\\1", " ".join(prose.split()))
    return scripts_as_html(escaped).replace("_", r"\_")


def _table(rows: Sequence[Sequence[str]]) -> str:
    lines = [f"| {' | '.join(map(_markdown, row))} |" for row in rows]
    return "\n".join([lines[0], "|---" * len(rows[0]) + "|", *lines[1:]])


def _finding(found: Erratum) -> list[str]:
    change = f"**{_markdown(found.change.sentence(capital=True))}.** " if found.change else ""
    evidence = " ".join(
        f"{standing.capitalize()}: {', '.join(f'`{id}`' for id in ids)}."
        for standing, ids in found.evidence.items()
    )
    return [
        f"### {_markdown(found.finding.where)}",
        change + _markdown(found.finding.why),
        _markdown(found.witness),
        _table(found.table) if found.table else "",
        f"**Failed:** {_markdown(found.error)}" if found.error else _markdown(found.follows),
        evidence,
    ]


def errata_as_markdown(errata: Errata, full: bool = False) -> str:
    flags = "--verify " * errata.proofs_run + "--full " * full + "--markdown"
    blocks = [
        f"<!-- Written by `seqalloc errata {flags}`. Edit lemmas/, not this page. -->\n# Errata",
        textwrap.fill(opening(errata), WIDTH),
        _table([("Severity", "Meaning"), *SEVERITIES.items()]),
        textwrap.fill(
            f"{what_was_run(errata)} `seqalloc explain ID` shows the formulas that were checked, "
            "and `seqalloc errata --latex` prints a corrigendum. The transcription of the paper "
            "and the severities are model-labelled, that is, made by a language model. A link is "
            "one relation sign of a display, counted from its start.",
            WIDTH,
        ),
    ]
    for severity in SEVERITIES:
        if graded := errata.graded(severity):
            blocks += [f"## {heading(severity)}", *(b for found in graded for b in _finding(found))]
    if slips := [(n.where, n.printed, n.corrected, n.about) for n in errata.small_slips]:
        blocks += ["## Smaller remarks", _table([("Where", "Printed", "Should be", "Why"), *slips])]
    if errata.cleared:
        blocks += [f"## {CLEARED}", *(b for found in errata.cleared for b in _finding(found))]
    if full:
        blocks += ["## The claims in full", *(f"```text\n{b}\n```" for b in formulas(errata))]
    return "\n\n".join(filter(None, blocks))
