"""The induction step for Theorem 4, Case 2, odd k."""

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
    IN_A,
    draw_step,
    every_second,
    half,
    third,
    x_second,
    x_tilde,
    y_second,
    y_tilde,
)
from lemmas.language import claim, odd, refuted
from lemmas.section_2.gamma import gamma, gamma_bar
from lemmas.section_5.definitions import delta
from lemmas.symbols import k, m

WHERE, LEVELS = "Appendix D.2, Case 2, odd k", (3, 5, 7)
line = partial(claim, where=WHERE, draw=draw_step(2, LEVELS))
ODD = [k > 1, odd(k)]
ANY = [*ODD, m >= 1]
SMALL = m * current_x / (k + 1) <= (m - 1) ** 2 / 6
LARGE = x_tilde > (k + 1) * (m - 1) ** 2 / (6 * m) - (k - gamma(k)) / 3
later_sum = third * every_second(k + 1, (m - 1) // 2)
right_of_10 = after_f + (m - 1) / 3 * gamma_bar(k + 2) - later_sum
right_of_12 = rearranged - later_sum - m / (3 * (k + 1)) + gamma_bar(k) / (3 * (k + 1))

case_2_odd = line("theorem-4-case-2-odd", given=[*ANY, HYPOTHESIS, AFTER_F], then=total <= 0)
equation_10 = line(
    "equation-10", where=f"{WHERE}, (10)", given=[*ANY, AFTER_F], then=total == right_of_10
)
at_most_half = line("case-2-odd-half", given=ODD, then=gamma_bar(k + 2) <= half)
immediate = line("case-2-odd-immediate", given=[*ANY, SMALL, HYPOTHESIS, AFTER_F], then=total <= 0)
delta_value = line("case-2-odd-delta", given=ODD, then=delta(k) == third * (k - gamma(k)))
equation_11 = line("equation-11", where=f"{WHERE}, (11)", given=[*ANY, ~SMALL], then=LARGE)
two_steps = line(
    "case-2-odd-two-steps", given=ODD, then=gamma_bar(k + 2) == k * gamma_bar(k) / (k + 1)
)
equation_12 = line(
    "equation-12", where=f"{WHERE}, (12)", given=[*ANY, AFTER_F], then=total == right_of_12
)

AT_ONE = f"{WHERE}, m = 1"
line = partial(claim, where=AT_ONE, draw=draw_step(2, LEVELS, [1]))
ONE = [*ODD, m == 1]
one_line_1 = one_step - 1 / (3 * (k + 1)) + gamma_bar(k) / (3 * (k + 1))
one_line_2 = one_step_regrouped - 1 / (3 * (k + 1)) + gamma_bar(k) / (3 * (k + 1))
one_line_3 = -(1 / (k * (k + 1))) * (x_tilde + (k - gamma_bar(k)) / 3)
one_line_3_corrected = -(1 / (k * (k + 1))) * (x_tilde + (k - gamma(k)) / 3)

one_link_1 = line(
    "case-2-odd-one-step-link-1",
    where=f"{WHERE}, first display after (12), link 1",
    given=[*ONE, AFTER_F],
    then=total == one_line_1,
)
one_link_2 = line(
    "case-2-odd-one-step-link-2",
    where=f"{WHERE}, first display after (12), link 2",
    given=ODD,
    then=one_line_1 == one_line_2,
)
refuted(
    "case-2-odd-one-step-link-3",
    where=f"{WHERE}, first display after (12), link 3",
    given=[*ONE, IN_A, LARGE, HYPOTHESIS],
    then=one_line_2 <= one_line_3,
    witness={k: 3, m: 1, x_tilde: 0, y_tilde: 0},
    kind="false step",
    corrected_by="case-2-odd-one-step-link-3-corrected",
    within="theorem-4",
    about="The last γ̄(k) should be γ(k), as in (11).",
)
one_link_3 = line(
    "case-2-odd-one-step-link-3-corrected",
    where=f"{WHERE}, first display after (12), link 3",
    given=[*ONE, HYPOTHESIS],
    then=one_line_2 <= one_line_3_corrected,
)
one_link_4_printed = line(
    "case-2-odd-one-step-link-4",
    where=f"{WHERE}, first display after (12), link 4",
    given=[*ONE, LARGE],
    then=one_line_3 < 0,
)
one_link_4 = line(
    "case-2-odd-one-step-link-4-after-repair",
    where=f"{WHERE}, first display after (12), link 4",
    given=[*ONE, LARGE],
    then=one_line_3_corrected < 0,
)

AT_MORE = f"{WHERE}, m ≥ 2"
line = partial(claim, where=AT_MORE, draw=draw_step(2, LEVELS, range(2, 6)))
MORE = [*ODD, m >= 2]
ABOVE = [*MORE, LARGE, HYPOTHESIS, AFTER_F]
earlier_sum = third * every_second(k - 1, (m - 1) // 2)
fall = third * (gamma_bar(k + 1) - gamma_bar(k + 2 * ((m - 1) // 2) + 1))
substituted = (
    (x_tilde + y_tilde) / k
    - m / (k * (k + 1)) * x_tilde
    - m / (3 * (k + 1))
    + gamma_bar(k) / (3 * (k + 1))
    + fall
)
line_1 = (
    m / (3 * k * (k + 1)) * (k - (k + 1) * (m - 1) ** 2 / (2 * m) - gamma(k))
    - m / (3 * (k + 1))
    + gamma_bar(k) / (3 * (k + 1))
    + fall
)
margin = (m - 1) ** 2 / (6 * k)
line_2 = margin + (1 - m) / (3 * (k + 1)) * gamma_bar(k) + fall
line_2_corrected = -margin + (1 - m) / (3 * (k + 1)) * gamma_bar(k) + fall

comparison = line(
    "case-2-odd-comparison",
    where=f"{WHERE}, second display after (12)",
    given=[*MORE, COMPARED],
    then=x_second + y_second == compared - earlier_sum,
)
bound = line(
    "case-2-odd-bound",
    where=f"{WHERE}, third display after (12)",
    given=[*MORE, HYPOTHESIS],
    then=x_tilde + y_tilde <= pairs + earlier_sum - (m - 1) / k * x_tilde,
)
substitution = line(
    "case-2-odd-substitution",
    where=f"{WHERE}, fourth display after (12)",
    given=[*MORE, HYPOTHESIS, AFTER_F],
    then=total <= substituted,
)
link_1 = line(
    "case-2-odd-estimate-link-1",
    where=f"{WHERE}, fifth display after (12), link 1",
    given=ABOVE,
    then=total <= line_1,
)
refuted(
    "case-2-odd-estimate-link-2",
    where=f"{WHERE}, fifth display after (12), link 2",
    given=[*MORE, IN_A, LARGE, HYPOTHESIS],
    then=line_1 == line_2,
    witness={k: 3, m: 2, x_tilde: 0, y_tilde: 0},
    kind="false step",
    corrected_by="case-2-odd-estimate-link-2-corrected",
    within="theorem-4",
    about="The term (m − 1)²/(6k) has lost its minus sign.",
)
link_2 = line(
    "case-2-odd-estimate-link-2-corrected",
    where=f"{WHERE}, fifth display after (12), link 2",
    given=MORE,
    then=line_1 == line_2_corrected,
)
refuted(
    "case-2-odd-estimate-link-3",
    where=f"{WHERE}, fifth display after (12), link 3",
    given=[*MORE, IN_A, LARGE, HYPOTHESIS],
    then=line_2 < fall - margin,
    witness={k: 3, m: 2, x_tilde: 0, y_tilde: 0},
    kind="false step",
    corrected_by="case-2-odd-estimate-link-3-corrected",
    within="theorem-4",
    about="The same lost sign as in link 2, now on the left. The right side has it again.",
)
link_3 = line(
    "case-2-odd-estimate-link-3-corrected",
    where=f"{WHERE}, fifth display after (12), link 3",
    given=MORE,
    then=line_2_corrected < fall - margin,
)
by_lemma_6 = line("case-2-odd-by-lemma-6", given=ABOVE, then=total < 0)
