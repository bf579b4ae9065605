"""The induction step for Theorem 4, Case 1: (x, y) = f_(k−1)(x̃, ỹ)."""

from fractions import Fraction
from functools import partial

from lemmas.appendix_d.notation import (
    HYPOTHESIS,
    IN_A,
    double_primed,
    draw_step,
    every_second,
    half,
    plain,
    primed,
    settled,
    third,
    tilde,
    x_prime,
    x_second,
    x_tilde,
    y_prime,
    y_second,
    y_tilde,
)
from lemmas.language import checked, claim, even, odd, point, refuted, slip
from lemmas.section_2.gamma import gamma_bar
from lemmas.section_5.definitions import F, G, f_map
from lemmas.symbols import k, m, n

WHERE = "Appendix D.2, Case 1"
line = partial(claim, where=WHERE, draw=draw_step(1, range(2, 9)))
RANGE = [k > 1, m >= 1]
current = f_map(k - 1, tilde)  # the paper's (x, y)
AFTER_F, COMPARED = primed == F(k, m, current), double_primed == G(k - 1, m - 1, tilde)
current_sum, total = y_tilde + (k + 1) / k * x_tilde, x_prime + y_prime

g_is_f = line(
    "case-1-g-is-f", given=[k > 1, m >= 0], then=G(k, m, current) == F(k - 1, m + 1, tilde)
)
case_1_g = line(
    "theorem-4-case-1-g",
    given=[k > 1, m >= 0, settled(k - 1, m + 1, tilde), primed == G(k, m, current)],
    then=total <= 0,
)
written_out = line(
    "case-1-point",
    given=RANGE,
    then=F(k, m, current) == F(k, m, point(y_tilde, (k + 1) / k * x_tilde)),
)
supposition = line(
    "case-1-supposition",
    where=f"{WHERE}, display",
    given=[*RANGE, plain == current, AFTER_F],
    then=(primed == F(k, m, plain)) & (F(k, m, plain) == written_out.then.args[1]),
)
by_induction = line(
    "case-1-by-induction",
    given=[*RANGE, HYPOTHESIS],
    then=current_sum <= 0,
    about="Both parities use this.",
)
compared_by_induction = line(
    "case-1-comparison-by-induction",
    given=[*RANGE, HYPOTHESIS, COMPARED],
    then=x_second + y_second <= 0,
    about="Both parities use this.",
)

# What the two parities' displays have in common.
after_f = current_sum + m / (k + 1) * y_tilde - (m - 1) * m / 6
after_g = x_tilde + y_tilde + (m - 1) / k * y_tilde - (m - 1) * m / 6
substituted = 1 / k * x_tilde + (m / (k + 1) - (m - 1) / k) * y_tilde
regrouped = (x_tilde + y_tilde) / k - m / (k * (k + 1)) * y_tilde

