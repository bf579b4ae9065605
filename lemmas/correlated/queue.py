"""Under round robin, the agent who is due is the likeliest not to have read z."""

from random import Random

from lemmas.basics.lists import length
from lemmas.basics.sums import sum_of
from lemmas.correlated.shares import (
    after_other,
    after_own,
    chances_rise,
    gain,
    is_state,
    other_state,
    rho,
    share,
    some_chances,
    state,
    whole_count,
)
from lemmas.language import (
    POINT,
    Term,
    all_of,
    between,
    claim,
    cons,
    define,
    first,
    point,
    recursive,
    second,
)
from lemmas.language.values import Assignment
from lemmas.round_robin.fold import folded
from lemmas.round_robin.padding import u
from lemmas.round_robin.picks import picks
from lemmas.round_robin.prefix import (
    NEXT_TURNS,
    OUT_OF_TURN,
    SOONER,
    THE_REST,
    going_on_is_best,
    mover,
    state_in_the_queue,
)
from lemmas.round_robin.scores import r
from lemmas.round_robin.theorem import ANY_POLICY
from lemmas.section_2.policies import alternating
from lemmas.symbols import i, j, m, n, p, pi

WHERE = "Correlated rankings, step 5"
START = point(1, 0)

# With r items left, S is better than T, but by no more than one turn.
ahead = define(
    "state_ahead",
    [rho, state, other_state, r],
    all_of(
        is_state(other_state),
        first(state) == first(other_state),
        second(state) >= second(other_state),
        second(after_other(r, other_state)) >= second(after_own(r, state)),
    ),
    text="#S ▷_@r #T for #rho",
    latex=r"#S \triangleright_{#r} #T \text{ for } #rho",
)
# Agent i's state after m turns of round robin.
states = recursive(
    "round_robin_state",
    [n, rho, p, m, i],
    POINT,
    lambda states: state_in_the_queue(START, states(n, rho, p, m - 1, i), after_own, after_other),
    text="S_@i(#n, #rho, #p, #m)",
    latex="S_{#i}(#n, #rho, #p, #m)",
)


def share_under(before: Term, policy: Term, agent: Term) -> Term:
    return share(rho, before, length(policy), picks(policy, agent))


# The count still to come, if the policy π follows those m turns.
count_to_come = define(
    "count_to_come",
    [n, rho, p, m, pi],
    sum_of(i, 1, n, share_under(states(n, rho, p, m, i), pi, i)),
    text="C(#n, #rho, #p, #m, #pi)",
    latex="C(#n, #rho, #p, #m, #pi)",
)


def in_the_queue(rng: Random) -> Assignment:
    turns = (1, *(rng.randint(1, 3) for _ in range(3)))
    return {**some_chances(rng), n: 3, p: 5, m: 1, r: 4, u: 0, pi: turns, i: 1, j: 2}


ahead_at_the_start = claim(
    "state-ahead-at-the-start",
    where=WHERE,
    given=[chances_rise, p >= 1],
    then=ahead(rho, START, START, p),
    draw=some_chances,
)
ahead_after_a_turn = claim(
    "state-ahead-after-a-turn",
    where=WHERE,
    given=[chances_rise, between(1, r, p - 1), ahead(rho, state, other_state, r + 1)],
    then=ahead(rho, after_other(r + 1, state), after_other(r + 1, other_state), r)
    & ahead(rho, after_other(r + 1, other_state), after_own(r + 1, state), r),
    about="A third agent's turn keeps the order of two agents, and the better one's reverses it.",
    draw=lambda rng: {**some_chances(rng), state: (1, 1), other_state: (1, 1)},
)
states_are_ordered = claim(
    "states-are-ordered",
    where=WHERE,
    given=[*SOONER, chances_rise],
    then=ahead(rho, states(n, rho, p, m, j), states(n, rho, p, m, i), p - m),
    about="Of two agents, the one whose turn comes sooner is ahead.",
    draw=in_the_queue,
)
count_in_turn = claim(
    "count-of-a-round-robin-turn",
    where=WHERE,
    given=[n >= 1, m >= 0, p == m + length(pi) + 1],
    then=count_to_come(n, rho, p, m, cons(mover(n, m), pi))
    == gain(p - m, states(n, rho, p, m, mover(n, m))) + count_to_come(n, rho, p, m + 1, pi),
)
fold_keeps_count = claim(
    "fold-keeps-the-count",
    where=WHERE,
    given=[*OUT_OF_TURN, p == m + length(pi), chances_rise],
    then=count_to_come(n, rho, p, m, pi) <= count_to_come(n, rho, p, m, folded(pi, i, j)),
    about="The count does not fall if the agent who is due folds with one who jumps the queue.",
    draw=in_the_queue,
)
counts_most_with_leftovers = claim(
    "round-robin-counts-most-with-leftovers",
    where=WHERE,
    given=[*NEXT_TURNS, chances_rise],
    then=going_on_is_best(count_to_come, rho, leftovers=True),
    draw=in_the_queue,
)
round_robin_counts_most = claim(
    "round-robin-counts-most",
    where=WHERE,
    given=[*THE_REST, chances_rise],
    then=going_on_is_best(count_to_come, rho),
    about="After any number of turns of round robin, nothing is better than going on with it.",
    draw=in_the_queue,
)
best_for_each_order = claim(
    "round-robin-for-each-order",
    where=WHERE,
    given=[*ANY_POLICY, chances_rise],
    then=whole_count(rho, pi) <= whole_count(rho, alternating(n, p)),
    about="Round robin is best for each item z and each order of the others, taken alone.",
    draw=lambda rng: {**in_the_queue(rng), p: 4},
)
