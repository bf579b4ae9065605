"""The errata as a corrigendum in LaTeX. Its first page says where it came from."""

import textwrap
from collections.abc import Sequence
from importlib.metadata import version

from lemmas.language.claims import Note
from lemmas.language.findings import SEVERITIES
from seqalloc.audit.changes import Excerpt
from seqalloc.audit.errata import BY_EVALUATION, Errata, Erratum
from seqalloc.audit.errata_summary import false_results, heading, in_a_row, tally_of
from seqalloc.audit.prose_latex import prose_as_latex

_PREAMBLE = r"""% Written by `seqalloc errata --latex`. Compile it with pdflatex.
\documentclass[10pt,letterpaper]{article}
\usepackage[T1]{fontenc}
\usepackage{lmodern,amsmath,amssymb,booktabs,microtype}
\usepackage[hmargin=0.9in,vmargin=0.75in]{geometry}
\let\le\leqslant \let\ge\geqslant \let\bar\overline
\setlength{\parindent}{0pt}
\setlength{\lineskip}{3pt}
\setlength{\emergencystretch}{2em}
\clubpenalty=10000 \widowpenalty=10000 \binoppenalty=10000
\newcounter{correction}
\newenvironment{corrections}
  {\begin{list}{\stepcounter{correction}\thecorrection.}{\setlength{\parsep}{1pt}}}{\end{list}}
\begin{document}
\begin{center}
{\large An independent corrigendum to}\\[4pt]
{\Large A Social Welfare Optimal Sequential Allocation Procedure}\\[6pt]
(T.~Kalinowski, N.~Narodytska and T.~Walsh, IJCAI 2013)
\end{center}"""
_SOURCE = (
    "Numbers of results and equations are those of the online version, which has the appendices. "
    "A link is one relation sign of a display, counted from its start."
)


def _provenance(errata: Errata) -> str:
    """Who speaks, and how far a machine has checked it."""
    proofs = (
        "This run checked those proofs."
        if errata.proofs_run
        else r"This run did not repeat those proofs; \texttt{seqalloc errata -{}-verify} does."
    )
    evaluated = [id for f in errata.findings for id in f.bases if f.bases[id] == BY_EVALUATION]
    but = f", but these are refuted {BY_EVALUATION}: {in_a_row(evaluated)}" if evaluated else ""
    return (
        r"\medskip\fbox{\parbox{\dimexpr\linewidth-2\fboxsep-2\fboxrule}{\small "
        r"\textbf{This note is not by the paper's authors.} The program "
        f"seqalloc~{version('seqalloc')} wrote it. The transcription of the paper and the grades "
        "of the mistakes are model-labelled, that is, made by a language model, as is the wording. "
        r"\textbf{Machine-checked:} every example was computed in exact arithmetic. For each false "
        "result, misprint and gap, the correction has a formal proof. The refutations are theorems "
        f"of the program's proof kernel too{prose_as_latex(but)}. {proofs} "
        r"\texttt{seqalloc explain} shows any claim that is named below. "
        r"\textbf{Not checked:} the smaller remarks, and the numbers in the paper's figures.}}"
    )


def _excerpt(part: Excerpt) -> str:
    if not part.latex:
        return f"``{prose_as_latex(part.text)}''"
    style = r"\displaystyle " if r"\frac" in part.latex or r"\sum" in part.latex else ""
    return f"${style}{part.latex}$" if len(part.text) > 1 else f"``${part.latex}$''"


def _table(rows: Sequence[Sequence[str]]) -> str:
    top, *lines = (" & ".join(map(prose_as_latex, row)) + r" \\" for row in rows)
    start = rf"\begin{{center}}\begin{{tabular}}{{{'c' * len(rows[0])}}}"
    end = r"\bottomrule\end{tabular}\end{center}"
    return "\n".join([start, rf"\toprule {top} \midrule", *lines, end])


def _finding(found: Erratum) -> str:
    finding = found.finding
    place = rf"\item {{\bfseries\boldmath {prose_as_latex(finding.where)}.}}"
    if found.change:
        place += rf"\\* {found.change.sentence(_excerpt, capital=True)}."
    reasons = prose_as_latex(f"{finding.why} {found.witness}")
    table = f"\n{_table(found.table)}" if found.table else ""
    return f"{place}\n\\par\\nopagebreak {reasons}{table}\n{prose_as_latex(found.follows)}"


def _slip(note: Note) -> str:
    printed, corrected = (_excerpt(Excerpt(words)) for words in (note.printed, note.corrected))
    place, why = prose_as_latex(note.where), prose_as_latex(note.about)
    return rf"\item {{\itshape {place}:}} {printed} should be {corrected}. {why}"


def _section(title: str, items: Sequence[str], start: str = "") -> list[str]:
    opening = f"\\subsection*{{{title}}}\n\\begin{{corrections}}{start}"
    return [opening, *items, r"\end{corrections}"] if items else []


def errata_as_latex(errata: Errata) -> str:
    """For errata without failures. What needs no correction is left out."""
    stands = errata.main_theorem.survives
    lesser = [found for found in errata.findings if found.finding.severity != "false result"]
    others = tally_of(lesser, len(errata.small_slips))
    summary = (
        false_results(errata),
        "The main result, Theorem 1, holds as stated." if stands else "",
        f"This note gives the corrections, and also lists {others}.",
        _SOURCE,
    )
    blocks = [prose_as_latex(" ".join(summary)), _provenance(errata)]
    for severity in SEVERITIES:
        blocks += _section(heading(severity), list(map(_finding, errata.graded(severity))))
    slips = list(map(_slip, errata.small_slips))
    blocks += _section("Smaller remarks", slips, r"\small\setlength{\itemsep}{0pt}")
    lines = "\n\n".join([*blocks, r"\end{document}"]).splitlines()
    body = (textwrap.fill(s, 100, break_long_words=False, break_on_hyphens=False) for s in lines)
    return "\n".join([_PREAMBLE, "", *body])
