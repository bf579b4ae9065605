"""The second round, and the total over k rounds.

The paper quotes some lines of Bouveret and Lang in order to reject them. Those are not its own
errors, so the entries here are its verdicts on them.
"""

from fractions import Fraction
from random import Random

from lemmas.appendix_b.binomials import binomial
from lemmas.appendix_c.first_round import one_pick, two_picks
from lemmas.basics.sums import sum_of
from lemmas.language import (
    INT,
    between,
    claim,
    define,
    forall,
    implies,
    out_of_scope,
    refuted,
    table,
    variable,
)
from lemmas.language.values import Assignment
from lemmas.section_3.recursion import a
from lemmas.symbols import h, i, j, k, n, p, x

SECOND, TOTAL = "Appendix C, second round", "Appendix C, total over the rounds"
LAST = "Appendix C, third display"
r = variable("r", INT)

# What turn n + 1 adds to the chance that the recursion gives agent j of her second best item.
# `events` shows that this is the probability that she takes it at that turn.
second_best = define(
    "second_best_in_round_two",
    [j, n, p],
    a(j, p - 1, two_picks(j, n, p)) - a(j, p - 1, one_pick(p)),
    text="Δa(#j, #n, #p)",
    latex=r"\Delta a(#j, #n, #p)",
)
quoted_chance = 1 - (n - 1) / (p - 1)

any_starter = claim(
    "second-round-any-starter-by-recursion",
    where=SECOND,
    given=[between(1, j, n), n < p],
    then=second_best(j, n, p) == (p - j + 1) / p * quoted_chance,
)
only_same_starter = claim(
    "second-round-only-same-starter-by-recursion",
    where=SECOND,
    given=[between(1, j, n), n < p],
    then=(second_best(j, n, p) == quoted_chance) == (j == 1),
)
by_binomials = (p - 2) / p * (binomial(p - 3, n - 2) / binomial(p - 2, n - 2))
second_starter = claim(
    "second-round-second-starter-by-recursion",
    where=SECOND,
    given=[n >= 2, n < p],
    then=(second_best(2, n, p) == by_binomials) & (by_binomials == 1 - n / p),
)
quoted_utility = claim(
    "second-round-quoted-utility",
    where=SECOND,
    given=[n >= 2, n < p, p > x],
    then=(quoted_chance * (p - 1) == p - n) & (p - n < p - 1 - x / p),
    about="The paper's verdict: the quoted product is p − n, which is not p − 1 + O(1/p) for any "
    "constant x.",
)
out_of_scope(
    "whether-the-earlier-proof-can-be-mended",
    where="Appendix C, later rounds",
    about="The paper's account of the earlier text is taken as given. Its question is settled: "
    "round i is worth p − i + 1 + O(1/p) for bounded i (worth-of-a-round), but not for all i up "
    "to k (last-round-falls-short).",
)

rounds_total = k * p - k * (k - 1) / 2
in_terms_of_p = (2 * n - 1) * p**2 / (2 * n**2) + p / (2 * n)

quoted_total = claim(
    "quoted-total-is-too-large",
    where=TOTAL,
    given=[k >= 0],
    then=sum_of(i, 1, k, p + i - 1) == sum_of(i, 1, k, p - i + 1) + k * (k - 1),
    about="The paper's verdict: the quoted sum, which runs up to p + k − 1, is off by k(k − 1).",
)


def draw_errors(rng: Random) -> Assignment:
    items = rng.randint(1, 9)
    return {p: items, x: 3, h: table(*(Fraction(rng.randint(-3, 3), items) for _ in range(items)))}


sum_of_rounds = claim(
    "total-of-rounds",
    where=f"{LAST}, link 1",
    given=[between(1, k, p), forall(i, implies(between(1, i, k), between(-x / p, h(i), x / p)))],
    then=between(rounds_total - x, sum_of(i, 1, k, p - i + 1 + h(i)), rounds_total + x),
    about="If each round's O(1/p) is at most x/p in size, the O(1) is at most x.",
    draw=draw_errors,
)

DIVIDED = [n >= 2, k >= 1, between(0, r, n - 1), p == k * n + r]
refuted(
    "total-in-terms-of-p",
    where=f"{LAST}, link 2",
    given=DIVIDED,
    then=between(in_terms_of_p - n, rounds_total, in_terms_of_p + n),
    witness={n: 2, k: 3, r: 1},
    kind="false step",
    corrected_by="total-in-terms-of-p-with-remainder",
    about="This puts k = p/n. If p = kn + r with r > 0, the two sides differ by a term of order p, "
    "not O(1). The O(1) is read here as at most n, and total-in-terms-of-p-unbounded shows that no "
    "other constant would do. The leading term is right, and no result rests on the line.",
)
total_exactly = claim(
    "total-in-terms-of-p-corrected",
    where=f"{LAST}, link 2",
    given=DIVIDED,
    then=rounds_total == in_terms_of_p - r * (n - 1) * p / n**2 - r * (n + r) / (2 * n**2),
    about="The printed value is exact when n divides p.",
)
with_remainder = (2 * n - 1) * p**2 / (2 * n**2) + (p / (2 * n) - r * (n - 1) * p / n**2)
total_with_remainder = claim(
    "total-in-terms-of-p-with-remainder",
    where=f"{LAST}, link 2",
    given=DIVIDED,
    then=between(with_remainder - n, rounds_total, with_remainder + n),
    about="With the term in r, what is left over is O(1).",
)
unbounded = claim(
    "total-in-terms-of-p-unbounded",
    where=f"{LAST}, link 2",
    given=[*DIVIDED, r >= 1],
    then=in_terms_of_p - rounds_total >= p / n**2,
    about="For a fixed n, the gap grows without bound along the p that n does not divide.",
)
