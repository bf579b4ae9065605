"""The enumerations of Section 2 hold every ranking and every profile exactly once."""

from random import Random

from lemmas.basics.enumeration import (
    ROWS,
    ForLists,
    entries,
    item,
    items,
    list_sum,
    orderings,
    sum_over,
    without,
)
from lemmas.basics.lists import length
from lemmas.basics.powers import power
from lemmas.language import (
    BOOL,
    INT,
    INTS,
    NIL,
    TRUE,
    Function,
    Sort,
    between,
    claim,
    define,
    head,
    ite,
    lam,
    list_of,
    member,
    nil,
    recursive,
    remove,
    tail,
    variable,
)
from lemmas.language.values import Assignment
from lemmas.section_2.procedure import (
    PROFILE,
    F,
    all_items,
    item_list,
    profile,
    profiles,
    ranking,
    ranking_of,
    rankings,
    sum_over_profiles,
)
from lemmas.symbols import i, k, n, p

WHERE = "Random rankings, the enumeration"


def _occurrences(sort: Sort, name: str) -> Function:
    x, xs = variable("x", sort), variable("xs", list_of(sort))
    return recursive(
        f"occurrences_of_{name}",
        [x, xs],
        INT,
        lambda count: ite(xs == nil(xs.sort), 0, ite(head(xs) == x, 1, 0) + count(x, tail(xs))),
        text="count(#x in #xs)",
        latex=r"\mathrm{count}(#x \text{ in } #xs)",
    )


occurrences = ForLists(
    {
        s: _occurrences(s, name)
        for s, name in {INT: "item", INTS: "ranking", ROWS: "profile"}.items()
    }
)
factorial = recursive(
    "factorial",
    [k],
    INT,
    lambda factorial: ite(k <= 0, 1, k * factorial(k - 1)),
    text="@k!",
    latex="@k!",
    domain=k >= 0,
)
no_repeats = recursive(
    "no_repeats",
    [items],
    BOOL,
    lambda no_repeats: ite(
        items == NIL, TRUE, ~member(head(items), entries(tail(items))) & no_repeats(tail(items))
    ),
)

# What a permutation and a profile are, said without enumerating anything.
is_ranking = define(
    "is_ranking", [p, ranking], no_repeats(ranking) & (entries(ranking) == all_items(p))
)
is_profile = recursive(
    "is_profile",
    [n, p, profile],
    BOOL,
    lambda is_profile: ite(
        n <= 0,
        profile == nil(PROFILE),
        (profile != nil(PROFILE))
        & is_ranking(p, head(profile))
        & is_profile(n - 1, p, tail(profile)),
    ),
)


def some_profile(rng: Random, agents: int, size: int) -> tuple[tuple[int, ...], ...]:
    return tuple(tuple(rng.sample(range(1, size + 1), size)) for _ in range(agents))


def small_sizes(rng: Random) -> Assignment:
    return {n: rng.randint(0, 3), p: rng.randint(0, 3)}


def small_profile(rng: Random) -> Assignment:
    agents, size = rng.randint(1, 3), rng.randint(0, 3)
    return {n: agents, p: size, profile: some_profile(rng, agents, size)}


def few_items(rng: Random) -> Assignment:
    chosen = rng.sample(range(1, 7), rng.randint(0, 4))
    return {items: tuple(chosen), ranking: tuple(rng.sample(chosen, len(chosen)))}


the_items = claim(
    "items-are-one-to-p",
    where=WHERE,
    given=[p >= 0],
    then=(member(item, all_items(p)) == between(1, item, p))
    & no_repeats(item_list(p))
    & (length(item_list(p)) == p),
)
one_item_fewer = claim(
    "one-item-fewer",
    where=WHERE,
    given=[no_repeats(items)],
    then=no_repeats(without(items, item))
    & (entries(without(items, item)) == remove(item, entries(items)))
    & (length(without(items, item)) == length(items) - ite(member(item, entries(items)), 1, 0)),
)
orderings_once = claim(
    "orderings-exactly-once",
    where=WHERE,
    given=[no_repeats(items), k == length(items)],
    then=occurrences(ranking, orderings(k, items))
    == ite(no_repeats(ranking) & (entries(ranking) == entries(items)), 1, 0),
    draw=few_items,
)
orderings_keep_items = claim(
    "orderings-keep-the-items",
    where=WHERE,
    given=[no_repeats(items), k == length(items), member(ranking, entries(orderings(k, items)))],
    then=(entries(ranking) == entries(items)) & (length(ranking) == k),
    draw=few_items,
)
rankings_once = claim(
    "rankings-exactly-once",
    where=WHERE,
    given=[p >= 0],
    then=occurrences(ranking, rankings(p)) == ite(is_ranking(p, ranking), 1, 0),
    about="The list of rankings holds each permutation of 1..p once, and nothing else.",
    draw=lambda rng: {p: (size := rng.randint(0, 4)), ranking: some_profile(rng, 1, size)[0]},
)
profiles_once = claim(
    "profiles-exactly-once",
    where=WHERE,
    given=[n >= 0, p >= 0],
    then=occurrences(profile, profiles(n, p)) == ite(is_profile(n, p, profile), 1, 0),
    about="The list of profiles holds each n-tuple of rankings once, and nothing else.",
    draw=small_profile,
)
each_agent_ranks = claim(
    "each-agent-has-a-ranking",
    where=WHERE,
    given=[is_profile(n, p, profile), between(1, i, n)],
    then=is_ranking(p, ranking_of(profile, i)),
    draw=small_profile,
)
sum_is_over_profiles = claim(
    "sum-is-over-profiles",
    where=WHERE,
    given=[n >= 0],
    then=sum_over_profiles(F, n, p) == list_sum(F, profiles(n, p)),
    about="The nested sum in the definition of the mean is the sum over the list of profiles.",
    draw=small_sizes,
)
number_of_orderings = claim(
    "number-of-orderings",
    where=WHERE,
    given=[no_repeats(items), k == length(items)],
    then=(sum_over(ranking, orderings(k, items), 1) == factorial(k)) & (factorial(k) > 0),
    draw=few_items,
)
number_of_rankings = claim(
    "number-of-rankings",
    where="Section 2, the p! rankings",
    given=[p >= 0],
    then=(sum_over(ranking, rankings(p), 1) == factorial(p)) & (factorial(p) > 0),
    draw=lambda rng: {p: rng.randint(0, 5)},
)
number_of_profiles = claim(
    "number-of-profiles",
    where=WHERE,
    given=[n >= 0, p >= 0],
    then=sum_over_profiles(lam(profile, 1), n, p) == power(factorial(p), n),
    draw=small_sizes,
)
