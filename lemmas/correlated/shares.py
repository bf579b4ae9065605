"""An agent's share of the count, once the order of the other items is known, and the fold.

ρ(k) is the chance that a draw from z and the last k of the other items misses z.
"""

from fractions import Fraction
from random import Random

from lemmas.basics.sums import sum_of
from lemmas.language import (
    NIL,
    POINT,
    REAL,
    SEQUENCE,
    Operand,
    Term,
    all_of,
    between,
    claim,
    cons,
    define,
    first,
    forall,
    head,
    implies,
    ite,
    point,
    recursive,
    second,
    table,
    tail,
    variable,
    variables,
)
from lemmas.language.values import Assignment
from lemmas.round_robin.fold import fold_loses_nothing
from lemmas.round_robin.picks import A, B, descends, draw_picks, earlier, picks, starts_at
from lemmas.round_robin.scores import r, s, t
from lemmas.symbols import i, n, p

WHERE = "Correlated rankings, step 4"
rho = variable("rho", SEQUENCE)
# An agent's state: the chance that z is left, and the chance that it is gone and unread by her.
state, other_state = variables("S T", POINT)

chances_rise = forall(
    [s, t],
    implies(all_of(s >= 0, s <= t, t <= p), all_of(rho(s) >= 0, rho(s) <= rho(t), rho(t) <= 1)),
)

# What the picks A add to her count if z is gone and she has not read it.
if_gone = recursive(
    "share_if_gone",
    [rho, A],
    REAL,
    lambda share: ite(A == NIL, 0, rho(head(A)) * (1 + share(rho, tail(A)))),
    text="α(#rho, #A)",
    latex=r"\alpha(#rho, #A)",
)
# What they add if z is among the r items that are left.
if_left = recursive(
    "share_if_left",
    [rho, r, A],
    REAL,
    lambda share: ite(
        r <= 0,
        0,
        ite(
            starts_at(A, r),
            1 + rho(r - 1) * share(rho, r - 1, tail(A)),
            rho(r - 1) * share(rho, r - 1, A) + (1 - rho(r - 1)) * if_gone(rho, A),
        ),
    ),
    text="λ_@r(#rho, #A)",
    latex=r"\lambda_{#r}(#rho, #A)",
)
share = define(
    "share_of_count",
    [rho, state, r, A],
    first(state) * if_left(rho, r, A) + second(state) * if_gone(rho, A),
    text="V_@r(#rho, #S, #A)",
    latex="V_{#r}(#rho, #S, #A)",
)


def gain(turn: Term, before: Term) -> Term:
    return first(before) + rho(turn) * second(before)


def after_own(turn: Term, before: Term) -> Term:
    return point(rho(turn - 1) * first(before), rho(turn) * second(before))


def after_other(turn: Term, before: Term) -> Term:
    stays = rho(turn - 1)
    return point(stays * first(before), second(before) + (1 - stays) * first(before))


def is_state(pair: Term) -> Term:
    return (first(pair) >= 0) & (second(pair) >= 0)


def share_of(turns: Term, left: Operand = r) -> Term:
    return share(rho, state, left, turns)


def whole_count(chances: Term, policy: Term) -> Term:
    """The shares of all agents, from the start of the game."""
    return sum_of(i, 1, n, if_left(chances, p, picks(policy, i)))


def some_chances(rng: Random) -> Assignment:
    rising = table(*sorted(Fraction(rng.randint(0, 9), 9) for _ in range(8)))
    return {**draw_picks(rng), rho: rising, p: 8, state: (rng.randint(0, 3), rng.randint(0, 3))}


share_after_a_turn = claim(
    "share-after-a-turn",
    where=WHERE,
    given=[r >= 0],
    then=share_of(A, r + 1)
    == ite(
        starts_at(A, r + 1),
        gain(r + 1, state) + share(rho, after_own(r + 1, state), r, tail(A)),
        share(rho, after_other(r + 1, state), r, A),
    ),
)
turn_keeps_state = claim(
    "turn-keeps-state",
    where=WHERE,
    given=[chances_rise, between(1, r, p), is_state(state)],
    then=is_state(after_own(r, state)) & is_state(after_other(r, state)),
    draw=some_chances,
)
earlier_counts_more = claim(
    "earlier-counts-more",
    where=WHERE,
    given=[chances_rise, r <= p, descends(r, A), descends(r, B), earlier(A, B)],
    then=(if_gone(rho, A) >= if_gone(rho, B)) & (if_gone(rho, B) >= 0),
    draw=some_chances,
)
moving_forward = claim(
    "moving-forward-gains-more",
    where=WHERE,
    given=[
        chances_rise,
        is_state(state),
        between(1, s, r),
        r <= p,
        descends(s - 1, A),
        descends(s - 1, B),
        earlier(A, B),
    ],
    then=share_of(cons(r, A)) - share_of(cons(s, A)) >= share_of(cons(r, B)) - share_of(cons(s, B)),
    about="Moving a first pick from turn s to turn r is worth more before earlier picks.",
    draw=lambda rng: {**some_chances(rng), r: 6, s: 4, A: (3, 1), B: (2,)},
)
fold_with_equal_states = claim(
    "fold-with-equal-states",
    where=WHERE,
    given=[chances_rise, is_state(state), between(0, r, p), descends(r, A), descends(r, B)],
    then=fold_loses_nothing(share_of),
    draw=some_chances,
)
