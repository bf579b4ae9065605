"""Lemma 1 as printed, and each line of the paper's proof. π̃ is tail(π)."""

from random import Random

from lemmas.basics.lists import length
from lemmas.basics.sums import sum_of
from lemmas.language import (
    INT_SET,
    Claim,
    Term,
    between,
    checked,
    claim,
    define,
    empty,
    head,
    insert,
    ite,
    lam,
    listed,
    slip,
    tail,
)
from lemmas.language.values import Assignment
from lemmas.section_2.policies import borda, is_policy
from lemmas.section_2.procedure import (
    expected_utility,
    mean_over_profiles,
    profile,
    ranking_of,
    utility,
    worth,
)
from lemmas.section_3.lemma_1 import u_borda
from lemmas.section_3.recursion import a
from lemmas.symbols import i, j, m, n, p, pi, q

WHERE = "Section 3, proof of Lemma 1"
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

# What the paper means by a_i(q, π): the mean of a score that is 1 for that item and 0 otherwise.
chance = define(
    "chance_of_item",
    [n, i, q, pi],
    expected_utility(n, lam(j, ite(j == q, 1, 0)), pi, i),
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
    "first-move-probabilities",
    where=f"{WHERE}, the three outcomes",
    given=[between(1, q, p)],
    then=(share_of_items(j < q) == (q - 1) / p)
    & (share_of_items(j > q) == (p - q) / p)
    & (share_of_items(j == q) == 1 / p),
    about="Agent 1 is equally likely to take each item. Here j is its value to agent i.",
)
items_left = claim(
    "lesser-items-left",
    where=f"{WHERE}, the three outcomes",
    given=[between(1, q, p), between(1, m, p), m != q],
    then=sum_of(j, 1, p, ite((j < q) & (j != m), 1, 0)) == ite(m < q, q - 2, q - 1),
    about="How many items below q remain once the item m is taken.",
)

# In the profile R: what the item that agent 1 takes first is worth to agent i.
taken = define(
    "value_of_first_pick",
    [profile, i],
    worth(borda, ranking_of(profile, i), insert(head(ranking_of(profile, 1)), empty(INT_SET))),
    text="v_@i(#R)",
    latex="v_{#i}(#R)",
)(profile, i)


def gets_q_and(outcome: Term) -> Term:
    gets_q = utility(lam(j, ite(j == q, 1, 0)), profile, pi, i)
    return mean_over_profiles(lam(profile, ite(outcome, gets_q, 0)), n, p)


checked(
    "first-move-cases",
    where=f"{WHERE}, the three outcomes",
    given=[n == 2, i == 2, p == length(pi), q <= p],
    then=(gets_q_and(taken < q) == (q - 1) / p * a(i, q - 1, rest))
    & (gets_q_and(taken > q) == (p - q) / p * a(i, q, rest))
    & (gets_q_and(taken == q) == 0),
    over={pi: [(1, 1), (1, 2), (1, 1, 1), (1, 1, 2), (1, 2, 1), (1, 2, 2)], q: range(1, 4)},
    about="Each case on its own, counted over all profiles; v_i(R) is the value to agent i of "
    "agent 1's first item. Their sum is (2), which is proved.",
)
slip(
    "third-outcome-lacks-q",
    where=f"{WHERE}, the three outcomes",
    printed="the item of utility is zero",
    corrected="the item of utility q is zero",
    about="The letter q has dropped out of the third case.",
)
equation_2 = claim(
    "equation-2",
    where=f"{WHERE}, (2)",
    given=[between(2, i, n), is_policy(n, pi), *STARTED_BY_ONE, between(1, q, p)],
    then=chance(n, i, q, pi)
    == (q - 1) / p * chance(n, i, q - 1, rest) + (p - q) / p * chance(n, i, q, rest),
    draw=draw_small,
)
slip(
    "equation-2-subscript",
    where=f"{WHERE}, (2)",
    printed="a(q, π) and a(q, π̃)",
    corrected="a_i(q, π) and a_i(q, π̃)",
    about="The agent is missing on the left of (2), and in the second case just above it.",
)

CHAIN = [
    u_borda(pi, i),
    sum_of(q, 1, p, ((q - 1) / p * a(i, q - 1, rest) + (p - q) / p * a(i, q, rest)) * q),
    sum_of(q, 1, p, (q - 1) * q / p * a(i, q - 1, rest))
    + sum_of(q, 1, p, (p - q) * q / p * a(i, q, rest)),
    sum_of(q, 0, p - 1, q / p * a(i, q, rest) * (q + 1))
    + sum_of(q, 1, p, (p - q) / p * a(i, q, rest) * q),
    sum_of(q, 1, p - 1, q / p * a(i, q, rest) * (q + 1))
    + sum_of(q, 1, p - 1, (p - q) / p * a(i, q, rest) * q),
    sum_of(q, 1, p - 1, a(i, q, rest) * (q / p * (q + 1) + (p - q) / p * q)),
    (p + 1) / p * sum_of(q, 1, p - 1, a(i, q, rest) * q),
    (p + 1) / p * u_borda(rest, i),
]


def link(number: int, name: str) -> Claim:
    return claim(
        f"lemma-1-{name}",
        where=f"{WHERE}, link {number} after (2)",
        given=[i >= 2, *STARTED_BY_ONE],
        then=CHAIN[number - 1] == CHAIN[number],
    )


substitution = link(1, "substitution")
split = link(2, "split")
shift = link(3, "shift")
zero_terms = link(4, "zero-terms")
merge = link(5, "merge")
common_factor = link(6, "common-factor")
conclusion = link(7, "conclusion")

slip(
    "lemma-1-agent-two",
    where=f"{WHERE}, last display",
    printed="ū_2(π) and ū_2(π̃)",
    corrected="ū_i(π) and ū_i(π̃)",
    about="The sums between them are for any agent i ≥ 2.",
)
