from lemmas.appendix_d import case_1 as claims
from lemmas.appendix_d.base_case import gamma_bar_three
from lemmas.appendix_d.equation_3 import (
    at_most_half,
    equation_3,
    positive,
    sum_grows,
    sum_not_negative,
    two_steps,
)
from lemmas.appendix_d.lemma_4 import lemma_4
from lemmas.appendix_d.lemma_5 import lemma_5
from lemmas.appendix_d.notation import (
    double_primed,
    half,
    primed,
    settled,
    tilde,
    x_second,
    x_tilde,
    y_second,
    y_tilde,
)
from lemmas.language import Claim, all_of, implies, point, term
from lemmas.section_2.gamma import gamma_bar
from lemmas.section_5.definitions import F, G, coordinate_sum, f_map
from lemmas.symbols import k, m, n
from proofs.appendix_d.citing import at_point
from proofs.appendix_d.induction_step import (
    EVEN_SUM,
    EVEN_TELESCOPE,
    ODD_SUM,
    ODD_TELESCOPE,
    beyond_threshold,
    by_lemma_6,
    hypothesis_at,
)
from proofs.tactics import Fact, Goal, at, proves


@proves(claims.g_is_f)
def g_is_f(goal: Goal) -> None:
    goal.by(F)


@proves(claims.case_1_g)
def after_g(goal: Goal) -> None:
    goal.by(claims.g_is_f, hypothesis_at(m + 1, m + 1), coordinate_sum)


@proves(claims.written_out)
def written_out(goal: Goal) -> None:
    goal.by(claims.current)


@proves(claims.supposition)
def supposition(goal: Goal) -> None:
    goal.by(claims.written_out)


@proves(claims.by_induction)
def by_induction(goal: Goal) -> None:
    goal.by(hypothesis_at(1), F, G, f_map, coordinate_sum)


@proves(claims.compared_by_induction)
def compared_by_induction(goal: Goal) -> None:
    goal.by(hypothesis_at(m - 1), coordinate_sum)


@proves(claims.equation_8, claims.equation_9)
def from_lemma_5(goal: Goal) -> None:
    goal.by(claims.written_out, at(lemma_5, x=y_tilde, y=(k + 1) / k * x_tilde))


@proves(claims.odd_half)
def odd_half(goal: Goal) -> None:
    goal.by(at(at_most_half, k=k + 1))


@proves(claims.odd_immediate)
def odd_immediate(goal: Goal) -> None:
    halved = goal.have(gamma_bar(k + 2) <= half, claims.odd_half, at(equation_3, k=k + 1))
    rest = m / (k + 1) * y_tilde + (m - 1) / 3 * gamma_bar(k + 2) <= (m - 1) * m / 6
    small = goal.combine(
        rest, [(m / (k + 1), y_tilde <= claims.odd_threshold), ((m - 1) / 3, halved)]
    )
    goal.by(claims.equation_8, claims.by_induction, small, ODD_SUM)


@proves(claims.even_immediate)
def even_immediate(goal: Goal) -> None:
    rest = m / (k + 1) * y_tilde <= (m - 1) * m / 6
    small = goal.combine(rest, [(m / (k + 1), y_tilde <= claims.even_threshold)])
    goal.by(claims.equation_9, claims.by_induction, small, EVEN_SUM)


@proves(claims.odd_comparison, claims.even_comparison)
def from_lemma_4(goal: Goal) -> None:
    goal.by(at(lemma_4, k=k - 1, m=m - 1, x=x_tilde, y=y_tilde, x_prime=x_second, y_prime=y_second))


def bound(goal: Goal, comparison: Claim) -> None:
    lines = (comparison, claims.compared_by_induction)
    goal.by(*(at_point(line, double_primed, G(k - 1, m - 1, tilde)) for line in lines))


@proves(claims.odd_bound)
def odd_bound(goal: Goal) -> None:
    bound(goal, claims.odd_comparison)


