"""Drawing one item from a list, in proportion to the weights."""

from random import Random

from lemmas.basics.enumeration import entries, item, items, sum_over, without
from lemmas.correlated.theorem import positive_weights, small_game, w, weight
from lemmas.language import (
    BOOL,
    INT,
    INTS,
    NIL,
    TRUE,
    Term,
    all_of,
    claim,
    define,
    forall,
    head,
    implies,
    ite,
    member,
    recursive,
    table,
    tail,
    variable,
)
from lemmas.language.values import Assignment
from lemmas.rankings.lazy import subset
from lemmas.rankings.permutations import no_repeats
from lemmas.round_robin.scores import f
from lemmas.section_2.procedure import item_list
from lemmas.symbols import g, p, x, y

WHERE = "Correlated rankings, one draw"
z, some = variable("z", INT), variable("some", INTS)  # an item, and some of the items

drawable = recursive(
    "drawable",
    [w, items],
    BOOL,
    lambda drawable: ite(
        items == NIL,
        TRUE,
        all_of(
            w(head(items)) > 0, ~member(head(items), entries(tail(items))), drawable(w, tail(items))
        ),
    ),
    text="#items are distinct with #w > 0",
    latex=r"#items \text{ are distinct with } #w > 0",
)
mean_of_draw = define(
    "mean_of_draw",
    [w, f, items],
    sum_over(item, items, w(item) * f(item)) / weight(items),
    text="mean[draw from #items by #w] #f",
    latex=r"\mathrm{mean}_{\text{draw from } #items \text{ by } #w} #f",
)


def for_each(rows: Term, formula: Term, entry: Term = item) -> Term:
    return forall(entry, implies(member(entry, entries(rows)), formula))


def misses_z(others: Term) -> Term:
    """The chance that a draw from z and other items of this total weight is not z."""
    return others / (others + w(z))


def weighted_items(rng: Random) -> Assignment:
    chosen = tuple(rng.sample(range(1, 4), rng.randint(1, 3)))
    return {w: table(*(rng.randint(1, 5) for _ in range(3))), items: chosen, z: rng.choice(chosen)}


striking_out = claim(
    "striking-out-in-any-order",
    where=WHERE,
    then=(without(without(items, item), z) == without(without(items, z), item))
    & implies(~member(z, entries(items)), without(items, z) == items),
)
sum_without = claim(
    "sum-without-an-item",
    where=WHERE,
    given=[no_repeats(items), member(z, entries(items))],
    then=sum_over(item, items, f(item)) == f(z) + sum_over(item, without(items, z), f(item)),
    draw=weighted_items,
)
sum_over_some = claim(
    "sum-over-some-items",
    where=WHERE,
    given=[
        no_repeats(items),
        no_repeats(some),
        subset(entries(some), entries(items)),
        for_each(items, f(item) == ite(member(item, entries(some)), g(item), 0)),
    ],
    then=sum_over(item, items, f(item)) == sum_over(item, some, g(item)),
    draw={items: (1, 2, 3), some: (3, 1), f: table(4, 0, 6), g: table(4, 5, 6)},
)
items_are_drawable = claim(
    "all-items-can-be-drawn",
    where=WHERE,
    given=[p >= 0, positive_weights],
    then=drawable(w, item_list(p)),
    draw=small_game,
)
drawable_items = claim(
    "drawable-items",
    where=WHERE,
    given=[drawable(w, items)],
    then=all_of(
        no_repeats(items),
        drawable(w, without(items, z)),
        implies(member(z, entries(items)), (w(z) > 0) & (items != NIL)),
        ite(items == NIL, weight(items) == 0, weight(items) > 0),
    ),
    draw=weighted_items,
)
draw_is_linear = claim(
    "draw-is-linear",
    where=WHERE,
    given=[drawable(w, items), items != NIL, for_each(items, f(item) == x + y * g(item))],
    then=mean_of_draw(w, f, items) == x + y * mean_of_draw(w, g, items),
    draw=lambda rng: {**weighted_items(rng), f: table(3, 7, 5), g: table(1, 3, 2), x: 1, y: 2},
)
_others = without(items, z)
_misses = misses_z(weight(_others))
z_or_another = claim(
    "drawing-one-item-or-another",
    where=WHERE,
    given=[drawable(w, items), member(z, entries(items))],
    then=mean_of_draw(w, f, items)
    == ite(_others == NIL, f(z), _misses * mean_of_draw(w, f, _others) + (1 - _misses) * f(z)),
    draw=weighted_items,
)
drawing_again = claim(
    "drawing-again",
    where=WHERE,
    given=[
        drawable(w, items),
        drawable(w, some),
        some != NIL,
        subset(entries(some), entries(items)),
        for_each(
            items, f(item) == ite(member(item, entries(some)), g(item), mean_of_draw(w, g, some))
        ),
    ],
    then=mean_of_draw(w, f, items) == mean_of_draw(w, g, some),
    about="To draw from all the items, and after a miss from some of them, is to draw from those.",
    draw={w: table(1, 5, 2), items: (1, 2, 3), some: (3, 1), f: table(3, 5, 6), g: table(3, 0, 6)},
)
