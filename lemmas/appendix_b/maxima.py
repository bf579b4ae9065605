"""X and X_q are the maxima that the paper defines them to be."""

from random import Random

from lemmas.basics.sums import sum_of
from lemmas.language import INT, Operand, Term, between, claim, forall, implies, ite, recursive
from lemmas.language.values import Assignment
from lemmas.rankings.permutations import is_profile, small_profile
from lemmas.section_2.procedure import profile, ranking_of
from lemmas.section_4.mechanisms import best_pref
from lemmas.section_4.values import larger, top_value, value
from lemmas.symbols import i, k, n, p, q

WHERE = "Appendix B, proof of Proposition 9"
A_PROFILE = [n >= 1, p >= 0, is_profile(n, p, profile)]


def value_to(agent: Operand) -> Term:
    return value(ranking_of(profile, agent), q)


def one_profile(rng: Random) -> Assignment:
    return {v: drawn for v, drawn in small_profile(rng).items() if v is not p}


def all_at_most(bound: Term) -> Term:
    return forall(i, implies(between(1, i, n), value_to(i) <= bound))


maximum = recursive(
    "largest_value",
    [profile, q, n],
    INT,
    lambda largest: ite(n <= 1, value_to(1), larger(value_to(n), largest(profile, q, n - 1))),
    text="(max[a=1..#n] α(@R[a], #q))",
    latex=r"(\max_{1 \le a \le #n} \alpha({@R}_{a}, #q))",
    domain=n >= 1,
)
largest = maximum(profile, q, n)

upper_bound = claim(
    "maximum-is-an-upper-bound",
    where=f"{WHERE}, definition of X",
    given=[between(1, i, n)],
    then=value_to(i) <= largest,
    draw=one_profile,
)
least_bound = claim(
    "maximum-is-the-least-upper-bound",
    where=f"{WHERE}, definition of X",
    given=[n >= 1, all_at_most(k)],
    then=largest <= k,
    draw=one_profile,
)
sum_of_maxima = claim(
    "best-pref-is-a-sum-of-maxima",
    where=f"{WHERE}, first display",
    given=A_PROFILE,
    then=best_pref(profile, p) == sum_of(q, 1, p, largest),
    draw=small_profile,
)
top_value_is_maximum = claim(
    "top-value-is-the-maximum",
    where=f"{WHERE}, second display",
    given=A_PROFILE,
    then=top_value(profile, q) == largest,
    draw=small_profile,
)
