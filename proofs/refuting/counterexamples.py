"""The search for a point where a claim is false: small cases first, then random larger ones."""

from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass, field, replace
from heapq import heappop, heappush
from itertools import chain, count
from random import Random

from lemmas.kernel.logic import all_of, conjuncts
from lemmas.kernel.terms import INT, REAL, Term, subterms
from lemmas.language import SEQUENCE, Claim
from lemmas.language.evaluate import EvaluationError, Evaluator, TooLargeError
from lemmas.language.points import consistent, drawing_order, random_point, solutions
from lemmas.language.printing import text
from lemmas.language.values import Assignment, Value, as_sort
from proofs.refuting.quick_means import by_lemma_2, by_the_engine
from proofs.refuting.small_values import small_tables, small_values

# In the evaluator's calls, not seconds, so that every run finds the same point. About a second.
SMALL_CASES, RANDOM_CASES, ONE_POINT = 330_000, 70_000, 60_000


@dataclass
class Search:
    """What a search found, or else what it covered."""

    counterexample: Assignment | None = None
    true_at: list[Assignment] = field(default_factory=list)
    obstacle: str = ""  # why the first point without a verdict had none

    def __str__(self) -> str:
        if not self.true_at:
            why = self.obstacle or "no point that was tried meets the hypotheses"
            return f"the search for a counterexample could evaluate no point: {why}"
        if not self.true_at[0]:
            return "the claim itself evaluates to true"
        spans = [_span(v, [point[v] for point in self.true_at]) for v in self.true_at[0]]
        points = f"{len(self.true_at):,} point{'s' * (len(self.true_at) > 1)}"
        skipped = f"; some others have no verdict, as {self.obstacle}" if self.obstacle else ""
        return f"no counterexample among {points}, small cases first: {', '.join(spans)}{skipped}"


def _span(v: Term, values: list[Value]) -> str:
    if v.sort in (INT, REAL):
        return f"{text(v)} from {min(values)} to {max(values)}".replace("-", "−")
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
            self.spent += ONE_POINT - self.calls_left + 2 + t.depth // 2


def search(claim: Claim) -> Search:
    found, evaluator, tried = Search(), _Metered(), set[tuple[Value, ...]]()
    variables, claim = claim.variables, _solved_forms(claim)

    def judge(point: Assignment) -> bool:
        """Whether the point was cheap enough that larger ones are worth trying."""
        if (row := tuple(point[v] for v in variables)) not in tried:
            tried.add(row)
            point = dict(zip(variables, row, strict=True))
            try:
                if evaluator(claim.then, point):
                    found.true_at.append(point)
                elif _confirmed(claim, point):
                    found.counterexample = point
            except EvaluationError as error:
                found.obstacle = found.obstacle or str(error)
                return not isinstance(error, TooLargeError)
        return True

    # Each branch gives one more variable its values in turn. The next to move is the one with the
    # least product of ranks, so that any one variable goes far while the others are small.
    ties = count()
    branches: list[tuple[int, int, int, int, Iterator[Assignment]]] = [(0, 0, 1, 8, iter([{}]))]
    while branches and evaluator.spent < SMALL_CASES and found.counterexample is None:
        _, _, weight, eighths, branch = heappop(branches)
        before, go_on = evaluator.spent, True
        try:
            if (values := next(branch, None)) is None:
                continue
            if consistent(claim, values, evaluator):
                if len(values) == len(variables):
                    go_on = judge(values)
                else:
                    # There are far more policies to try than numbers of agents worth trying.
                    steep = any(v.sort.name == "List" and v not in values for v in variables)
                    below = weight * eighths ** (1 + 2 * steep) // 8 ** (1 + 2 * steep)
                    deeper = _extensions(claim, values, evaluator)
                    heappush(branches, (8 * below, next(ties), below, 8, deeper))
                eighths += 7
        except EvaluationError as error:
            found.obstacle = found.obstacle or str(error)
            go_on = not isinstance(error, TooLargeError)
        if go_on:  # A value that the hypotheses refuse is a small step, and a costly one a large.
            eighths += 1 + (evaluator.spent - before) // 200
            heappush(branches, (weight * eighths, next(ties), weight, eighths, branch))

    rng, limit = Random(0), evaluator.spent + RANDOM_CASES
    versions = (claim, replace(claim, draw=None))
    for attempt in range(1_000):
        if found.counterexample is not None or evaluator.spent > limit:
            break
        with suppress(Exception):  # A fault in the claim's own `draw` is reported elsewhere.
            size = 3 + attempt // 4
            if (point := random_point(versions[attempt % 2], rng, size, evaluator)) is not None:
                judge(point)
    return found


def exact_evaluator() -> Evaluator:
    """What a counterexample rests on: the definitions and Lemma 2, and not the engine."""
    return Evaluator(computed=by_lemma_2())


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
