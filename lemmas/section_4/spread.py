"""The welfare of Alt spreads on the scale p^(3/2), so it is often that far below its mean.

One polynomial carries the first, second and fourth moments through a single induction.
"""

from fractions import Fraction
from random import Random

from lemmas.basics.enumeration import entries, item, items, orderings, sum_over, without
from lemmas.basics.lists import length
from lemmas.basics.sums import sum_of
from lemmas.language import (
    INT,
    INTS,
    REAL,
    Term,
    between,
    claim,
    define,
    function_of,
    implies,
    member,
    rational,
    variable,
    variables,
)
from lemmas.language.values import Assignment
from lemmas.rankings.permutations import few_items, no_repeats
from lemmas.section_2.procedure import held, ranking, worth
from lemmas.section_4.approximation import epsilon, expected_alt, z1
from lemmas.section_4.first_turn import ONES, a, b, first, second, shift, surplus
from lemmas.section_4.means import expectation, few_profiles, probability
from lemmas.section_4.values import value
from lemmas.symbols import j, k, p, y

WHERE = "Section 4, against Proposition 5, the spread of welfare"
t = variable("t", REAL)  # about the square root of p
d, u, D = variables("d u D", REAL)  # a step of the surplus; the least weight; the longest step
f = variable("f", function_of(INT, function_of(INTS, REAL)))  # of a place and a ranking

quartic = define(
    "spread_quartic",
    [k, D, y],
    -(y**4) + (4 + 8 * k * D**2) * y**2 - 16 * y,
    text="Q_@k(#D, #y)",
    latex="Q_{#k}(#D, #y)",
)
slope = -4 * y**3 + 2 * (4 + 8 * (k + 1) * D**2) * y - 16

any_place = claim(
    "place-and-order-in-any-quantity",
    where=WHERE,
    given=[no_repeats(items), k + 1 == length(items), member(item, entries(items))],
    then=sum_over(ranking, orderings(k + 1, items), f(value(ranking, item))(without(ranking, item)))
    == sum_over(ranking, orderings(k, without(items, item)), sum_of(j, 1, k + 1, f(j)(ranking))),
    about="A ranking is an order of the other items, and a place for this one.",
    draw=few_items,
)
quartic_step = claim(
    "quartic-after-a-step",
    where=WHERE,
    given=[k >= 0, d**2 <= D**2],
    then=quartic(k + 1, D, y + d) >= quartic(k, D, y) + slope * d + 4 * d**2,
)


def most_items(rng: Random) -> Assignment:
    size = rng.randint(1, 5)
    order = tuple(rng.sample(range(1, size + 1), size))
    chosen = frozenset(rng.sample(order, rng.randint((size + 1) // 2, size)))
    return {k: size, ranking: order, held: chosen, u: 1, b: rng.randint(1, 2), D: 2 * size}


quartic_rises = claim(
    "quartic-rises-on-average",
    where=WHERE,
    given=[k == length(ranking), 2 * worth(ONES, ranking, held) >= k, 0 <= u, u <= b, b * k <= D],
    then=sum_of(j, 1, k + 1, quartic(k + 1, D, y + b * shift(j, ranking, held)))
    >= (k + 1) * (quartic(k, D, y) + u**2 * k * (k + 1) / 24),
    about="Over the k + 1 places at which an item can be put back, the steps add up to 0, and "
    "their squares to at least u²k(k + 1)²/96.",
    draw=most_items,
)


def weight_fits(weight: Term) -> list[Term]:
    return [u <= weight, weight * (k + 1) <= D + u]


excess = quartic(k, D, surplus(a, b, k, first, second)) - u**2 * (k**3 - k) / 72
moments = claim(
    "moments-of-the-surplus",
    where=WHERE,
    given=[no_repeats(items), k == length(items), u >= 0, *weight_fits(a), *weight_fits(b)],
    then=sum_over(first, orderings(k, items), sum_over(second, orderings(k, items), excess)) >= 0,
    about="Over all pairs of rankings, the mean of Q at the surplus is at least u²(k³ − k)/72.",
    draw=lambda rng: {items: (2, 5, 3)[: rng.randint(0, 3)], u: 1, a: 1, b: 2, D: 7},
)


SMALL, RARE = rational(1, 10_000), rational(1, 100_000)
scaled = (z1 - expected_alt(2, p)) / (p * t)
near_the_root = (t >= 1) & between(p, t**2, 2 * p)

mean_of_quartic = claim(
    "moments-of-the-welfare",
    where=WHERE,
    given=[t >= 1, p >= 1],
    then=expectation(quartic(p, 1 / t, scaled), 2) >= (p - 1 / p) / (72 * t**2),
    draw=few_profiles,
)
quartic_is_small = claim(
    "quartic-is-small",
    where=WHERE,
    given=[k * D**2 <= 1],
    then=(quartic(k, D, y) <= 80) & implies(y >= -SMALL, quartic(k, D, y) <= rational(1, 500)),
    draw=lambda rng: {D: Fraction(1, rng.randint(1, 3))},
)
often_far_below = claim(
    "welfare-is-often-far-below-its-mean",
    where=WHERE,
    given=[p >= 2, near_the_root],
    then=probability(z1 < expected_alt(2, p) - SMALL * p * t, 2) > RARE,
    about="In more than one profile in 100,000, Alt falls short of its mean by p^(3/2)/10,000.",
    draw=lambda rng: {p: rng.randint(2, 3), t: 2},
)

C, OPT = variables("C OPT", REAL)  # the constant of Proposition 5, and the optimal expected welfare


def tiny_constant(rng: Random) -> Assignment:
    """Only for these is a p that is large enough within the evaluator's reach."""
    size = rng.randint(2, 3)
    return {p: size, C: Fraction(rng.randint(0, 14), 10**10), OPT: size**2 - Fraction(1, 2)}


fails_for_every_constant = claim(
    "proposition-5-fails-for-every-constant",
    where="Section 4, Proposition 5, as worded",
    given=[p >= 2, p >= 10**18 * C**2, epsilon == RARE, expected_alt(2, p) <= OPT],
    then=probability(z1 >= (1 - C / (p * epsilon)) * OPT, 2) < 1 - epsilon,
    about="Whatever C is, every large p breaks the promise, for two agents and ε = 1/100,000. OPT "
    "is any number from Alt's expected welfare upwards, such as that of the best policy or of "
    "BestPref. Proposition 4 as worded is the case C = 1/3.",
    draw=tiny_constant,
)
