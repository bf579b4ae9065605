from lemmas.appendix_b import maxima as claims
from lemmas.appendix_b.maxima import all_at_most, largest, maximum
from lemmas.basics.sums import sum_of
from lemmas.section_2.procedure import profile
from lemmas.section_4.mechanisms import best_pref
from lemmas.section_4.values import top_value, top_value_bounds, top_value_is_least, value_range
from lemmas.symbols import k, n, p, q
from proofs.tactics import Goal, at, proves, termwise

top = top_value(profile, q)


@proves(claims.upper_bound)
def upper_bound(goal: Goal) -> None:
    base, step = goal.induction(n, 1)
    base.by(maximum(profile, q, 1))
    step.by(step.ih, maximum(profile, q, n + 1))


@proves(claims.least_bound)
def least_bound(goal: Goal) -> None:
    base, step = goal.induction(n, 1)
    base.by(maximum(profile, q, 1))
    step.by(step.ih, step.show(all_at_most(k)).by(), maximum(profile, q, n + 1))


@proves(claims.top_value_is_maximum)
def top_value_is_maximum(goal: Goal) -> None:
    goal.by(
        goal.show(all_at_most(top)).by(top_value_bounds),
        goal.show(all_at_most(largest)).by(claims.upper_bound),
        at(claims.least_bound, k=top),
        at(top_value_is_least, k=largest),
        at(claims.upper_bound, i=1),
        value_range,
    )


@proves(claims.sum_of_maxima)
def sum_of_maxima(goal: Goal) -> None:
    sums = goal.suffices(sum_of(q, 1, p, top) == sum_of(q, 1, p, largest), best_pref)
    termwise(sums, q).by(claims.top_value_is_maximum)
