"""One agent's view of alternation: she waits d turns, and then has every n-th turn."""

from lemmas.language import INT, REAL, between, claim, ite, recursive, variable
from lemmas.section_2.policies import alternating, rotation
from lemmas.section_3.lemma_1 import u_borda
from lemmas.symbols import i, j, n, p

WHERE = "Section 3, the alternating policy for n agents"
d = variable("d", INT)

# Her Borda utility from p items, by the two rules of Lemma 1.
periodic = recursive(
    "periodic",
    [n, d, p],
    REAL,
    lambda periodic: ite(
        p <= 0,
        0,
        ite(d <= 0, p + periodic(n, n - 1, p - 1), (p + 1) / p * periodic(n, d - 1, p - 1)),
    ),
    text="w_@n(#d, #p)",
    latex="w_{#n}(#d, #p)",
)

rotation_is_periodic = claim(
    "rotation-is-periodic",
    where=WHERE,
    given=[between(1, i, n), between(1, j, n), p >= 0],
    then=u_borda(rotation(n, j, p), i) == periodic(n, ite(j <= i, i - j, i - j + n), p),
)
alternation_is_periodic = claim(
    "alternation-is-periodic",
    where=WHERE,
    given=[between(1, i, n), p >= 0],
    then=u_borda(alternating(n, p), i) == periodic(n, i - 1, p),
    about="w_n(d, p) is the utility of an agent who waits d turns and then has every n-th one.",
)
periodic_range = claim(
    "periodic-range", where=WHERE, given=[p >= 0], then=between(0, periodic(n, d, p), p**2)
)
extra_turn_helps = claim(
    "extra-turn-helps",
    where=WHERE,
    given=[p >= 1, d >= 1],
    then=periodic(n, d, p) <= p + periodic(n, d - 1, p - 1),
    about="An agent does not lose by being given the first turn as well as her own.",
)
earlier_turn_helps = claim(
    "earlier-turn-helps",
    where=WHERE,
    given=[n >= 1, p >= 1, d >= 0],
    then=periodic(n, d, p) <= p + periodic(n, d + n - 1, p - 1),
    about="An agent does not lose by moving her first turn to the front.",
)
