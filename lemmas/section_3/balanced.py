"""Balanced policies: every agent has one turn in each round of n turns."""

from random import Random

from lemmas.basics.lists import length
from lemmas.basics.sums import sum_of
from lemmas.language import (
    BOOL,
    INT,
    INT_SET,
    NIL,
    between,
    checked,
    claim,
    define,
    empty,
    head,
    insert,
    ite,
    listed,
    member,
    recursive,
    tail,
    variable,
)
from lemmas.language.claims import Draw
from lemmas.language.values import Assignment
from lemmas.section_2.policies import alternating, borda, is_policy
from lemmas.section_2.procedure import expected_utility
from lemmas.section_3.lemma_1 import u_borda
from lemmas.section_3.recursion import sw_bar
from lemmas.symbols import i, j, n, p, pi

WHERE = "Section 3, balanced policies"
S, r = variable("S", INT_SET), variable("r", INT)
NOBODY = empty(INT_SET)

everybody = recursive(
    "everybody",
    [n],
    INT_SET,
    lambda everybody: ite(n <= 0, NOBODY, insert(n, everybody(n - 1))),
    text="{1..#n}",
    latex=r"\{1,\dots,#n\}",
)
headcount = define(
    "headcount",
    [n, S],
    sum_of(j, 1, n, ite(member(j, S), 1, 0)),
    text="|#S ∩ {1..#n}|",
    latex=r"\lvert #S \cap \{1,\dots,#n\} \rvert",
)

# The agents S have had the first r turns of the current round, and π is still to come.
# The agents of a full round must be {1..n}; those of an unfinished last round must number r.
joined = insert(head(pi), S)
in_rounds = recursive(
    "in_rounds",
    [n, r, S, pi],
    BOOL,
    lambda in_rounds: ite(
        pi == NIL,
        headcount(n, S) == r,
        ite(
            r + 1 == n,
            (joined == everybody(n)) & in_rounds(n, 0, NOBODY, tail(pi)),
            in_rounds(n, r + 1, joined, tail(pi)),
        ),
    ),
)
is_balanced = define(
    "is_balanced",
    [n, pi],
    is_policy(n, pi) & in_rounds(n, 0, NOBODY, pi),
    text="balanced_@n(#pi)",
    latex=r"\mathrm{balanced}_{#n}(#pi)",
)


def draw_balanced(agents: int, items: int) -> Draw:
    """Random values of n and a balanced π, with at most so many agents and items."""

    def draw(rng: Random) -> Assignment:
        size, turns = rng.randint(2, agents), rng.randint(1, items)
        rounds = [rng.sample(range(1, size + 1), size) for _ in range(turns)]
        return {n: size, pi: tuple(agent for order in rounds for agent in order)[:turns]}

    return draw


members_of_everybody = claim(
    "members-of-everybody",
    where=WHERE,
    given=[n >= 0],
    then=member(i, everybody(n)) == between(1, i, n),
)
headcount_of_everybody = claim(
    "headcount-of-everybody",
    where=WHERE,
    given=[between(0, r, n)],
    then=headcount(n, everybody(r)) == r,
)
headcount_with_one_more = claim(
    "headcount-with-one-more",
    where=WHERE,
    given=[n >= 0],
    then=headcount(n, insert(j, S))
    == headcount(n, S) + ite(between(1, j, n) & ~member(j, S), 1, 0),
)
alternating_is_balanced = claim(
    "alternating-is-balanced",
    where=WHERE,
    given=[n >= 1, p >= 0],
    then=is_balanced(n, alternating(n, p)),
)
checked(
    "balanced-examples",
    where=WHERE,
    then=is_balanced(3, listed(1, 2, 3, 3, 2, 1, 2, 3))
    & ~is_balanced(3, listed(1, 2, 2, 3, 3, 1))
    & ~is_balanced(3, listed(1, 2, 3, 2, 2)),
    about="Each of the two conditions in the definition excludes something.",
)

share = p**2 / (n + 1)

balanced_between = claim(
    "balanced-between-first-and-last",
    where=WHERE,
    given=[between(1, i, n), is_balanced(n, pi), p == length(pi)],
    then=between(u_borda(alternating(n, p), n), u_borda(pi, i), u_borda(alternating(n, p), 1)),
    about="No agent does better than the first, or worse than the last, does under alternation.",
    draw=draw_balanced(4, 11),
)
balanced_utility = claim(
    "balanced-utility",
    where=WHERE,
    given=[between(1, i, n), is_balanced(n, pi), p == length(pi)],
    then=between(share - p, u_borda(pi, i), share + p),
    about="The O(p) is at most p in size.",
    draw=draw_balanced(4, 11),
)
balanced_welfare = claim(
    "balanced-welfare",
    where=WHERE,
    given=[n >= 1, is_balanced(n, pi), p == length(pi)],
    then=between(n * p**2 / (n + 1) - n * p, sw_bar(n, borda, pi), n * p**2 / (n + 1) + n * p),
    draw=draw_balanced(4, 11),
)

mean = expected_utility(n, borda, pi, i)
first_agent, last_agent = (expected_utility(n, borda, alternating(n, p), a) for a in (1, n))

balanced_policies = claim(
    "balanced-policies",
    where=WHERE,
    given=[between(1, i, n), is_balanced(n, pi), p == length(pi)],
    then=between(last_agent, mean, first_agent) & between(share - p, mean, share + p),
    about="Both statements of the paper, for the mean over all profiles and with p for O(p).",
    draw=draw_balanced(3, 3),
)
