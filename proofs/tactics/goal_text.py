"""A goal as a prompt and as Jupyter show it."""

from collections.abc import Callable, Sequence
from contextlib import AbstractContextManager
from dataclasses import dataclass

from lemmas.kernel.terms import Term
from lemmas.language.display import typeset
from lemmas.language.looks import one_output
from lemmas.language.printing import latex, text

_WIDTH = 90


@dataclass(frozen=True, eq=False)
class Sequent:
    """What is in force, the induction hypothesis if there is one, and what is to be shown."""

    known: Sequence[Term]
    ih: Term | None
    conclusion: Term

    def rows(self, show: Callable[[Term], str], ih: str, turnstile: str) -> list[str]:
        hypothesis = [] if self.ih is None else [ih + show(self.ih)]
        return [*map(show, self.known), *hypothesis, turnstile + show(self.conclusion)]


def _together(sequents: Sequence[Sequent]) -> AbstractContextManager[None]:
    terms = (t for s in sequents for t in (*s.known, s.ih, s.conclusion) if t is not None)
    return one_output(*terms)


def _heading(count: int) -> str:
    return f"{count} goal{'s' * (count != 1)} left"


def as_text(sequents: Sequence[Sequent], *, counted: bool) -> str:
    blocks = []
    with _together(sequents):
        rows = [sequent.rows(text, "ih: ", "⊢ ") for sequent in sequents]
    for *known, conclusion in rows:
        line = f"{', '.join(known)} {conclusion}".lstrip()
        blocks.append([line] if len(line) <= _WIDTH else [*known, conclusion])
    if not counted:
        return "\n".join(blocks[0])
    numbered = (f"{n}. " + "\n   ".join(block) for n, block in enumerate(blocks, 1))
    return "\n".join([_heading(len(blocks)), *numbered])


def as_latex(sequents: Sequence[Sequent], *, counted: bool) -> str:
    with _together(sequents):
        written = [sequent.rows(latex, r"\text{ih: }", r"\vdash\; ") for sequent in sequents]
    # The braces keep a row that starts with [ from reading as an option of the line break.
    blocks = [r" \\ {}".join(block) for block in written]
    heading = [rf"\textbf{{{_heading(len(blocks))}}}"] if counted else []
    rows = r" \\[1.5ex] {}".join([*heading, *blocks])
    return typeset(rf"\begin{{array}}{{l}} {rows} \end{{array}}")
