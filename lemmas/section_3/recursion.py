"""The probabilities a_i(q, π), and the utilities ū and welfare that they give.

These are formulas. That they equal the means over all profiles is Lemma 2.
"""

from lemmas.basics.lists import length
from lemmas.basics.sums import sum_of
from lemmas.language import (
    NIL,
    REAL,
    between,
    claim,
    cons,
    define,
    forall,
    head,
    implies,
    ite,
    lam,
    recursive,
    tail,
)
from lemmas.section_2.policies import is_policy
from lemmas.symbols import g, h, i, j, n, p, pi, q, x, y

WHERE = "Section 3, recursion for a"

# The agent whose turn it is gets her best item for sure. For the others this is equation (2).
a = recursive(
    "a",
    [i, q, pi],
    REAL,
    lambda a: ite(
        pi == NIL,
        0,
        ite(
            head(pi) == i,
            ite(q == length(pi), 1, a(i, q, tail(pi))),
            (q - 1) / length(pi) * a(i, q - 1, tail(pi))
            + (length(pi) - q) / length(pi) * a(i, q, tail(pi)),
        ),
    ),
    text="a_@i(#q, #pi)",
    latex="a_{#i}(#q, #pi)",
)
u_bar = define(
    "u_bar",
    [g, pi, i],
    sum_of(q, 1, length(pi), a(i, q, pi) * g(q)),
    text="ū_@i(#g, #pi)",
    latex=r"\bar{u}_{#i}(#g, #pi)",
)
sw_bar = define(
    "sw_bar",
    [n, g, pi],
    sum_of(i, 1, n, u_bar(g, pi, i)),
    text="sw_@n(#g, #pi)",
    latex=r"\overline{\mathrm{sw}}_{#n}(#g, #pi)",
)

a_vanishes = claim(
    "a-vanishes-outside", where=WHERE, given=[~between(1, q, length(pi))], then=a(i, q, pi) == 0
)
utility_without_items = claim("utility-without-items", where=WHERE, then=u_bar(g, NIL, i) == 0)
utility_on_own_turn = claim(
    "utility-on-own-turn",
    where=WHERE,
    given=[p == length(pi) + 1],
    then=u_bar(g, cons(i, pi), i) == g(p) + u_bar(g, pi, i),
)
utility_on_other_turn = claim(
    "utility-on-other-turn",
    where=WHERE,
    given=[p == length(pi) + 1, j != i],
    then=u_bar(g, cons(j, pi), i) == u_bar(lam(q, g(q) + q / p * (g(q + 1) - g(q))), pi, i),
    about="Another agent's turn mixes each score with the next one up.",
)
utility_reads_own_scores = claim(
    "utility-reads-own-scores",
    where=WHERE,
    given=[forall(q, implies(between(1, q, length(pi)), g(q) == h(q)))],
    then=u_bar(g, pi, i) == u_bar(h, pi, i),
    about="Only the scores of the items that exist matter.",
)
utility_is_linear = claim(
    "utility-is-linear",
    where=WHERE,
    then=u_bar(lam(q, x * g(q) + y * h(q)), pi, i) == x * u_bar(g, pi, i) + y * u_bar(h, pi, i),
)
constant_scores = claim(
    "constant-scores",
    where=WHERE,
    given=[is_policy(n, pi), n >= 1],
    then=sw_bar(n, lam(q, 1), pi) == length(pi),
    about="Every item goes to someone.",
)
