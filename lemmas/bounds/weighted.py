"""The bound by a majorant, with weights within a bundle and with items left over."""

from lemmas.bounds.majorant import TWO_APPROVAL, WHERE, majorant
from lemmas.language import claim, substitute, table
from lemmas.round_robin.diminishing import (
    SCORES,
    w,
    weighted_welfare,
    weights_fall,
    weights_nonnegative,
)
from lemmas.round_robin.leftovers import FEWER_TURNS
from lemmas.section_2.policies import alternating
from lemmas.symbols import g, h, m, n, p, pi

HALVING = {**TWO_APPROVAL, p: 3, w: table(4, 2, 1)}

higher_scores = claim(
    "higher-scores-more-weighted-welfare",
    where=WHERE,
    given=[n >= 1, p >= 0, weights_nonnegative, majorant],
    then=weighted_welfare(n, w, g, pi, p) <= weighted_welfare(n, w, h, pi, p),
    draw=HALVING,
)
weighted_bound = claim(
    "bound-by-majorant-with-weights",
    where=WHERE,
    given=[
        *FEWER_TURNS,
        weights_nonnegative,
        weights_fall,
        majorant,
        *(substitute(shape, {g: h}) for shape in SCORES),
    ],
    then=weighted_welfare(n, w, g, pi, p) <= weighted_welfare(n, w, h, alternating(n, m), p),
    about="The bound holds with weights that never rise, and with fewer turns than items, if "
    "neither a weight nor h is negative.",
    draw=HALVING,
)
