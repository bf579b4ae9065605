"""Propositions 4 and 5: in most profiles, Alt comes close to the best allocation."""

from fractions import Fraction
from random import Random

from lemmas.language import (
    REAL,
    Operand,
    Term,
    claim,
    define,
    implies,
    refuted,
    slip,
    variable,
)
from lemmas.language.values import Assignment
from lemmas.rankings.permutations import is_profile, some_profile
from lemmas.section_2.gamma import gamma
from lemmas.section_2.policies import alternating
from lemmas.section_2.procedure import profile
from lemmas.section_4.means import expectation, few_profiles, probability
from lemmas.section_4.mechanisms import best_pref, expected_best_pref, policy_welfare
from lemmas.symbols import n, p, x

WHERE = "Section 4, proof of Proposition 4"
epsilon = variable("epsilon", REAL)


def alt_welfare(agents: Operand) -> Term:
    return policy_welfare(agents, profile, alternating(agents, p))


def two_rankings(rng: Random) -> Assignment:
    size = rng.randint(1, 6)
    return {p: size, profile: some_profile(rng, 2, size)}


z1, z2 = alt_welfare(2), best_pref(profile, p)
TOLERANCE = [p >= 1, epsilon > 0]

# These two have names so that a witness can take their values from the engine.
alt_reaches = define(
    "alt_reaches",
    [n, p, x],
    probability(alt_welfare(n) >= x),
    text="P(sw(Alt, #n, #p) ≥ #x)",
    latex=r"\mathrm{P}(\mathrm{sw}(\mathrm{Alt}, #n, #p) \ge #x)",
)
expected_alt = define(
    "expected_alt",
    [n, p],
    expectation(alt_welfare(n)),
    text="E[sw](Alt, #n, #p)",
    latex=r"\mathrm{E}[\mathrm{sw}](\mathrm{Alt}, #n, #p)",
)
factor = 1 - 1 / (3 * p * epsilon)

proposition_4_as_printed = refuted(
    "proposition-4-as-printed",
    where="Section 4, Proposition 4",
    given=TOLERANCE,
    then=alt_reaches(2, p, factor * expected_best_pref(2, p)) >= 1 - epsilon,
    witness={p: 120, epsilon: Fraction(1, 4)},
    kind="false statement",
    corrected_by="proposition-4",
    about="The optimal expected welfare is a fixed number, here that of BestPref. With 120 items "
    "and ε = 1/4, Alt needs a welfare of 9,553 or more, which has probability 0.74193…, short of "
    "the promised 3/4. The engine computes that probability, and the expectation, exactly. "
    "The kernel's disproof needs no engine, and takes a far larger p.",
)
proposition_4_best_policy = refuted(
    "proposition-4-against-the-best-policy",
    where="Section 4, Proposition 4",
    given=TOLERANCE,
    then=alt_reaches(2, p, factor * expected_alt(2, p)) >= 1 - epsilon,
    witness={p: 160, epsilon: Fraction(1, 4)},
    kind="false statement",
    corrected_by="proposition-4",
    about="It does not help to read “optimal” as the best policy's expected welfare, which by "
    "Theorem 1 is Alt's own. With 160 items and ε = 1/4, Alt needs 16,981 or more, which has "
    "probability 0.74789…. The engine computes that probability, and the expectation, exactly.",
)
proposition_4 = claim(
    "proposition-4",
    where="Section 4, Proposition 4",
    given=TOLERANCE,
    then=probability(z1 / z2 > factor, 2) >= 1 - epsilon,
    about="What the paper's proof shows: Alt is compared with the best allocation for the same "
    "profile, not with an expectation.",
    draw=few_profiles,
)
PRINTED = "optimal expected utilitarian social welfare"
MEANT = "optimal utilitarian social welfare for the profile drawn"
slip(
    "approximation-of-the-optimum",
    where="Section 4, Proposition 4",
    printed=PRINTED,
    corrected=MEANT,
    about="The proof bounds z₁/z₂, and z₂ depends on the profile. With “expected”, Proposition 4 "
    "is false.",
)
slip(
    "approximation-of-the-mean",
    where="Section 4, Proposition 5",
    printed=PRINTED,
    corrected=MEANT,
    about="The same word as in Proposition 4. With it, no constant C will do for two agents: "
    "see proposition-5-fails-for-every-constant.",
)
loss_nonnegative = claim(
    "loss-is-nonnegative",
    where=f"{WHERE}, z₂ − z₁ ≥ 0",
    given=[p >= 1, is_profile(2, p, profile)],
    then=z2 - z1 >= 0,
    draw=two_rankings,
)


