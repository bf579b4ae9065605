from lemmas.appendix_d import case_2 as claims
from lemmas.appendix_d.base_case import sum_before
from lemmas.appendix_d.case_2 import current, current_x, current_y
from lemmas.appendix_d.lemma_5 import lemma_5
from lemmas.appendix_d.notation import double_primed, tilde, x_second, x_tilde, y_second, y_tilde
from lemmas.basics.powers import power_of_minus_one
from lemmas.language import Claim
from lemmas.section_2.gamma import gamma_bar
from lemmas.section_5.definitions import F, G, coordinate_sum, delta, g_map
from lemmas.symbols import k, m
from proofs.appendix_d.citing import at_point
from proofs.appendix_d.induction_step import hypothesis_at
from proofs.tactics import Goal, at, proves


@proves(claims.g_is_g)
def g_is_g(goal: Goal) -> None:
    base, step = goal.induction(m)
    base.by(G)
    step.by(step.ih, G(k, m + 1, current), G(k - 1, m + 2, tilde))


@proves(claims.case_2_g)
def after_g(goal: Goal) -> None:
    goal.by(claims.g_is_g, hypothesis_at(m + 1, m + 1), coordinate_sum)


@proves(claims.written_out)
def written_out(goal: Goal) -> None:
    goal.by(current)


@proves(claims.supposition)
def supposition(goal: Goal) -> None:
    goal.by(claims.written_out)


@proves(claims.by_induction)
def by_induction(goal: Goal) -> None:
    goal.by(hypothesis_at(1), G, g_map, coordinate_sum)


@proves(claims.compared_by_induction)
def compared_by_induction(goal: Goal) -> None:
    goal.by(hypothesis_at(m - 1), coordinate_sum)


# Steps that are the same in both parities.


def after_f(goal: Goal) -> None:
    goal.by(claims.written_out, at(lemma_5, x=current_x, y=current_y))


def comparison(goal: Goal) -> None:
    goal.by(at(lemma_5, k=k - 1, m=m - 1, x=x_tilde, y=y_tilde, x_prime=x_second, y_prime=y_second))


def delta_value(goal: Goal) -> None:
    goal.by_algebra(delta, power_of_minus_one)


def one_link_2(goal: Goal) -> None:
    goal.by(goal.algebra(claims.one_step == claims.one_step_regrouped))


def one_link_3(goal: Goal) -> None:
    goal.by_combining([((k + 1) / k, sum_before)], gamma_bar(k))


def bound(goal: Goal, compared: Claim) -> None:
    lines = (compared, claims.compared_by_induction)
    goal.by(*(at_point(line, double_primed, F(k - 1, m - 1, tilde)) for line in lines))
