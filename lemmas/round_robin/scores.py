"""What the turns of others do to an agent's scores, and the signs that they preserve."""

from fractions import Fraction
from itertools import accumulate
from random import Random

from lemmas.language import (
    INT,
    SEQUENCE,
    between,
    claim,
    define,
    forall,
    implies,
    lam,
    table,
    variable,
    variables,
)
from lemmas.language.values import Assignment
from lemmas.symbols import g, h, q, x, y

WHERE = "Round robin, step 1"
r, s, t = variables("r s t", INT)  # turns, each named by the number of items that are left at it
f = variable("f", SEQUENCE)

L = define("weighted_steps", [h], lam(q, q * (h(q + 1) - h(q))), text="L@h", latex="L@h")
# D_s = 1 + L/s. By equation (2), another agent's turn with s items left replaces h by D_s h.
D = define(
    "scores_after_turn",
    [s, h],
    lam(q, h(q) + q / s * (h(q + 1) - h(q))),
    text="D_@s @h",
    latex="D_{#s} @h",
)
minus = define("scores_minus", [g, h], lam(q, g(q) - h(q)), text="(#g − #h)", latex="(#g - #h)")

nonnegative = define(
    "scores_nonnegative",
    [h, r],
    forall(q, implies(between(1, q, r), h(q) >= 0)),
    text="#h ≥ 0 on 1..@r",
    latex=r"#h \ge 0 \text{ on } [1, #r]",
)
# The cone K_r of the scores with 0 ≤ h(1) ≤ … ≤ h(r).
rising = define(
    "scores_rising",
    [h, r],
    nonnegative(h, r) & nonnegative(L(h), r - 1),
    text="#h ∈ K_@r",
    latex=r"#h \in K_{#r}",
)

is_combination = forall(q, implies(between(1, q, r), f(q) == x * g(q) + y * h(q)))


def draw_combination(rng: Random) -> Assignment:
    one, other = (list(accumulate(rng.randint(0, 4) for _ in range(8))) for _ in range(2))
    a, b = (Fraction(rng.randint(0, 6), 2) for _ in range(2))
    combined = [a * u + b * v for u, v in zip(one, other, strict=True)]
    return {f: table(*combined), g: table(*one), h: table(*other), x: a, y: b}


operators_commute = claim(
    "operators-commute",
    where=WHERE,
    given=[s >= 1, t >= 1],
    then=(L(D(s, h))(q) == D(s, L(h))(q)) & (D(s, D(t, h))(q) == D(t, D(s, h))(q)),
)
cone_shrinks = claim(
    "cone-on-fewer-items",
    where=WHERE,
    then=implies(nonnegative(h, r), nonnegative(h, r - 1))
    & implies(rising(h, r), rising(h, r - 1)),
)
cone_is_convex = claim(
    "cone-is-convex",
    where=WHERE,
    given=[is_combination, x >= 0, y >= 0, rising(g, r), rising(h, r)],
    then=rising(f, r),
    draw=draw_combination,
)
turn_keeps_sign = claim(
    "turn-keeps-sign",
    where=WHERE,
    given=[s >= r, nonnegative(h, r + 1)],
    then=nonnegative(D(s, h), r),
    about="For q ≤ s, D_s h(q) is a weighted mean of h(q) and h(q + 1).",
)
turn_keeps_cone = claim(
    "turn-keeps-cone", where=WHERE, given=[s >= r, rising(h, r + 1)], then=rising(D(s, h), r)
)
turn_keeps_hypotheses = claim(
    "turn-keeps-hypotheses",
    where=WHERE,
    given=[s >= r, rising(L(h), r + 1)],
    then=rising(L(D(s, h)), r),
    about="The theorem's two hypotheses say that Lg is in the cone, and a turn keeps it there.",
)
