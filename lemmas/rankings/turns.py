"""The turns of a policy, numbered from 1, and the policy that stops after some of them."""

from lemmas.basics.lists import length
from lemmas.language import (
    INT,
    INTS,
    NIL,
    Operand,
    Term,
    between,
    claim,
    cons,
    define,
    forall,
    head,
    implies,
    ite,
    recursive,
    tail,
    variable,
)
from lemmas.section_2.policies import is_policy
from lemmas.section_3.recursion import u_bar
from lemmas.symbols import g, i, j, k, n, pi

WHERE = "Random rankings, the turns of a policy"
t, sigma = variable("t", INT), variable("sigma", INTS)  # a turn, and a second policy

# The paper's π_t. (0, which is no agent, past the end.)
mover = recursive(
    "agent_at_turn",
    [pi, t],
    INT,
    lambda mover: ite(pi == NIL, 0, ite(t <= 1, head(pi), mover(tail(pi), t - 1))),
    text="@pi[#t]",
    latex="{@pi}_{#t}",
    domain=between(1, t, length(pi)),
)
# How many of the first t turns are agent i's.
turns_had = recursive(
    "turns_had",
    [pi, i, t],
    INT,
    lambda had: ite(
        pi == NIL, 0, ite(t <= 0, 0, ite(head(pi) == i, 1, 0) + had(tail(pi), i, t - 1))
    ),
    text="turns_@i(#pi, #t)",
    latex=r"\mathrm{turns}_{#i}(#pi, #t)",
)
# Every agent moves up by one, and a new agent 1 gets all the turns after the t-th. She stands in
# front because the mean over profiles sheds its first agent most easily.
truncated = recursive(
    "truncated_after",
    [pi, t],
    INTS,
    lambda truncated: ite(
        pi == NIL, NIL, cons(ite(t <= 0, 1, head(pi) + 1), truncated(tail(pi), t - 1))
    ),
)
# What the recursion gives agent i for her picks in the first t turns.
so_far = define(
    "utility_so_far",
    [g, pi, i, t],
    u_bar(g, truncated(pi, t), i + 1),
    text="ū_@i(#g, #pi, up to #t)",
    latex=r"\bar{u}_{#i}^{\le #t}(#g, #pi)",
)


def same_turns(one: Term, agent: Operand, other: Term, counterpart: Operand) -> Term:
    """The agent's turns under one policy are her counterpart's under the other."""
    alike = (mover(one, k) == agent) == (mover(other, k) == counterpart)
    return forall(k, implies(between(1, k, length(one)), alike))


mover_is_agent = claim(
    "each-turn-has-an-agent",
    where=WHERE,
    given=[is_policy(n, pi), between(1, t, length(pi))],
    then=between(1, mover(pi, t), n),
)
counting_turns = claim(
    "counting-turns",
    where=WHERE,
    given=[between(1, t, length(pi))],
    then=turns_had(pi, i, t) == turns_had(pi, i, t - 1) + ite(mover(pi, t) == i, 1, 0),
)
turns_grow = claim(
    "turns-had-grow",
    where=WHERE,
    given=[between(0, k, t)],
    then=between(0, turns_had(pi, i, k), k) & (turns_had(pi, i, k) <= turns_had(pi, i, t)),
)
truncated_policy = claim(
    "truncated-policy",
    where=WHERE,
    then=(length(truncated(pi, t)) == length(pi))
    & implies(is_policy(n, pi), is_policy(n + 1, truncated(pi, t))),
)
truncated_turns = claim(
    "turns-of-truncated-policy",
    where=WHERE,
    given=[between(1, k, length(pi))],
    then=mover(truncated(pi, t), k) == ite(k <= t, mover(pi, k) + 1, 1),
)
only_own_turns = claim(
    "only-own-turns-matter",
    where=WHERE,
    given=[length(pi) == length(sigma), same_turns(pi, i, sigma, j)],
    then=u_bar(g, pi, i) == u_bar(g, sigma, j),
)
nothing_yet = claim(
    "nothing-before-first-turn", where=WHERE, given=[i >= 1, t <= 0], then=so_far(g, pi, i, t) == 0
)
not_her_turn = claim(
    "nothing-on-other-turn",
    where=WHERE,
    given=[i >= 1, mover(pi, t) != i],
    then=so_far(g, pi, i, t) == so_far(g, pi, i, t - 1),
)
