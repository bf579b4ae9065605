"""Proposition 2: the expected welfare of BestPref. Appendix B has n agents."""

from lemmas.appendix_b.proposition_9 import leading
from lemmas.basics.enumeration import sum_over
from lemmas.basics.sums import sum_of
from lemmas.language import (
    Claim,
    Operand,
    Term,
    between,
    claim,
    ite,
)
from lemmas.rankings.permutations import factorial
from lemmas.section_2.procedure import ranking, rankings
from lemmas.section_4.means import few_profiles
from lemmas.section_4.mechanisms import expected_best_pref
from lemmas.section_4.values import few_rankings, larger, value
from lemmas.symbols import i, j, n, p

WHERE = "Section 4, proof of Proposition 2"
closed_form = (p + 1) * (4 * p - 1) / 6

proposition_2 = claim(
    "proposition-2",
    where="Section 4, Proposition 2",
    given=[n >= 1, p >= 1],
    then=(expected_best_pref(2, p) == closed_form)
    & between(leading - n / 12, expected_best_pref(n, p), leading),
    about="For n agents the O(1) lies between −n/12 and 0.",
    draw=few_profiles,
)
two_agents = claim(
    "proposition-2-two-agents",
    where="Section 4, Proposition 2",
    given=[p >= 1],
    then=expected_best_pref(2, p) == closed_form,
    draw=few_profiles,
)

# A ranking stands for the permutation a of S_p whose entry a_i is the value of item i.
a_i = value(ranking, i)


def over_permutations(summand: Operand) -> Term:
    return sum_over(ranking, rankings(p), summand)


def link(name: str, place: str, then: Term, *given: Term) -> Claim:
    return claim(
        f"best-pref-{name}",
        where=f"{WHERE}, {place}",
        given=[p >= 1, *given],
        then=then,
        draw=few_rankings,
    )


ITEM = between(1, i, p)
by_permutation = over_permutations(sum_of(i, 1, p, larger(i, a_i)))
by_item = sum_of(i, 1, p, over_permutations(larger(i, a_i)))
first_sum = over_permutations(ite(a_i <= i, i, 0))
second_sum = over_permutations(ite(a_i > i, a_i, 0))
in_two_parts = sum_of(i, 1, p, first_sum + second_sum)
above = sum_of(j, i + 1, p, j)
counted = sum_of(i, 1, p, factorial(p - 1) * (i**2 + p * (p + 1) / 2 - i * (i + 1) / 2))
simplified = sum_of(i, 1, p, p * (p + 1) + i**2 - i)
scale = 1 / factorial(p)

one_permutation = claim(
    "best-pref-over-one-permutation",
    where=f"{WHERE}, first display, left side",
    given=[p >= 1],
    then=expected_best_pref(2, p) == scale * by_permutation,
    about="The first agent's values may be taken to be 1, …, p in order.",
    draw=few_profiles,
)
sums_exchanged = link("sums-exchanged", "first display", scale * by_permutation == scale * by_item)
sum_split = link("sum-split", "second display", scale * by_item == scale * in_two_parts)
fixed_value = link(
    "permutations-with-a-value",
    "permutations with a_i = j",
    over_permutations(ite(a_i == j, 1, 0)) == factorial(p - 1),
    ITEM,
    between(1, j, p),
)
first_sum_terms = link(
    "first-sum-terms",
    "the first inner sum",
    over_permutations(ite(a_i <= i, 1, 0)) == factorial(p - 1) * i,
    ITEM,
)
first_sum_value = link(
    "first-sum", "the first inner sum", first_sum == factorial(p - 1) * i**2, ITEM
)
second_sum_value = link(
    "second-sum", "the second inner sum", second_sum == factorial(p - 1) * above, ITEM
)
second_sum_closed = link(
    "second-sum-closed",
    "the second inner sum",
    factorial(p - 1) * above == factorial(p - 1) * (p * (p + 1) / 2 - i * (i + 1) / 2),
    ITEM,
)
sums_counted = link(
    "sums-counted", "third display, left side", scale * in_two_parts == scale * counted
)
factorials_cancel = link(
    "factorials-cancel", "third display, link 1", scale * counted == 1 / (2 * p) * simplified
)
sum_closed = link("sum-closed", "third display, link 2", 1 / (2 * p) * simplified == closed_form)
