"""For the count, an agent with a Plackett–Luce ranking may as well draw afresh at each turn."""

from random import Random

from lemmas.basics.enumeration import entries, item, items, sum_over, without
from lemmas.basics.lists import length
from lemmas.correlated.draws import drawable, z
from lemmas.correlated.means import over_orders, over_profiles
from lemmas.correlated.one_item import all_draw, mean_count, on_offer
from lemmas.correlated.theorem import positive_weights, small_game, w
from lemmas.language import (
    INT,
    INTS,
    NIL,
    all_of,
    between,
    claim,
    cons,
    implies,
    ite,
    member,
    nil,
    remove,
    variable,
)
from lemmas.language.values import Assignment
from lemmas.rankings.lazy import mid_game, subset
from lemmas.round_robin.theorem import ANY_POLICY
from lemmas.section_2.policies import borda
from lemmas.section_2.procedure import PROFILE, item_list, profile, ranking, utility
from lemmas.symbols import i, j, k, n, p, pi

WHERE = "Correlated rankings, step 2"
unread, top = variable("unread", INTS), variable("top", INT)


def nothing_read(rng: Random) -> Assignment:
    game = mid_game(rng)
    order = tuple(rng.sample(range(1, game[p] + 1), game[p]))
    return {**game, k: 0, unread: order, ranking: order, top: game[p] + 1}


offer_shrinks = claim(
    "what-stays-on-offer",
    where=WHERE,
    given=[drawable(w, items), w(z) > 0],
    then=all_of(
        drawable(w, on_offer(j)),
        implies(items != NIL, on_offer(j) != NIL),
        entries(on_offer(j, without(items, item)))
        == ite((j == i) & (item == z), entries(on_offer(j)), remove(item, entries(on_offer(j)))),
    ),
    draw=mid_game,
)
reading_past = claim(
    "reading-past-an-item",
    where=WHERE,
    given=[drawable(w, items), w(z) > 0, ~member(top, entries(on_offer(k + 1)))],
    then=mean_count(w, k, cons(cons(top, ranking), profile), pi, items, i, z)
    == mean_count(w, k, cons(ranking, profile), pi, items, i, z),
    about="An item that is not on offer can be struck from the top of her ranking.",
    draw=nothing_read,
)
drawing_afresh = claim(
    "drawing-afresh",
    where=WHERE,
    given=[
        drawable(w, items),
        w(z) > 0,
        length(pi) <= length(items),
        drawable(w, unread),
        subset(entries(on_offer(k + 1)), entries(unread)),
    ],
    then=over_orders(unread, mean_count(w, k, cons(ranking, profile), pi, items, i, z))
    == mean_count(w, k + 1, profile, pi, items, i, z),
    about="Whichever items agent k + 1 has still to read, so long as they include those on offer, "
    "a Plackett–Luce order of them is as good as a fresh draw at each of her turns.",
    draw=nothing_read,
)
all_draw_afresh = claim(
    "all-draw-afresh",
    where=WHERE,
    given=[n >= 0, p == length(pi), between(1, z, p), positive_weights],
    then=over_profiles(mean_count(w, k, profile, pi, item_list(p), i, z))
    == mean_count(w, k + n, nil(PROFILE), pi, item_list(p), i, z),
    draw=lambda rng: {**small_game(rng), k: 0, i: 1, z: 1},
)
utility_by_draws = claim(
    "borda-utility-by-draws",
    where=WHERE,
    given=[*ANY_POLICY, between(1, i, n), positive_weights],
    then=over_profiles(utility(borda, profile, pi, i))
    == sum_over(z, item_list(p), all_draw(pi, item_list(p))),
    draw=lambda rng: {**small_game(rng), i: 1},
)