def alt_formula(index: Term) -> Term:
    return (2 * p**2 + p - 1 + gamma(index)) / 3


refuted(
    "mean-of-z1",
    where=f"{WHERE}, E(z₁)",
    given=[p >= 1],
    then=expectation(z1, 2) == alt_formula(p),
    witness={p: 2},
    kind="false step",
    corrected_by="mean-of-z1-corrected",
    within="proposition-4",
    about="Proposition 1 has γ_(p+1), not γ_p, and the two differ for every even p. For p = 2 the "
    "mean is 7/2 and the formula gives 10/3.",
)
mean_of_z1 = claim(
    "mean-of-z1-corrected",
    where=f"{WHERE}, E(z₁)",
    given=[p >= 1],
    then=expectation(z1, 2) == alt_formula(p + 1),
    draw=few_profiles,
)
floor = (2 * p**2 + p) / 3
refuted(
    "mean-of-z1-bound",
    where=f"{WHERE}, the bound on E(z₁)",
    given=[p >= 1],
    then=alt_formula(p) > floor,
    witness={p: 1},
    kind="strictness",
    corrected_by="mean-of-z1-bound-corrected",
    within="proposition-4",
    about="The two sides are equal for p = 1 and p = 2. With γ_(p+1) they are still equal for "
    "p = 1. The weak inequality is all that the next line needs.",
)
mean_of_z1_bound = claim(
    "mean-of-z1-bound-corrected",
    where=f"{WHERE}, the bound on E(z₁)",
    given=[p >= 1],
    then=(alt_formula(p + 1) >= floor) & implies(p >= 2, alt_formula(p + 1) > floor),
)
mean_of_z2 = claim(
    "mean-of-z2",
    where=f"{WHERE}, E(z₂)",
    given=[p >= 1],
    then=expectation(z2, 2) == (4 * p**2 + 3 * p - 1) / 6,
    draw=few_profiles,
)
mean_loss = claim(
    "mean-loss",
    where=f"{WHERE}, E(z₂ − z₁)",
    given=[p >= 1],
    then=expectation(z2 - z1, 2) < p / 6,
    draw=few_profiles,
)

threshold = p / (6 * epsilon)
markov_step = claim(
    "large-loss-is-rare",
    where=f"{WHERE}, first display, link 1",
    given=TOLERANCE,
    then=probability(z2 - z1 >= threshold, 2) <= (p / 6) / threshold,
    draw=few_profiles,
)
markov_quotient = claim(
    "large-loss-quotient",
    where=f"{WHERE}, first display, link 2",
    given=TOLERANCE,
    then=(p / 6) / threshold == epsilon,
)
ratio = (p**2 / 2 - threshold) / (p**2 / 2)
small_loss = claim(
    "small-loss-as-a-ratio",
    where=f"{WHERE}, second display, link 1",
    given=[*TOLERANCE, is_profile(2, p, profile), z2 - z1 < threshold],
    then=z1 / z2 > ratio,
    about="This needs z₂ ≥ p²/2 in every profile, which is true but left unsaid.",
    draw=two_rankings,
)
ratio_simplified = claim(
    "small-loss-quotient",
    where=f"{WHERE}, second display, link 2",
    given=TOLERANCE,
    then=ratio == factor,
)

proposition_5 = claim(
    "proposition-5",
    where="Section 4, Proposition 5",
    given=[n >= 1, *TOLERANCE],
    then=probability(alt_welfare(n) / z2 > 1 - (2 * n + 1) / (p * epsilon)) >= 1 - epsilon,
    about="Corrected like Proposition 4: against the best allocation for the same profile. The "
    "paper gives no proof; that of Proposition 4 carries over, with C = 2n + 1.",
    draw=few_profiles,
)
mean_loss_many = claim(
    "mean-loss-n-agents",
    where="Section 4, Proposition 5",
    given=[n >= 1, p >= 1],
    then=expectation(z2 - alt_welfare(n)) <= (2 * n + 1) * p / 2,
    draw=few_profiles,
)
