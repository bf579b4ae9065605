"""Alternation between two agents, as its first turn and a game with one item fewer."""

from random import Random

from lemmas.basics.enumeration import entries, item, without
from lemmas.basics.lists import length
from lemmas.basics.sums import sum_of
from lemmas.language import (
    INTS,
    REAL,
    Operand,
    Term,
    all_of,
    between,
    claim,
    cons,
    define,
    implies,
    insert,
    ite,
    lam,
    member,
    nil,
    term,
    variables,
)
from lemmas.language.values import Assignment
from lemmas.rankings.permutations import no_repeats, some_profile
from lemmas.section_2.policies import alternating, borda
from lemmas.section_2.procedure import PROFILE, bundle, held, ranking, worth
from lemmas.section_3.lemma_1 import u_borda
from lemmas.section_4.values import value
from lemmas.symbols import i, j, k, q, y

WHERE = "Section 4, against Proposition 5, the first turn"
first, second = variables("first second", INTS)  # the rankings of the first mover and the other
a, b = variables("a b", REAL)  # the weights of their utilities

# What agent i gets when the two alternate on k items, which may have any names.
share = define(
    "alternation_share",
    [k, first, second, i],
    bundle(cons(first, cons(second, nil(PROFILE))), alternating(2, k), entries(first), i),
    text="B_@i(#k, #first, #second)",
    latex="B_{#i}(#k, #first, #second)",
)
# The weighted sum of the two utilities, less its mean.
surplus = define(
    "weighted_surplus",
    [a, b, k, first, second],
    a * (worth(borda, first, share(k, first, second, 1)) - u_borda(alternating(2, k), 1))
    + b * (worth(borda, second, share(k, first, second, 2)) - u_borda(alternating(2, k), 2)),
    text="Y(#a, #b, #k, #first, #second)",
    latex="Y(#a, #b, #k, #first, #second)",
)
# How many items of a bundle have a value of j or more.
held_from = define(
    "held_from",
    [ranking, held, j],
    worth(lam(q, ite(q >= j, 1, 0)), ranking, held),
    text="N_@j(#ranking, #held)",
    latex="N_{#j}(#ranking, #held)",
)
ONES = lam(q, 1)
struck = without(second, item)


def same_items(size: Operand, one: Term, other: Term) -> list[Term]:
    return [
        *(no_repeats(one), no_repeats(other), entries(one) == entries(other)),
        *(term(size) == length(order) for order in (one, other)),
    ]


def two_rankings(rng: Random) -> Assignment:
    one, other = some_profile(rng, 2, size := rng.randint(1, 5))
    return {k: size, first: one, second: other}


def top_item_apart(rng: Random) -> Assignment:
    (top, *rest), other = some_profile(rng, 2, size := rng.randint(1, 5))
    return {k: size - 1, item: top, first: tuple(rest), second: other}


ONE_MORE = same_items(k + 1, cons(item, first), second)

none_above_the_top = claim(
    "held-from-a-value",
    where=WHERE,
    then=between(0, held_from(ranking, held, j), ite(j > length(ranking), 0, length(ranking))),
)
putting_back = claim(
    "putting-an-item-back",
    where=WHERE,
    given=[no_repeats(second), member(item, entries(second)), ~member(item, held)],
    then=(
        worth(borda, second, held)
        == worth(borda, struck, held) + held_from(struck, held, value(second, item))
    )
    & (worth(ONES, second, held) == worth(ONES, struck, held)),
    about="An item that is not hers adds 1 to the value of each of hers that it stands below.",
)
count, size = worth(ONES, ranking, held), length(ranking)
gains_add_up = claim(
    "held-from-adds-up",
    where=WHERE,
    then=sum_of(j, 1, size + 1, held_from(ranking, held, j)) == worth(borda, ranking, held),
    about="An item of value v is counted v times.",
)
gains_spread = claim(
    "held-from-spreads",
    where=WHERE,
    then=sum_of(j, 1, size + 1, (held_from(ranking, held, j) - y) ** 2)
    >= (count + 1) * ((y - count / 2) ** 2 + count * (count + 2) / 12),
    about="With c items in the bundle, N takes each of the values 0, …, c. The right side is the "
    "sum of their squared distances from y.",
)
first_turn = claim(
    "first-turn-of-alternation",
    where=WHERE,
    given=ONE_MORE,
    then=all_of(
        share(k + 1, cons(item, first), second, 1) == insert(item, share(k, struck, first, 2)),
        share(k + 1, cons(item, first), second, 2) == share(k, struck, first, 1),
        *same_items(k, struck, first),
    ),
    about="The first mover takes her top item. It is struck out, and the agents change roles.",
    draw=top_item_apart,
)
_firsts, _seconds = share(k, first, second, 1), share(k, first, second, 2)
half_each = claim(
    "alternation-gives-half-each",
    where=WHERE,
    given=same_items(k, first, second),
    then=all_of(
        implies(member(item, _firsts) | member(item, _seconds), member(item, entries(first))),
        2 * worth(ONES, first, _firsts) >= k,
        2 * worth(ONES, second, _seconds) >= k - 1,
    ),
    draw=two_rankings,
)


def shift(place: Term, order: Term, bundle: Term) -> Term:
    """What putting an item back at a place adds to a bundle, less the mean over the places."""
    return held_from(order, bundle, place) - worth(borda, order, bundle) / (k + 1)


surplus_recursion = claim(
    "surplus-after-the-first-turn",
    where=WHERE,
    given=ONE_MORE,
    then=surplus(a, b, k + 1, cons(item, first), second)
    == surplus(b * (k + 2) / (k + 1), a, k, struck, first)
    + b * shift(value(second, item), struck, share(k, struck, first, 1)),
    draw=top_item_apart,
)
