"""What the reversal theorem gives for utilities and for expected welfare."""

from lemmas.basics.sums import total
from lemmas.language import (
    between,
    claim,
    lam,
)
from lemmas.rankings.permutations import is_profile
from lemmas.section_2.policies import by_rank
from lemmas.section_2.procedure import (
    F,
    expected_welfare,
    profile,
    sum_over_profiles,
    utility,
)
from lemmas.section_6.game import (
    strategic_utility,
    strategic_welfare,
)
from lemmas.section_6.reversal import GAME, small_game
from lemmas.section_6.symmetry import mirrored, reverse
from lemmas.symbols import g, i, p, pi

WHERE = "Section 6, before Theorem 3"

utility_by_reversal = claim(
    "strategic-utility-by-reversal",
    where=WHERE,
    given=[*GAME, is_profile(2, p, profile), between(1, i, 2)],
    then=strategic_utility(g, profile, pi, i)
    == total(g, 1, p) - utility(by_rank(g, p), mirrored(profile), reverse(pi), 3 - i),
    about="She keeps what the other agent does not take in the mirrored game.",
    draw=small_game,
)
mirroring_keeps_sums = claim(
    "mirroring-keeps-sums",
    where=WHERE,
    given=[p >= 0],
    then=sum_over_profiles(lam(profile, F(mirrored(profile))), 2, p) == sum_over_profiles(F, 2, p),
    draw=lambda rng: {p: rng.randint(0, 3)},
)
welfare_by_reversal = claim(
    "strategic-welfare-by-reversal",
    where=WHERE,
    given=GAME,
    then=strategic_welfare(g, pi)
    == 2 * total(g, 1, p) - expected_welfare(2, by_rank(g, p), reverse(pi)),
    about="The scores are reflected and change sign, so convex ones turn concave. That is why "
    "Theorem 3 fails.",
    draw=lambda rng: small_game(rng, 3),
)
