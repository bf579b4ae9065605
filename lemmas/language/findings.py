"""A finding is one mistake in the paper, however many claims it breaks."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Literal, TypeAlias

from lemmas.kernel.terms import Term
from lemmas.language.values import Value

Severity: TypeAlias = Literal["false result", "misprint", "gap", "remark"]
SEVERITIES: Mapping[Severity, str] = {
    "false result": "a stated result that is false",
    "misprint": "a wrong line that the argument survives",
    "gap": "the reason given does not reach the line",
    "remark": "wording, rounding or notation",
}


@dataclass(frozen=True, eq=False)
class Comparison:
    """A table of terms at the witness, with one variable run through `rows`."""

    heading: str
    variable: Term
    rows: Sequence[Value]
    columns: Mapping[str, Term]


@dataclass(frozen=True, eq=False)
class Finding:
    """The words round a mistake. The formula that changes, and every value, come from the claims.

    The change is `wording`, or else that of a slip among `claims`, or else is cut from the first
    refuted claim and its repair. Each of `witnesses` is a template for the refuted claim in the
    same position. It may name a variable, a term of `shows`, the `point`, what the line `reads`
    there, and its `left` and `right` sides.
    """

    severity: Severity
    subject: str  # the result or passage, in a few words
    where: str  # as one would find it on the page
    claims: tuple[str, ...] = ()  # the paper's lines that it breaks, and any slip that words it
    variants: tuple[str, ...] = ()  # refuted statements of our own, which the paper does not make
    wording: tuple[str, str] | None = None  # words on the page, and what they should be
    spelling: Callable[[Term], Term] | None = None  # writes out an abbreviation of ours
    why: str = ""
    witnesses: tuple[str, ...] = ()
    shows: Mapping[str, Term] = field(default_factory=dict)
    worst_first: bool = False  # its claims index scores by value, where the paper goes by rank
    comparison: Comparison | None = None
    follows: str = ""  # for the paper's results
    rests_on: tuple[str, ...] = ()  # the claims behind these words, apart from the repairs
    verdict: str = "is false as worded"  # what a headline says of a false result, after `subject`

    @property
    def headline(self) -> str:
        return f"{self.subject} {self.verdict}."

    @property
    def members(self) -> tuple[str, ...]:
        return self.claims + self.variants

    @property
    def id(self) -> str:
        return self.members[0]
