"""Means over the Plackett–Luce orders of some items, and over profiles of them."""

from lemmas.basics.enumeration import entries, item, items, orderings, sum_over, without
from lemmas.basics.lists import length
from lemmas.basics.powers import power
from lemmas.basics.sums import sum_of
from lemmas.correlated.draws import drawable, for_each, mean_of_draw, weighted_items
from lemmas.correlated.theorem import (
    luce_welfare,
    profile_chance,
    ranking_chance,
    same_weights,
    small_game,
    w,
    weight,
)
from lemmas.language import (
    INTS,
    NIL,
    REAL,
    Operand,
    Term,
    all_of,
    claim,
    cons,
    function_of,
    lam,
    member,
    table,
    variable,
    variables,
)
from lemmas.rankings.permutations import factorial, is_profile, small_profile
from lemmas.round_robin.theorem import ANY_POLICY
from lemmas.section_2.procedure import F, item_list, profile, profiles, ranking, utility
from lemmas.symbols import g, i, n, p, pi, x, y

WHERE = "Correlated rankings, means"
phi, phi_1, phi_2 = variables("phi phi_1 phi_2", function_of(INTS, REAL))
constant = variable("c", REAL)


def orders(of: Term) -> Term:
    return orderings(length(of), of)


def over_orders(of: Term, quantity: Operand, order: Term = ranking) -> Term:
    return sum_over(order, orders(of), ranking_chance(w, order) * quantity)


def over_profiles(quantity: Operand, agents: Operand = n) -> Term:
    return sum_over(profile, profiles(agents, p), profile_chance(w, profile) * quantity)


an_order = claim(
    "order-of-drawable-items",
    where=WHERE,
    given=[drawable(w, items), member(ranking, entries(orders(items)))],
    then=all_of(
        drawable(w, ranking),
        length(ranking) == length(items),
        weight(ranking) == weight(items),
        ranking_chance(w, ranking) > 0,
    ),
    draw=lambda rng: {**(drawn := weighted_items(rng)), ranking: drawn[items][::-1]},
)
top_first = claim(
    "drawing-the-top-first",
    where=WHERE,
    given=[drawable(w, items), items != NIL],
    then=over_orders(items, phi(ranking))
    == mean_of_draw(
        w, lam(item, over_orders(without(items, item), phi(cons(item, ranking)))), items
    ),
    about="An order is one draw, and then an order of the other items.",
    draw=weighted_items,
)
orders_add_up = claim(
    "chances-of-orders-add-up",
    where=WHERE,
    given=[drawable(w, items)],
    then=over_orders(items, 1) == 1,
    draw=weighted_items,
)
order_is_linear = claim(
    "mean-of-order-is-linear",
    where=WHERE,
    given=[
        drawable(w, items),
        for_each(
            orders(items),
            phi(ranking) == constant + x * phi_1(ranking) + y * phi_2(ranking),
            ranking,
        ),
    ],
    then=over_orders(items, phi(ranking))
    == constant + x * over_orders(items, phi_1(ranking)) + y * over_orders(items, phi_2(ranking)),
    draw=lambda rng: {
        **weighted_items(rng),
        phi: lambda order: 1 + 2 * order[0] + 3 * order[-1],
        phi_1: lambda order: order[0],
        phi_2: lambda order: order[-1],
        constant: 1,
        x: 2,
        y: 3,
    },
)
one_agent_more = claim(
    "one-agent-more",
    where=WHERE,
    given=[n >= 0, p >= 0],
    then=over_profiles(F(profile), n + 1)
    == over_profiles(over_orders(item_list(p), F(cons(ranking, profile)))),
    about="The first agent's ranking can be averaged out while the others' are held fixed.",
    draw=lambda rng: {**small_game(rng), n: 1},
)
welfare_by_agents = claim(
    "plackett-luce-welfare-by-agents",
    where=WHERE,
    given=ANY_POLICY,
    then=luce_welfare(n, w, g, pi) == sum_of(i, 1, n, over_profiles(utility(g, profile, pi, i))),
    draw=small_game,
)
equal_chances = claim(
    "equal-weights-equal-chances",
    where=WHERE,
    given=[is_profile(n, p, profile), n >= 0, p >= 0, x > 0, same_weights],
    then=profile_chance(w, profile) * power(factorial(p), n) == 1,
    draw=lambda rng: {**small_profile(rng), x: 2, w: table(2, 2, 2)},
)
