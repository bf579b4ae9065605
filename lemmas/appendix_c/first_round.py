"""What the recursion gives for the first round. `events` says the same of the picks themselves."""

from lemmas.appendix_b.binomials import binomial
from lemmas.language import INT, INTS, NIL, between, claim, cons, define, ite, recursive, variable
from lemmas.section_3.lemma_1 import u_borda
from lemmas.section_3.recursion import a
from lemmas.symbols import j, k, n, p, x

WHERE = "Appendix C, first round"
s = variable("s", INT)

# p turns from turn s on. Turn n + 1 goes to agent j, and any other turn s to agent s. An agent's
# chances depend only on which turns are hers (`only-own-turns-matter`), so such a policy isolates
# one or two of her picks.
turns_from = recursive(
    "turns_from",
    [j, n, s, p],
    INTS,
    lambda later: ite(p <= 0, NIL, cons(ite(s == n + 1, j, s), later(j, n, s + 1, p - 1))),
)
two_picks = define(
    "two_picks",
    [j, n, p],
    turns_from(j, n, 1, p),
    text="(1 … #n, #j, … ; #p)",
    latex=r"(1 \dots #n, #j, \dots)_{#p}",
)
one_pick = define("one_pick", [p], two_picks(1, p, p), text="(1 … #p)", latex=r"(1 \dots #p)")

two_best_items = claim(
    "chances-of-two-best-items",
    where=WHERE,
    given=[between(1, j, n), n <= p, p >= 2],
    then=(a(j, p, two_picks(j, n, p)) == (p - j + 1) / p)
    & (a(j, p - 1, two_picks(j, n, p)) == (p - j + 1) * (j - 1 + p - n) / (p * (p - 1))),
    about="An agent has turns j and n + 1 and no others. These are her chances of her best item "
    "and her second best.",
)
third_best_item = claim(
    "chance-of-third-best-item",
    where="Appendix C, second round",
    given=[between(1, j, n), n <= p, p >= 3],
    then=a(j, p - 2, two_picks(j, n, p))
    == (p - j + 1) * ((p - n) * (n + j - 2) + (j - 1) * (j - 2)) / (p * (p - 1) * (p - 2)),
)
one_pick_is_first_pick = claim(
    "one-pick-is-first-pick",
    where=WHERE,
    given=[p >= 0],
    then=one_pick(p) == two_picks(j, p, p),
    about="If the first round uses up the items, there is no second turn.",
)

gain = u_borda(one_pick(p), j)
first_round_utility = claim(
    "first-round-utility-by-recursion",
    where=WHERE,
    given=[between(1, j, p)],
    then=gain == p - (j - 1) / (p - j + 2),
)
first_two_agents = claim(
    "first-round-first-two-agents-by-recursion",
    where=WHERE,
    given=[p >= 2],
    then=(u_borda(one_pick(p), 1) == p)
    & (u_borda(one_pick(p), 2) == (p**2 - 1) / p)
    & ((p**2 - 1) / p == (1 - 1 / p**2) * p),
)
half_is_too_little = claim(
    "theta-is-too-weak",
    where=WHERE,
    given=[p >= 1, p > 2 * x],
    then=p / 2 < p - x / p,
    about="The paper's verdict on Θ(p): whatever the constant x, p/2 ends up below p − x/p.",
)

binomial_positive = claim(
    "binomial-positive", where=WHERE, given=[between(0, k, n)], then=binomial(n, k) >= 1
)
binomial_neighbours = claim(
    "binomial-neighbours",
    where=WHERE,
    given=[n >= 0],
    then=k * binomial(n, k) == (n - k + 1) * binomial(n, k - 1),
)
binomial_row_above = claim(
    "binomial-row-above",
    where=WHERE,
    given=[n >= 1],
    then=(binomial(n - 1, k) == (n - k) / n * binomial(n, k))
    & (binomial(n - 1, k - 1) == k / n * binomial(n, k)),
)

best_ratio = binomial(p - 1, j - 1) / binomial(p, j - 1)
second_ratio = binomial(p - 2, j - 2) / binomial(p, j - 1)
best_item = claim(
    "first-round-best-item-by-recursion",
    where=WHERE,
    given=[between(1, j, p), p >= 2],
    then=(a(j, p, one_pick(p)) == best_ratio) & (best_ratio == (p - j + 1) / p),
)
second_item = claim(
    "first-round-second-item-by-recursion",
    where=WHERE,
    given=[between(1, j, p), p >= 2],
    then=(a(j, p - 1, one_pick(p)) == second_ratio)
    & (second_ratio == (j - 1) * (p - j + 1) / (p * (p - 1))),
)

from_two_items = p - j + 1 + (j - 1) * (p - j + 1) / p
lower_bound = claim(
    "first-round-lower-bound-by-recursion",
    where=WHERE,
    given=[between(1, j, p)],
    then=(gain >= from_two_items) & (from_two_items == p - (j - 1) ** 2 / p),
)
close_to_p = claim(
    "first-round-close-to-p-by-recursion",
    where=WHERE,
    given=[between(1, j, n), n <= p],
    then=between(p - (n - 1) ** 2 / p, p - (j - 1) ** 2 / p, gain) & (gain <= p),
)
