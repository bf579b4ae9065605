"""The fold: of two agents' k-th picks, one agent takes the earlier, for every k."""

from collections.abc import Callable

from lemmas.basics.lists import length
from lemmas.language import (
    INT,
    INTS,
    NIL,
    Term,
    all_of,
    between,
    claim,
    cons,
    define,
    head,
    implies,
    ite,
    recursive,
    tail,
)
from lemmas.round_robin.picks import A, B, U, descends, draw_picks, earlier, picks, starts_at
from lemmas.round_robin.scores import L, minus, r, rising, s
from lemmas.section_2.policies import is_policy
from lemmas.section_3.recursion import u_bar
from lemmas.symbols import g, h, i, j, k, n, pi

WHERE = "Round robin, step 3"

# The earlier of the two k-th picks for each k, and then the rest of the longer list.
leader = recursive(
    "fold_leader",
    [A, B],
    INTS,
    lambda leader: ite(
        A == NIL,
        B,
        ite(B == NIL, A, cons(ite(head(A) >= head(B), head(A), head(B)), leader(tail(A), tail(B)))),
    ),
    text="(#A ⊔ #B)",
    latex=r"(#A \sqcup #B)",
)
# The later of the two k-th picks for each k.
follower = recursive(
    "fold_follower",
    [A, B],
    INTS,
    lambda follower: ite(
        A == NIL,
        NIL,
        ite(
            B == NIL,
            NIL,
            cons(ite(head(A) >= head(B), head(B), head(A)), follower(tail(A), tail(B))),
        ),
    ),
    text="(#A ⊓ #B)",
    latex=r"(#A \sqcap #B)",
)
count = recursive(
    "picks_count",
    [s, A],
    INT,
    lambda count: ite(A == NIL, 0, ite(head(A) == s, 1, 0) + count(s, tail(A))),
    text="count(#s, #A)",
    latex=r"\mathrm{count}(#s, #A)",
)
# Of the turns of i and j, those in A go to j and the others to i.
reassign = recursive(
    "reassign_turns",
    [pi, i, j, A],
    INTS,
    lambda reassign: ite(
        pi == NIL,
        NIL,
        ite(
            starts_at(A, length(pi)),
            cons(j, reassign(tail(pi), i, j, tail(A))),
            cons(ite(head(pi) == j, i, head(pi)), reassign(tail(pi), i, j, A)),
        ),
    ),
)
folded = define(
    "folded_policy",
    [pi, i, j],
    reassign(pi, i, j, leader(picks(pi, j), picks(pi, i))),
    text="fold(#pi, #i, #j)",
    latex=r"\mathrm{fold}(#pi, #i, #j)",
)


def fold_loses_nothing(utility: Callable[[Term], Term]) -> Term:
    """A utility of picks is supermodular."""
    return utility(A) + utility(B) <= utility(leader(A, B)) + utility(follower(A, B))


fold_is_symmetric = claim(
    "fold-is-symmetric",
    where=WHERE,
    then=(leader(A, B) == leader(B, A)) & (follower(A, B) == follower(B, A)),
)
fold_descends = claim(
    "fold-descends",
    where=WHERE,
    given=[descends(r, A), descends(r, B)],
    then=descends(r, leader(A, B)) & descends(r, follower(A, B)),
)
fold_brackets = claim(
    "fold-brackets", where=WHERE, then=earlier(leader(A, B), A) & earlier(B, follower(A, B))
)
fold_keeps_turns = claim(
    "fold-keeps-turns",
    where=WHERE,
    then=count(s, leader(A, B)) + count(s, follower(A, B)) == count(s, A) + count(s, B),
)
fold_with_equal_scores = claim(
    "fold-with-equal-scores",
    where=WHERE,
    given=[r >= 0, descends(r, A), descends(r, B), rising(L(h), r - 1)],
    then=fold_loses_nothing(lambda turns: U(h, r, turns)),
    about="Utility is supermodular in the picks. This is where the second hypothesis is needed.",
    draw=draw_picks,
)
folded_policy = claim(
    "folded-policy",
    where=WHERE,
    given=[i != j],
    then=all_of(
        length(folded(pi, i, j)) == length(pi),
        implies(
            is_policy(n, pi) & between(1, i, n) & between(1, j, n), is_policy(n, folded(pi, i, j))
        ),
        picks(folded(pi, i, j), j) == leader(picks(pi, j), picks(pi, i)),
        picks(folded(pi, i, j), i) == follower(picks(pi, j), picks(pi, i)),
        implies((k != i) & (k != j), picks(folded(pi, i, j), k) == picks(pi, k)),
    ),
    about="The fold of a policy is a policy in which j leads, i follows and no one else moves.",
)
fold_serves_the_leader = claim(
    "fold-serves-the-leader",
    where=WHERE,
    given=[pi != NIL, i == head(pi), i != j],
    then=starts_at(folded(pi, i, j), j),
    about="The first turn passes from i to j.",
)
fold_lemma = claim(
    "fold-lemma",
    where=WHERE,
    given=[i != j, r == length(pi), rising(minus(g, h), r), rising(L(h), r - 1)],
    then=u_bar(g, pi, j) + u_bar(h, pi, i)
    <= u_bar(g, folded(pi, i, j), j) + u_bar(h, folded(pi, i, j), i),
    about="Two agents lose nothing in total if the one with the better scores takes the lead.",
)
