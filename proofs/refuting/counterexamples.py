"""The search for a point where a claim is false: small cases, a box of integers, then chance."""

from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass, field, replace
from heapq import heappop, heappush
from itertools import chain, count, takewhile
from random import Random

from lemmas.evaluation import exact_evaluator
from lemmas.kernel.logic import all_of, conjuncts
from lemmas.kernel.terms import INT, REAL, Term, subterms
from lemmas.language import SEQUENCE, Claim
from lemmas.language.evaluate import LARGE_PART, EvaluationError, Evaluator, TooLargeError
from lemmas.language.large_terms import written_size
from lemmas.language.looks import one_output
from lemmas.language.points import completions, consistent, drawing_order, random_point, solutions
from lemmas.language.printing import text
from lemmas.language.values import Assignment, Value, abridged, as_sort
from proofs.refuting.boxes import SMALL, Box
from proofs.refuting.quick_means import by_the_engine
from proofs.refuting.small_values import small_tables, small_values

# In the evaluator's calls, not seconds, so that every run finds the same point. About a second.
SMALL_CASES, RANDOM_CASES, ONE_POINT = 300_000, 60_000, 60_000
_OPEN_BOX, _CLOSED_BOX = 50_000, 400_000  # the second where the hypotheses confine every variable
_REACHES = (*(2**n for n in range(10)), 1_000)


@dataclass
class Search:
    """What a search found, or else what it covered."""

    counterexample: Assignment | None = None
    true_at: list[Assignment] = field(default_factory=list)
    obstacle: str = ""  # why the first point without a verdict had none
    exhausted: list[Assignment] = field(default_factory=list)  # all the points of some box
    complete: bool = False  # the hypotheses allow no point outside that box

    def __str__(self) -> str:
        if not self.true_at:
            why = self.obstacle or "no point that was tried meets the hypotheses"
            return f"the search for a counterexample could evaluate no point: {why}"
        if not self.true_at[0]:
            return "the claim itself evaluates to true"
        parts = [
            f"no counterexample among {len(self.true_at):,} point{'s' * (len(self.true_at) > 1)}"
        ]
        if self.exhausted:
            every = ", which is all that the hypotheses allow" if self.complete else ""
            parts.append(f"exhausted: {_spans(self.exhausted)}{every}")
        if len(self.true_at) > len(self.exhausted):
            parts.append(f"sampled, small cases first: {_spans(self.true_at)}")
        if self.obstacle:
            parts.append(f"some have no verdict, as {self.obstacle}")
        return "; ".join(parts)


def _spans(points: Sequence[Assignment]) -> str:
    with one_output(*points[0]):
        return ", ".join(_span(v, [point[v] for point in points]) for v in points[0])


def _span(v: Term, values: list[Value]) -> str:
    if v.sort in (INT, REAL):
        low, high = (abridged(end(values)) for end in (min, max))
        return f"{text(v)} from {low} to {high}".replace("-", "−")
    if v.sort.name in ("List", "Set"):
        return f"{text(v)} with up to {max(map(len, values))} entries"
    return f"{len(set(values)):,} values of {text(v)}"


