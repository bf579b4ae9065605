"""X and X_q are the maxima that the paper defines them to be."""

from lemmas.basics.sums import sum_of
from lemmas.language import (
    INT,
    between,
    claim,
    forall,
    function_of,
    implies,
    ite,
    lam,
    recursive,
    variable,
)
from lemmas.rankings.permutations import is_profile, small_profile
from lemmas.section_2.procedure import profile, ranking_of
from lemmas.section_4.mechanisms import best_pref
from lemmas.section_4.values import larger, top_value, value
from lemmas.symbols import i, k, n, p, q

WHERE = "Appendix B, proof of Proposition 9"
v = variable("v", function_of(INT, INT))

maximum = recursive(
    "maximum",
    [v, n],
    INT,
    lambda maximum: ite(n <= 1, v(1), larger(v(n), maximum(v, n - 1))),
    text="max[1..#n] @v",
    latex=r"\max_{1..#n} @v",
    domain=n >= 1,
)
largest_value = maximum(lam(i, value(ranking_of(profile, i), q), INT), n)
A_PROFILE = [n >= 1, p >= 0, is_profile(n, p, profile)]

upper_bound = claim(
    "maximum-is-an-upper-bound",
    where=f"{WHERE}, definition of X",
    given=[between(1, i, n)],
    then=v(i) <= maximum(v, n),
)
least_bound = claim(
    "maximum-is-the-least-upper-bound",
    where=f"{WHERE}, definition of X",
    given=[n >= 1, forall(i, implies(between(1, i, n), v(i) <= k))],
    then=maximum(v, n) <= k,
)
sum_of_maxima = claim(
    "best-pref-is-a-sum-of-maxima",
    where=f"{WHERE}, first display",
    given=A_PROFILE,
    then=best_pref(profile, p) == sum_of(q, 1, p, largest_value),
    draw=small_profile,
)
top_value_is_maximum = claim(
    "top-value-is-the-maximum",
    where=f"{WHERE}, second display",
    given=A_PROFILE,
    then=top_value(profile, q) == largest_value,
    draw=small_profile,
)
