"""Plackett–Luce rankings: each agent draws hers from the top, in proportion to the weights."""

from random import Random

from lemmas.basics.enumeration import ROWS, item, sum_over
from lemmas.basics.lists import length
from lemmas.basics.sums import sum_of
from lemmas.language import (
    NIL,
    REAL,
    SEQUENCE,
    Term,
    between,
    claim,
    cons,
    define,
    forall,
    head,
    implies,
    ite,
    lam,
    nil,
    recursive,
    refuted,
    table,
    tail,
    variable,
)
from lemmas.language.values import Assignment
from lemmas.rankings.permutations import is_profile
from lemmas.round_robin.theorem import ANY_POLICY
from lemmas.section_2.policies import alternating, borda
from lemmas.section_2.procedure import (
    PROFILE,
    F,
    expected_welfare,
    profile,
    ranking,
    sum_over_profiles,
    utility,
)
from lemmas.symbols import g, i, k, n, p, pi, x

WHERE = "Correlated rankings, the theorem"
w = variable("w", SEQUENCE)  # a weight for each item


def weight(items: Term) -> Term:
    return sum_over(item, items, w(item))


ranking_chance = recursive(
    "ranking_chance",
    [w, ranking],
    REAL,
    lambda chance: ite(
        ranking == NIL, 1, w(head(ranking)) / weight(ranking) * chance(w, tail(ranking))
    ),
    text="PL(#w, #ranking)",
    latex=r"\mathrm{PL}(#w, #ranking)",
)
# The agents draw independently.
profile_chance = recursive(
    "profile_chance",
    [w, profile],
    REAL,
    lambda chance: ite(
        profile == nil(PROFILE), 1, ranking_chance(w, head(profile)) * chance(w, tail(profile))
    ),
    text="Pr(#w, #R)",
    latex=r"\Pr(#w, #R)",
)


def welfare_of_profile(scores: Term, policy: Term) -> Term:
    return sum_of(i, 1, n, utility(scores, profile, policy, i))


luce_welfare = define(
    "plackett_luce_welfare",
    [n, w, g, pi],
    sum_over_profiles(
        lam(profile, profile_chance(w, profile) * welfare_of_profile(g, pi)), n, length(pi)
    ),
    text="E[sw](#n, #g, #pi; Plackett–Luce #w)",
    latex=r"\mathrm{E}[\mathrm{sw}](#n, #g, #pi;\ \text{Plackett-Luce } #w)",
)

positive_weights = forall(item, implies(between(1, item, p), w(item) > 0))
same_weights = forall(item, implies(between(1, item, p), w(item) == x))


def small_game(rng: Random) -> Assignment:
    agents, size = rng.randint(1, 2), rng.randint(1, 3)
    turns = tuple(rng.randint(1, agents) for _ in range(size))
    return {n: agents, p: size, pi: turns, w: table(*(rng.randint(1, 5) for _ in range(size)))}


plackett_luce = claim(
    "round-robin-plackett-luce",
    where=WHERE,
    given=[*ANY_POLICY, positive_weights],
    then=luce_welfare(n, w, borda, pi) <= luce_welfare(n, w, borda, alternating(n, p)),
    about="With Borda scores and independent Plackett–Luce rankings, no policy beats round robin, "
    "whatever the weights of the items.",
    draw=small_game,
)
chances_add_up = claim(
    "plackett-luce-adds-up",
    where=WHERE,
    given=[n >= 0, p >= 0, positive_weights],
    then=sum_over_profiles(lam(profile, profile_chance(w, profile)), n, p) == 1,
    about="The probabilities of all profiles add up to 1.",
    draw=small_game,
)
equal_weights = claim(
    "plackett-luce-with-equal-weights",
    where=WHERE,
    given=[*ANY_POLICY, x > 0, same_weights],
    then=luce_welfare(n, w, g, pi) == expected_welfare(n, g, pi),
    about="If all items weigh the same, this is the paper's expected welfare, for any scores.",
    draw=lambda rng: {**small_game(rng), x: 2, w: table(2, 2, 2)},
)

# Each agent independently takes one of some listed rankings, each as likely as the next. A ranking
# may be listed more than once, so this is any common law whose probabilities are rational.
law = variable("law", ROWS)
mean_under_law = recursive(
    "mean_under_law",
    [F, n, law],
    REAL,
    lambda mean: ite(
        n <= 0,
        F(nil(PROFILE)),
        sum_over(ranking, law, mean(lam(profile, F(cons(ranking, profile))), n - 1, law))
        / sum_over(ranking, law, 1),
    ),
    text="mean[#n draws from #law] #F",
    latex=r"\mathrm{mean}_{#n \text{ draws from } #law} #F",
    domain=n >= 0,
)


def welfare_under_law(policy: Term) -> Term:
    return mean_under_law(lam(profile, welfare_of_profile(borda, policy)), n, law)


any_common_law = refuted(
    "any-common-law",
    where="Correlated rankings, where the theorem stops",
    given=[*ANY_POLICY, k >= 1, is_profile(k, p, law)],
    then=welfare_under_law(pi) <= welfare_under_law(alternating(n, p)),
    witness={n: 2, pi: (1, 1, 1, 2, 2), k: 2, law: ((1, 2, 3, 4, 5), (4, 3, 5, 2, 1))},
    kind="false statement",
    corrected_by="round-robin-plackett-luce",
    about="No claim of the paper's. It is not enough that the agents draw independently from one "
    "law: if each ranks 12345 or 43521 with chance 1/2, the policy 11122 has Borda welfare 71/4 "
    "and 12121 has 35/2.",
)
