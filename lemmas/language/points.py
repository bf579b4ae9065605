"""Points that meet a claim's hypotheses: every one in a finite range, or one at random."""

from collections.abc import Iterator, Sequence
from math import prod
from random import Random

from lemmas.kernel.logic import conjuncts
from lemmas.kernel.terms import INT, Term
from lemmas.language.claims import Claim
from lemmas.language.evaluate import EvaluationError, Evaluator, TooLargeError
from lemmas.language.random_values import random_value
from lemmas.language.values import Assignment, Value, as_sort, comparable

SAMPLE_CALL_LIMIT = 60_000
MOST_POINTS = 100_000_000  # of a finite check
_RESTARTS, _TRIES = 40, 12


def _hypotheses(given: Sequence[Term]) -> list[Term]:
    return [part for hypothesis in given for part in conjuncts(hypothesis)]


def _pattern(guard: Term) -> tuple[Term, ...]:
    """The variables in `v == ...`, `member(v, ...)`, or either with `point(x, y)` for v."""
    if guard.op not in ("=", "member"):
        return ()
    left, right = guard.args
    parts = left.args if left.op == "point" else (left,)
    taken = set(right.free)
    usable = all(v.op == "var" and v not in taken and comparable(v.sort) for v in parts)
    return parts if usable else ()


def solutions(claim: Claim, values: Assignment, evaluator: Evaluator) -> list[Assignment] | None:
    """The extensions of `values` that the first usable pattern allows; None if there is none."""
    for guard in _hypotheses(claim.given):
        parts = _pattern(guard)
        if any(v not in values for v in parts) and all(v in values for v in guard.args[1].free):
            found = evaluator(guard.args[1], values)
            options = [found] if guard.op == "=" else sorted(found)
            rows = options if len(parts) == 2 else [(option,) for option in options]
            # k == p / 2 has no solution in the integers if p is odd.
            exact = [
                {v: as_sort(x, v.sort) for v, x in zip(parts, row, strict=True)} for row in rows
            ]
            return [{**new, **values} for new in exact if None not in new.values()]
    return None


def first_broken(claim: Claim, values: Assignment, evaluator: Evaluator) -> Term | None:
    """The first false hypothesis, among those whose variables all have values."""
    ready = [h for h in _hypotheses(claim.given) if all(v in values for v in h.free)]
    return next((hypothesis for hypothesis in ready if not evaluator(hypothesis, values)), None)


def consistent(claim: Claim, values: Assignment, evaluator: Evaluator) -> bool:
    return first_broken(claim, values, evaluator) is None


def completions(claim: Claim, values: Assignment, evaluator: Evaluator) -> Iterator[Assignment]:
    """Every way to meet the hypotheses, where they fix the variables that have no value yet."""
    if not consistent(claim, values, evaluator):
        return
    missing = [v for v in claim.variables if v not in values]
    if not missing:
        yield _spelt_exactly(values)
        return
    options = solutions(claim, values, evaluator)
    if options is None:
        raise EvaluationError(f"{missing[0].value} has no value and no finite range")
    for solution in options:
        yield from completions(claim, solution, evaluator)


def _spelt_exactly(values: Assignment) -> Assignment:
    exact = {v: as_sort(value, v.sort) for v, value in values.items()}
    if wrong := [v for v, value in exact.items() if value is None]:
        raise EvaluationError(f"{wrong[0].value} needs an exact value of sort {wrong[0].sort}")
    return exact


def size_of(values: Sequence[Value]) -> int:
    """`len` overflows on a long enough range."""
    if isinstance(values, range):
        return max(0, -((values.start - values.stop) // values.step))
    return len(values)


def _rows(*ranges: Sequence[Value]) -> Iterator[tuple[Value, ...]]:
    """`itertools.product` would hold each range in memory."""
    return ((*row, x) for row in _rows(*ranges[:-1]) for x in ranges[-1]) if ranges else iter([()])


def points_in_range(claim: Claim, evaluator: Evaluator) -> Iterator[Assignment]:
    over = claim.over or {}
    if prod(map(size_of, over.values())) > MOST_POINTS:
        raise TooLargeError(f"a check may range over at most {MOST_POINTS:,} points")
    for row in _rows(*over.values()):
        yield from completions(claim, dict(zip(over, row, strict=True)), evaluator)


def chosen_variables(claim: Claim) -> list[Term]:
    """Those that no hypothesis fixes."""
    fixed = {v for guard in _hypotheses(claim.given) for v in _pattern(guard)}
    return [v for v in claim.variables if v not in fixed]


def drawing_order(claim: Claim, *, functions_last: bool = False) -> list[Term]:
    """What a hypothesis fixes comes last; of the rest, integers first, as they bound the others."""
    free = set(chosen_variables(claim))
    return sorted(
        claim.variables,
        key=lambda v: (v not in free, v.sort != INT, functions_last and v.sort.name == "Function"),
    )


def random_point(claim: Claim, rng: Random, size: int, evaluator: Evaluator) -> Assignment | None:
    """A point that meets the hypotheses, or None if a bounded search finds none."""
    order = drawing_order(claim)

    def extend(values: Assignment) -> Assignment | None:
        options = solutions(claim, values, evaluator)
        v = next(v for v in order if v not in values)
        for _ in range(_TRIES if options != [] else 0):
            new = rng.choice(options or [{**values, v: random_value(v.sort, rng, size)}])
            if consistent(claim, new, evaluator):
                return new
        return None

    for _ in range(_RESTARTS):
        values: Assignment | None = claim.draw(rng) if claim.draw else {}
        try:
            while values is not None and any(v not in values for v in order):
                values = extend(values)
            if values is not None and consistent(claim, values, evaluator):
                return _spelt_exactly({v: values[v] for v in claim.variables})
        except TooLargeError:
            return None
        except EvaluationError:
            continue
    return None


def random_points(claim: Claim, count: int, seed: int = 0) -> Iterator[Assignment]:
    """Up to `count` points that meet the hypotheses, the small ones first."""
    rng = Random(seed)
    for attempt in range(count):
        size = 2 + 6 * attempt // count
        point = random_point(claim, rng, size, Evaluator(SAMPLE_CALL_LIMIT))
        if point is not None:
            yield point


def counterexample(claim: Claim, count: int = 120, seed: int = 0) -> Assignment | None:
    """A point where the claim is false, if a seeded search meets one."""
    for point in random_points(claim, count, seed):
        try:
            if not Evaluator(SAMPLE_CALL_LIMIT)(claim.then, point):
                return point
        except TooLargeError:
            return None  # Later points are larger still.
        except EvaluationError:
            continue
    return None
