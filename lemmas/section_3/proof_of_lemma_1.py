"""Lemma 1 as printed, and each line of the paper's proof. π̃ is tail(π)."""

from random import Random

from lemmas.basics.lists import length
from lemmas.basics.sums import sum_of
from lemmas.language import (
    INT,
    Claim,
    Operand,
    Term,
    between,
    checked,
    claim,
    define,
    head,
    ite,
    lam,
    listed,
    remove,
    slip,
    tail,
    variable,
)
from lemmas.language.values import Assignment
from lemmas.rankings.permutations import is_profile, some_profile
from lemmas.rankings.single_pick import picked
from lemmas.section_2.policies import borda, is_policy
from lemmas.section_2.procedure import (
    all_items,
    expected_utility,
    profile,
    ranking_of,
    utility,
    worth,
)
from lemmas.section_3.lemma_1 import u_borda
from lemmas.section_3.recursion import a
from lemmas.section_4.means import expectation, probability
from lemmas.section_4.values import value
from lemmas.symbols import i, j, m, n, p, pi, q

WHERE = "Section 3, proof of Lemma 1"
OUTCOMES = f"{WHERE}, the three outcomes"
rest = tail(pi)
STARTED_BY_ONE = [p == length(pi), p >= 2, head(pi) == 1]


def draw_small(rng: Random) -> Assignment:
    """Few enough agents and items for the evaluator to go through every profile."""
    return {n: 2, pi: (1, *rng.choices((1, 2), k=rng.randint(1, 2)))}


checked(
    "policy-without-first-turn",
    where="Section 3, definition of π̃",
    then=tail(listed(1, 2, 1, 1)) == listed(2, 1, 1),
)

mean, mean_of_rest = expected_utility(n, borda, pi, i), expected_utility(n, borda, rest, i)
lemma_1_as_printed = claim(
    "lemma-1-as-printed",
    where="Section 3, Lemma 1",
    given=[n >= 2, between(1, i, n), is_policy(n, pi), *STARTED_BY_ONE],
    then=mean == ite(i == 1, p + mean_of_rest, (p + 1) / p * mean_of_rest),
    about="For the means over all profiles.",
    draw=draw_small,
)


def only(index: Operand) -> Term:
    """The scores that are 1 for the item of one value index and 0 for the others."""
    return lam(j, ite(j == index, 1, 0))


# What the paper means by a_i(q, π): the mean of a utility that counts that item alone.
chance = define(
    "chance_of_item",
    [n, i, q, pi],
    expected_utility(n, only(q), pi, i),
    text="Pr[#i gets #q](#n, #pi)",
    latex=r"\Pr[#i \text{ gets } #q](#n, #pi)",
)
a_is_probability = claim(
    "a-is-probability",
    where=f"{WHERE}, definition of a",
    given=[between(1, i, n), is_policy(n, pi)],
    then=chance(n, i, q, pi) == a(i, q, pi),
    about="a_i(q, π) is the share of all profiles in which agent i gets her item of value index q.",
    draw=draw_small,
)
equation_1 = claim(
    "equation-1",
    where=f"{WHERE}, (1)",
    given=[between(1, i, n), is_policy(n, pi), p == length(pi)],
    then=mean == sum_of(q, 1, p, chance(n, i, q, pi) * q),
    draw=draw_small,
)


def share_of_items(condition: Term) -> Term:
    return sum_of(j, 1, p, ite(condition, 1, 0)) / p


first_move = claim(
    "shares-of-the-values",
    where=OUTCOMES,
    given=[between(1, q, p)],
    then=(share_of_items(j < q) == (q - 1) / p)
    & (share_of_items(j > q) == (p - q) / p)
    & (share_of_items(j == q) == 1 / p),
    about="The shares of the numbers 1..p that lie below, above and at q.",
)
items_left = claim(
    "count-of-lesser-values",
    where=OUTCOMES,
    given=[between(1, q, p), between(1, m, p), m != q],
    then=sum_of(j, 1, p, ite((j < q) & (j != m), 1, 0)) == ite(m < q, q - 2, q - 1),
    about="How many of the numbers 1..p lie below q, not counting m.",
)

# In the play of the profile R: what the item that is taken first is worth to agent i.
taken = define(
    "value_of_first_pick",
    [profile, pi, i],
    value(ranking_of(profile, i), picked(profile, pi, 1)),
    text="v_@i(#R, #pi)",
    latex="v_{#i}(#R, #pi)",
)(profile, pi, i)
ANOTHER_AGENT = [between(2, i, n), is_policy(n, pi), *STARTED_BY_ONE, between(1, q, p)]

