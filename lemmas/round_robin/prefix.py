"""After some turns of round robin, the agent who is next has the best scores and should go on."""

from collections.abc import Callable

from lemmas.basics.lists import length
from lemmas.basics.sums import sum_of
from lemmas.language import (
    INT,
    NIL,
    SEQUENCE,
    Function,
    Term,
    all_of,
    between,
    claim,
    cons,
    define,
    head,
    ite,
    recursive,
)
from lemmas.round_robin.fold import folded
from lemmas.round_robin.padding import padded, u
from lemmas.round_robin.scores import D, L, minus, r, rising
from lemmas.section_2.policies import is_policy, rotation
from lemmas.section_3.recursion import u_bar
from lemmas.symbols import g, h, i, j, m, n, p, pi

WHERE = "Round robin, step 4"

# With r items left, g is better than h, but by no more than one turn.
ahead = define(
    "scores_ahead",
    [g, h, r],
    all_of(
        rising(minus(g, h), r),
        rising(minus(D(r, h), g), r - 1),
        rising(L(g), r - 1),
        rising(L(h), r - 1),
    ),
    text="#g ▷_@r #h",
    latex=r"#g \triangleright_{#r} #h",
)

# After m turns of round robin: whose turn it is, how long agent i must wait, and her scores.
mover = recursive(
    "round_robin_mover",
    [n, m],
    INT,
    lambda mover: ite(m <= 0, 1, ite(mover(n, m - 1) < n, mover(n, m - 1) + 1, 1)),
    text="next(#n, #m)",
    latex=r"\mathrm{next}(#n, #m)",
)
wait = define(
    "round_robin_wait",
    [n, m, i],
    i - mover(n, m) + ite(i >= mover(n, m), 0, n),
    text="wait_@i(#n, #m)",
    latex=r"\mathrm{wait}_{#i}(#n, #m)",
)


def state_in_the_queue(
    start: Term,
    earlier: Term,
    after_own: Callable[[Term, Term], Term],
    after_other: Callable[[Term, Term], Term],
) -> Term:
    """Agent i's state after m turns of round robin, from her state one turn earlier."""
    own, other = (after(p - m + 1, earlier) for after in (after_own, after_other))
    return ite(m <= 0, start, ite(mover(n, m - 1) == i, own, other))


scores = recursive(
    "round_robin_scores",
    [n, g, p, m, i],
    SEQUENCE,
    lambda scores: state_in_the_queue(g, scores(n, g, p, m - 1, i), lambda _, kept: kept, D),
    text="h_@i(#n, #g, #p, #m)",
    latex="h_{#i}(#n, #g, #p, #m)",
)
# The welfare still to come, if the policy π follows those m turns.
welfare_to_come = define(
    "welfare_to_come",
    [n, g, p, m, pi],
    sum_of(i, 1, n, u_bar(scores(n, g, p, m, i), pi, i)),
    text="W(#n, #g, #p, #m, #pi)",
    latex="W(#n, #g, #p, #m, #pi)",
)

# The queue and the last induction also serve `correlated`, where a state is not a list of scores.
SOONER = [between(0, m, p - 1), between(1, i, n), between(1, j, n), wait(n, m, j) < wait(n, m, i)]
# Agent i starts the rest of the policy, although agent j is due.
OUT_OF_TURN = [m >= 0, pi != NIL, i == head(pi), between(1, i, n), j == mover(n, m), i != j]
THE_REST = [n >= 1, m >= 0, is_policy(n, pi), r == length(pi), p == m + r]
NEXT_TURNS = [n >= 1, m >= 0, u >= 0, is_policy(n, pi), r == length(pi), p == m + r + u]


def going_on_is_best(to_come: Function, model: Term, *, leftovers: bool = False) -> Term:
    """No more is to come under π than under r further turns of round robin."""
    policies = (pi, rotation(n, mover(n, m), r))
    ours, best = (padded(policy, n + 1, u) if leftovers else policy for policy in policies)
    return to_come(n, model, p, m, ours) <= to_come(n, model, p, m, best)


ahead_at_the_start = claim(
    "ahead-at-the-start", where=WHERE, given=[r >= 1, rising(L(g), r - 1)], then=ahead(g, g, r)
)
ahead_after_a_turn = claim(
    "ahead-after-a-turn",
    where=WHERE,
    given=[r >= 1, ahead(g, h, r + 1)],
    then=ahead(D(r + 1, g), D(r + 1, h), r) & ahead(D(r + 1, h), g, r),
    about="A third agent's turn keeps the order of two agents, and the better one's reverses it.",
)
mover_is_an_agent = claim(
    "mover-is-an-agent", where=WHERE, given=[n >= 1, m >= 0], then=between(1, mover(n, m), n)
)
queue_is_ordered = claim(
    "queue-is-ordered",
    where=WHERE,
    given=[*SOONER, rising(L(g), p - 1)],
    then=ahead(scores(n, g, p, m, j), scores(n, g, p, m, i), p - m),
    about="Of two agents, the one whose turn comes sooner is ahead.",
)
round_robin_turn = claim(
    "round-robin-turn",
    where=WHERE,
    given=[n >= 1, m >= 0, p == m + length(pi) + 1],
    then=welfare_to_come(n, g, p, m, cons(mover(n, m), pi))
    == scores(n, g, p, m, mover(n, m))(p - m) + welfare_to_come(n, g, p, m + 1, pi),
    about="The agent who is due earns her top score, and round robin has run for one more turn.",
)
fold_in_the_queue = claim(
    "fold-in-the-queue",
    where=WHERE,
    given=[*OUT_OF_TURN, p == m + length(pi), rising(L(g), p - 1)],
    then=welfare_to_come(n, g, p, m, pi) <= welfare_to_come(n, g, p, m, folded(pi, i, j)),
    about="Welfare does not fall if the agent who is due folds with one who jumps the queue.",
)
continues_with_leftovers = claim(
    "round-robin-continues-with-leftovers",
    where=WHERE,
    given=[*NEXT_TURNS, rising(L(g), p - 1)],
    then=going_on_is_best(welfare_to_come, g, leftovers=True),
    about="Round robin is the best use of the next r turns, if the last u items go to nobody.",
)
round_robin_continues = claim(
    "round-robin-continues",
    where=WHERE,
    given=[*THE_REST, rising(L(g), p - 1)],
    then=going_on_is_best(welfare_to_come, g),
    about="After any number of turns of round robin, nothing is better than going on with it.",
)
