"""What an agent expects when only a random r of her q worst items are left."""

from lemmas.basics.lists import length
from lemmas.language import INT, REAL, between, claim, cons, define, ite, lam, recursive, variable
from lemmas.section_3.recursion import u_bar
from lemmas.symbols import g, i, j, k, pi, q

WHERE = "Random rankings, thinned scores"
r = variable("r", INT)

# The mean score of the k-th smallest of r indices drawn from 1..q: index q is among them with
# probability r/q, and is then the largest. The proofs use this recursion and not that reading.
thinned = recursive(
    "thinned",
    [g, q, r, k],
    REAL,
    lambda thinned: ite(
        q <= 0,
        0,
        r / q * ite(k == r, g(q), thinned(g, q - 1, r - 1, k))
        + (q - r) / q * thinned(g, q - 1, r, k),
    ),
    text="@g[#q, #r](#k)",
    latex="{@g}^{#q}_{#r}(#k)",
)
prospect = define(
    "prospect",
    [g, q, pi, i],
    u_bar(lam(k, thinned(g, q, length(pi), k)), pi, i),
    text="V_@i(#g, #q, #pi)",
    latex="V_{#i}(#g, #q, #pi)",
)

nothing_gone = claim(
    "thinned-nothing-gone", where=WHERE, given=[between(1, k, q)], then=thinned(g, q, q, k) == g(k)
)
one_more_gone = claim(
    "thinned-one-more-gone",
    where=WHERE,
    given=[between(1, k, r), r < q],
    then=thinned(g, q, r, k)
    == thinned(g, q, r + 1, k)
    + k / (r + 1) * (thinned(g, q, r + 1, k + 1) - thinned(g, q, r + 1, k)),
    about="Losing one more item mixes neighbouring scores just as equation (2) does.",
)
prospect_at_start = claim(
    "prospect-at-start", where=WHERE, then=prospect(g, length(pi), pi, i) == u_bar(g, pi, i)
)
prospect_on_other_turn = claim(
    "prospect-on-other-turn",
    where=WHERE,
    given=[j != i, length(pi) < q],
    then=prospect(g, q, cons(j, pi), i) == prospect(g, q, pi, i),
)
prospect_on_own_turn = claim(
    "prospect-on-own-turn",
    where=WHERE,
    given=[r == length(pi) + 1, q >= 1],
    then=prospect(g, q, cons(i, pi), i)
    == r / q * (g(q) + prospect(g, q - 1, pi, i))
    + (q - r) / q * prospect(g, q - 1, cons(i, pi), i),
    about="Her best unread item is left with probability r/q. If it is gone, she reads on.",
)
