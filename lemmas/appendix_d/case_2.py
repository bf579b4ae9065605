"""The induction step for Theorem 4, Case 2: (x, y) = g_(k−1)(x̃, ỹ). What both parities share."""

from functools import partial

from lemmas.appendix_d.notation import (
    HYPOTHESIS,
    double_primed,
    draw_step,
    plain,
    primed,
    settled,
    tilde,
    x_prime,
    x_second,
    x_tilde,
    y_prime,
    y_second,
    y_tilde,
)
from lemmas.language import claim, point
from lemmas.section_5.definitions import F, G, delta, g_map
from lemmas.symbols import k, m

WHERE = "Appendix D.2, Case 2"
line = partial(claim, where=WHERE, draw=draw_step(2, range(2, 9)))
current = g_map(k - 1, tilde)  # the paper's (x, y)
current_x, current_y = x_tilde + delta(k), (k + 1) / k * (y_tilde - delta(k))
AFTER_F, COMPARED = primed == F(k, m, current), double_primed == F(k - 1, m - 1, tilde)
total = x_prime + y_prime

# What the two parities' displays have in common.
after_f = current_x + current_y + m / (k + 1) * current_x - (m - 1) * m / 6
pairs = (m - 2) * (m - 1) / 6
rearranged = x_tilde + y_tilde + 1 / k * y_tilde + m / (k + 1) * x_tilde - pairs
one_step = x_tilde + y_tilde + 1 / k * y_tilde + 1 / (k + 1) * x_tilde
one_step_regrouped = (k + 1) / k * (x_tilde + y_tilde) - x_tilde / (k * (k + 1))
compared = x_tilde + y_tilde + (m - 1) / k * x_tilde - pairs

g_is_g = line(
    "case-2-g-is-g", given=[k > 1, m >= 0], then=G(k, m, current) == G(k - 1, m + 1, tilde)
)
case_2_g = line(
    "theorem-4-case-2-g",
    given=[k > 1, m >= 0, settled(k - 1, m + 1, tilde), primed == G(k, m, current)],
    then=total <= 0,
)
written_out = line(
    "case-2-point",
    given=[k > 1, m >= 1],
    then=F(k, m, current) == F(k, m, point(current_x, current_y)),
)
supposition = line(
    "case-2-supposition",
    where=f"{WHERE}, display",
    given=[k > 1, m >= 1, plain == current, AFTER_F],
    then=(primed == F(k, m, plain)) & (F(k, m, plain) == written_out.then.args[1]),
)
by_induction = line(
    "case-2-by-induction",
    given=[k > 1, m >= 1, HYPOTHESIS],
    then=current_x + current_y <= 0,
    about="Both parities use this.",
)
compared_by_induction = line(
    "case-2-comparison-by-induction",
    given=[k > 1, m >= 2, HYPOTHESIS, COMPARED],
    then=x_second + y_second <= 0,
    about="Both parities use this.",
)