@proves(claims.even_bound)
def even_bound(goal: Goal) -> None:
    bound(goal, claims.even_comparison)


@proves(claims.odd_decreasing)
def decreasing(goal: Goal) -> None:
    goal.by_nonlinear(two_steps, positive)


@proves(claims.odd_substitution)
def odd_substitution(goal: Goal) -> None:
    gain = (m - 1) / 3 * gamma_bar(k + 2) <= (m - 1) / 3 * gamma_bar(k)
    goal.by(
        claims.equation_8,
        claims.odd_bound,
        ODD_TELESCOPE,
        goal.algebra(claims.after_f - claims.after_g == claims.substituted),
        goal.nonlinear(gain, claims.odd_decreasing),
    )


@proves(claims.even_substitution)
def even_substitution(goal: Goal) -> None:
    collected = goal.algebra(claims.after_f - claims.after_g == claims.substituted)
    goal.by(claims.equation_9, claims.even_bound, EVEN_TELESCOPE, collected)


@proves(claims.odd_regrouping, claims.even_regrouping)
def regrouping(goal: Goal) -> None:
    goal.by(goal.algebra(claims.substituted == claims.regrouped))


ODD_MARGIN, EVEN_MARGIN = (m - 1) ** 2 / (6 * k), m * (m - 1) / (6 * k)


@proves(claims.odd_estimate)
def odd_estimate(goal: Goal) -> None:
    below = beyond_threshold(goal, claims.regrouped, -ODD_MARGIN, y_tilde > claims.odd_threshold)
    goal.by(claims.odd_substitution, claims.odd_regrouping, below)


@proves(claims.even_estimate)
def even_estimate(goal: Goal) -> None:
    below = beyond_threshold(goal, claims.regrouped, -EVEN_MARGIN, y_tilde > claims.even_threshold)
    goal.by(claims.even_substitution, claims.even_regrouping, below)


@proves(claims.odd_finally)
def odd_finally(goal: Goal) -> None:
    by_lemma_6(goal, ODD_MARGIN, claims.odd_estimate, odd_k=True)


@proves(claims.even_finally)
def even_finally(goal: Goal) -> None:
    by_lemma_6(goal, EVEN_MARGIN, claims.even_estimate, odd_k=False)


@proves(claims.case_1_odd)
def odd_case(goal: Goal) -> None:
    goal.by(claims.odd_immediate, claims.odd_finally)


@proves(claims.case_1_even)
def even_case(goal: Goal) -> None:
    goal.by(claims.even_immediate, claims.even_finally)


@proves(claims.fair_witnesses)
def fair_witnesses(goal: Goal) -> None:
    squares = [implies(m >= low, m * (m + 1) >= (low + 1) * m) for low in (0, 1, 2)]
    halves = [steps / 3 * gamma_bar(3) == steps / 6 for steps in (m, m - 1)]
    sums = ((0, (m + 1) // 2), (2, m // 2), (2, (m - 1) // 2))
    facts: list[Fact] = [
        goal.nonlinear(all_of(*squares, implies(m >= 1, (m - 1) * m >= 0))),
        goal.algebra(all_of(*halves), gamma_bar_three),
        *(at(sum_not_negative, k=start, n=count) for start, count in sums),
        at(sum_grows, k=0, n=0),
        at(equation_3, k=2),
        gamma_bar_three,
        coordinate_sum,
    ]
    both: list[Fact] = []
    for level, size in ((2, half), (1, term(1))):
        witness = point(-size, size)
        meaning = goal.fact(settled(level, n, witness))
        every = goal.show(meaning.conclusion.args[1]).by(
            at_point(lemma_4, primed, G(level, m, witness), k=level, x=-size, y=size),
            at_point(lemma_5, primed, F(level, m, witness), k=level, x=-size, y=size),
            *facts,
        )
        both += [meaning, every]
    goal.by(*both)
