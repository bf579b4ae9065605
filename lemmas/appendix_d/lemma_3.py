"""Lemma 3: closed forms of G_km and F_km."""

from lemmas.appendix_d.notation import (
    double_primed,
    plain,
    primed,
    tilde,
    x_prime,
    x_second,
    y_prime,
    y_second,
    y_tilde,
)
from lemmas.basics.sums import sum_of
from lemmas.language import Term, claim, implies, point, slip
from lemmas.section_5.definitions import F, G, delta, g_map
from lemmas.symbols import j, k, m, x, y

WHERE, PROOF = "Appendix D.1, Lemma 3", "Appendix D.1, proof of Lemma 3"


def deltas(low: int, high: Term) -> Term:
    return sum_of(j, low, high, delta(k + j))


def scaled_deltas(low: int, high: Term) -> Term:
    return sum_of(j, low, high, delta(k + j) / (k + j))


AFTER_G = [k >= 1, m >= 0, primed == G(k, m, plain)]
g_x, g_y = x + deltas(1, m), (k + m + 1) * (y / (k + 1) - scaled_deltas(1, m))
f_x, f_y = y + deltas(2, m), (k + m + 1) * (x / (k + 1) - scaled_deltas(2, m))

lemma_3 = claim(
    "lemma-3",
    where=WHERE,
    given=[k >= 1],
    then=implies(m >= 0, G(k, m, plain) == point(g_x, g_y))
    & implies(m >= 1, F(k, m, plain) == point(f_x, f_y)),
)
slip(
    "lemma-3-stray-f",
    where=WHERE,
    printed="G_km(x, y), and (x″, y″) = F_km(x, y)",
    corrected="G_km(x, y)",
    about="The first sentence allows m = 0, where F_km is not defined, and does not use it.",
)
lemma_3_g = claim(
    "lemma-3-g",
    where=f"{WHERE}, first display",
    given=AFTER_G,
    then=(x_prime == g_x) & (y_prime == g_y),
)
lemma_3_f = claim(
    "lemma-3-f",
    where=f"{WHERE}, second display",
    given=[k >= 1, m >= 1, double_primed == F(k, m, plain)],
    then=(x_second == f_x) & (y_second == f_y),
)

start = claim("lemma-3-start", where=PROOF, given=[primed == G(k, 0, plain)], then=y_prime == y)

STEP = [k >= 1, m >= 1, tilde == G(k, m - 1, plain), primed == G(k, m, plain)]
y_before = (k + m) * (y / (k + 1) - scaled_deltas(1, m - 1))
line_1 = (k + m + 1) / (k + m) * (y_tilde - delta(k + m))
line_2 = (k + m + 1) / (k + m) * (y_before - delta(k + m))

last_map = claim(
    "lemma-3-last-map", where=PROOF, given=STEP, then=primed == g_map(k + m - 1, tilde)
)
link_1 = claim(
    "lemma-3-link-1", where=f"{PROOF}, display, link 1", given=STEP, then=y_prime == line_1
)
link_2 = claim(
    "lemma-3-link-2",
    where=f"{PROOF}, display, link 2",
    given=[k >= 1, m >= 1, y_tilde == y_before],
    then=line_1 == line_2,
)
link_3 = claim(
    "lemma-3-link-3", where=f"{PROOF}, display, link 3", given=[k >= 1, m >= 1], then=line_2 == g_y
)
f_from_g = claim(
    "lemma-3-f-from-g",
    where=PROOF,
    given=[k >= 1, m >= 1],
    then=F(k, m, plain) == G(k + 1, m - 1, point(y, (k + 2) / (k + 1) * x)),
)
