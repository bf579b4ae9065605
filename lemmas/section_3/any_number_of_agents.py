"""Proposition 1 for n agents, which Appendix A proves."""

from lemmas.language import between, claim
from lemmas.section_2.policies import alternating, borda
from lemmas.section_2.procedure import expected_utility, expected_welfare
from lemmas.symbols import i, n, p

utility = expected_utility(n, borda, alternating(n, p), i)
welfare = expected_welfare(n, borda, alternating(n, p))

proposition_1_n_agents = claim(
    "proposition-1-n-agents",
    where="Section 3, Proposition 1",
    given=[between(1, i, n), p >= 0],
    then=between(p**2 / (n + 1) - p, utility, p**2 / (n + 1) + p)
    & between(n * p**2 / (n + 1) - n * p, welfare, n * p**2 / (n + 1) + n * p),
    about="For the means over all profiles. The two O(p) are at most p and np in size.",
    draw=lambda rng: {n: rng.randint(1, 3), p: rng.randint(0, 3)},
)
