"""Proposition 9: the expected welfare of BestPref for n agents."""

from lemmas.appendix_b.calculation import LAW, MEAN, SIZES, by_ties, law, weighted
from lemmas.basics.powers import power
from lemmas.basics.sums import sum_of
from lemmas.language import (
    between,
    claim,
    slip,
)
from lemmas.section_2.procedure import profile
from lemmas.section_4.means import expectation, few_profiles, probability
from lemmas.section_4.mechanisms import expected_best_pref
from lemmas.section_4.values import top_value
from lemmas.symbols import j, n, p, q

WHERE = "Appendix B, proof of Proposition 9"
X = top_value(profile, q)
leading = n * p**2 / (n + 1) + p / 2

proposition_9 = claim(
    "proposition-9",
    where="Appendix B, Proposition 9",
    given=SIZES,
    then=between(leading - n / 12, expected_best_pref(n, p), leading),
    about="The O(1) lies between −n/12 and 0. For two agents it is exactly −1/6.",
    draw=few_profiles,
)
slip(
    "best-pref-is-no-policy",
    where="Appendix B, Proposition 9",
    printed="Let π be the BestPref policy",
    corrected="Consider the BestPref mechanism",
    about="A policy is a sequence of turns, which BestPref is not. The letter π is not used again.",
)
slip(
    "value-of-an-item-letter",
    where=f"{WHERE}, definition of X",
    printed="a_iq",
    corrected="α_iq",
    about="The formulas around this sentence use α.",
)
sum_over_items = claim(
    "best-pref-item-by-item",
    where=f"{WHERE}, X as the sum of the X_q",
    given=SIZES,
    then=expected_best_pref(n, p) == sum_of(q, 1, p, expectation(X)),
    draw=few_profiles,
)
maximum_at_most = claim(
    "maximum-at-most",
    where=LAW,
    given=[n >= 0, between(1, q, p), between(0, j, p)],
    then=probability(X <= j) == power(j / p, n),
    about="Each agent's value for the item is uniform on 1..p, and the agents are independent.",
    draw=few_profiles,
)
maximum_law = claim(
    "maximum-law",
    where=LAW,
    given=[*SIZES, between(1, q, p), between(1, j, p)],
    then=probability(X == j) == law,
    draw=few_profiles,
)
law_link_1 = claim(
    "maximum-law-link-1",
    where=f"{LAW}, link 1",
    given=[*SIZES, between(1, q, p), between(1, j, p)],
    then=probability(X == j) == by_ties,
    draw=few_profiles,
)
mean_link_1 = claim(
    "maximum-mean-link-1",
    where=f"{MEAN}, link 1",
    given=[*SIZES, between(1, q, p)],
    then=expectation(X) == weighted,
    draw=few_profiles,
)
exact_welfare = claim(
    "best-pref-exactly",
    where=f"{WHERE}, summation over q",
    given=SIZES,
    then=expected_best_pref(n, p) == p * weighted,
    about="The mean over all profiles, as a formula.",
    draw=few_profiles,
)
