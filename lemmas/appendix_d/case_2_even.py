"""The induction step for Theorem 4, Case 2, even k."""

from functools import partial

from lemmas.appendix_d.case_2 import (
    AFTER_F,
    COMPARED,
    after_f,
    compared,
    current_x,
    one_step,
    one_step_regrouped,
    pairs,
    rearranged,
    total,
)
from lemmas.appendix_d.notation import (
    HYPOTHESIS,
    draw_step,
    every_second,
    third,
    x_second,
    x_tilde,
    y_second,
    y_tilde,
)
from lemmas.language import claim, even
from lemmas.section_2.gamma import gamma, gamma_bar
from lemmas.section_5.definitions import delta
from lemmas.symbols import k, m

WHERE, LEVELS = "Appendix D.2, Case 2, even k", (2, 4, 6)
line = partial(claim, where=WHERE, draw=draw_step(2, LEVELS))
EVEN = [k > 1, even(k)]
ANY = [*EVEN, m >= 1]
SMALL = m * current_x / (k + 1) <= (m - 1) * m / 6
LARGE = x_tilde > (k + 1) * (m - 1) / 6 - (k + gamma(k)) / 3
longer_sum = third * every_second(k, m // 2)
right_of_13 = after_f - longer_sum
right_of_15 = (
    rearranged + (m - 1) / 3 * gamma_bar(k) - longer_sum - m / (3 * (k + 1)) * (1 + gamma_bar(k))
)

case_2_even = line("theorem-4-case-2-even", given=[*ANY, HYPOTHESIS, AFTER_F], then=total <= 0)
equation_13 = line(
    "equation-13", where=f"{WHERE}, (13)", given=[*ANY, AFTER_F], then=total == right_of_13
)
immediate = line("case-2-even-immediate", given=[*ANY, SMALL, HYPOTHESIS, AFTER_F], then=total <= 0)
delta_value = line("case-2-even-delta", given=EVEN, then=delta(k) == third * (k + gamma(k)))
equation_14 = line("equation-14", where=f"{WHERE}, (14)", given=[*ANY, ~SMALL], then=LARGE)
equation_15 = line(
    "equation-15", where=f"{WHERE}, (15)", given=[*ANY, AFTER_F], then=total == right_of_15
)

AT_ONE = f"{WHERE}, m = 1"
line = partial(claim, where=AT_ONE, draw=draw_step(2, LEVELS, [1]))
ONE = [*EVEN, m == 1]
one_line_1 = one_step - (1 + gamma_bar(k)) / (3 * (k + 1))
one_line_2 = one_step_regrouped - (1 + gamma_bar(k)) / (3 * (k + 1))
one_line_3 = -(1 / (k * (k + 1))) * (x_tilde + (k + gamma(k)) / 3)

one_link_1 = line(
    "case-2-even-one-step-link-1",
    where=f"{WHERE}, first display after (15), link 1",
    given=[*ONE, AFTER_F],
    then=total == one_line_1,
)
one_link_2 = line(
    "case-2-even-one-step-link-2",
    where=f"{WHERE}, first display after (15), link 2",
    given=EVEN,
    then=one_line_1 == one_line_2,
)
one_link_3 = line(
    "case-2-even-one-step-link-3",
    where=f"{WHERE}, first display after (15), link 3",
    given=[*ONE, HYPOTHESIS],
    then=one_line_2 <= one_line_3,
)
one_link_4 = line(
    "case-2-even-one-step-link-4",
    where=f"{WHERE}, first display after (15), link 4",
    given=[*ONE, LARGE],
    then=one_line_3 < 0,
)

line = partial(claim, where=f"{WHERE}, m ≥ 2", draw=draw_step(2, LEVELS, range(2, 6)))
MORE = [*EVEN, m >= 2]
ABOVE = [*MORE, LARGE, HYPOTHESIS, AFTER_F]
shorter_sum = third * every_second(k, (m - 2) // 2)
fall = third * (gamma_bar(k) - gamma_bar(k + 2 * (m // 2)))
substituted = (x_tilde + y_tilde) / k - m / (k * (k + 1)) * (x_tilde + (k + gamma(k)) / 3) + fall

comparison = line(
    "case-2-even-comparison",
    where=f"{WHERE}, second display after (15)",
    given=[*MORE, COMPARED],
    then=x_second + y_second == compared + (m - 2) / 3 * gamma_bar(k + 1) - shorter_sum,
)
bound = line(
    "case-2-even-bound",
    where=f"{WHERE}, third display after (15)",
    given=[*MORE, HYPOTHESIS],
    then=x_tilde + y_tilde
    <= pairs + shorter_sum - (m - 1) / k * x_tilde - (m - 2) / 3 * gamma_bar(k + 1),
)
level = line("case-2-even-gamma-bar-stays", given=EVEN, then=gamma_bar(k + 1) == gamma_bar(k))
substitution = line(
    "case-2-even-substitution",
    where=f"{WHERE}, fourth display after (15)",
    given=[*MORE, HYPOTHESIS, AFTER_F],
    then=total <= substituted,
)
estimate = line(
    "case-2-even-estimate",
    where=f"{WHERE}, fifth display after (15)",
    given=ABOVE,
    then=total < fall - (m - 1) * m / (6 * k),
)
by_lemma_6 = line("case-2-even-by-lemma-6", given=ABOVE, then=total < 0)
