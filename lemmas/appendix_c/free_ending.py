"""Bouveret and Lang's wider class of policies, whose unfinished last round may be anything."""

from lemmas.basics.lists import length
from lemmas.language import (
    BOOL,
    NIL,
    TRUE,
    between,
    claim,
    cons,
    insert,
    ite,
    member,
    recursive,
    slip,
    tail,
)
from lemmas.section_2.policies import alternating, borda
from lemmas.section_3.balanced import (
    NOBODY,
    S,
    draw_balanced,
    everybody,
    headcount,
    in_rounds,
    joined,
    r,
)
from lemmas.section_3.lemma_1 import u_borda
from lemmas.section_3.recursion import sw_bar
from lemmas.symbols import i, j, n, p, pi

WHERE = "Appendix C, first paragraph"

slip(
    "last-round-index",
    where=WHERE,
    printed="π_(kn+1), …, π_(kn+q)",
    corrected="π_(kn+1), …, π_(kn+r)",
    about="Section 3 calls the remainder r. There is no q here.",
)

# Like `in_rounds`, with no condition on the unfinished last round.
full_rounds = recursive(
    "full_rounds",
    [n, r, S, pi],
    BOOL,
    lambda full_rounds: ite(
        pi == NIL,
        TRUE,
        ite(
            r + 1 == n,
            (joined == everybody(n)) & full_rounds(n, 0, NOBODY, tail(pi)),
            full_rounds(n, r + 1, joined, tail(pi)),
        ),
    ),
)

free_ending_is_wider = claim(
    "free-ending-is-wider",
    where=WHERE,
    given=[in_rounds(n, r, S, pi)],
    then=full_rounds(n, r, S, pi),
    draw=lambda rng: {**draw_balanced(4, 9)(rng), r: 0, S: frozenset()},
)
free_ending_utility = claim(
    "free-ending-utility",
    where=WHERE,
    given=[between(1, i, n), full_rounds(n, 0, NOBODY, pi), p == length(pi)],
    then=u_borda(pi, i) >= u_borda(alternating(n, p), n),
    about="If every full round has every agent, nobody does worse than agent n under alternation.",
)
free_ending_welfare = claim(
    "free-ending-welfare",
    where=WHERE,
    given=[n >= 1, full_rounds(n, 0, NOBODY, pi), p == length(pi)],
    then=sw_bar(n, borda, pi) >= n * p**2 / (n + 1) - n * p,
    about="The adaptation that the paper says is possible. The matching upper bound is the "
    "welfare of BestPref, in Section 4.",
)
one_turn_each = claim(
    "one-turn-in-each-round",
    where="Appendix C, definition of a round",
    given=[between(0, r, n - 1), headcount(n, S) == r, in_rounds(n, r, S, cons(j, pi))],
    then=~member(j, S) & (headcount(n, insert(j, S)) == r + 1),
    about="Under a balanced policy, the next turn goes to an agent who has had none in this round.",
)
