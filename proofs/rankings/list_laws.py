"""Laws of lists that hold for every sort of entry. Each is proved afresh for the sort at hand."""

from collections.abc import Callable, Mapping

from lemmas.basics.enumeration import continued, entries, list_sum, prefixed, sum_over
from lemmas.basics.lists import length
from lemmas.basics.sums import sum_of
from lemmas.basics.sums import total as range_sum
from lemmas.kernel import rules
from lemmas.kernel.rational import RationalFunctions
from lemmas.kernel.terms import fresh
from lemmas.language import (
    INT,
    INTS,
    REAL,
    Sort,
    Term,
    all_of,
    cons,
    forall,
    function_of,
    head,
    implies,
    ite,
    lam,
    list_of,
    member,
    nil,
    substitute,
    tail,
    variable,
    variables,
)
from lemmas.language.printing import text
from lemmas.rankings.permutations import occurrences
from lemmas.symbols import i, m, n
from proofs.tactics import Goal, ProofError, Theorem, at, termwise
from proofs.tactics.context import gap
from proofs.tactics.rewriting import with_atoms


def entrywise(goal: Goal, x: Term, *coefficients: Term) -> Goal:
    """Reduce a linear relation between sums over one list to its summands at each entry x.

    A sum that is named among the coefficients is left whole.
    """
    equation, total = goal.conclusion, list_sum.of[x.sort]
    parts = RationalFunctions(*equation.args)
    sums = [t for t in parts.atoms if t.value is total and t not in set(coefficients)]
    if len({s.args[1] for s in sums}) != 1 or x in set(equation.free):
        raise ProofError(f"entrywise needs sums over one list, and a new index: {text(equation)}")
    xs = sums[0].args[1]

    def everywhere(functions: list[Term], ys: Term) -> Term:
        summands = with_atoms(equation, {s: f(x) for s, f in zip(sums, functions, strict=True)})
        return forall(x, implies(member(x, entries(ys)), summands))

    # The induction runs on unknown summands, which keeps its queries small.
    unknown = [variable(f"summand_{c}", s.args[0].sort) for c, s in enumerate(sums)]
    ys, y = fresh(variable("ys", xs.sort), equation), fresh(x, equation, x)

    def summed(over: Term) -> Term:
        return with_atoms(equation, {s: total(f, over) for s, f in zip(sums, unknown, strict=True)})

    given = all_of(everywhere(unknown, ys), *(divisor != 0 for divisor in parts.denominators))
    law = goal.lemma(forall(ys, implies(given, summed(ys))))
    base, step = law.induction(ys, element=y)
    base.by(base.algebra(gap(summed(nil(xs.sort))) == 0, total))
    rest = step.show(everywhere(unknown, ys))
    rest.by(step.given[0], entries.of[x.sort])
    first = step.use(rules.instantiate(step.given[0], y), entries.of[x.sort])
    grown = gap(summed(cons(y, ys))) == gap(summed(ys)) + gap(first.conclusion)
    step.by(step.algebra(grown, total), step.ih, rest, first)

    summands = [s.args[0] for s in sums]
    instance = rules.instantiate(rules.generalise(law.theorem(), *unknown), *summands, xs)
    pointwise = goal.show(everywhere(summands, xs))
    goal.finish_with(lambda: goal.by(instance, pointwise))
    return pointwise


def summing_ones(goal: Goal) -> Theorem:
    x, xs = variable("x", INT), variable("xs", INTS)
    law = goal.lemma(forall(xs, sum_over(x, xs, 1) == length(xs)))
    base, step = law.induction(xs)
    base.by(list_sum.of[INT], length)
    step.by(step.ih, list_sum.of[INT], length)
    return law.theorem()


def occurring(goal: Goal, sort: Sort) -> Theorem:
    """x is an entry of xs just when it occurs there at least once."""
    x, xs = variable("x", sort), variable("xs", list_of(sort))
    times = occurrences(x, xs)
    law = goal.lemma(forall([x, xs], (times >= 0) & (member(x, entries(xs)) == (times >= 1))))
    base, step = law.induction(xs)
    base.by(occurrences.of[sort], entries.of[sort])
    step.by(step.ih, occurrences.of[sort], entries.of[sort])
    return law.theorem()


def _letters(sort: Sort) -> tuple[Term, ...]:
    row = list_of(sort)
    after = variable("after", function_of(sort, list_of(row)))
    return (
        variable("x", sort),
        *variables("xs row", row),
        *variables("rows rest", list_of(row)),
        after,
    )


