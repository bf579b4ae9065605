"""δ, the maps f_k and g_k with their compositions, and the sets A_k."""

from lemmas.basics.powers import power
from lemmas.language import (
    POINT,
    define,
    empty,
    first,
    image,
    insert,
    ite,
    lam,
    point,
    recursive,
    second,
    set_of,
    union,
    variable,
)
from lemmas.section_2.gamma import gamma
from lemmas.symbols import k, m

POINTS = set_of(POINT)
z = variable("z", POINT)

# The δ of Proposition 6. The text before it uses the same letter for δ_(p+1).
delta = define("delta", [k], (k + power(-1, k) * gamma(k)) / 3, text="δ(#k)", latex=r"\delta_{#k}")

# f_k follows the alternation and g_k deviates from it.
f_map = define(
    "f_map",
    [k, z],
    point(second(z), (k + 2) / (k + 1) * first(z)),
    text="f_@k(#z)",
    latex="f_{#k}(#z)",
)
g_map = define(
    "g_map",
    [k, z],
    point(first(z) + delta(k + 1), (k + 2) / (k + 1) * (second(z) - delta(k + 1))),
    text="g_@k(#z)",
    latex="g_{#k}(#z)",
)

G = recursive(
    "G",
    [k, m, z],
    POINT,
    lambda G: ite(m <= 0, z, g_map(k + m - 1, G(k, m - 1, z))),
    text="G[#k, #m](#z)",
    latex="G_{#k,#m}(#z)",
    domain=m >= 0,
)
F = define(
    "F", [k, m, z], G(k + 1, m - 1, f_map(k, z)), text="F[#k, #m](#z)", latex="F_{#k,#m}(#z)"
)

A = recursive(
    "A",
    [k],
    POINTS,
    lambda A: ite(
        k <= 1,
        insert(point(0, 0), empty(POINTS)),
        union(image(lam(z, f_map(k - 1, z)), A(k - 1)), image(lam(z, g_map(k - 1, z)), A(k - 1))),
    ),
    text="A_@k",
    latex="A_{#k}",
    domain=k >= 1,
)

coordinate_sum = define(
    "coordinate_sum", [z], first(z) + second(z), text="sum(#z)", latex=r"\mathrm{sum}(#z)"
)