class _Metered(Evaluator):
    """Limits each evaluation, and counts the work of all, that of plain arithmetic included."""

    def __init__(self) -> None:
        super().__init__(computed=by_the_engine(self._spend))
        self.spent = 0

    def __call__(self, t: Term, values: Assignment) -> Value:
        self.calls_left = ONE_POINT
        try:
            return super().__call__(t, values)
        finally:
            walked = max(t.depth // 2, min(written_size(t), LARGE_PART) // 16)
            self.spent += ONE_POINT - max(self.calls_left, 0) + 2 + walked


def search(claim: Claim) -> Search:
    hunt = _Hunt(claim)
    for phase in (hunt.small_cases, hunt.boxes, hunt.random_cases):
        if hunt.found.counterexample is None and not hunt.found.complete:
            phase()
    return hunt.found


class _Hunt:
    def __init__(self, claim: Claim) -> None:
        self.found, self._evaluator = Search(), _Metered()
        self._variables, self._claim = claim.variables, _solved_forms(claim)
        self._tried: dict[tuple[Value, ...], bool] = {}

    def _within(self, limit: int) -> bool:
        return self._evaluator.spent < limit and self.found.counterexample is None

    def _excuse(self, error: EvaluationError) -> bool:
        self.found.obstacle = self.found.obstacle or str(error)
        return not isinstance(error, TooLargeError)

    def _judge(self, point: Assignment) -> bool:
        """Whether the point was cheap enough that larger ones are worth trying."""
        if (row := tuple(point[v] for v in self._variables)) not in self._tried:
            self._tried[row], point = True, dict(zip(self._variables, row, strict=True))
            try:
                if self._evaluator(self._claim.then, point):
                    self.found.true_at.append(point)
                elif _confirmed(self._claim, point):
                    self.found.counterexample = point
            except EvaluationError as error:
                self._tried[row] = self._excuse(error)
        return self._tried[row]

    def small_cases(self) -> None:
        """Each branch gives one more variable its values in turn.

        The next to move is the one with the least product of ranks, so that any one variable goes
        far while the others are small.
        """
        claim, evaluator, variables, ties = self._claim, self._evaluator, self._variables, count()
        branches: list[tuple[int, int, int, int, Iterator[Assignment]]] = [(0, 0, 1, 8, iter([{}]))]
        while branches and self._within(SMALL_CASES):
            _, _, weight, eighths, branch = heappop(branches)
            before, go_on = evaluator.spent, True
            try:
                if (values := next(branch, None)) is None:
                    continue
                if consistent(claim, values, evaluator):
                    if len(values) == len(variables):
                        go_on = self._judge(values)
                    else:
                        # There are far more policies to try than numbers of agents worth trying.
                        steep = any(v.sort.name == "List" and v not in values for v in variables)
                        below = weight * eighths ** (1 + 2 * steep) // 8 ** (1 + 2 * steep)
                        deeper = _extensions(claim, values, evaluator)
                        heappush(branches, (8 * below, next(ties), below, 8, deeper))
                    eighths += 7
            except EvaluationError as error:
                go_on = self._excuse(error)
            if go_on:  # A value that the hypotheses refuse is a small step, a costly one a large.
                eighths += 1 + (evaluator.spent - before) // 200
                heappush(branches, (weight * eighths, next(ties), weight, eighths, branch))

    def boxes(self) -> None:
        """Every point of ever larger boxes, if all that is free to choose is integers."""
        if (box := Box.of(self._claim)) is None:
            return
        limit = self._evaluator.spent + (_CLOSED_BOX if box.is_small else _OPEN_BOX)
        for reach in (*_REACHES, SMALL) if box.is_small else _REACHES:
            inside: list[Assignment] = []
            for values in box.points(reach):
                try:
                    points = list(completions(self._claim, values, self._evaluator))
                except EvaluationError as error:
                    if not self._excuse(error):
                        return
                    points = []
                if not all(map(self._judge, points)) or not self._within(limit):
                    return
                inside += [{v: point[v] for v in self._variables} for point in points]
            self.found.exhausted, self.found.complete = inside, box.is_within(reach)
            if self.found.complete:
                return

    def random_cases(self) -> None:
        rng, limit = Random(0), self._evaluator.spent + RANDOM_CASES
        versions = (self._claim, replace(self._claim, draw=None))
        for attempt in takewhile(lambda _: self._within(limit), range(1_000)):
            with suppress(Exception):  # A fault in the claim's own `draw` is reported elsewhere.
                point = random_point(versions[attempt % 2], rng, 3 + attempt // 4, self._evaluator)
                if point is not None:
                    self._judge(point)


def _confirmed(claim: Claim, point: Assignment) -> bool:
    evaluator = exact_evaluator()
    return consistent(claim, point, evaluator) and not evaluator(claim.then, point)


def _solved_forms(claim: Claim) -> Claim:
    """With `length(pi) == p` turned round, p need not be guessed."""
    given = [
        h.args[1] == h.args[0] if h.op == "=" and h.args[0].op == "call" else h
        for h in conjuncts(all_of(*claim.given))
    ]
    return replace(claim, given=tuple(given))


def _extensions(claim: Claim, values: Assignment, evaluator: Evaluator) -> Iterator[Assignment]:
    if (fixed := solutions(claim, values, evaluator)) is not None:
        yield from fixed
        return
    v = next(v for v in drawing_order(claim, functions_last=True) if v not in values)
    if v.sort == SEQUENCE:
        sizes = [len(x) if type(x) is tuple else x for x in values.values()]
        candidates: Iterator[Value] = small_tables(
            max([3, *(size for size in sizes if type(size) is int and size <= 100)])
        )
    else:
        candidates = chain(small_values(v.sort), _near_numerals(claim, v))
    yield from ({**values, v: candidate} for candidate in candidates)


def _near_numerals(claim: Claim, v: Term) -> list[Value]:
    """A claim that says p ≥ 500 is most likely to fail close to 500."""
    numerals = sorted({t.constant for t in subterms(claim.body) if t.constant is not None})
    near = [as_sort(c + step, v.sort) for c in numerals if abs(c) > 90 for step in range(-2, 10)]
    return [value for value in near if value is not None]
