"""The procedure itself, and expected utility as the mean over all profiles."""

from lemmas.basics.lists import length
from lemmas.basics.sums import sum_of
from lemmas.language import *
from lemmas.symbols import g, i, n, p, pi, q

RANKINGS = list_of(INTS)
PROFILES = list_of(RANKINGS)
item = variable("item", INT)
ranking, items = variables("ranking items", INTS)
left = variable("left", INT_SET)
profile = variable("profile", RANKINGS)

best = recursive(
    "best",
    [ranking, left],
    INT,
    lambda best: ite(
        ranking == NIL,
        0,
        ite(member(head(ranking), left), head(ranking), best(tail(ranking), left)),
    ),
)
value = recursive(
    "value",
    [ranking, item],
    INT,
    lambda value: ite(
        ranking == NIL, 0, ite(head(ranking) == item, length(ranking), value(tail(ranking), item))
    ),
)
ranking_of = recursive(
    "ranking_of", [profile, i], INTS, lambda r: ite(i <= 1, head(profile), r(tail(profile), i - 1))
)
taken = best(ranking_of(profile, head(pi)), left)
utility = recursive(
    "utility",
    [g, profile, pi, left, i],
    REAL,
    lambda u: ite(
        pi == NIL,
        0,
        ite(head(pi) == i, g(value(ranking_of(profile, i), taken)), 0)
        + u(g, profile, tail(pi), remove(taken, left), i),
    ),
)
all_items = recursive(
    "all_items", [p], INT_SET, lambda s: ite(p <= 0, empty(INT_SET), insert(p, s(p - 1)))
)
F = variable("F", function_of(INTS, REAL))
G = variable("G", function_of(RANKINGS, REAL))
over_rankings = recursive(
    "over_rankings",
    [F, p, q, left],
    REAL,
    lambda o: ite(
        q <= 0,
        F(NIL),
        sum_of(
            item,
            1,
            p,
            ite(
                member(item, left),
                o(lam(ranking, F(cons(item, ranking))), p, q - 1, remove(item, left)),
                0,
            ),
        )
        / q,
    ),
)
over_profiles = recursive(
    "over_profiles",
    [G, p, n],
    REAL,
    lambda o: ite(
        n <= 0,
        G(nil(RANKINGS)),
        over_rankings(
            lam(ranking, o(lam(profile, G(cons(ranking, profile))), p, n - 1)), p, p, all_items(p)
        ),
    ),
)

expected_utility = define(
    "expected_utility",
    [n, g, pi, i],
    over_profiles(lam(profile, utility(g, profile, pi, all_items(length(pi)), i)), length(pi), n),
    text="E[u_@i](#n, #g, #pi)",
    latex=r"\mathrm{E}[u_{#i}](#n, #g, #pi)",
)
expected_welfare = define(
    "expected_welfare",
    [n, g, pi],
    sum_of(i, 1, n, expected_utility(n, g, pi, i)),
    text="E[sw](#n, #g, #pi)",
    latex=r"\mathrm{E}[\mathrm{sw}](#n, #g, #pi)",
)
