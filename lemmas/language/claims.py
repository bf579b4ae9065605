"""The entries of the ledger: what is claimed, where, and on what kind of evidence."""

import re
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, field, replace
from random import Random
from typing import Literal, TypeAlias, TypeVar

from lemmas.kernel.logic import all_of, forall, implies
from lemmas.kernel.terms import BOOL, KernelError, Term
from lemmas.language.definitions import calling_module, in_library
from lemmas.language.display import typeset
from lemmas.language.printing import latex, text
from lemmas.language.values import Assignment, Value, as_sort

Kind: TypeAlias = Literal["false statement", "false step", "strictness"]
Draw: TypeAlias = Callable[[Random], Assignment]


def _hypotheses(given: Sequence[Term] | Term) -> tuple[Term, ...]:
    return (given,) if isinstance(given, Term | bool) else tuple(given)


def _instead(part: object) -> str:
    """What was written where a formula belongs."""
    if isinstance(part, bool):
        return f"{part} is Python's own answer: write term(1) < 2, TRUE or FALSE"
    if isinstance(part, list | tuple):
        return "a list is none: spread it, as in given=[*ANY_POLICY, p == 5], or use all_of(...)"
    if isinstance(part, Claim):
        return f"{part.id} is a claim, which a proof can cite"
    return f"{part!r:.60} is none"


@dataclass(frozen=True, eq=False)
class Refutation:
    witness: Assignment
    kind: Kind
    corrected_by: str  # the id of the repair
    within: str | None  # the id of the result that the line serves, which survives if it is proved
    holds_on: str | None  # the id of a check that the line is true on the points that matter


@dataclass(frozen=True, eq=False)
class Claim:
    """For all values of the variables: if everything in `given` holds, so does `then`."""

    id: str
    where: str
    given: tuple[Term, ...]
    then: Term
    about: str = ""  # the point of the claim, or what is wrong with it, in a sentence or two
    draw: Draw | None = None  # values for variables whose hypotheses chance would seldom meet
    over: Mapping[Term, Sequence[Value]] | None = None  # the range of a finite check
    refutation: Refutation | None = None
    reason: str | None = None  # why it is assumed
    module: str = field(default_factory=calling_module)
    superseded_by: str | None = None  # the proof that leaves a check with nothing but its id

    def __post_init__(self) -> None:
        if not isinstance(self.id, str):
            raise KernelError('a claim starts with its id, as in claim("my-guess", then=k >= k)')
        for part in (*self.given, self.then):
            if type(part) is not Term or part.sort != BOOL:
                problem = f"{self.id}: every hypothesis and the conclusion must be a formula"
                raise KernelError(f"{problem}, and {_instead(part)}")

    def __repr__(self) -> str:
        return f"{self._label}: {text(self.body)}"

    @property
    def _label(self) -> str:
        return self.id if self.recorded == "proved" else f"{self.id} (on record as {self.recorded})"

    def _repr_latex_(self) -> str:
        name = re.sub(r"[^A-Za-z0-9 ().-]", " ", self._label)
        return typeset(rf"\textsf{{{name}:}}\quad {latex(self.body)}")

    @property
    def body(self) -> Term:
        return implies(all_of(*self.given), self.then) if self.given else self.then

    @property
    def variables(self) -> tuple[Term, ...]:
        return self.body.free

    @property
    def statement(self) -> Term:
        return forall(self.variables, self.body)

    @property
    def recorded(self) -> str:
        """The status that a run must arrive at."""
        if self.refutation:
            return "refuted"
        if self.reason:
            return "assumed"
        return "proved" if self.over is None else "checked"


@dataclass(frozen=True, eq=False)
class Note:
    """Something in the paper that is no formula to judge."""

    id: str
    where: str
    kind: Literal["notation", "cross-reference", "wording", "out of scope"]
    about: str
    printed: str = ""
    corrected: str = ""
    module: str = field(default_factory=calling_module)


Entry: TypeAlias = Claim | Note
_E = TypeVar("_E", Claim, Note)
_ENTRIES: dict[str, list[Entry]] = {}
_USERS: list[Entry] = []  # what is stated outside the library, in order
_RECORDINGS: list[list[Entry]] = []


def _enter(entry: _E) -> _E:
    (_RECORDINGS[-1] if _RECORDINGS else _ENTRIES.setdefault(entry.module, [])).append(entry)
    if not in_library(entry.module) and not _RECORDINGS:
        _USERS.append(entry)
    return entry


