"""The mechanisms BestPref and Random, and that no allocation beats BestPref."""

from random import Random

from lemmas.basics.lists import length
from lemmas.basics.sums import sum_of
from lemmas.language import (
    BOOL,
    INT,
    INTS,
    NIL,
    REAL,
    TRUE,
    between,
    claim,
    cons,
    define,
    forall,
    function_of,
    head,
    implies,
    ite,
    lam,
    recursive,
    tail,
    variable,
)
from lemmas.language.values import Assignment
from lemmas.rankings.permutations import is_profile, some_profile
from lemmas.section_2.policies import borda, is_policy
from lemmas.section_2.procedure import expected_welfare, profile, ranking_of, utility
from lemmas.section_4.means import expectation
from lemmas.section_4.values import top_value, value
from lemmas.symbols import i, n, p, pi, q

WHERE = "Section 4, BestPref is an upper bound"

# An allocation lists the owners of the items p, p − 1, …, 1.
owners = variable("owners", INTS)
W = variable("W", function_of(INTS, REAL))  # a quantity that depends on the allocation
_value_to_owner = value(ranking_of(profile, head(owners)), length(owners))

allocation_welfare = recursive(
    "allocation_welfare",
    [profile, owners],
    INT,
    lambda welfare: ite(owners == NIL, 0, _value_to_owner + welfare(profile, tail(owners))),
    text="sw_@R[#owners]",
    latex=r"\mathrm{sw}_{#R}[#owners]",
)
# The paper's sw_R(π), for Borda utilities.
policy_welfare = define(
    "policy_welfare",
    [n, profile, pi],
    sum_of(i, 1, n, utility(borda, profile, pi, i)),
    text="sw_@R(#n, #pi)",
    latex=r"\mathrm{sw}_{#R}(#n, #pi)",
)

# The outcomes of BestPref: each item is with an agent who values it at least as much as any other.
_nobody_keener = forall(
    i, implies(between(1, i, n), value(ranking_of(profile, i), length(owners)) <= _value_to_owner)
)
is_best_pref = recursive(
    "is_best_pref",
    [n, profile, owners],
    BOOL,
    lambda rest: ite(owners == NIL, TRUE, _nobody_keener & rest(n, profile, tail(owners))),
    text="#owners ∈ BestPref(#n, #R)",
    latex=r"#owners \in \mathrm{BestPref}(#n, #R)",
)
# Their common welfare, as `best-pref-however-ties-fall` shows.
best_pref = define(
    "best_pref",
    [profile, p],
    sum_of(q, 1, p, top_value(profile, q)),
    text="sw_@R(BestPref, #p)",
    latex=r"\mathrm{sw}_{#R}(\mathrm{BestPref}, #p)",
)
expected_best_pref = define(
    "expected_best_pref",
    [n, p],
    expectation(best_pref(profile, p)),
    text="E[sw](BestPref, #n, #p)",
    latex=r"\mathrm{E}[\mathrm{sw}](\mathrm{BestPref}, #n, #p)",
)

# Random draws each item's owner uniformly and independently. This is the mean of W over its draws.
mean_over_draws = recursive(
    "mean_over_draws",
    [W, n, p],
    REAL,
    lambda mean: ite(
        p <= 0, W(NIL), sum_of(i, 1, n, mean(lam(owners, W(cons(i, owners))), n, p - 1)) / n
    ),
    text="mean[{1..#n}^@p] #W",
    latex=r"\mathrm{mean}_{\{1,\dots,#n\}^{#p}} #W",
    domain=p >= 0,
)
expected_random = define(
    "expected_random",
    [n, p],
    expectation(mean_over_draws(lam(owners, allocation_welfare(profile, owners)), n, p)),
    text="E[sw](Random, #n, #p)",
    latex=r"\mathrm{E}[\mathrm{sw}](\mathrm{Random}, #n, #p)",
)


def one_profile(rng: Random) -> Assignment:
    """A profile, with a list of p agents that serves as a policy or as an allocation."""
    agents, size = rng.randint(1, 3), rng.randint(1, 4)
    chosen = tuple(rng.randint(1, agents) for _ in range(size))
    return {
        n: agents,
        p: size,
        profile: some_profile(rng, agents, size),
        pi: chosen,
        owners: chosen,
    }


def short_policy(rng: Random) -> Assignment:
    agents, size = rng.randint(1, 2), rng.randint(1, 3)
    return {n: agents, p: size, pi: tuple(rng.randint(1, agents) for _ in range(size))}


IN_A_PROFILE = [n >= 1, p >= 0, is_profile(n, p, profile)]

however_ties_fall = claim(
    "best-pref-however-ties-fall",
    where="Section 4, definition of BestPref",
    given=[
        *IN_A_PROFILE,
        is_policy(n, owners),
        length(owners) == p,
        is_best_pref(n, profile, owners),
    ],
    then=allocation_welfare(profile, owners) == best_pref(profile, p),
    about="Every outcome of BestPref has the same welfare, so the tie-break plays no part.",
    draw=one_profile,
)
bounds_allocations = claim(
    "best-pref-bounds-any-allocation",
    where=WHERE,
    given=[*IN_A_PROFILE, is_policy(n, owners), length(owners) == p],
    then=allocation_welfare(profile, owners) <= best_pref(profile, p),
    about="This holds in each profile, so it holds on average for any mechanism.",
    draw=one_profile,
)
bounds_policies = claim(
    "best-pref-bounds-any-policy",
    where=WHERE,
    given=[*IN_A_PROFILE, length(pi) == p],
    then=policy_welfare(n, profile, pi) <= best_pref(profile, p),
    draw=one_profile,
)
mean_policy_welfare = claim(
    "mean-welfare-of-a-policy",
    where=WHERE,
    given=[n >= 1, length(pi) == p],
    then=expectation(policy_welfare(n, profile, pi)) == expected_welfare(n, borda, pi),
    draw=short_policy,
)
bounds_expected_welfare = claim(
    "best-pref-bounds-expected-welfare",
    where=WHERE,
    given=[n >= 1, length(pi) == p],
    then=expected_welfare(n, borda, pi) <= expected_best_pref(n, p),
    draw=short_policy,
)
best_pref_at_least = claim(
    "best-pref-at-least-one-agent",
    where=WHERE,
    given=IN_A_PROFILE,
    then=best_pref(profile, p) >= p * (p + 1) / 2,
    about="Giving everything to agent 1 yields this much.",
    draw=one_profile,
)
