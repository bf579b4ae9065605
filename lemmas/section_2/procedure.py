"""The procedure itself, and expected utility as the mean over all profiles.

The items are 1..p. A ranking lists them, best first, and a profile lists one ranking for each
agent. `lemmas/rankings` proves that each ranking and each profile is counted exactly once.
"""

from lemmas.basics.enumeration import each_followed_by, entries, orderings, sum_over
from lemmas.basics.lists import length
from lemmas.basics.sums import sum_of
from lemmas.language import (
    INT,
    INT_SET,
    INTS,
    NIL,
    REAL,
    Term,
    cons,
    define,
    empty,
    function_of,
    head,
    insert,
    ite,
    lam,
    list_of,
    member,
    nil,
    recursive,
    remove,
    tail,
    variable,
)
from lemmas.symbols import g, i, n, p, pi

PROFILE = list_of(INTS)
ranking, profile = variable("ranking", INTS), variable("R", PROFILE)
left, held = variable("left", INT_SET), variable("held", INT_SET)  # sets of items
F = variable("F", function_of(PROFILE, REAL))  # a quantity that depends on the profile

item_list = recursive("item_list", [p], INTS, lambda f: ite(p <= 0, NIL, cons(p, f(p - 1))))
all_items = define("all_items", [p], entries(item_list(p)), text="{1..#p}", latex=r"\{1,\dots,#p\}")
rankings = define("rankings", [p], orderings(p, item_list(p)))
profiles = recursive(
    "profiles",
    [n, p],
    list_of(PROFILE),
    lambda profiles: ite(
        n <= 0,
        cons(nil(PROFILE), nil(list_of(PROFILE))),
        each_followed_by(ranking, rankings(p), profiles(n - 1, p)),
    ),
)
ranking_of = recursive(
    "ranking_of",
    [profile, i],
    INTS,
    lambda ranking_of: ite(i <= 1, head(profile), ranking_of(tail(profile), i - 1)),
    text="@R[#i]",
    latex="{@R}_{#i}",
    domain=i >= 1,
)

# The first item of a ranking that is still left. (0, which is no item, if there is none.)
best = recursive(
    "best_left",
    [ranking, left],
    INT,
    lambda best: ite(
        ranking == NIL,
        0,
        ite(member(head(ranking), left), head(ranking), best(tail(ranking), left)),
    ),
)


def after_turn(taken: Term, later: Term) -> Term:
    """What agent i gets later, with the item taken now if the turn is hers."""
    return ite(head(pi) == i, insert(taken, later), later)


# The items that agent i ends up with, when each agent in turn takes her best remaining item.
_taken = best(ranking_of(profile, head(pi)), left)
bundle = recursive(
    "bundle",
    [profile, pi, left, i],
    INT_SET,
    lambda bundle: ite(
        pi == NIL,
        empty(INT_SET),
        after_turn(_taken, bundle(profile, tail(pi), remove(_taken, left), i)),
    ),
)

# What a set of items is worth: the item that is q-th from the end of the ranking scores g(q).
worth = recursive(
    "worth",
    [g, ranking, held],
    REAL,
    lambda worth: ite(
        ranking == NIL,
        0,
        ite(member(head(ranking), held), g(length(ranking)), 0) + worth(g, tail(ranking), held),
    ),
)

# The paper's u_R(i, π).
utility = define(
    "utility",
    [g, profile, pi, i],
    worth(g, ranking_of(profile, i), bundle(profile, pi, all_items(length(pi)), i)),
    text="u_@R(#g, #i, #pi)",
    latex="u_{#R}(#g, #i, #pi)",
)

# The sum of F over profiles(n, p), one agent's ranking at a time: Σ_{R₁} … Σ_{Rₙ} F(R₁, …, Rₙ).
sum_over_profiles = recursive(
    "sum_over_profiles",
    [F, n, p],
    REAL,
    lambda total: ite(
        n <= 0,
        F(nil(PROFILE)),
        sum_over(ranking, rankings(p), total(lam(profile, F(cons(ranking, profile))), n - 1, p)),
    ),
    text="Σ[rankings(#p)^@n] #F",
    latex=r"\sum_{\mathrm{rankings}(#p)^{#n}} #F",
    domain=n >= 0,
)
mean_over_profiles = define(
    "mean_over_profiles",
    [F, n, p],
    sum_over_profiles(F, n, p) / sum_over_profiles(lam(profile, 1), n, p),
    text="mean[profiles(#n, #p)] #F",
    latex=r"\mathrm{mean}_{\mathrm{profiles}(#n, #p)} #F",
)

expected_utility = define(
    "expected_utility",
    [n, g, pi, i],
    mean_over_profiles(lam(profile, utility(g, profile, pi, i)), n, length(pi)),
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
