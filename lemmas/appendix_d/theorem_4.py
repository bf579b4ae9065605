"""Theorem 4, which restates Theorem 2."""

from lemmas.appendix_d.notation import plain
from lemmas.language import claim, first, image, lam, member, point, second, union
from lemmas.section_5.definitions import A, G, coordinate_sum, delta, f_map, g_map, z
from lemmas.section_5.proposition_6 import theorem_2
from lemmas.symbols import k, x, y

WHERE = "Appendix D.2, Theorem 4"
followed = lam(z, point(second(z), (k + 2) / (k + 1) * first(z)))
deviated = lam(z, point(first(z) + delta(k + 1), (k + 2) / (k + 1) * (second(z) - delta(k + 1))))

theorem_4 = claim("theorem-4", where=WHERE, given=theorem_2.given, then=theorem_2.then)
sets = claim(
    "theorem-4-sets",
    where=WHERE,
    given=[k >= 1],
    then=A(k + 1) == union(image(followed, A(k)), image(deviated, A(k))),
)
branches = union(image(lam(z, f_map(k, z)), A(k)), image(lam(z, g_map(k, z)), A(k)))
by_branch = claim(
    "theorem-4-sets-by-branch",
    where=f"{WHERE}, display",
    given=[k >= 1],
    then=(A(k + 1) == branches) & (branches == sets.then.args[1]),
)
without_steps = claim(
    "theorem-4-without-steps",
    where=WHERE,
    given=[k >= 1, member(plain, A(k)), coordinate_sum(G(k, 0, plain)) <= 0],
    then=x + y <= 0,
    about="The first statement at m = 0 is Proposition 6.",
)
