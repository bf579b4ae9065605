from lemmas.appendix_b.power_sums import power_of_quotient, power_of_zero
from lemmas.appendix_b.proposition_9 import X, maximum_law
from lemmas.basics.lists import length_nonnegative
from lemmas.basics.powers import power, power_positive
from lemmas.basics.sums import sum_of, sum_of_constant, total
from lemmas.bounds import best_pref as claims
from lemmas.bounds.best_pref import scored_best_pref, scores_in_order, top_score
from lemmas.language import between, forall, implies, ite, lam
from lemmas.round_robin.theorem import non_decreasing
from lemmas.section_2.procedure import profile, utility
from lemmas.section_4.means import expectation, mean_of_sum, probability
from lemmas.section_4.values import single_term
from lemmas.symbols import g, i, j, k, n, p, pi, q
from proofs.section_4.mechanisms import at_most_best_pref, mean_of_utilities, values_in_range
from proofs.section_4.profilewise import profilewise
from proofs.tactics import Goal, Theorem, at, proves, termwise

RATIO = power(q / (q + 1), n)


@proves(scores_in_order)
def in_order(goal: Goal) -> None:
    below = between(0, g(j), g(k))
    law = goal.show(forall([j, k], implies(between(1, j, k) & (k <= p), below)))
    base, step = law.induction(k, 1)
    base.by()
    step.by(step.ih, at(step.ih, j=k), at(goal.have(non_decreasing), q=k))
    goal.by(law)


@proves(claims.bounds_any_scoring)
def bounds(goal: Goal) -> None:
    goal.know(at(length_nonnegative, xs=pi))
    utilities = sum_of(i, 1, n, utility(g, profile, pi, i))
    means = goal.show(expectation(utilities) <= expectation(sum_of(q, 1, p, g(X))))
    each = profilewise(means)
    each.by(at_most_best_pref(each, g, scores_in_order))
    goal.by(means, mean_of_utilities(goal, g), scored_best_pref)


@proves(claims.best_pref_formula)
def formula(goal: Goal) -> None:
    goal.know(goal.use(at(power_positive, x=p, k=n)))
    part, weighted = ite(j == X, g(j), 0), sum_of(j, 1, p, g(j) * (power(j, n) - power(j - 1, n)))
    alike = goal.show(sum_of(q, 1, p, expectation(g(X))) == sum_of(q, 1, p, top_score(n, g, p)))
    item = termwise(alike, q)
    by_value = item.show(expectation(g(X)) == expectation(sum_of(j, 1, p, part)))
    each = profilewise(by_value)
    each.by(at(single_term, f=lam(j, g(j)), k=X, m=p), *values_in_range(1))

    values = item.show(sum_of(j, 1, p, expectation(part)) == weighted / power(p, n))
    each = termwise(values, j)
    scaled = each.show(expectation(part) == g(j) * probability(X == j))
    for case in profilewise(scaled).cases(j == X):
        case.by_algebra()
    quotients = (at(power_of_quotient, x=t, y=p, k=n) for t in (j, j - 1))
    each.by_algebra(scaled, maximum_law, *quotients)
    item.by(by_value, at(mean_of_sum, H=lam(j, lam(profile, part)), m=p), values, top_score)
    goal.by(
        at(mean_of_sum, H=lam(q, lam(profile, g(X))), m=p),
        at(sum_of_constant, low=1, high=p, x=top_score(n, g, p)),
        *(alike, scored_best_pref),
    )


@proves(claims.top_score_recursion)
def recursion(goal: Goal) -> None:
    goal.know(*(goal.use(at(power_positive, x=t, k=n)) for t in (q, q + 1)))
    goal.by_algebra(top_score, total, at(power_of_quotient, x=q, y=q + 1, k=n))


def bernoulli(goal: Goal) -> Theorem:
    bounded = between(0, RATIO, 1) & (RATIO >= 1 - n / (q + 1))
    law = goal.lemma(forall([n, q], implies((n >= 0) & (q >= 1), bounded)))
    base, step = law.induction(n)
    base.by(power(q / (q + 1), 0), base.algebra(0 / (q + 1) == 0))
    known, ratio = step.use(step.ih), q / (q + 1)
    (low, high), least = known.conclusion.args[0].args, known.conclusion.args[1]
    step.know(known)
    longer = power(ratio, n + 1)
    step.by(
        step.combine(longer >= 0, [(ratio, low)], power),
        step.combine(longer <= 1, [(ratio, high)], power),
        step.combine(longer >= 1 - (n + 1) / (q + 1), [(ratio, least)], power),
    )
    return goal.use(law)


@proves(claims.top_score_range)
def in_range(goal: Goal) -> None:
    law = goal.show(forall(q, implies(between(1, q, p), goal.conclusion)))
    base, step = law.induction(q, 1)
    one = base.lemma(forall(n, implies(n >= 0, power(1, n) == 1)))
    start, more = one.induction(n)
    start.by(power)
    more.by(more.ih, power)
    powers = base.use(one), base.use(at(power_of_zero, k=n))
    base.by(base.algebra(top_score(n, g, 1) == g(1), top_score, total, *powers))
    step.know(step.use(step.ih), step.use(at(goal.have(non_decreasing), q=q)), bernoulli(step))
    now, gap = top_score(n, g, q + 1), g(q + 1) - top_score(n, g, q)
    step.by(
        step.combine(now <= g(q + 1), [(gap, RATIO >= 0)], claims.top_score_recursion),
        step.combine(now >= top_score(n, g, q), [(gap, RATIO <= 1)], claims.top_score_recursion),
    )
    goal.by(law)


@proves(claims.top_score_step)
def one_step(goal: Goal) -> None:
    goal.know(goal.use(claims.top_score_range), goal.use(goal.have(non_decreasing)))
    goal.know(bernoulli(goal))
    gap = g(q + 1) - top_score(n, g, q)
    goal.by_combining([(gap, RATIO >= 1 - n / (q + 1))], claims.top_score_recursion)
