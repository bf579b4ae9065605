"""The paper's chances and utilities of the first two rounds, as events over all profiles.

Each is about the picks in the play of any balanced policy. The arithmetic is in `first_round` and
`later_rounds`, for a policy that leaves the agent those picks alone.
"""

from lemmas.appendix_c.any_round import BALANCED, in_round, two_agents
from lemmas.appendix_c.first_round import WHERE as FIRST
from lemmas.appendix_c.first_round import (
    best_ratio,
    from_two_items,
    one_pick,
    second_ratio,
    two_picks,
)
from lemmas.appendix_c.later_rounds import SECOND, by_binomials, quoted_chance
from lemmas.language import Term, between, claim
from lemmas.rankings.single_pick import chance_of_pick, mean_pick, pick_value
from lemmas.rankings.turns import mover, t
from lemmas.section_2.procedure import profile
from lemmas.section_3.recursion import u_bar
from lemmas.section_4.means import expectation
from lemmas.symbols import g, j, n, p, pi

FIRST_PICK = [*BALANCED, between(1, j, n), j <= p]  # turn j, in the first round
SECOND_PICK = [*FIRST_PICK, in_round(t, 2), mover(pi, t) == mover(pi, j)]  # her next turn, t
STARTS_ROUND_TWO = [*FIRST_PICK, n < p, mover(pi, n + 1) == mover(pi, j)]


def mean_score(turn: Term) -> Term:
    return expectation(g(pick_value(profile, pi, turn)))


first_alone = claim(
    "first-pick-in-isolation",
    where=FIRST,
    given=FIRST_PICK,
    then=mean_score(j) == u_bar(g, one_pick(p), j),
    draw=two_agents,
)
first_two_agents = claim(
    "first-round-first-two-agents",
    where=FIRST,
    given=[*BALANCED, n >= 2, p >= 2],
    then=(mean_pick(1) == p)
    & (mean_pick(2) == (p**2 - 1) / p)
    & ((p**2 - 1) / p == (1 - 1 / p**2) * p),
    about="The o(1) is −1/p².",
    draw=two_agents,
)
best_item = claim(
    "first-round-best-item",
    where=FIRST,
    given=[*FIRST_PICK, p >= 2],
    then=(chance_of_pick(j, p) == best_ratio) & (best_ratio == (p - j + 1) / p),
    about="The share of all profiles in which the j-th pick is the picker's best item.",
    draw=two_agents,
)
second_item = claim(
    "first-round-second-item",
    where=FIRST,
    given=[*FIRST_PICK, p >= 2],
    then=(chance_of_pick(j, p - 1) == second_ratio)
    & (second_ratio == (j - 1) * (p - j + 1) / (p * (p - 1))),
    draw=two_agents,
)
first_round_utility = claim(
    "first-round-utility",
    where=FIRST,
    given=FIRST_PICK,
    then=mean_pick(j) == p - (j - 1) / (p - j + 2),
    about="The exact worth of the j-th turn, of which the paper gives a lower bound.",
    draw=two_agents,
)
lower_bound = claim(
    "first-round-lower-bound",
    where="Appendix C, first display, link 1",
    given=FIRST_PICK,
    then=(mean_pick(j) >= from_two_items) & (from_two_items == p - (j - 1) ** 2 / p),
    draw=two_agents,
)
close_to_p = claim(
    "first-round-close-to-p",
    where="Appendix C, first display, link 2",
    given=[*FIRST_PICK, n <= p],
    then=between(p - (n - 1) ** 2 / p, p - (j - 1) ** 2 / p, mean_pick(j)) & (mean_pick(j) <= p),
    about="The O(1/p) is at most (n − 1)²/p in size.",
    draw=two_agents,
)

second_alone = claim(
    "second-pick-in-isolation",
    where=SECOND,
    given=SECOND_PICK,
    then=mean_score(t) == u_bar(g, two_picks(j, t - 1, p), j) - u_bar(g, one_pick(p), j),
    draw=two_agents,
)
takes_second_best = chance_of_pick(n + 1, p - 1)
any_starter = claim(
    "second-round-any-starter",
    where=SECOND,
    given=STARTS_ROUND_TWO,
    then=takes_second_best == (p - j + 1) / p * quoted_chance,
    about="The j-th agent of the first round starts the second. This is the share of all profiles "
    "in which she then takes her second best item.",
    draw=two_agents,
)
only_same_starter = claim(
    "second-round-only-same-starter",
    where=SECOND,
    given=STARTS_ROUND_TWO,
    then=(takes_second_best == quoted_chance) == (j == 1),
    about="The paper's verdict: the quoted probability is right just when one agent starts "
    "both rounds.",
    draw=two_agents,
)
second_starter = claim(
    "second-round-second-starter",
    where="Appendix C, second display",
    given=[*BALANCED, n >= 2, n < p, mover(pi, n + 1) == mover(pi, 2)],
    then=(takes_second_best == by_binomials) & (by_binomials == 1 - n / p),
    draw=two_agents,
)

from_second_and_third = (p - 1) * chance_of_pick(t, p - 1) + (p - 2) * chance_of_pick(t, p - 2)
third_item_suffices = claim(
    "second-round-third-item-suffices",
    where=SECOND,
    given=[*SECOND_PICK, p >= 3],
    then=from_second_and_third >= p - 1 - 9 * (n - 1) ** 2 / (p - 1),
    about="The paper's guess is right: an agent's second and third best items alone make her "
    "pick in round two worth p − 1 + O(1/p).",
    draw=two_agents,
)
