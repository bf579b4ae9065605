"""Lemma 2: the formulas built on a_i(q, π) are the means over all profiles."""

from random import Random

from lemmas.language import between, claim
from lemmas.language.values import Assignment
from lemmas.section_2.policies import is_policy
from lemmas.section_2.procedure import expected_utility, expected_welfare
from lemmas.section_3.recursion import sw_bar, u_bar
from lemmas.symbols import g, i, n, pi


def small_policy(rng: Random) -> Assignment:
    agents = rng.randint(1, 3)
    return {n: agents, pi: tuple(rng.randint(1, agents) for _ in range(rng.randint(1, 3)))}


lemma_2 = claim(
    "lemma-2",
    where="Section 3, Lemma 2",
    given=[between(1, i, n), is_policy(n, pi)],
    then=expected_utility(n, g, pi, i) == u_bar(g, pi, i),
    about="The left side is the mean over all profiles, and g is by value index. It holds for "
    "every n and p, where the paper asks for two agents and two items at least.",
    draw=small_policy,
)
welfare_by_recursion = claim(
    "welfare-by-recursion",
    where="Section 3, Lemma 2",
    given=[is_policy(n, pi)],
    then=expected_welfare(n, g, pi) == sw_bar(n, g, pi),
    draw=small_policy,
)