def users_claims() -> list[Claim]:
    """Every claim of the user's so far, and of a file that is being run, oldest first."""
    entries = [*_USERS, *(entry for recorded in _RECORDINGS for entry in recorded)]
    return [entry for entry in entries if isinstance(entry, Claim)]


@contextmanager
def recording() -> Iterator[list[Entry]]:
    """All that is stated in the block, by way of whatever helper. None of it joins the library."""
    _RECORDINGS.append([])
    try:
        yield _RECORDINGS[-1]
    finally:
        _RECORDINGS.pop()


def entries_of(module: str) -> list[Entry]:
    """What an imported module states, in order."""
    return list(_ENTRIES.get(module, []))


def drawn_values(values: object, variables: Sequence[Term]) -> Assignment:
    """What `draw=` gave, held to the claim's variables and their sorts."""
    if not isinstance(values, Mapping):
        raise KernelError(f"draw= must give a mapping such as {{p: 9}}, not {values!r:.60}")
    own, exact = set(variables), {}
    for v, value in values.items():
        if type(v) is not Term or v not in own:
            names = ", ".join(known.value for known in variables) or "none"
            raise KernelError(f"the keys of draw= are the claim's variables ({names}), not {v!r}")
        exact[v] = as_sort(value, v.sort)
        if exact[v] is None:
            raise KernelError(f"draw= gives {v.value} = {value!r:.60}, which is no exact {v.sort}")
    return exact


def _as_draw(
    id: str, draw: Draw | Assignment | None, given: Sequence[Term], then: Term
) -> Draw | None:
    if draw is None or (callable(draw) and not isinstance(draw, Term)):
        return draw
    values = drawn_values(draw, Claim(id, "", _hypotheses(given), then).variables)
    return lambda _: values


def claim(
    id: str,
    *,
    where: str = "",
    given: Sequence[Term] = (),
    then: Term,
    about: str = "",
    draw: Draw | Assignment | None = None,
) -> Claim:
    """A statement for the kernel to prove."""
    return _enter(
        Claim(id, where, _hypotheses(given), then, about, _as_draw(id, draw, given, then))
    )


def _ranges(over: Mapping[Term, Iterable[Value]]) -> dict[Term, Sequence[Value]]:
    """A generator would be used up by the first run."""
    return {v: xs if isinstance(xs, Sequence) else tuple(xs) for v, xs in over.items()}


def checked(
    id: str,
    *,
    where: str = "",
    given: Sequence[Term] = (),
    then: Term,
    over: Mapping[Term, Sequence[Value]] | None = None,
    about: str = "",
    superseded_by: str | None = None,
) -> Claim:
    """A statement to evaluate at every point of a finite range.

    A variable that `over` leaves out must be fixed by a hypothesis `v == ...` or `member(v, ...)`.
    """
    stated = Claim(id, where, _hypotheses(given), then, about, over=_ranges(over or {}))
    return _enter(replace(stated, superseded_by=superseded_by))


def refuted(
    id: str,
    *,
    where: str = "",
    given: Sequence[Term] = (),
    then: Term,
    witness: Assignment | None = None,
    kind: Kind,
    corrected_by: str,
    within: str | None = None,
    holds_on: str | None = None,
    about: str,
) -> Claim:
    """A statement as printed, with a point that meets its hypotheses and breaks its conclusion."""
    refutation = Refutation(witness or {}, kind, corrected_by, within, holds_on)
    return _enter(Claim(id, where, _hypotheses(given), then, about, refutation=refutation))


def assumed(
    id: str,
    *,
    where: str = "",
    given: Sequence[Term] = (),
    then: Term,
    reason: str,
    draw: Draw | Assignment | None = None,
) -> Claim:
    """A cited statement. Every theorem that uses it reports it."""
    drawing = _as_draw(id, draw, given, then)
    return _enter(Claim(id, where, _hypotheses(given), then, draw=drawing, reason=reason))


def slip(
    id: str,
    *,
    where: str,
    kind: Literal["notation", "cross-reference", "wording"] = "notation",
    printed: str,
    corrected: str,
    about: str,
) -> Note:
    """A slip of the pen. `printed` and `corrected` are plain text."""
    return _enter(Note(id, where, kind, about, printed, corrected))


def out_of_scope(id: str, *, where: str, about: str) -> Note:
    """A passage that neither the kernel nor a finite check can judge, and why."""
    return _enter(Note(id, where, "out of scope", about))
