"""Proposition 6, and the stronger Theorem 2 from which it follows."""

from lemmas.language import claim, implies, member, point
from lemmas.section_5.definitions import A, F, G, coordinate_sum, z
from lemmas.symbols import k, m, x, y

proposition_6 = claim(
    "proposition-6",
    where="Section 5, Proposition 6",
    given=[k >= 1, member(point(x, y), A(k))],
    then=x + y <= 0,
)
theorem_2 = claim(
    "theorem-2",
    where="Section 5, Theorem 2",
    given=[k >= 1, member(z, A(k))],
    then=implies(m >= 0, coordinate_sum(G(k, m, z)) <= 0)
    & implies(m >= 1, coordinate_sum(F(k, m, z)) <= 0),
)
