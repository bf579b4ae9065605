from lemmas.appendix_b import power_sums as claims
from lemmas.basics.powers import power, power_positive
from lemmas.basics.sums import sum_of, total
from lemmas.language import Term, all_of, forall, implies, substitute
from lemmas.symbols import j, k, m, n, x, y
from proofs.tactics import Goal, at, proves


@proves(claims.power_of_zero)
def zero(goal: Goal) -> None:
    goal.by_algebra(power(0, k))


@proves(claims.power_monotone)
def monotone(goal: Goal) -> None:
    base, step = goal.induction(k)
    base.by(power)
    step.by_nonlinear(step.ih, power)


@proves(claims.power_of_quotient)
def quotient(goal: Goal) -> None:
    base, step = goal.induction(k)
    base.by_algebra(power)
    step.know(step.use(at(power_positive, x=y)))
    step.by_algebra(step.ih, power)


@proves(claims.trapezium_error)
def trapezium(goal: Goal) -> None:
    # With n = k + 1, each quantity at k + 1 is x times its value at k, plus the one before it.
    def rise(exponent: Term) -> Term:
        return power(x + 1, exponent) - power(x, exponent)

    seed = (k + 1) * (k + 2) * power(x + 1, k)
    slope = (k + 2) * power(x + 1, k + 1) - rise(k + 2)
    error = (k + 2) * (power(x + 1, k + 1) + power(x, k + 1)) - 2 * rise(k + 2)
    curvature = seed - 2 * slope
    growth = seed + 2 * (k + 2) * rise(k + 1) - 6 * slope
    room = (k + 1) * (k + 2) * rise(k) - 6 * error
    increments = {
        slope: (k + 2) * power(x + 1, k + 1),
        error: slope,
        curvature: seed,
        growth: curvature,
        room: growth,
    }
    signs = goal.lemma(
        forall([k, x], implies((k >= 0) & (x >= 0), all_of(*(t >= 0 for t in increments))))
    )
    base, step = signs.induction(k)
    starts = (substitute(t, {k: 0}) == (1 if t is slope else 0) for t in increments)
    base.by(base.algebra(all_of(*starts), power))
    step.know(step.use(step.ih))
    positive = [step.use(at(power_positive, x=x + 1, k=e)) for e in (k, k + 1)]
    steps = [
        step.nonlinear(seed >= 0, positive[0]),
        step.nonlinear(increments[slope] >= 0, positive[1]),
    ]
    for t, increment in increments.items():
        steps += [
            step.combine(x * t >= 0, [(x, t >= 0)]),
            step.algebra(substitute(t, {k: k + 1}) == x * t + increment, power),
        ]
    step.by(*steps)

    goal.know(goal.use(at(signs, k=n - 1)))
    low, high = goal.conclusion.args
    goal.by(
        goal.combine(low, [(1 / (2 * (n + 1)), substitute(error, {k: n - 1}) >= 0)]),
        goal.combine(high, [(1 / (12 * (n + 1)), substitute(room, {k: n - 1}) >= 0)]),
    )


@proves(claims.power_sum)
def faulhaber(goal: Goal) -> None:
    base, step = goal.induction(m)
    zeros = [at(claims.power_of_zero, k=e) for e in (n, n + 1)]
    low, high = base.conclusion.args
    nothing = base.algebra(low.args[1] == 0, *zeros, total)
    nonnegative = base.use(at(claims.power_monotone, x=0, y=0, k=n - 1))
    base.by(nothing, base.nonlinear(high.args[1] >= 0, nonnegative))

    before, last = step.use(step.ih), step.use(at(claims.trapezium_error, x=m))
    step.know(before, last)
    grown = sum_of(j, 0, m + 1, power(j, n))
    parts = zip(step.conclusion.args, before.conclusion.args, last.conclusion.args, strict=True)
    step.by(*(step.combine(part, [(1, old), (1, new)], grown) for part, old, new in parts))
