"""Case 1's two strict inequalities do hold on the sets A_k, because alternation alone is best.

The paper's proof does not give this, and does not need it. It comes from `lemmas.round_robin`.
"""

from lemmas.appendix_d.case_1 import (
    AFTER_F,
    EVEN,
    EVEN_K,
    ODD,
    ODD_K,
    even_fall,
    even_threshold,
    odd_fall,
    odd_threshold,
    substituted,
    total,
)
from lemmas.appendix_d.notation import IN_A, y_tilde
from lemmas.basics.lists import length
from lemmas.language import claim, head, implies, member, point
from lemmas.section_2.policies import alternating, is_policy
from lemmas.section_5.definitions import A, coordinate_sum, g_map, z
from lemmas.section_5.deviations import deviation
from lemmas.symbols import k, m, p, pi

WHERE = "Appendix D.2, Case 1, strictness"

alternation_alone_ties = claim(
    "alternation-alone-ties",
    where=WHERE,
    given=[is_policy(2, pi), p == length(pi), p >= 1, head(pi) == 1, pi != alternating(2, p)],
    then=coordinate_sum(deviation(pi)) < 0,
    about="Theorem 1, strictly: every other policy that starts with agent 1 has dsw < 0.",
)
proposition_6_strict = claim(
    "proposition-6-strict",
    where=WHERE,
    given=[k >= 1, member(z, A(k))],
    then=implies(z != point(0, 0), coordinate_sum(z) < 0) & (coordinate_sum(g_map(k, z)) < 0),
    about="Only the origin has a + b = 0, and no deviating branch leads to such a point.",
)
odd_strict = claim(
    "case-1-odd-substitution-strict",
    where=f"{ODD_K}, third display after (8), link 1",
    given=[*ODD, IN_A, y_tilde > odd_threshold, AFTER_F],
    then=total < substituted + odd_fall,
    about="The line as printed, at every point of the sets A_k.",
    draw=lambda rng: {k: rng.choice((5, 7)), m: rng.randint(1, 2)},
)
even_strict = claim(
    "case-1-even-substitution-strict",
    where=f"{EVEN_K}, third display after (9), link 1",
    given=[*EVEN, IN_A, y_tilde > even_threshold, AFTER_F],
    then=total < substituted + even_fall,
    about="The line as printed, at every point of the sets A_k.",
    draw=lambda rng: {k: rng.choice((4, 6)), m: rng.randint(1, 2)},
)
