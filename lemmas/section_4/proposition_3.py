"""Proposition 3: the expected welfare of Random."""

from lemmas.basics.sums import sum_of
from lemmas.language import claim, lam
from lemmas.section_2.procedure import profile, ranking_of
from lemmas.section_4.means import few_profiles
from lemmas.section_4.mechanisms import (
    IN_A_PROFILE,
    allocation_welfare,
    expected_random,
    mean_over_draws,
    one_profile,
    owners,
)
from lemmas.section_4.values import value
from lemmas.symbols import i, n, p, q

WHERE = "Section 4, proof of Proposition 3"
mean_welfare = mean_over_draws(lam(owners, allocation_welfare(profile, owners)), n, p)
equal_shares = n * sum_of(i, 1, p, i / n)

proposition_3 = claim(
    "proposition-3",
    where="Section 4, Proposition 3",
    given=[n >= 1, p >= 0],
    then=expected_random(n, p) == p * (p + 1) / 2,
    draw=few_profiles,
)
equal_chances = claim(
    "random-equal-chances",
    where=WHERE,
    given=IN_A_PROFILE,
    then=mean_welfare == sum_of(q, 1, p, sum_of(i, 1, n, value(ranking_of(profile, i), q))) / n,
    about="In the mean over the draws, each agent's value for each item has weight 1/n.",
    draw=one_profile,
)
in_each_profile = claim(
    "random-in-each-profile",
    where=f"{WHERE}, left side",
    given=IN_A_PROFILE,
    then=mean_welfare == equal_shares,
    about="This holds whatever the profile, and not just on average.",
    draw=one_profile,
)
sum_closed = claim(
    "random-sum-closed", where=WHERE, given=[n >= 1, p >= 0], then=equal_shares == p * (p + 1) / 2
)
