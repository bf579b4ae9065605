"""The order in which the items other than z are taken has the same law under every policy."""

from lemmas.basics.enumeration import entries, item, items, sum_over, without
from lemmas.basics.lists import length
from lemmas.correlated.draws import drawable, misses_z, weighted_items, z
from lemmas.correlated.means import over_orders
from lemmas.correlated.one_item import all_draw, mid_game
from lemmas.correlated.shares import chances_rise, if_gone, if_left, rho, whole_count
from lemmas.correlated.theorem import luce_welfare, positive_weights, small_game, w, weight
from lemmas.language import (
    INTS,
    NIL,
    REAL,
    Term,
    between,
    claim,
    cons,
    head,
    implies,
    ite,
    lam,
    member,
    recursive,
    substitute,
    tail,
    variable,
)
from lemmas.round_robin.picks import A, descends, picks
from lemmas.round_robin.scores import r
from lemmas.round_robin.theorem import ANY_POLICY
from lemmas.section_2.policies import borda, is_policy
from lemmas.section_2.procedure import item_list
from lemmas.symbols import i, k, n, p, pi

WHERE = "Correlated rankings, step 3"
sigma = variable("sigma", INTS)  # the other items, in the order in which they are taken

# The weight of the last k items of σ, or of all if it has no more.
last_weight = recursive(
    "weight_of_last",
    [w, sigma, k],
    REAL,
    lambda last: ite(
        sigma == NIL, 0, ite(length(sigma) <= k, w(head(sigma)), 0) + last(w, tail(sigma), k)
    ),
    text="W_@k(#w, #sigma)",
    latex="W_{#k}(#w, #sigma)",
)


def chances(order: Term) -> Term:
    """ρ, if the other items go in this order."""
    return lam(k, misses_z(last_weight(w, order, k)))


def given_order(policy: Term, left: Term, order: Term = sigma) -> Term:
    return ite(
        member(z, entries(left)),
        if_left(chances(order), length(policy), picks(policy, i)),
        if_gone(chances(order), picks(policy, i)),
    )


all_are_last = claim(
    "weight-of-all-the-last",
    where=WHERE,
    given=[length(sigma) <= k],
    then=last_weight(w, sigma, k) == weight(sigma),
)
chances_of_an_order = claim(
    "chances-rise",
    where=WHERE,
    given=[drawable(w, sigma), w(z) > 0],
    then=substitute(chances_rise, {rho: chances(sigma)}),
    draw=lambda rng: {**(drawn := weighted_items(rng)), sigma: drawn[items]},
)
_longer = chances(cons(item, sigma))
past_is_forgotten = claim(
    "shares-read-the-last-items",
    where=WHERE,
    given=[between(0, r, length(sigma) + 1), descends(r, A)],
    then=(if_left(_longer, r, A) == if_left(chances(sigma), r, A))
    & implies(r <= length(sigma), if_gone(_longer, A) == if_gone(chances(sigma), A)),
    draw=lambda rng: {**weighted_items(rng), item: 3, sigma: (1, 2), r: 2, A: (2, 1)},
)
count_by_order = claim(
    "count-by-order-of-picks",
    where=WHERE,
    given=[drawable(w, items), w(z) > 0, is_policy(n, pi), length(pi) == length(items)],
    then=all_draw(pi, items) == over_orders(without(items, z), given_order(pi, items), sigma),
    about="Whatever the policy, the other items go in a Plackett–Luce order σ.",
    draw=mid_game,
)
welfare_by_orders = claim(
    "borda-welfare-by-order-of-picks",
    where=WHERE,
    given=[*ANY_POLICY, positive_weights],
    then=luce_welfare(n, w, borda, pi)
    == sum_over(
        z,
        item_list(p),
        over_orders(without(item_list(p), z), whole_count(chances(sigma), pi), sigma),
    ),
    about="The policy enters only through the count for each z and σ.",
    draw=small_game,
)
