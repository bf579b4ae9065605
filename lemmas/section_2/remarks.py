"""The remarks of Section 2: Borda scores by rank, who starts, linearity, and how γ grows."""

from random import Random

from lemmas.basics.lists import length
from lemmas.basics.sums import sum_of
from lemmas.language import (
    INTS,
    NIL,
    between,
    checked,
    claim,
    cons,
    define,
    head,
    ite,
    lam,
    out_of_scope,
    rational,
    recursive,
    tail,
)
from lemmas.language.values import Assignment
from lemmas.section_2.gamma import gamma
from lemmas.section_2.policies import borda, by_rank, is_policy
from lemmas.section_2.procedure import (
    expected_utility,
    expected_welfare,
    mean_over_profiles,
    profile,
    utility,
)
from lemmas.symbols import g, i, j, k, n, p, pi, q


def draw_two_agents(rng: Random) -> Assignment:
    return {n: 2, pi: tuple(rng.choices((1, 2), k=rng.randint(1, 3)))}


borda_by_rank = claim(
    "borda-by-rank",
    where="Section 2, Borda utilities",
    then=by_rank(lam(k, p - k + 1), p)(q) == borda(q),
    about="The score p − k + 1 of rank k is the item's value index q.",
)

# Agents 1 and j trade names.
renamed = define(
    "renamed_agent",
    [j, i],
    ite(i == 1, j, ite(i == j, 1, i)),
    text="(1 #j)·@i",
    latex=r"(1\;#j)\,@i",
)
renamed_policy = recursive(
    "renamed_policy",
    [j, pi],
    INTS,
    lambda rest: ite(pi == NIL, NIL, cons(renamed(j, head(pi)), rest(j, tail(pi)))),
    text="(1 #j)·@pi",
    latex=r"(1\;#j)\,@pi",
)
first_agent_starts = claim(
    "first-agent-starts",
    where="Section 2, without loss of generality π₁ = 1",
    given=[between(1, i, n), is_policy(n, pi), pi != NIL, j == head(pi)],
    then=(head(renamed_policy(j, pi)) == 1)
    & (
        expected_utility(n, g, renamed_policy(j, pi), renamed(j, i))
        == expected_utility(n, g, pi, i)
    ),
    about="If the agent who starts trades names with agent 1, nobody's expected utility changes.",
    draw=draw_two_agents,
)

welfare_in_profile = sum_of(i, 1, n, utility(g, profile, pi, i))  # the paper's sw_R(π)
linearity = claim(
    "linearity-of-expectation",
    where="Section 2, expected social welfare",
    given=[n >= 1, is_policy(n, pi)],
    then=mean_over_profiles(lam(profile, welfare_in_profile), n, length(pi))
    == expected_welfare(n, g, pi),
    about="The mean of the welfare over all profiles is the sum of the agents' mean utilities.",
    draw=draw_two_agents,
)

# 333/106 < π < 355/113, so the check below holds with π in place of either fraction.
checked(
    "gamma-asymptotics",
    where="Section 2, asymptotics of γ",
    then=(k - 1 <= rational(333, 106) / 2 * gamma(k) ** 2)
    & (rational(355, 113) / 2 * gamma(k) ** 2 <= k + 1),
    over={k: range(1, 1001)},
    about="As 333/106 < π < 355/113, this puts γ_k² within 2/π of 2k/π, and so γ_k within "
    "1/√k of √(2k/π).",
)
out_of_scope(
    "gamma-asymptotics-for-all-k",
    where="Section 2, asymptotics of γ",
    about="For all k this is Wallis's product for π. The kernel has no π, square roots or limits, "
    "so only a finite range is checked. No proof here uses the estimate.",
)
