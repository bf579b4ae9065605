from lemmas.appendix_d import case_2_odd as claims
from lemmas.appendix_d.case_2 import by_induction, current_x
from lemmas.appendix_d.equation_3 import at_most_half, positive, sum_grows, two_steps
from lemmas.section_2.gamma import gamma, gamma_bar
from lemmas.symbols import k, m
from proofs.appendix_d import case_2
from proofs.appendix_d.induction_step import ODD_SUM, ODD_TELESCOPE, beyond_threshold, by_lemma_6
from proofs.tactics import Goal, at, proves

proves(claims.equation_10)(case_2.after_f)
proves(claims.comparison)(case_2.comparison)
proves(claims.delta_value)(case_2.delta_value)
proves(claims.one_link_2)(case_2.one_link_2)
proves(claims.one_link_3)(case_2.one_link_3)


@proves(claims.at_most_half)
def half(goal: Goal) -> None:
    goal.by(at(at_most_half, k=k + 2))


@proves(claims.immediate)
def immediate(goal: Goal) -> None:
    rest = m / (k + 1) * current_x + (m - 1) / 3 * gamma_bar(k + 2) <= (m - 1) * m / 6
    small = goal.combine(rest, [(1, claims.SMALL), ((m - 1) / 3, claims.at_most_half)])
    goal.by(claims.equation_10, by_induction, small, ODD_SUM)


@proves(claims.equation_11)
def threshold(goal: Goal) -> None:
    exceeded = m * current_x / (k + 1) > (m - 1) ** 2 / 6
    goal.by_combining([((k + 1) / m, exceeded)], claims.delta_value)


@proves(claims.two_steps)
def two(goal: Goal) -> None:
    goal.by_algebra(two_steps)


@proves(claims.equation_12)
def rearranged(goal: Goal) -> None:
    same = claims.right_of_10 == claims.right_of_12
    goal.by(
        claims.equation_10, goal.algebra(same, claims.delta_value, claims.two_steps, gamma_bar(k))
    )


@proves(claims.one_link_1)
def one_link_1(goal: Goal) -> None:
    same = claims.right_of_12 == claims.one_line_1
    goal.by(claims.equation_12, goal.algebra(same, m == 1, at(sum_grows, k=k + 1, n=0)))


@proves(claims.one_link_4)
def one_link_4(goal: Goal) -> None:
    goal.by_combining([(1 / (k * (k + 1)), claims.LARGE)], m == 1)


@proves(claims.one_link_4_printed)
def one_link_4_printed(goal: Goal) -> None:
    smaller = goal.nonlinear(gamma_bar(k) <= gamma(k), gamma_bar(k), positive)
    weight = 1 / (k * (k + 1))
    goal.by_combining([(weight, claims.LARGE), (weight / 3, smaller)], m == 1)


@proves(claims.bound)
def bound(goal: Goal) -> None:
    case_2.bound(goal, claims.comparison)


@proves(claims.substitution)
def substitution(goal: Goal) -> None:
    goal.by_combining([(1, claims.bound)], claims.equation_12, ODD_TELESCOPE)


@proves(claims.link_1)
def link_1(goal: Goal) -> None:
    goal.by(
        claims.substitution, beyond_threshold(goal, claims.substituted, claims.line_1, claims.LARGE)
    )


@proves(claims.link_2)
def link_2(goal: Goal) -> None:
    goal.by_algebra(gamma_bar(k))


@proves(claims.link_3)
def link_3(goal: Goal) -> None:
    goal.by(goal.nonlinear((1 - m) / (3 * (k + 1)) * gamma_bar(k) < 0, positive))


@proves(claims.by_lemma_6)
def negative(goal: Goal) -> None:
    by_lemma_6(goal, claims.margin, claims.link_1, claims.link_2, claims.link_3, odd_k=True)


@proves(claims.case_2_odd)
def whole_case(goal: Goal) -> None:
    one = (claims.one_link_1, claims.one_link_2, claims.one_link_3, claims.one_link_4)
    goal.by(claims.immediate, claims.equation_11, *one, claims.by_lemma_6)
