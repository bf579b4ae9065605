"""Reading a random ranking from the top, one item at a time, while the others' are fixed."""

from random import Random

from lemmas.basics.enumeration import entries, item, items, orderings, sum_over, without
from lemmas.basics.lists import length
from lemmas.language import (
    INT_SET,
    between,
    claim,
    cons,
    define,
    forall,
    head,
    implies,
    ite,
    member,
    recursive,
    remove,
    tail,
    variable,
)
from lemmas.language.values import Assignment
from lemmas.rankings.permutations import factorial, is_profile, no_repeats, small_profile
from lemmas.rankings.thinning import prospect
from lemmas.section_2.policies import is_policy
from lemmas.section_2.procedure import (
    PROFILE,
    all_items,
    best,
    bundle,
    left,
    profile,
    ranking,
    ranking_of,
    worth,
)
from lemmas.symbols import g, i, j, n, p, pi, q

WHERE = "Random rankings, the lazy reading"
whole = variable("whole", INT_SET)

# The profile in which agent i holds `ranking` instead.
replaced = recursive(
    "with_ranking",
    [profile, i, ranking],
    PROFILE,
    lambda replaced: ite(
        i <= 1,
        cons(ranking, tail(profile)),
        cons(head(profile), replaced(tail(profile), i - 1, ranking)),
    ),
    text="@R[#i ↦ #ranking]",
    latex=r"{@R}[#i \mapsto #ranking]",
    domain=i >= 1,
)
subset = define(
    "items_within",
    [left, whole],
    forall(item, implies(member(item, left), member(item, whole))),
    text="#left ⊆ #whole",
    latex=r"#left \subseteq #whole",
)
number_left = define(
    "number_left",
    [items, left],
    sum_over(item, items, ite(member(item, left), 1, 0)),
    text="count(entries of #items in #left)",
    latex=r"\mathrm{count}(\text{entries of } #items \text{ in } #left)",
)
# What agent i gains in the rest of the game if `ranking` is the part of hers still to be read.
gain = define(
    "gain",
    [g, profile, ranking, pi, left, i],
    worth(g, ranking, bundle(replaced(profile, i, ranking), pi, left, i)),
)


def mid_game(rng: Random) -> Assignment:
    start = small_profile(rng)
    unread = rng.sample(range(1, start[p] + 1), rng.randint(start[p] // 2, start[p]))
    remaining = rng.sample(unread, rng.randint(len(unread) // 2, len(unread)))
    turns = tuple(rng.randint(1, start[n]) for _ in remaining)
    return {**start, items: tuple(unread), left: frozenset(remaining), pi: turns}


replacing = claim(
    "replacing-a-ranking",
    where=WHERE,
    given=[i >= 1, j >= 1],
    then=ranking_of(replaced(profile, i, ranking), j)
    == ite(j == i, ranking, ranking_of(profile, j)),
    draw=lambda rng: {
        profile: ((1, 2), (2, 1), (1, 2)),
        i: rng.randint(1, 3),
        j: rng.randint(1, 3),
    },
)
best_is_left = claim(
    "best-is-left",
    where=WHERE,
    given=[member(item, left), member(item, entries(ranking))],
    then=member(best(ranking, left), left) & member(best(ranking, left), entries(ranking)),
)
one_fewer_left = claim(
    "one-fewer-left",
    where=WHERE,
    given=[no_repeats(items)],
    then=(
        number_left(items, remove(item, left))
        == number_left(items, left) - ite(member(item, left) & member(item, entries(items)), 1, 0)
    )
    & (number_left(without(items, item), left) == number_left(items, remove(item, left))),
)
some_left = claim(
    "some-item-is-left",
    where=WHERE,
    then=between(0, number_left(items, left), length(items))
    & implies(
        number_left(items, left) > 0,
        member(best(items, left), left) & member(best(items, left), entries(items)),
    ),
)
reading_on = claim(
    "reading-on",
    where=WHERE,
    given=[is_policy(n, pi), i >= 1, ~member(item, left), item != 0],
    then=(
        bundle(replaced(profile, i, cons(item, ranking)), pi, left, i)
        == bundle(replaced(profile, i, ranking), pi, left, i)
    )
    & ~member(item, bundle(replaced(profile, i, ranking), pi, left, i)),
    about="An item that is gone can be struck from the top of her ranking.",
    draw=lambda rng: {**(game := mid_game(rng)), i: rng.randint(1, game[n]), item: 4},
)
lazy_reading = claim(
    "lazy-reading",
    where=WHERE,
    given=[
        is_profile(n, p, profile),
        p >= 0,
        between(1, i, n),
        no_repeats(items),
        q == length(items),
        subset(entries(items), all_items(p)),
        is_policy(n, pi),
        subset(left, entries(items)),
        number_left(items, left) == length(pi),
    ],
    then=sum_over(ranking, orderings(q, items), gain(g, profile, ranking, pi, left, i))
    == factorial(q) * prospect(g, q, pi, i),
    about="Over all orders of her q unread items, her mean gain depends only on q and the turns "
    "to come: not on which items are left, nor on the others' rankings.",
    draw=mid_game,
)