ODD_K = f"{WHERE}, odd k"
line = partial(claim, where=ODD_K, draw=draw_step(1, (3, 5, 7)))
ODD = [*RANGE, odd(k)]
odd_threshold = (m - 1) ** 2 * (k + 1) / (6 * m)
ODD_ABOVE = [*ODD, y_tilde > odd_threshold, HYPOTHESIS, AFTER_F]
odd_sum = third * every_second(k - 1, (m - 1) // 2)
odd_fall = third * (gamma_bar(k + 1) - gamma_bar(k + 2 * ((m - 1) // 2) + 1))

case_1_odd = line("theorem-4-case-1-odd", given=[*ODD, HYPOTHESIS, AFTER_F], then=total <= 0)
equation_8 = line(
    "equation-8",
    where=f"{ODD_K}, (8)",
    given=[*ODD, AFTER_F],
    then=total
    == after_f + (m - 1) / 3 * gamma_bar(k + 2) - third * every_second(k + 1, (m - 1) // 2),
)
odd_half = line(
    "case-1-odd-half",
    given=[k > 1, odd(k)],
    then=gamma_bar(k + 1) <= half,
)
slip(
    "case-1-odd-half-index",
    where=ODD_K,
    printed="γ̄_(k+1) ≤ 1/2",
    corrected="γ̄_(k+2) ≤ 1/2",
    about="The term to be bounded in (8) is γ̄_(k+2). For odd k it is the same number.",
)
odd_immediate = line(
    "case-1-odd-immediate",
    given=[*ODD, y_tilde <= odd_threshold, HYPOTHESIS, AFTER_F],
    then=total <= 0,
)
odd_comparison = line(
    "case-1-odd-comparison",
    where=f"{ODD_K}, first display after (8)",
    given=[*ODD, COMPARED],
    then=x_second + y_second == after_g + (m - 1) / 3 * gamma_bar(k) - odd_sum,
)
odd_bound = line(
    "case-1-odd-bound",
    where=f"{ODD_K}, second display after (8)",
    given=[*ODD, HYPOTHESIS],
    then=x_tilde + y_tilde
    <= (m - 1) * m / 6 + odd_sum - (m - 1) / k * y_tilde - (m - 1) / 3 * gamma_bar(k),
)
odd_decreasing = line(
    "case-1-odd-gamma-bar-falls", given=[k > 1, odd(k)], then=gamma_bar(k) > gamma_bar(k + 2)
)
refuted(
    "case-1-odd-substitution",
    where=f"{ODD_K}, third display after (8), link 1",
    given=ODD_ABOVE,
    then=total < substituted + odd_fall,
    witness={k: 3, m: 1, x_tilde: Fraction(-1, 2), y_tilde: Fraction(1, 2)},
    kind="strictness",
    corrected_by="case-1-odd-substitution-corrected",
    within="theorem-4",
    holds_on="case-1-odd-substitution-strict",
    about="Only ≤ follows: at m = 1 the gain from γ̄(k) > γ̄(k + 2) is multiplied by 0. The "
    "witness meets every inequality in force but is not in A₂. On the sets A_k themselves the "
    "strict line is true, for another reason.",
)
odd_substitution = line(
    "case-1-odd-substitution-corrected",
    where=f"{ODD_K}, third display after (8), link 1",
    given=ODD_ABOVE,
    then=total <= substituted + odd_fall,
)
checked(
    "case-1-odd-substitution-on-a",
    where=f"{ODD_K}, third display after (8), link 1",
    given=[*ODD, IN_A, y_tilde > odd_threshold, AFTER_F],
    then=total < substituted + odd_fall,
    over={k: range(3, 10, 2), m: range(1, 7)},
    superseded_by="case-1-odd-substitution-strict",
)
odd_regrouping = line(
    "case-1-odd-regrouping",
    where=f"{ODD_K}, third display after (8), link 2",
    given=ODD,
    then=substituted + odd_fall == regrouped + odd_fall,
)
odd_estimate = line(
    "case-1-odd-estimate",
    where=f"{ODD_K}, fourth display after (8)",
    given=ODD_ABOVE,
    then=total < odd_fall - (m - 1) ** 2 / (6 * k),
)
odd_finally = line("case-1-odd-by-lemma-6", given=ODD_ABOVE, then=total < 0)

EVEN_K = f"{WHERE}, even k"
line = partial(claim, where=EVEN_K, draw=draw_step(1, (2, 4, 6)))
EVEN = [*RANGE, even(k)]
even_threshold = (m - 1) * (k + 1) / 6
EVEN_ABOVE = [*EVEN, y_tilde > even_threshold, HYPOTHESIS, AFTER_F]
even_sum = third * every_second(k - 2, m // 2)
even_fall = third * (gamma_bar(k) - gamma_bar(k + 2 * (m // 2)))

case_1_even = line("theorem-4-case-1-even", given=[*EVEN, HYPOTHESIS, AFTER_F], then=total <= 0)
equation_9 = line(
    "equation-9",
    where=f"{EVEN_K}, (9)",
    given=[*EVEN, AFTER_F],
    then=total == after_f - third * every_second(k, m // 2),
)
even_immediate = line(
    "case-1-even-immediate",
    given=[*EVEN, y_tilde <= even_threshold, HYPOTHESIS, AFTER_F],
    then=total <= 0,
)
even_comparison = line(
    "case-1-even-comparison",
    where=f"{EVEN_K}, first display after (9)",
    given=[*EVEN, COMPARED],
    then=x_second + y_second == after_g - even_sum,
)
even_bound = line(
    "case-1-even-bound",
    where=f"{EVEN_K}, second display after (9)",
    given=[*EVEN, HYPOTHESIS],
    then=x_tilde + y_tilde <= (m - 1) * m / 6 + even_sum - (m - 1) / k * y_tilde,
)
refuted(
    "case-1-even-substitution",
    where=f"{EVEN_K}, third display after (9), link 1",
    given=EVEN_ABOVE,
    then=total < substituted + even_fall,
    witness={k: 2, m: 1, x_tilde: -1, y_tilde: 1},
    kind="strictness",
    corrected_by="case-1-even-substitution-corrected",
    within="theorem-4",
    holds_on="case-1-even-substitution-strict",
    about="Only ≤ follows, since the bound that is substituted is not strict. The witness meets "
    "every inequality in force but is not in A₁. On the sets A_k themselves the strict line is "
    "true, for another reason.",
)
even_substitution = line(
    "case-1-even-substitution-corrected",
    where=f"{EVEN_K}, third display after (9), link 1",
    given=EVEN_ABOVE,
    then=total <= substituted + even_fall,
)
checked(
    "case-1-even-substitution-on-a",
    where=f"{EVEN_K}, third display after (9), link 1",
    given=[*EVEN, IN_A, y_tilde > even_threshold, AFTER_F],
    then=total < substituted + even_fall,
    over={k: range(2, 11, 2), m: range(1, 7)},
    superseded_by="case-1-even-substitution-strict",
)
even_regrouping = line(
    "case-1-even-regrouping",
    where=f"{EVEN_K}, third display after (9), link 2",
    given=EVEN,
    then=substituted + even_fall == regrouped + even_fall,
)
even_estimate = line(
    "case-1-even-estimate",
    where=f"{EVEN_K}, fourth display after (9)",
    given=EVEN_ABOVE,
    then=total < even_fall - m * (m - 1) / (6 * k),
)
even_finally = line("case-1-even-by-lemma-6", given=EVEN_ABOVE, then=total < 0)

fair_witnesses = claim(
    "case-1-witnesses-meet-the-hypothesis",
    where=WHERE,
    given=[n >= 0],
    then=settled(2, n, point(-half, half)) & settled(1, n, point(-1, 1)),
    about="The two witnesses against strictness meet the paper's whole induction hypothesis, for "
    "any number of steps.",
)