def occurring_in_continued(goal: Goal, sort: Sort) -> Theorem:
    """How often `row` occurs in continued(after, xs), if its head is not repeated in xs."""
    x, xs, row, rows, rest, after = _letters(sort)
    count, nonempty = occurrences.of[row.sort], row != nil(row.sort)
    block = goal.lemma(
        forall(
            [x, rows, rest],
            count(row, prefixed[sort](x, rows, rest))
            == ite(nonempty & (head(row) == x), count(tail(row), rows), 0) + count(row, rest),
        )
    )
    base, step = block.induction(rows)
    base.by(prefixed[sort], count)
    step.by(step.ih, prefixed[sort], count)

    starts = nonempty & member(head(row), entries(xs))
    law = goal.lemma(
        forall(
            [row, after, xs],
            implies(
                occurrences(head(row), xs) <= 1,
                count(row, continued(after, xs))
                == ite(starts, count(tail(row), after(head(row))), 0),
            ),
        )
    )
    base, step = law.induction(xs, element=x)
    base.by(continued.of[sort], count, entries.of[sort])
    step.by(
        step.ih,
        at(block, rows=after(x), rest=continued(after, xs)),
        at(occurring(goal, sort), x=head(row)),
        continued.of[sort],
        occurrences.of[sort],
        entries.of[sort],
    )
    return law.theorem()


def summing_continued(goal: Goal, sort: Sort) -> Theorem:
    """A sum of f over continued(after, xs) is a double sum."""
    x, xs, row, rows, rest, after = _letters(sort)
    f, y = variable("f", function_of(row.sort, REAL)), variable("y", sort)
    total = list_sum.of[row.sort]
    block = goal.lemma(
        forall(
            [x, rows, rest],
            total(f, prefixed[sort](x, rows, rest))
            == sum_over(row, rows, f(cons(x, row))) + total(f, rest),
        )
    )
    base, step = block.induction(rows)
    base.by(prefixed[sort], total)
    step.by(step.ih, prefixed[sort], total)

    double = sum_over(x, xs, sum_over(row, after(x), f(cons(x, row))))
    law = goal.lemma(forall([f, after, xs], total(f, continued(after, xs)) == double))
    base, step = law.induction(xs, element=y)
    base.by(continued.of[sort], total, list_sum.of[sort])
    first = at(block, x=y, rows=after(y), rest=continued(after, xs))
    step.by(step.ih, first, continued.of[sort], list_sum.of[sort])
    return law.theorem()


def exchange(
    goal: Goal,
    x: Term,
    xs: Term,
    y: Term,
    ys: Term,
    summand: Term,
    weights: Mapping[Term, Term] | None = None,
) -> Theorem:
    """Σ over x of Σ over y is Σ over y of Σ over x. Either index may carry a weight."""
    f = variable("f", function_of(x.sort, function_of(y.sort, REAL)))
    us, vs, u = variable("us", xs.sort), variable("vs", ys.sort), variable("u", x.sort)
    factors, values = {}, {}
    for index, weight in (weights or {}).items():
        name = "outer" if index is x else "inner"
        factors[index] = variable(name, function_of(index.sort, REAL))
        values[name] = lam(index, weight)

    def weighed(index: Term, entry: Term, value: Term) -> Term:
        return factors[index](entry) * value if index in factors else value

    def row(entry: Term) -> Term:
        return weighed(x, entry, sum_over(y, vs, weighed(y, y, f(entry)(y))))

    def inner_first(over: Term) -> Term:
        return sum_over(y, vs, weighed(y, y, sum_over(x, over, weighed(x, x, f(x)(y)))))

    law = goal.lemma(
        forall([*factors.values(), f, us, vs], sum_over(x, us, row(x)) == inner_first(us))
    )
    total = list_sum.of[x.sort]
    base, step = law.induction(us, element=u)
    zero = base.show(inner_first(nil(xs.sort)) == 0)
    entrywise(zero, y).by_algebra(total)
    base.by(zero, total)
    split = step.show(inner_first(cons(u, us)) == row(u) + inner_first(us))
    entrywise(split, y).by_algebra(total)
    step.by(step.ih, split, total)
    return goal.fact(at(law, f=lam(x, lam(y, summand)), us=xs, vs=ys, **values))


def agents_outside(goal: Goal, index: Term, outer: Callable[[Term], Term], of: Term) -> Theorem:
    """A sum over the agents i comes out of another, over a list or a range, where n ≥ 0."""
    whole = outer(sum_of(i, 1, m, of))
    by_summands = termwise if whole.value is range_sum else entrywise
    law = goal.lemma(forall(m, implies(m >= 0, whole == sum_of(i, 1, m, outer(of)))))
    base, step = law.induction(m)
    zero = base.show(substitute(whole, {m: 0}) == 0)
    by_summands(zero, index).by_algebra(range_sum)
    base.by(zero, range_sum)
    last = outer(substitute(of, {i: m + 1}))
    split = step.show(substitute(whole, {m: m + 1}) == whole + last)
    by_summands(split, index).by_algebra(range_sum)
    step.by(step.ih, split, range_sum)
    return goal.use(at(law, m=n))