three_outcomes = claim(
    "first-move-probabilities",
    where=OUTCOMES,
    given=ANOTHER_AGENT,
    then=(probability(taken < q) == (q - 1) / p)
    & (probability(taken > q) == (p - q) / p)
    & (probability(taken == q) == 1 / p),
    about="Shares of all profiles. v_i(R, π) is the utility to agent i of the item that agent 1 "
    "takes first.",
    draw=draw_small,
)
after_first_move = remove(picked(profile, pi, 1), all_items(p))
lesser_items_left = claim(
    "lesser-items-left",
    where=OUTCOMES,
    given=[*ANOTHER_AGENT, is_profile(n, p, profile), taken != q],
    then=worth(lam(j, ite(j < q, 1, 0)), ranking_of(profile, i), after_first_move)
    == ite(taken < q, q - 2, q - 1),
    about="In any profile, the number of items left after the first move that agent i values "
    "below q.",
    draw=lambda rng: {n: 2, pi: (1, 2, 1), profile: some_profile(rng, 2, 3)},
)


def gets_q_and(outcome: Term) -> Term:
    """The probability that the outcome occurs and agent i gets her item of value index q."""
    return expectation(ite(outcome, utility(only(q), profile, pi, i), 0))


three_cases = claim(
    "first-move-cases",
    where=OUTCOMES,
    given=ANOTHER_AGENT,
    then=(gets_q_and(taken < q) == (q - 1) / p * a(i, q - 1, rest))
    & (gets_q_and(taken > q) == (p - q) / p * a(i, q, rest))
    & (gets_q_and(taken == q) == 0),
    about="Each case on its own: the share of all profiles with that outcome in which agent i "
    "gets her item of utility q is the outcome's probability times the paper's conditional one.",
    draw=draw_small,
)
slip(
    "third-outcome-lacks-q",
    where=OUTCOMES,
    printed="the item of utility is zero",
    corrected="the item of utility q is zero",
    about="The letter q has dropped out of the third case.",
)
equation_2 = claim(
    "equation-2",
    where=f"{WHERE}, (2)",
    given=ANOTHER_AGENT,
    then=chance(n, i, q, pi)
    == (q - 1) / p * chance(n, i, q - 1, rest) + (p - q) / p * chance(n, i, q, rest),
    draw=draw_small,
)
slip(
    "equation-2-subscript",
    where=f"{WHERE}, (2)",
    printed="a(q, π)",
    corrected="a_i(q, π)",
    about="The agent is missing on the left of (2), and likewise in a(q, π̃) just above it.",
)

q_prime = variable("q_prime", INT)
CHAIN = [
    u_borda(pi, i),
    sum_of(q, 1, p, ((q - 1) / p * a(i, q - 1, rest) + (p - q) / p * a(i, q, rest)) * q),
    sum_of(q, 1, p, (q - 1) * q / p * a(i, q - 1, rest))
    + sum_of(q, 1, p, (p - q) * q / p * a(i, q, rest)),
    sum_of(q_prime, 0, p - 1, q_prime / p * a(i, q_prime, rest) * (q_prime + 1))
    + sum_of(q, 1, p, (p - q) / p * a(i, q, rest) * q),
    sum_of(q_prime, 1, p - 1, q_prime / p * a(i, q_prime, rest) * (q_prime + 1))
    + sum_of(q, 1, p - 1, (p - q) / p * a(i, q, rest) * q),
    sum_of(q, 1, p - 1, a(i, q, rest) * (q / p * (q + 1) + (p - q) / p * q)),
    (p + 1) / p * sum_of(q, 1, p - 1, a(i, q, rest) * q),
    (p + 1) / p * u_borda(rest, i),
]


def link(name: str, place: str, left: int, right: int) -> Claim:
    return claim(
        f"lemma-1-{name}",
        where=f"{WHERE}, {place}",
        given=[i >= 2, *STARTED_BY_ONE],
        then=CHAIN[left] == CHAIN[right],
    )


substitution = link("substitution", "first display after (2), link 1", 0, 1)
split = link("split", "first display after (2), link 2", 1, 2)
shift = link("shift", "the substitution of q′", 2, 3)
after_shift = link("after-shift", "second display after (2)", 0, 3)
zero_terms = link("zero-terms", "the terms that are zero", 3, 4)
without_zero_terms = link("without-zero-terms", "third display after (2), link 1", 0, 4)
merge = link("merge", "third display after (2), link 2", 4, 5)
common_factor = link("common-factor", "third display after (2), link 3", 5, 6)
conclusion = link("conclusion", "third display after (2), link 4", 6, 7)

slip(
    "lemma-1-agent-two",
    where=f"{WHERE}, third display after (2)",
    printed="ū_2",
    corrected="ū_i",
    about="In both places. The sums between them are for any agent i ≥ 2.",
)
