from lemmas.appendix_b import maxima as claims
from lemmas.appendix_b.maxima import largest_value, maximum, v
from lemmas.basics.sums import sum_of
from lemmas.language import Term, between, forall, implies
from lemmas.section_2.procedure import profile
from lemmas.section_4.mechanisms import best_pref
from lemmas.section_4.values import top_value, top_value_bounds, top_value_is_least, value_range
from lemmas.symbols import i, k, n, p, q
from proofs.tactics import Goal, at, proves, termwise

values = largest_value.args[0]


@proves(claims.upper_bound)
def upper_bound(goal: Goal) -> None:
    base, step = goal.induction(n, 1)
    base.by(maximum(v, 1))
    step.by(step.ih, maximum(v, n + 1))


@proves(claims.least_bound)
def least_bound(goal: Goal) -> None:
    base, step = goal.induction(n, 1)
    base.by(maximum(v, 1))
    earlier = step.show(forall(i, implies(between(1, i, n), v(i) <= k)))
    step.by(step.ih, earlier.by(), maximum(v, n + 1))


@proves(claims.top_value_is_maximum)
def top_value_is_maximum(goal: Goal) -> None:
    top = goal.conclusion.args[0]

    def all_below(bound: Term) -> Goal:
        return goal.show(forall(i, implies(between(1, i, n), values(i) <= bound)))

    goal.by(
        all_below(top).by(top_value_bounds),
        all_below(largest_value).by(at(claims.upper_bound, v=values)),
        at(claims.least_bound, v=values, k=top),
        at(top_value_is_least, k=largest_value),
        at(claims.upper_bound, v=values, i=1),
        value_range,
    )


@proves(claims.sum_of_maxima)
def sum_of_maxima(goal: Goal) -> None:
    sums = goal.suffices(
        sum_of(q, 1, p, top_value(profile, q)) == goal.conclusion.args[1], best_pref
    )
    termwise(sums, q).by(claims.top_value_is_maximum)
