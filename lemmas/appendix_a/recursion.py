"""The utilities u_ip under alternation among n agents, and their recursions."""

from lemmas.language import between, claim, define, ite
from lemmas.section_2.policies import alternating
from lemmas.section_3.lemma_1 import u_borda
from lemmas.symbols import i, n, p

WHERE = "Appendix A, recursions"

u = define(
    "u_alternating",
    [n, i, p],
    u_borda(alternating(n, p), i),
    text="u[#i, #p; #n]",
    latex="u^{(#n)}_{#i,#p}",
)

no_items = claim("alternation-of-no-items", where=WHERE, then=u(n, i, 0) == 0)
one_item = claim(
    "alternation-of-one-item",
    where=WHERE,
    given=[between(1, i, n)],
    then=u(n, i, 1) == ite(i == 1, 1, 0),
)
first_agent = claim(
    "alternation-first-agent",
    where=f"{WHERE}, second display, link 1",
    given=[n >= 1, p >= 1],
    then=u(n, 1, p) == p + u(n, n, p - 1),
)
later_agent = claim(
    "alternation-later-agent",
    where=WHERE,
    given=[between(2, i, n), p >= 1],
    then=u(n, i, p) == (p + 1) / p * u(n, i - 1, p - 1),
    about="The paper asks for p ≥ 2, but its proof of Proposition 7 needs p = 1 too.",
)
waiting = claim(
    "alternation-waiting",
    where=WHERE,
    given=[between(1, i, n), p >= 0],
    then=u(n, i, p) == ite(p < i, 0, (p + 1) / (p - i + 2) * u(n, 1, p - i + 1)),
    about="The factors of the i − 1 turns before agent i's first one telescope.",
)
decoupled_start = claim(
    "alternation-decoupled-start",
    where=f"{WHERE}, third display, link 1",
    given=[between(1, p, n)],
    then=u(n, 1, p) == p,
)
decoupled = claim(
    "alternation-decoupled",
    where=WHERE,
    given=[n >= 1, p > n],
    then=u(n, 1, p) == p + p / (p - n + 1) * u(n, 1, p - n),
)
