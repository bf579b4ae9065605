"""Items that are left over can be given, at the end, to one more agent."""

from random import Random

from lemmas.basics.enumeration import without
from lemmas.basics.lists import length
from lemmas.language import (
    INT,
    INTS,
    NIL,
    between,
    claim,
    cons,
    head,
    ite,
    recursive,
    tail,
    variable,
)
from lemmas.language.values import Assignment
from lemmas.round_robin.leftovers import few_turns, utility_with_leftovers
from lemmas.round_robin.picks import U, picks
from lemmas.round_robin.scores import r
from lemmas.section_2.policies import is_policy
from lemmas.section_2.procedure import item_list
from lemmas.symbols import g, i, j, n, p, pi

WHERE = "Round robin, the extra agent"
u = variable("u", INT)  # the number of items that are left over

repeated = recursive(
    "repeated_turns",
    [j, u],
    INTS,
    lambda repeated: ite(u <= 0, NIL, cons(j, repeated(j, u - 1))),
    text="@j^@u",
    latex="{@j}^{#u}",
    domain=u >= 0,
)
# The policy π, and then u turns of agent j.
padded = recursive(
    "padded_policy",
    [pi, j, u],
    INTS,
    lambda padded: ite(pi == NIL, repeated(j, u), cons(head(pi), padded(tail(pi), j, u))),
    text="pad(#pi, #j, #u)",
    latex=r"\mathrm{pad}(#pi, #j, #u)",
)
# The picks of agent i when π starts with r items left, however long it is.
picks_from = recursive(
    "picks_from",
    [r, pi, i],
    INTS,
    lambda picks: ite(
        pi == NIL,
        NIL,
        ite(head(pi) == i, cons(r, picks(r - 1, tail(pi), i)), picks(r - 1, tail(pi), i)),
    ),
    text="picks_@i(#pi from #r)",
    latex=r"\mathrm{picks}_{#i}(#pi \text{ from } #r)",
)


def ends_with_extra_agent(rng: Random) -> Assignment:
    agents, spare = rng.randint(1, 3), rng.randint(0, 2)
    turns = tuple(rng.randint(1, agents) for _ in range(rng.randint(0, 4)))
    return {n: agents, u: spare, pi: turns + (agents + 1,) * spare}


padded_length = claim(
    "padded-length", where=WHERE, given=[u >= 0], then=length(padded(pi, j, u)) == length(pi) + u
)
no_padding = claim("no-padding", where=WHERE, then=padded(pi, j, 0) == pi)
padded_picks = claim(
    "padded-picks",
    where=WHERE,
    given=[u >= 0, i != j],
    then=picks(padded(pi, j, u), i) == picks_from(length(pi) + u, pi, i),
)
padded_policy = claim(
    "padded-policy",
    where=WHERE,
    given=[n >= 0, u >= 0, is_policy(n, pi)],
    then=is_policy(n + 1, padded(pi, n + 1, u))
    & (picks(padded(pi, n + 1, u), n + 1) == item_list(u)),
    about="The extra agent has the turns u, …, 1 and no others.",
)
padding_removed = claim(
    "padding-removed",
    where=WHERE,
    given=[u >= 0, is_policy(n + 1, pi), picks(pi, n + 1) == item_list(u)],
    then=is_policy(n, without(pi, n + 1)) & (pi == padded(without(pi, n + 1), n + 1, u)),
    about="Conversely, if those are her turns, the policy is a padded one.",
    draw=ends_with_extra_agent,
)
leftover_utility = claim(
    "leftover-utility-by-recursion",
    where=WHERE,
    given=[between(1, i, n), is_policy(n, pi), length(pi) <= p],
    then=utility_with_leftovers(n, g, pi, p, i) == U(g, p, picks_from(p, pi, i)),
    about="Lemma 2 with items left over: the mean over all profiles is the utility of her picks.",
    draw=few_turns,
)
