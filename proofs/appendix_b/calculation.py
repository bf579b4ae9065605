from lemmas.appendix_b import calculation as claims
from lemmas.appendix_b.binomials import binomial, binomial_edges, binomial_theorem
from lemmas.appendix_b.calculation import cleared, expanded, scale, shifted, upper
from lemmas.appendix_b.power_sums import (
    power_monotone,
    power_of_quotient,
    power_of_zero,
    power_sum,
    trapezium_error,
)
from lemmas.basics.powers import power, power_positive
from lemmas.basics.sums import sum_first_term, sum_of, sum_shift, total
from lemmas.language import between, lam
from lemmas.symbols import j, k, n, p
from proofs.tactics import Goal, Theorem, at, proves, termwise


@proves(claims.law_link_2)
def binomial_step(goal: Goal) -> None:
    tied, below = 1 / p, (j - 1) / p
    summand = lam(k, binomial(n, k) * power(tied, k) * power(below, n - k))
    one = goal.have(binomial(n, 0) == 1, binomial_edges)
    goal.by(
        at(binomial_theorem, x=tied, y=below),
        at(sum_first_term, f=summand, low=0, high=n),
        goal.algebra(summand(0) == power(below, n), one, power),
    )


@proves(claims.law_link_3)
def same_base(goal: Goal) -> None:
    goal.by(goal.algebra(1 / p + (j - 1) / p == j / p))


@proves(claims.mean_link_2)
def common_denominator(goal: Goal) -> None:
    goal.know(goal.use(at(power_positive, x=p, k=n)))
    quotients = (at(power_of_quotient, x=top, y=p, k=n) for top in (j, j - 1))
    termwise(goal, j).by_algebra(*quotients)


@proves(claims.mean_link_3)
def shift(goal: Goal) -> None:
    lower = lam(j, j * power(j - 1, n))
    split = goal.show(cleared == upper - total(lower, 1, p))
    termwise(split, j).by_algebra(power)
    same = goal.show(sum_of(j, 0, p - 1, lower(j + 1)) == shifted.args[1])
    termwise(same, j).by_algebra()
    goal.by(split, same, at(sum_shift, f=lower, low=0, high=p - 1, d=1))


@proves(claims.mean_link_4)
def expand(goal: Goal) -> None:
    parts = sum_of(j, 0, p - 1, power(j, n + 1)) + sum_of(j, 0, p - 1, power(j, n))
    split = goal.show(shifted.args[1] == parts)
    termwise(split, j).by_algebra(power)
    goal.by(split)


def telescoped(goal: Goal) -> Theorem:
    """Of the first two sums only the last term is left."""
    higher = lam(j, power(j, n + 1))
    return goal.have(
        expanded == power(p, n + 1) - sum_of(j, 0, p - 1, power(j, n)),
        upper,
        at(sum_first_term, f=higher, low=0, high=p - 1),
        at(power_of_zero, k=n + 1),
        total(higher, 1, p - 1),
    )


@proves(claims.mean_link_5)
def estimate(goal: Goal) -> None:
    smaller = power(p - 1, n - 1) <= power(p, n - 1)
    goal.know(at(power_monotone, x=p - 1, y=p, k=n - 1))
    goal.by(
        telescoped(goal),
        at(power_sum, m=p - 1),
        goal.combine(n * power(p - 1, n - 1) / 12 <= claims.error, [(n / 12, smaller)]),
    )


@proves(claims.mean_link_6)
def collect(goal: Goal) -> None:
    last = goal.use(at(trapezium_error, x=p - 1))
    low, high = last.conclusion.args
    goal.know(last, goal.use(at(power_monotone, x=p - 1, y=p, k=n - 1)))
    dropped = (n / 12, power(p - 1, n - 1) >= 0)
    goal.by(
        goal.combine(claims.estimated <= claims.collected, [(1, low)]),
        goal.combine(claims.collected - claims.error <= claims.estimated, [(1, high), dropped]),
        telescoped(goal),
        at(power_sum, m=p),
        sum_of(j, 0, p, power(j, n)),
        goal.algebra(n / (n + 1) * power(p, n + 1) == power(p, n + 1) - power(p, n + 1) / (n + 1)),
    )


def divided(goal: Goal, bounds: Theorem) -> None:
    """The goal's two inequalities are those of `bounds`, divided by pⁿ."""
    goal.know(bounds, *(goal.use(at(power_positive, x=p, k=e)) for e in (n, n - 1)))
    peeled = goal.have(power(p, n) == p * power(p, n - 1), power(p, n))
    pairs = zip(goal.conclusion.args, bounds.conclusion.args, strict=True)
    goal.by(*(goal.combine(new, [(scale, old)], power, peeled) for new, old in pairs))


@proves(claims.mean_link_7)
def divide(goal: Goal) -> None:
    bracket = between(claims.collected - claims.error, expanded, claims.collected)
    divided(goal, goal.have(bracket, claims.mean_link_5, claims.mean_link_6))


@proves(claims.any_error)
def divide_any_error(goal: Goal) -> None:
    divided(goal, goal.have(claims.any_error.given[-1]))
