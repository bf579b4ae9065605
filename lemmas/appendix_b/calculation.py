"""The two displayed calculations of Appendix B, link by link.

Their first links, which speak of random rankings, are in proposition_9.py.
"""

from lemmas.appendix_b.binomials import binomial
from lemmas.basics.powers import power
from lemmas.basics.sums import sum_of
from lemmas.language import between, claim, rational
from lemmas.symbols import j, k, n, p, x, y

LAW = "Appendix B, proof of Proposition 9, third display"
MEAN = "Appendix B, proof of Proposition 9, fourth display"
SIZES = [n >= 1, p >= 1]

by_ties = sum_of(k, 1, n, binomial(n, k) * power(1 / p, k) * power((j - 1) / p, n - k))
difference = power(1 / p + (j - 1) / p, n) - power((j - 1) / p, n)
law = power(j / p, n) - power((j - 1) / p, n)

law_link_2 = claim(
    "maximum-law-link-2",
    where=f"{LAW}, link 2",
    given=[*SIZES, between(1, j, p)],
    then=by_ties == difference,
)
law_link_3 = claim(
    "maximum-law-link-3",
    where=f"{LAW}, link 3",
    given=[*SIZES, between(1, j, p)],
    then=difference == law,
)

scale = 1 / power(p, n)
weighted = sum_of(j, 1, p, j * law)
cleared = sum_of(j, 1, p, j * (power(j, n) - power(j - 1, n)))
upper = sum_of(j, 1, p, power(j, n + 1))
shifted = upper - sum_of(j, 0, p - 1, (j + 1) * power(j, n))
expanded = upper - sum_of(j, 0, p - 1, power(j, n + 1)) - sum_of(j, 0, p - 1, power(j, n))
estimated = power(p, n + 1) - power(p - 1, n + 1) / (n + 1) - power(p - 1, n) / 2
collected = n / (n + 1) * power(p, n + 1) + power(p, n) / 2
error = n * power(p, n - 1) / 12
leading = n * p / (n + 1) + rational(1, 2)

mean_link_2 = claim(
    "maximum-mean-link-2",
    where=f"{MEAN}, link 2",
    given=SIZES,
    then=weighted == scale * cleared,
)
mean_link_3 = claim(
    "maximum-mean-link-3",
    where=f"{MEAN}, link 3",
    given=SIZES,
    then=scale * cleared == scale * shifted,
)
mean_link_4 = claim(
    "maximum-mean-link-4",
    where=f"{MEAN}, link 4",
    given=SIZES,
    then=scale * shifted == scale * expanded,
)
mean_link_5 = claim(
    "maximum-mean-link-5",
    where=f"{MEAN}, link 5",
    given=SIZES,
    then=between(estimated - error, expanded, estimated),
    about="The two brackets compared: the O(pⁿ⁻¹) lies between −n·pⁿ⁻¹/12 and 0.",
)
mean_link_6 = claim(
    "maximum-mean-link-6",
    where=f"{MEAN}, link 6",
    given=SIZES,
    then=between(collected - error, estimated, collected) & (collected - error <= expanded),
    about="This link errs by at most n·pⁿ⁻¹/12, and so do the fifth and sixth together.",
)
mean_link_7 = claim(
    "maximum-mean-link-7",
    where=f"{MEAN}, link 7",
    given=SIZES,
    then=between(leading - n / (12 * p), scale * expanded, leading),
    about="The O(1/p) lies between −n/(12p) and 0.",
)
any_error = claim(
    "maximum-mean-link-7-any-error",
    where=f"{MEAN}, link 7",
    given=[*SIZES, between(-y * power(p, n - 1), x, y * power(p, n - 1))],
    then=between(leading - y / p, scale * (collected + x), leading + y / p),
    about="If the O(pⁿ⁻¹) is at most y·pⁿ⁻¹ in size, the O(1/p) is at most y/p.",
)
