"""Facts about remaining items, bundles and their worth, on which the reversal theorem rests."""

from random import Random

from lemmas.basics.enumeration import entries, item
from lemmas.basics.lists import length
from lemmas.basics.sums import total
from lemmas.language import (
    INT_SET,
    all_of,
    between,
    claim,
    define,
    empty,
    implies,
    insert,
    ite,
    member,
    remove,
)
from lemmas.language.values import Assignment
from lemmas.rankings.lazy import number_left, subset
from lemmas.rankings.permutations import is_profile, is_ranking, no_repeats, some_profile
from lemmas.section_2.policies import is_policy
from lemmas.section_2.procedure import (
    all_items,
    best,
    bundle,
    held,
    item_list,
    left,
    profile,
    ranking,
    worth,
)
from lemmas.section_4.values import value
from lemmas.section_6.game import best_move, payoff
from lemmas.symbols import g, i, k, p, pi

WHERE = "Section 6, towards the reversal theorem"
NOTHING = empty(INT_SET)

# `left` is a set of k of the p items.
is_pile = define(
    "is_pile",
    [p, left, k],
    all_of(p >= 0, subset(left, all_items(p)), number_left(item_list(p), left) == k),
    text="#left is @k of 1..@p",
    latex=r"#left \in \binom{[#p]}{#k}",
)


def position(rng: Random, spare: int = 0) -> Assignment:
    """A game of two agents under way, with `spare` more items left than turns."""
    size = rng.randint(1, 5)
    remaining = rng.sample(range(1, size + 1), rng.randint(spare, size))
    both = some_profile(rng, 2, size)
    turns = tuple(rng.randint(1, 2) for _ in remaining[spare:])
    return {
        p: size,
        profile: both,
        ranking: both[0],
        left: frozenset(remaining),
        pi: turns,
        k: len(remaining),
    }


whole_pile = claim("pile-at-start", where=WHERE, given=[p >= 0], then=is_pile(p, all_items(p), p))
taking_from_pile = claim(
    "pile-after-a-turn",
    where=WHERE,
    given=[is_pile(p, left, k), member(item, left)],
    then=all_of(
        is_pile(p, remove(item, left), k - 1), k >= 1, item != 0, member(item, all_items(p))
    ),
    draw=position,
)
empty_pile = claim(
    "pile-at-end",
    where=WHERE,
    given=[is_pile(p, left, 0)],
    then=left == NOTHING,
)
best_in_pile = claim(
    "best-is-in-pile",
    where=WHERE,
    given=[is_pile(p, left, k), k >= 1, is_ranking(p, ranking)],
    then=member(best(ranking, left), left),
    draw=position,
)
best_unmoved = claim(
    "best-survives-other-removals",
    where=WHERE,
    given=[best(ranking, left) != item],
    then=best(ranking, remove(item, left)) == best(ranking, left),
)
best_move_is_best = claim(
    "best-move-is-best",
    where=WHERE,
    given=[member(item, left), member(item, entries(ranking))],
    then=member(best_move(payoff, ranking, left), left)
    & (payoff(item) <= payoff(best_move(payoff, ranking, left))),
)
gone_is_gone = claim(
    "bundle-holds-no-gone-item",
    where=WHERE,
    given=[~member(item, left), item != 0],
    then=~member(item, bundle(profile, pi, left, i)),
    draw=position,
)
worth_is_additive = claim(
    "worth-is-additive",
    where=WHERE,
    given=[~member(item, held)],
    then=(worth(g, ranking, NOTHING) == 0)
    & (
        worth(g, ranking, insert(item, held))
        == worth(g, ranking, held) + worth(g, ranking, insert(item, NOTHING))
    ),
)
worth_of_one = claim(
    "worth-of-one-item",
    where=WHERE,
    given=[no_repeats(ranking)],
    then=worth(g, ranking, insert(item, NOTHING))
    == ite(member(item, entries(ranking)), g(value(ranking, item)), 0),
)
best_has_top_index = claim(
    "best-has-top-index",
    where=WHERE,
    given=[member(item, left), member(item, entries(ranking))],
    then=between(1, value(ranking, item), value(ranking, best(ranking, left)))
    & (value(ranking, best(ranking, left)) <= length(ranking))
    & implies(
        item != best(ranking, left),
        value(ranking, item) < value(ranking, best(ranking, left)),
    ),
)
worth_of_all = claim(
    "worth-of-all-items",
    where=WHERE,
    given=[p >= 0, is_ranking(p, ranking)],
    then=(length(ranking) == p) & (worth(g, ranking, all_items(p)) == total(g, 1, p)),
    draw=position,
)
bundles_share_pile = claim(
    "bundles-share-the-pile",
    where=WHERE,
    given=[is_profile(2, p, profile), is_policy(2, pi), is_pile(p, left, length(pi))],
    then=worth(g, ranking, bundle(profile, pi, left, 1))
    + worth(g, ranking, bundle(profile, pi, left, 2))
    == worth(g, ranking, left),
    draw=position,
)
