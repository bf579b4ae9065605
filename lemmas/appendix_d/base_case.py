"""The induction for Theorem 4: its start at k = 1, and what its hypothesis gives."""

from lemmas.appendix_d.notation import (
    HYPOTHESIS,
    draw_step,
    every_second,
    half,
    plain,
    primed,
    settled,
    third,
    x_prime,
    x_tilde,
    y_prime,
    y_tilde,
)
from lemmas.language import between, claim, implies, member, point, refuted
from lemmas.section_2.gamma import gamma_bar
from lemmas.section_5.definitions import A, F, G, coordinate_sum, z
from lemmas.symbols import k, m, n

WHERE = "Appendix D.2, base case"
origin = point(0, 0)

base_case = claim(
    "theorem-4-base-case",
    where=WHERE,
    given=[member(z, A(1))],
    then=implies(m >= 0, coordinate_sum(G(1, m, z)) <= 0)
    & implies(m >= 1, coordinate_sum(F(1, m, z)) <= 0),
)
only_origin = claim(
    "base-case-only-origin", where=WHERE, given=[member(plain, A(1))], then=plain == origin
)

g_line = -(m * (m + 1) / 6) - third * every_second(k - 1, (m + 1) // 2)

g_link_1 = claim(
    "base-case-g-link-1",
    where=f"{WHERE}, first display, link 1",
    given=[k == 1, m >= 0, primed == G(1, m, origin)],
    then=x_prime + y_prime == g_line,
)
g_link_2 = claim(
    "base-case-g-link-2",
    where=f"{WHERE}, first display, link 2",
    given=[k == 1, m >= 0],
    then=g_line <= 0,
)

RANGE = [k == 1, m >= 1]
f_sum = third * every_second(k + 1, (m - 1) // 2)
f_line_1 = -((m - 1) * m / 6) + (m - 1) / 3 * gamma_bar(3) - f_sum
f_line_2 = -((m - 1) ** 2 / 6) - third * every_second(k - 1, (m + 1) // 2)
f_line_2_corrected = -((m - 1) ** 2 / 6) - f_sum

gamma_bar_three = claim(
    "base-case-gamma-bar-3", where=f"{WHERE}, before the second display", then=gamma_bar(3) == half
)
f_link_1 = claim(
    "base-case-f-link-1",
    where=f"{WHERE}, second display, link 1",
    given=[*RANGE, primed == F(1, m, origin)],
    then=x_prime + y_prime == f_line_1,
)
refuted(
    "base-case-f-link-2",
    where=f"{WHERE}, second display, link 2",
    given=RANGE,
    then=f_line_1 == f_line_2,
    witness={k: 1, m: 1},
    kind="false step",
    corrected_by="base-case-f-link-2-corrected",
    within="theorem-4",
    about="The sum should stay as it is. The one printed belongs to the display for G, and has "
    "the extra term γ̄₂.",
)
f_link_2 = claim(
    "base-case-f-link-2-corrected",
    where=f"{WHERE}, second display, link 2",
    given=RANGE,
    then=f_line_1 == f_line_2_corrected,
)
f_link_3_printed = claim(
    "base-case-f-link-3", where=f"{WHERE}, second display, link 3", given=RANGE, then=f_line_2 <= 0
)
f_link_3 = claim(
    "base-case-f-link-3-after-repair",
    where=f"{WHERE}, second display, link 3",
    given=RANGE,
    then=f_line_2_corrected <= 0,
)

STEP = "Appendix D.2, induction hypothesis"

hypothesis_gives = claim(
    "induction-hypothesis-gives",
    where=STEP,
    given=[between(0, m, n), k >= 1, settled(k, n, z)],
    then=(coordinate_sum(G(k, m, z)) <= 0) & implies(m >= 1, coordinate_sum(F(k, m, z)) <= 0),
    about="IH says that both statements of Theorem 4 hold at a point, for up to n steps.",
)
sum_before = claim(
    "induction-hypothesis-sum",
    where=STEP,
    given=[k > 1, m >= 0, HYPOTHESIS],
    then=x_tilde + y_tilde <= 0,
    about="All four cases use this.",
    draw=draw_step(1, range(2, 9)),
)
