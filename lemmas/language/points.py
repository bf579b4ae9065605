"""Points that meet a claim's hypotheses: every one in a finite range, or one at random."""

from collections.abc import Iterator
from dataclasses import dataclass
from fractions import Fraction
from itertools import accumulate, product
from random import Random

from lemmas.kernel.logic import all_of, conjuncts
from lemmas.kernel.terms import BOOL, INT, POINT, REAL, Sort, Term
from lemmas.language.claims import Claim
from lemmas.language.evaluate import EvaluationError, Evaluator, TooLargeError
from lemmas.language.values import Assignment, Table, Value, has_sort

SAMPLE_CALL_LIMIT = 60_000
_RESTARTS, _TRIES = 40, 12


def _pattern(guard: Term) -> tuple[Term, ...]:
    """The variables in `v == ...`, `member(v, ...)`, or either with `point(x, y)` for v."""
    if guard.op not in ("=", "member"):
        return ()
    left, right = guard.args
    parts = left.args if left.op == "point" else (left,)
    taken = set(right.free)
    return parts if all(v.op == "var" and v not in taken for v in parts) else ()


def _solutions(claim: Claim, values: Assignment, evaluator: Evaluator) -> list[Assignment] | None:
    """The extensions of `values` that the first usable pattern allows; None if there is none."""
    for guard in conjuncts(all_of(*claim.given)):
        parts = _pattern(guard)
        if any(v not in values for v in parts) and all(v in values for v in guard.args[1].free):
            found = evaluator(guard.args[1], values)
            options = [found] if guard.op == "=" else sorted(found)
            rows = options if len(parts) == 2 else [(option,) for option in options]
            return [{**dict(zip(parts, row, strict=True)), **values} for row in rows]
    return None


def _consistent(claim: Claim, values: Assignment, evaluator: Evaluator) -> bool:
    ready = [h for h in conjuncts(all_of(*claim.given)) if all(v in values for v in h.free)]
    return all(evaluator(hypothesis, values) for hypothesis in ready)


def completions(claim: Claim, values: Assignment, evaluator: Evaluator) -> Iterator[Assignment]:
    """Every way to meet the hypotheses, where they fix the variables that have no value yet."""
    if not _consistent(claim, values, evaluator):
        return
    missing = [v for v in claim.variables if v not in values]
    if not missing:
        yield values
        return
    solutions = _solutions(claim, values, evaluator)
    if solutions is None:
        raise EvaluationError(f"{missing[0]!r} has no value and no finite range")
    for solution in solutions:
        yield from completions(claim, solution, evaluator)


def points_in_range(claim: Claim, evaluator: Evaluator) -> Iterator[Assignment]:
    over = claim.over or {}
    for row in product(*over.values()):
        yield from completions(claim, dict(zip(over, row, strict=True)), evaluator)


@dataclass(frozen=True)
class _Arbitrary:
    """A function whose values are drawn from a seed and the argument."""

    seed: int
    result: Sort

    def __call__(self, argument: Value) -> Value:
        return random_value(self.result, Random(f"{self.seed} {argument!r}"), 3)

    def __str__(self) -> str:
        return f"a random function (seed {self.seed})"


def random_value(sort: Sort, rng: Random, size: int) -> Value:
    """Small values, with the shapes that hypotheses ask for (sorted, convex, ...) made likely."""
    if sort == BOOL:
        return rng.choice((False, True))
    if sort == INT:
        return rng.randint(-1 if rng.randrange(4) == 0 else 1, size)
    if sort == REAL:
        return Fraction(rng.randint(-size * size, size * size), rng.choice((1, 1, 2, 3, 7)))
    if sort == POINT:
        return random_value(REAL, rng, size), random_value(REAL, rng, size)
    if sort.name == "Function":
        if sort.args == (INT, REAL):
            return _random_table(rng, size)
        return _Arbitrary(rng.randrange(10**6), sort.args[1])
    length = rng.randint(0, size)
    if sort.args[0] != INT:
        elements = [random_value(sort.args[0], rng, size) for _ in range(length)]
    else:
        agents, distinct = rng.choice((2, 2, 3, size)), rng.sample(range(1, size + 1), length)
        policy = [rng.randint(1, agents) for _ in range(length)]
        ranking = rng.sample(range(1, length + 1), length)
        elements = rng.choice([policy, policy, ranking, distinct, sorted(distinct, reverse=True)])
    return tuple(elements) if sort.name == "List" else frozenset(elements)


def _random_table(rng: Random, size: int) -> Table:
    steps = [rng.randint(0, size) for _ in range(size + 2)]
    convex, concave = sorted(steps), sorted((step + 1 for step in steps), reverse=True)
    falling, signed = [-step for step in reversed(convex)], [rng.choice((s, -s)) for s in steps]
    approval = [int(index == steps[0] // 2) for index in range(size + 2)]
    chosen = rng.choice([steps, convex, concave, falling, signed, approval])
    return Table(tuple(accumulate(chosen, initial=rng.randint(-1, size))))


def random_point(claim: Claim, rng: Random, size: int, evaluator: Evaluator) -> Assignment | None:
    """A point that meets the hypotheses, or None if a bounded search finds none."""
    guards = conjuncts(all_of(*claim.given))
    fixed = {v for guard in guards for v in _pattern(guard)}
    # What a hypothesis fixes comes last; of the rest, integers first, as they bound the others.
    order = sorted(claim.variables, key=lambda v: (v in fixed, v.sort != INT))

    def extend(values: Assignment) -> Assignment | None:
        solutions = _solutions(claim, values, evaluator)
        v = next(v for v in order if v not in values)
        for _ in range(_TRIES if solutions != [] else 0):
            new = rng.choice(solutions or [{**values, v: random_value(v.sort, rng, size)}])
            exact = all(has_sort(value, w.sort) for w, value in new.items())
            if exact and _consistent(claim, new, evaluator):
                return new
        return None

    for _ in range(_RESTARTS):
        values: Assignment | None = claim.draw(rng) if claim.draw else {}
        try:
            while values is not None and any(v not in values for v in order):
                values = extend(values)
            if values is not None and _consistent(claim, values, evaluator):
                return {v: values[v] for v in claim.variables}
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
