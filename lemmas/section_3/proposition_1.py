"""Proposition 1 for two agents: the utilities under alternation. Appendix A has n agents."""

from lemmas.language import claim, even, ite, point
from lemmas.section_2.gamma import gamma
from lemmas.section_2.policies import alternating, borda, rotation
from lemmas.section_3.lemma_1 import u_borda
from lemmas.section_3.recursion import sw_bar
from lemmas.symbols import i, p, pi

WHERE = "Section 3, Proposition 1"
best, shorter = alternating(2, p), alternating(2, p - 1)

alternation_swaps_agents = claim(
    "alternation-swaps-agents",
    where=WHERE,
    given=[p >= 0, (i == 1) | (i == 2)],
    then=u_borda(rotation(2, 2, p), i) == u_borda(best, 3 - i),
    about="Letting agent 2 start exchanges the two utilities.",
)
alternation_recursion = claim(
    "alternation-recursion",
    where="Section 5, recursive definition, first display",
    given=[p >= 1],
    then=point(u_borda(best, 1), u_borda(best, 2))
    == point(p + u_borda(shorter, 2), (p + 1) / p * u_borda(shorter, 1)),
    about="Lemma 1 for the alternating policy. The paper displays it in Section 5.",
)
welfare_of_two = claim(
    "welfare-of-two", where=WHERE, then=sw_bar(2, borda, pi) == u_borda(pi, 1) + u_borda(pi, 2)
)
proposition_1_utilities = claim(
    "proposition-1-utilities",
    where=WHERE,
    given=[p >= 0],
    then=point(u_borda(best, 1), u_borda(best, 2))
    == ite(
        even(p),
        point(p * (p + 1) / 3, (p**2 - 1) / 3 + gamma(p + 1) / 3),
        point(p * (p + 1) / 3 + gamma(p + 1) / 3, (p**2 - 1) / 3),
    ),
)
proposition_1 = claim(
    "proposition-1",
    where=WHERE,
    given=[p >= 0],
    then=sw_bar(2, borda, best) == ((2 * p - 1) * (p + 1) + gamma(p + 1)) / 3,
)
