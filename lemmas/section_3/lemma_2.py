"""Lemma 2: the formulas built on a_i(q, π) are the means over all profiles."""

from lemmas.language import assumed, between, claim
from lemmas.section_2.policies import is_policy
from lemmas.section_2.procedure import expected_utility, expected_welfare
from lemmas.section_3.recursion import sw_bar, u_bar
from lemmas.symbols import g, i, n, pi

lemma_2 = assumed(
    "lemma-2",
    where="Section 3, Lemma 2",
    given=[between(1, i, n), is_policy(n, pi)],
    then=expected_utility(n, g, pi, i) == u_bar(g, pi, i),
    reason="That the recursion for a describes uniformly random profiles is taken as the model.",
)
welfare_by_recursion = claim(
    "welfare-by-recursion",
    where="Section 3, Lemma 2",
    given=[is_policy(n, pi)],
    then=expected_welfare(n, g, pi) == sw_bar(n, g, pi),
)
