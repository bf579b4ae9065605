from lemmas.appendix_a import proposition_8 as claims
from lemmas.appendix_a.proposition_7 import proposition_7
from lemmas.appendix_a.proposition_8 import by_agent, more_items, proposition_8, sandwich, share
from lemmas.appendix_a.recursion import first_agent, later_agent, no_items, u
from lemmas.language import Operand, Term, between, forall, implies, term
from lemmas.section_3.periodic import alternation_is_periodic, periodic_range
from lemmas.symbols import i, k, m, n, p, q
from proofs.tactics import Goal, Theorem, at, proves


def least(i: Operand, p: Operand) -> Term:
    return (term(p) - i + 1) * (p + 1) / (n + 1)


def most(i: Operand, p: Operand) -> Term:
    return p * (p + n - i + 1) / (n + 1)


def nonnegative(goal: Goal, items: Operand) -> Theorem:
    facts = at(alternation_is_periodic, p=items), at(periodic_range, d=i - 1, p=items)
    return goal.have(u(n, i, items) >= 0, *facts, u)


@proves(by_agent)
def bounds(goal: Goal) -> None:
    base, step = goal.induction(p)
    base.by_nonlinear(no_items)
    first, later = step.cases(i == 1)
    first.by(
        at(first_agent, p=p + 1),
        at(step.ih, i=n),
        first.algebra(least(i, p + 1) == p + 1 + least(n, p), i == 1),
        first.algebra(most(i, p + 1) == p + 1 + most(n, p), i == 1),
    )
    before, factor = u(n, i - 1, p), (p + 2) / (p + 1)
    recursion = at(later_agent, p=p + 1)
    below = later.have(least(i - 1, p) <= before, at(step.ih, i=i - 1))
    above = later.have(before <= most(i - 1, p), at(step.ih, i=i - 1))
    slack = (1 / (p + 1) / (n + 1), p + n - i + 2 >= 0)
    later.by(
        later.combine(least(i, p + 1) <= u(n, i, p + 1), [(factor, below)], recursion),
        later.combine(u(n, i, p + 1) <= most(i, p + 1), [(factor, above), slack], recursion),
    )


@proves(proposition_8)
def within_p(goal: Goal) -> None:
    above = goal.combine(most(i, p) <= share + p, [(p / (n + 1), i >= 0)])
    few, many = goal.cases(p <= n)
    few.by(by_agent, above, nonnegative(few, p), few.nonlinear(share - p <= 0))
    weights = [((p + 1) / (n + 1), i <= n), (1 / (n + 1), 3 * p >= n - 1)]
    many.by(by_agent, above, many.combine(share - p <= least(i, p), weights))


@proves(more_items)
def grows(goal: Goal) -> None:
    def per_item(agent: Operand) -> Term:
        return u(n, agent, p) / (p + 1) <= u(n, agent, p + 1) / (p + 2)

    ratio = goal.lemma(forall([n, i, p], implies(between(1, i, n) & (p >= 0), per_item(i))))
    base, step = ratio.induction(p)
    base.by(no_items, nonnegative(base, 1))
    first, later = step.cases(i == 1)
    last = first.use(at(step.ih, i=n))
    sign = first.have(u(n, n, p + 1) >= 0, alternation_is_periodic, periodic_range, u)
    first.by_combining(
        [((p + 1) / (p + 2), last), (1 / (p + 2) / (p + 2) / (p + 3), sign)],
        i == 1,
        *(at(first_agent, p=p + more) for more in (1, 2)),
    )
    later.by_combining(
        [(1, at(step.ih, i=i - 1))], *(at(later_agent, p=p + more) for more in (1, 2))
    )

    base, step = goal.induction(p, q)
    base.by()
    step.know(step.have(p >= 0))
    weights = [(p + 1, ratio.theorem()), (1 / (p + 2), nonnegative(step, p + 1))]
    step.by(step.ih, step.combine(u(n, i, p) <= u(n, i, p + 1), weights))


@proves(sandwich)
def between_neighbours(goal: Goal) -> None:
    goal.by(at(more_items, q=p - k), at(more_items, q=p, p=p + (n - k)))


@proves(claims.lower_estimate)
def lower_estimate(goal: Goal) -> None:
    sign = goal.nonlinear(implies(m <= -1, m * n <= -n))
    goal.by(sandwich, at(proposition_7, p=p - k), sign)


@proves(claims.upper_estimate)
def upper_estimate(goal: Goal) -> None:
    sign = goal.nonlinear(implies(m <= -2, m * n <= -2 * n))
    next_round = goal.algebra((m + 1) * n == m * n + n)
    goal.by(sandwich, at(proposition_7, m=m + 1, p=p + (n - k)), sign, next_round)


@proves(claims.lower_link)
def lower_link(goal: Goal) -> None:
    goal.by_combining([(p / (n + 1), 2 * k + i <= 3 * n + 5), ((k + i - 1) / (n + 1), k >= 1)])


@proves(claims.upper_link)
def upper_link(goal: Goal) -> None:
    goal.by_combining(
        [
            ((p + n - k + 1) / (n + 1), i >= 1),
            ((2 * p + 2 * n - k + 1) / (n + 1), k >= 0),
            (1 / (n + 1), p >= 0),
        ]
    )


@proves(claims.printed_bounds)
@proves(claims.weaker_bound)
def printed_bounds(goal: Goal) -> None:
    goal.by(proposition_8)
