from lemmas.appendix_d import case_2_even as claims
from lemmas.appendix_d.case_2 import by_induction, current_x
from lemmas.appendix_d.equation_3 import equation_3, sum_grows
from lemmas.appendix_d.notation import every_second
from lemmas.section_2.gamma import gamma_bar
from lemmas.symbols import k, m
from proofs.appendix_d import case_2
from proofs.appendix_d.induction_step import EVEN_SUM, beyond_threshold, by_lemma_6
from proofs.tactics import Goal, at, proves

proves(claims.equation_13)(case_2.after_f)
proves(claims.comparison)(case_2.comparison)
proves(claims.delta_value)(case_2.delta_value)
proves(claims.one_link_2)(case_2.one_link_2)
proves(claims.one_link_3)(case_2.one_link_3)


@proves(claims.immediate)
def immediate(goal: Goal) -> None:
    same = goal.algebra(m / (k + 1) * current_x == m * current_x / (k + 1))
    goal.by(claims.equation_13, by_induction, same, EVEN_SUM)


@proves(claims.equation_14)
def threshold(goal: Goal) -> None:
    exceeded = m * current_x / (k + 1) > (m - 1) * m / 6
    goal.by_combining([((k + 1) / m, exceeded)], claims.delta_value)


@proves(claims.equation_15)
def rearranged(goal: Goal) -> None:
    same = claims.right_of_13 == claims.right_of_15
    goal.by(claims.equation_13, goal.algebra(same, claims.delta_value, gamma_bar(k)))


@proves(claims.one_link_1)
def one_link_1(goal: Goal) -> None:
    same = claims.right_of_15 == claims.one_line_1
    goal.by(claims.equation_15, goal.algebra(same, m == 1, at(sum_grows, n=0)))


@proves(claims.one_link_4)
def one_link_4(goal: Goal) -> None:
    goal.by_combining([(1 / (k * (k + 1)), claims.LARGE)], m == 1)


@proves(claims.bound)
def bound(goal: Goal) -> None:
    case_2.bound(goal, claims.comparison)


@proves(claims.level)
def level(goal: Goal) -> None:
    goal.by(equation_3)


@proves(claims.substitution)
def substitution(goal: Goal) -> None:
    shorter = (m - 2) // 2
    split = every_second(k, m // 2) == every_second(k, shorter) + gamma_bar(k + 2 * (m // 2))
    last_term = goal.have(split, at(sum_grows, n=shorter))
    goal.by_combining(
        [(1, claims.bound)], claims.equation_15, last_term, claims.level, gamma_bar(k)
    )


MARGIN = (m - 1) * m / (6 * k)


@proves(claims.estimate)
def estimate(goal: Goal) -> None:
    below = beyond_threshold(goal, claims.substituted, claims.fall - MARGIN, claims.LARGE)
    goal.by(claims.substitution, below)


@proves(claims.by_lemma_6)
def negative(goal: Goal) -> None:
    by_lemma_6(goal, MARGIN, claims.estimate, odd_k=False)


@proves(claims.case_2_even)
def whole_case(goal: Goal) -> None:
    one = (claims.one_link_1, claims.one_link_2, claims.one_link_3, claims.one_link_4)
    goal.by(claims.immediate, claims.equation_14, *one, claims.by_lemma_6)
