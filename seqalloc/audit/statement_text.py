"""The words that stand round a formula: its variables, its range, and what a witness shows."""

import re
from collections.abc import Iterable, Sequence
from fractions import Fraction

from lemmas.kernel.terms import (
    INT,
    REAL,
    Sort,
    Term,
)
from lemmas.language.claims import Claim, Entry, Note
from lemmas.language.evaluate import Evaluator
from lemmas.language.looks import domain, one_output
from lemmas.language.points import size_of
from lemmas.language.printing import text
from lemmas.language.sides import failing_comparison
from lemmas.language.values import Assignment, Value, digits_of, show_value
from seqalloc.numerals import decimal, exact

_LONGEST_EXACT = 60
_SIGNS = {"<": "<", "<=": "≤", ">": ">", ">=": "≥", "=": "="}
# After a symbol but not a word, so that a name such as `is_policy` stays as it is.
SCRIPT = re.compile(r"(?<![A-Za-z]{2})(?<=\S)([_^])(?:\(([^()]*)\)|(\d+|[a-z][a-z0-9]?\b))")


def scripts_as_html(prose: str) -> str:
    """
    >>> scripts_as_html("A_k and 2^(p−k)")
    'A<sub>k</sub> and 2<sup>p−k</sup>'
    """

    def script(match: re.Match[str]) -> str:
        tag = "sub" if match[1] == "_" else "sup"
        return f"<{tag}>{match[2] or match[3] or ''}</{tag}>"

    return SCRIPT.sub(script, prose)


def tied(prose: str, space: str) -> str:
    """The text with `space` wherever a line should not break: in short brackets, and in k = 3."""
    short = r"\([^()]{,16}\)|\[[^\[\]]{,16}\]|(?<!\S)\S{1,2} = −?\d"
    return re.sub(short, lambda match: match[0].replace(" ", space), prose)


def note_status(note: Note) -> str:
    return "out of scope" if note.kind == "out of scope" else "slip"


def recorded(entry: Entry) -> str:
    return note_status(entry) if isinstance(entry, Note) else entry.recorded


def title(id: str) -> str:
    """The paper's name for a numbered result, and otherwise the id.

    >>> title("lemma-4"), title("lemma-4-odd")
    ('Lemma 4', 'lemma-4-odd')
    """
    numbered = re.fullmatch(r"(theorem|proposition|lemma|corollary|example)-(\d+)", id)
    return f"{numbered[1].capitalize()} {numbered[2]}" if numbered else id


def by_sort(variables: Iterable[Term]) -> dict[Sort, list[Term]]:
    groups: dict[Sort, list[Term]] = {}
    for v in variables:
        groups.setdefault(v.sort, []).append(v)
    return groups


def ranges(claim: Claim) -> list[tuple[list[Term], str]]:
    """Each group of variables, with the set over which it runs."""
    over = claim.over or {}
    free = by_sort(v for v in claim.variables if v not in over)
    finite = [([v], _finite_set(values, v.sort)) for v, values in over.items()]
    return [*finite, *((group, domain(sort)) for sort, group in free.items())]


def _finite_set(values: Sequence[Value], sort: Sort) -> str:
    if isinstance(values, range) and size_of(values) > 4:
        start = values[:1] if values.step == 1 else values[:2]
        return f"{{{', '.join(map(digits_of, start))}, …, {digits_of(values[-1])}}}"
    shown = ", ".join(show_value(value, sort) for value in values[:6])
    return f"{{{shown}{f', … ({len(values):,} in all)' if len(values) > 6 else ''}}}"


def statement_lines(claim: Claim) -> list[tuple[str, str]]:
    """A statement as labelled lines of plain text."""
    with one_output(claim.body):
        groups = (f"{', '.join(map(text, group))} ∈ {over}" for group, over in ranges(claim))
        lines = [("for all", scope)] if (scope := "; ".join(groups)) else []
        lines += [("and" if index else "if", text(h)) for index, h in enumerate(claim.given)]
        return [*lines, ("then" if claim.given else "claim", text(claim.then))]


def what_breaks(claim: Claim, witness: Assignment, evaluator: Evaluator) -> tuple[str, ...]:
    """The left side, sign and right side of the comparison that fails at a witness, if one does."""
    part, point = failing_comparison(claim.then, witness, evaluator) or (None, witness)
    # Under a negation the comparison is true, and under a quantifier the witness does not show it.
    if part is None or point != witness or evaluator(part, witness):
        return ()
    left, right = (value_text(evaluator(side, witness), side.sort) for side in part.args)
    return left, _SIGNS[part.op], right


def value_text(value: Value, sort: Sort) -> str:
    if sort not in (INT, REAL):
        return show_value(value, sort).replace("-", "−")
    number = Fraction(value)
    if len(exact(number)) > _LONGEST_EXACT:
        return f"about {decimal(number)}".replace("-", "−")
    rounded = f" (≈ {decimal(number).rstrip('0')})" if number.denominator > 100 else ""
    return f"{exact(number)}{'' if 'e' in rounded else rounded}".replace("-", "−")
