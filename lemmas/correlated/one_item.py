"""Follow one item z, and count the picks that agent i ranks at least as high."""

from collections.abc import Callable
from random import Random

from lemmas.basics.enumeration import entries, item, items, sum_over, without
from lemmas.correlated.draws import mean_of_draw, z
from lemmas.correlated.theorem import small_game, w
from lemmas.language import (
    INT,
    NIL,
    REAL,
    Term,
    between,
    claim,
    cons,
    head,
    insert,
    ite,
    lam,
    member,
    nil,
    recursive,
    remove,
    tail,
)
from lemmas.language.values import Assignment
from lemmas.rankings.lazy import subset
from lemmas.rankings.permutations import is_profile, no_repeats, some_profile
from lemmas.section_2.policies import borda, is_policy
from lemmas.section_2.procedure import (
    PROFILE,
    best,
    bundle,
    held,
    left,
    profile,
    ranking,
    ranking_of,
    worth,
)
from lemmas.symbols import i, k, n, p, pi

WHERE = "Correlated rankings, step 1"

# How many held items stand in the ranking no lower than z.
down_to = recursive(
    "held_down_to",
    [ranking, z, held],
    INT,
    lambda count: ite(
        ranking == NIL,
        0,
        ite(member(head(ranking), held), 1, 0)
        + ite(head(ranking) == z, 0, count(tail(ranking), z, held)),
    ),
)


def on_offer(picker: Term, among: Term = items) -> Term:
    """The items that are left. Agent i also looks out for z, even when it is gone."""
    return ite((picker == i) & ~member(z, entries(among)), cons(z, among), among)


def on_finding(picker: Term, found: Term, later: Callable[[Term], Term]) -> Term:
    """Her count from this turn on. It stops once she comes upon z, as later picks rank lower."""
    return ite(
        (picker == i) & (found == z),
        ite(member(z, entries(items)), 1, 0),
        ite(picker == i, 1, 0) + later(without(items, found)),
    )


def _turn(count: Callable[..., Term]) -> Term:
    picker = head(pi)

    def rest(found: Term) -> Term:
        return on_finding(picker, found, lambda left: count(w, k, profile, tail(pi), left, i, z))

    return ite(
        picker <= k,
        mean_of_draw(w, lam(item, rest(item)), on_offer(picker)),
        rest(best(ranking_of(profile, picker - k), entries(on_offer(picker)))),
    )


# Her mean count if agents 1..k draw afresh at each turn, and the others hold the rankings R.
mean_count = recursive(
    "mean_count",
    [w, k, profile, pi, items, i, z],
    REAL,
    lambda count: ite(pi == NIL, 0, _turn(count)),
    text="N_@i(#z, #pi, #items; #k draw by #w, the rest rank #R)",
    latex=r"N_{#i}(#z, #pi, #items;\ #k \text{ draw by } #w, \text{ the rest rank } #R)",
)


def all_draw(policy: Term, left: Term) -> Term:
    return mean_count(w, n, nil(PROFILE), policy, left, i, z)


def mid_game(rng: Random) -> Assignment:
    game = small_game(rng)
    left = tuple(rng.sample(range(1, game[p] + 1), rng.randint(1, game[p])))
    game = {**game, pi: game[pi][: len(left)], items: left}
    rankings = some_profile(rng, game[n], game[p])
    return {**game, profile: rankings, i: rng.randint(1, game[n]), z: rng.randint(1, game[p])}


borda_by_items = claim(
    "borda-item-by-item",
    where=WHERE,
    given=[no_repeats(ranking)],
    then=worth(borda, ranking, held) == sum_over(z, ranking, down_to(ranking, z, held)),
    about="A pick scores 1 for each item that the picker ranks no higher.",
)
_found = best(ranking, insert(z, left))
counting_a_pick = claim(
    "counting-a-pick",
    where=WHERE,
    given=[
        no_repeats(ranking),
        member(z, entries(ranking)),
        ~member(0, entries(ranking)),
        item == best(ranking, left),
        subset(held, insert(0, remove(item, left))),
    ],
    then=ite(
        _found == z,
        down_to(ranking, z, insert(item, held)) == ite(member(z, left), 1, 0),
        (_found == item)
        & (down_to(ranking, z, insert(item, held)) == 1 + down_to(ranking, z, held)),
    ),
    about="Her later picks rank lower, so none counts once she has come upon z.",
    draw=lambda rng: {
        ranking: tuple(rng.sample(range(1, 5), 4)),
        z: rng.randint(1, 4),
        left: frozenset({1, 2, 3}),
        held: frozenset({3}),
    },
)
count_by_turns = claim(
    "count-turn-by-turn",
    where=WHERE,
    given=[
        is_policy(n, pi),
        is_profile(n, p, profile),
        between(1, i, n),
        between(1, z, p),
        no_repeats(items),
    ],
    then=down_to(ranking_of(profile, i), z, bundle(profile, pi, entries(items), i))
    == mean_count(w, 0, profile, pi, items, i, z),
    draw=mid_game,
)
