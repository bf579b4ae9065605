"""What one item is worth to one agent, and to the agent who likes it best."""

from random import Random

from lemmas.basics.enumeration import entries, sum_over
from lemmas.basics.lists import length
from lemmas.basics.sums import f, sum_of
from lemmas.language import (
    INT,
    NIL,
    Term,
    between,
    claim,
    forall,
    head,
    implies,
    ite,
    member,
    nil,
    recursive,
    tail,
)
from lemmas.language.values import Assignment
from lemmas.rankings.permutations import (
    factorial,
    is_profile,
    is_ranking,
    small_profile,
    some_profile,
)
from lemmas.section_2.policies import borda
from lemmas.section_2.procedure import PROFILE, held, profile, ranking, ranking_of, rankings, worth
from lemmas.symbols import g, i, j, k, m, n, p, q

WHERE = "Section 4, the value of an item"
# As in Appendix B, q names an item in this part.


def larger(one: Term, other: Term) -> Term:
    return ite(one >= other, one, other)


# The Borda score of item q: p for the first in the ranking and 1 for the last. (0 if it is absent.)
value = recursive(
    "item_value",
    [ranking, q],
    INT,
    lambda value: ite(
        ranking == NIL, 0, ite(head(ranking) == q, length(ranking), value(tail(ranking), q))
    ),
    text="α(#ranking, #q)",
    latex=r"\alpha(#ranking, #q)",
)
# Appendix B's X_q: the largest value that any agent has for item q.
top_value = recursive(
    "top_value",
    [profile, q],
    INT,
    lambda top: ite(
        profile == nil(PROFILE), 0, larger(value(head(profile), q), top(tail(profile), q))
    ),
    text="X_@q(#R)",
    latex="X_{#q}(#R)",
)


def one_ranking(rng: Random) -> Assignment:
    size = rng.randint(1, 5)
    return {p: size, ranking: some_profile(rng, 1, size)[0]}


def few_rankings(rng: Random) -> Assignment:
    return {p: rng.randint(1, 4)}


single_term = claim(
    "sum-with-a-single-term",
    where=WHERE,
    given=[m >= 0],
    then=sum_of(j, 1, m, ite(j == k, f(j), 0)) == ite(between(1, k, m), f(k), 0),
)
first_terms = claim(
    "sum-of-the-first-terms",
    where=WHERE,
    given=[between(0, k, m)],
    then=sum_of(j, 1, m, ite(j <= k, 1, 0)) == k,
)
ranking_length = claim(
    "length-of-a-ranking",
    where=WHERE,
    given=[p >= 0, is_ranking(p, ranking)],
    then=length(ranking) == p,
    draw=one_ranking,
)
value_range = claim(
    "range-of-a-value",
    where=WHERE,
    then=between(0, value(ranking, q), length(ranking))
    & (member(q, entries(ranking)) == (value(ranking, q) >= 1)),
)
scores_by_item = claim(
    "worth-is-the-sum-of-scores",
    where=WHERE,
    given=[p >= 0, is_ranking(p, ranking)],
    then=worth(g, ranking, held) == sum_of(q, 1, p, ite(member(q, held), g(value(ranking, q)), 0)),
    draw=one_ranking,
)
worth_by_item = claim(
    "worth-is-the-sum-of-values",
    where=WHERE,
    given=[p >= 0, is_ranking(p, ranking)],
    then=worth(borda, ranking, held) == sum_of(q, 1, p, ite(member(q, held), value(ranking, q), 0)),
    about="These values are the Borda utilities of Section 2.",
    draw=one_ranking,
)
all_values = claim(
    "sum-of-all-values",
    where=WHERE,
    given=[p >= 0, is_ranking(p, ranking)],
    then=sum_of(q, 1, p, value(ranking, q)) == p * (p + 1) / 2,
    draw=one_ranking,
)
value_is_uniform = claim(
    "value-is-uniform",
    where=WHERE,
    given=[between(1, q, p)],
    then=sum_over(ranking, rankings(p), g(value(ranking, q)))
    == factorial(p - 1) * sum_of(j, 1, p, g(j)),
    about="An item has each of the values 1..p in (p − 1)! rankings.",
    draw=few_rankings,
)
top_value_bounds = claim(
    "top-value-is-an-upper-bound",
    where=WHERE,
    given=[n >= 0, p >= 0, is_profile(n, p, profile)],
    then=between(0, top_value(profile, q), p)
    & implies(between(1, i, n), value(ranking_of(profile, i), q) <= top_value(profile, q)),
    draw=small_profile,
)
top_value_is_least = claim(
    "top-value-is-the-least-upper-bound",
    where=WHERE,
    given=[
        n >= 0,
        k >= 0,
        is_profile(n, p, profile),
        forall(i, implies(between(1, i, n), value(ranking_of(profile, i), q) <= k)),
    ],
    then=top_value(profile, q) <= k,
    draw=small_profile,
)
