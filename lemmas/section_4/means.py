"""Expectation and probability over the profiles, and Markov's inequality."""

from random import Random

from lemmas.basics.enumeration import entries, sum_over
from lemmas.basics.sums import sum_of
from lemmas.language import (
    BOOL,
    INT,
    Operand,
    Term,
    claim,
    cons,
    define,
    forall,
    function_of,
    implies,
    ite,
    lam,
    member,
    variable,
)
from lemmas.language.values import Assignment
from lemmas.rankings.permutations import factorial, is_profile, small_profile
from lemmas.section_2.procedure import (
    PROFILE,
    F,
    mean_over_profiles,
    profile,
    profiles,
    ranking,
    rankings,
)
from lemmas.symbols import j, m, n, p, x

WHERE = "Section 4, expectations and probabilities"
SIZES = [n >= 0, p >= 0]
G = variable("G", F.sort)
H = variable("H", function_of(INT, F.sort))
event = variable("event", function_of(PROFILE, BOOL))


def expectation(quantity: Operand, agents: Operand = n) -> Term:
    """The mean of a quantity that mentions the profile R."""
    return mean_over_profiles(lam(profile, quantity), agents, p)


def in_every_profile(formula: Term) -> Term:
    return forall(profile, implies(member(profile, entries(profiles(n, p))), formula))


share_of_profiles = define(
    "share_of_profiles",
    [event, n, p],
    expectation(ite(event(profile), 1, 0)),
    text="P[profiles(#n, #p)] #event",
    latex=r"\mathrm{P}_{\mathrm{profiles}(#n, #p)} #event",
)


def probability(formula: Term, agents: Operand = n) -> Term:
    """The share of the profiles R in which a formula holds."""
    return share_of_profiles(lam(profile, formula), agents, p)


def few_profiles(rng: Random) -> Assignment:
    return {n: rng.randint(1, 2), p: rng.randint(1, 3)}


def two_profiles(rng: Random) -> Assignment:
    return {n: 1, p: 2}


listed_profiles = claim(
    "listed-profiles",
    where=WHERE,
    given=SIZES,
    then=member(profile, entries(profiles(n, p))) == is_profile(n, p, profile),
    draw=small_profile,
)
profile_count = sum_over(profile, profiles(n, p), 1)
mean_is_average = claim(
    "mean-is-average",
    where=WHERE,
    given=SIZES,
    then=(profile_count > 0)
    & (expectation(F(profile)) == sum_over(profile, profiles(n, p), F(profile)) / profile_count),
    draw=few_profiles,
)
mean_of_constant = claim(
    "mean-of-constant", where=WHERE, given=SIZES, then=expectation(x) == x, draw=few_profiles
)
mean_is_linear = claim(
    "mean-is-linear",
    where=WHERE,
    given=SIZES,
    then=expectation(F(profile) + x * G(profile))
    == expectation(F(profile)) + x * expectation(G(profile)),
    draw=few_profiles,
)
mean_is_monotone = claim(
    "mean-is-monotone",
    where=WHERE,
    given=[*SIZES, in_every_profile(F(profile) <= G(profile))],
    then=expectation(F(profile)) <= expectation(G(profile)),
    draw=two_profiles,
)
mean_of_sum = claim(
    "mean-of-sum",
    where=WHERE,
    given=[*SIZES, m >= 0],
    then=expectation(sum_of(j, 1, m, H(j)(profile))) == sum_of(j, 1, m, expectation(H(j)(profile))),
    draw=few_profiles,
)
agents_are_independent = claim(
    "agents-are-independent",
    where=WHERE,
    given=SIZES,
    then=expectation(F(profile), n + 1)
    == sum_over(ranking, rankings(p), expectation(F(cons(ranking, profile)))) / factorial(p),
    about="The first agent's ranking can be averaged out last.",
    draw=few_profiles,
)
markov_inequality = claim(
    "markov-inequality",
    where="Section 4, proof of Proposition 4",
    given=[*SIZES, x > 0, in_every_profile(F(profile) >= 0)],
    then=probability(F(profile) >= x) <= expectation(F(profile)) / x,
    draw=two_profiles,
)
