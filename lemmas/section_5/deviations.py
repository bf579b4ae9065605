"""How far a policy's utilities lie from alternation's, and why these points make up A_p."""

from lemmas.basics.lists import length
from lemmas.basics.powers import power
from lemmas.language import (
    Term,
    between,
    claim,
    cons,
    define,
    head,
    image,
    ite,
    lam,
    point,
    slip,
)
from lemmas.section_2.gamma import gamma
from lemmas.section_2.policies import alternating, borda, is_policy
from lemmas.section_3.lemma_1 import u_borda
from lemmas.section_3.recursion import sw_bar
from lemmas.section_5.definitions import A, coordinate_sum, f_map, g_map
from lemmas.section_5.policy_tree import deviate, follow, policies
from lemmas.symbols import i, k, p, pi

WHERE = "Section 5, recursive definition"
best, shorter = alternating(2, p), alternating(2, p - 1)


def utilities(policy: Term) -> Term:
    return point(u_borda(policy, 1), u_borda(policy, 2))


def lead_over(policy: Term, other: Term) -> Term:
    return point(u_borda(policy, 1) - u_borda(other, 1), u_borda(policy, 2) - u_borda(other, 2))


# The first coordinate belongs to whoever starts, whom the paper calls agent 1.
deviation = define(
    "deviation",
    [pi],
    point(
        u_borda(pi, head(pi)) - u_borda(alternating(2, length(pi)), 1),
        u_borda(pi, 3 - head(pi)) - u_borda(alternating(2, length(pi)), 2),
    ),
)

slip(
    "shortened-policy-is-renamed",
    where=WHERE,
    printed="if π = 12…",
    corrected="if π = 12…, with the agents in π̃ exchanged",
    about="This section lets every policy start with 1, which the π̃ of Section 3 need not do.",
)
# In the next four claims π stands for the shortened policy, after that renaming.
recursion_following = claim(
    "recursion-following",
    where=f"{WHERE}, second display, link 1",
    given=[p == length(pi) + 1],
    then=utilities(follow(pi)) == point(p + u_borda(pi, 2), (p + 1) / p * u_borda(pi, 1)),
)
recursion_deviating = claim(
    "recursion-deviating",
    where=f"{WHERE}, second display, link 2",
    given=[p == length(pi) + 1],
    then=utilities(deviate(pi)) == point(p + u_borda(pi, 1), (p + 1) / p * u_borda(pi, 2)),
)
difference_following = claim(
    "difference-following",
    where=f"{WHERE}, third display, link 1",
    given=[p == length(pi) + 1],
    then=lead_over(follow(pi), best)
    == point(
        u_borda(pi, 2) - u_borda(shorter, 2), (p + 1) / p * (u_borda(pi, 1) - u_borda(shorter, 1))
    ),
)
difference_deviating = claim(
    "difference-deviating",
    where=f"{WHERE}, third display, link 2",
    given=[p == length(pi) + 1],
    then=lead_over(deviate(pi), best)
    == point(
        u_borda(pi, 1) - u_borda(shorter, 2), (p + 1) / p * (u_borda(pi, 2) - u_borda(shorter, 1))
    ),
)

delta_formula = claim(
    "delta-formula",
    where="Section 5, definition of δ",
    given=[p >= 0],
    then=u_borda(best, 1) - u_borda(best, 2) == (p + 1 + power(-1, p + 1) * gamma(p + 1)) / 3,
)
slip(
    "delta-defined-twice",
    where="Section 5, definition of δ",
    printed="we define δ_p",
    corrected="we define δ_(p+1)",
    about="Then δ_(p−1) in the next paragraph becomes δ_p, and both agree with Proposition 6. As "
    "it is, δ names two sequences, an index apart; each passage is right with its own.",
)
a_as_defined = claim(
    "a-as-the-paper-defines-it",
    where="Section 5, definition of A_p, display",
    given=[p >= 1],
    then=A(p) == image(lam(pi, lead_over(pi, best)), policies(p, 1)),
    about="The ledger defines A by the recursion of Proposition 6, so this is a theorem here.",
)
deviation_sums_to_dsw = claim(
    "deviation-sums-to-dsw",
    where="Section 5, definition of A_p",
    given=[is_policy(2, pi), p == length(pi), p >= 1],
    then=coordinate_sum(deviation(pi)) == sw_bar(2, borda, pi) - sw_bar(2, borda, best),
)
deviation_recursion = claim(
    "deviation-recursion",
    where="Section 5, description of A_p",
    given=[is_policy(2, pi), k == length(pi), k >= 1, between(1, i, 2)],
    then=deviation(cons(i, pi))
    == ite(head(pi) == i, g_map(k, deviation(pi)), f_map(k, deviation(pi))),
)
a_is_the_set_of_deviations = claim(
    "a-is-the-set-of-deviations",
    where="Section 5, description of A_p",
    given=[p >= 1, between(1, i, 2)],
    then=A(p) == image(lam(pi, deviation(pi)), policies(p, i)),
    about="So Theorem 1 and Proposition 6 say the same thing.",
)
