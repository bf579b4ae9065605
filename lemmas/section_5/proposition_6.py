"""Proposition 6, and the stronger Theorem 2 from which it follows."""

from lemmas.language import (
    Term,
    all_of,
    between,
    checked,
    claim,
    first,
    image,
    implies,
    lam,
    member,
    out_of_scope,
    point,
    rational,
    second,
    union,
)
from lemmas.section_5.definitions import A, F, G, coordinate_sum, delta, f_map, g_map, z
from lemmas.symbols import k, m, x, y

IN_A = [k >= 1, member(z, A(k))]
followed = lam(z, point(second(z), (k + 1) / k * first(z)))
deviated = lam(z, point(first(z) + delta(k), (k + 1) / k * (second(z) - delta(k))))

proposition_6_sets = claim(
    "proposition-6-sets",
    where="Section 5, Proposition 6",
    given=[k >= 2],
    then=A(k) == union(image(followed, A(k - 1)), image(deviated, A(k - 1))),
    about="The sets as Proposition 6 writes them are those that f_k and g_k build.",
)
proposition_6 = claim(
    "proposition-6",
    where="Section 5, Proposition 6",
    given=[k >= 1, member(point(x, y), A(k))],
    then=x + y <= 0,
)
proposition_6_confirmed = checked(
    "proposition-6-confirmed",
    where="Section 5, Proposition 6",
    given=proposition_6.given,
    then=proposition_6.then,
    over={k: range(1, 2001)},
    about="A second line of evidence: the exact engine covers every policy, and uses no lemma.",
)


def rounds_to(value: Term, printed: str) -> Term:
    error = rational(1, 2 * 10 ** len(printed.partition(".")[2]))
    return between(rational(printed) - error, value, rational(printed) + error)


supposed = point(-12, rational("11.9"))
example_5 = checked(
    "example-5",
    where="Section 5, Example 5",
    then=all_of(
        rounds_to(delta(11), "2.7643"),
        rounds_to(first(g_map(10, supposed)), "-9.2357"),
        rounds_to(second(g_map(10, supposed)), "9.9662"),
        coordinate_sum(supposed) <= 0,
        coordinate_sum(g_map(10, supposed)) > 0,
    ),
)
example_5_is_hypothetical = checked(
    "example-5-is-hypothetical",
    where="Section 5, Example 5",
    then=~member(supposed, A(10)),
    about="The example only supposes that this point is in A₁₀, so it contradicts nothing.",
)

branches_stay_in_a = claim(
    "branches-stay-in-a",
    where="Section 5, definition of f_k and g_k",
    given=IN_A,
    then=member(f_map(k, z), A(k + 1)) & member(g_map(k, z), A(k + 1)),
)
g_stays_in_a = claim(
    "g-km-stays-in-a",
    where="Section 5, definition of G_km",
    given=[*IN_A, m >= 0],
    then=member(G(k, m, z), A(k + m)),
)
f_stays_in_a = claim(
    "f-km-stays-in-a",
    where="Section 5, definition of F_km",
    given=[*IN_A, m >= 1],
    then=member(F(k, m, z), A(k + m)),
)
theorem_2 = claim(
    "theorem-2",
    where="Section 5, Theorem 2",
    given=IN_A,
    then=implies(m >= 0, coordinate_sum(G(k, m, z)) <= 0)
    & implies(m >= 1, coordinate_sum(F(k, m, z)) <= 0),
)
theorem_2_sketch = claim(
    "theorem-2-sketch",
    where="Section 5, proof sketch of Theorem 2",
    given=[k >= 2, m >= 0],
    then=G(k, m, f_map(k - 1, z)) == F(k - 1, m + 1, z),
)
out_of_scope(
    "theorem-2-sketch-bound",
    where="Section 5, proof sketch of Theorem 2",
    about="The bound x̃ + ỹ ≤ −c(m) names no c. The bounds that the proof really derives, which "
    "depend on the point as well as on m, are judged in Appendix D.2.",
)
