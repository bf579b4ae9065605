"""Whatever the scoring, round robin comes close to BestPref."""

from lemmas.bounds.best_pref import SCORING, TWO_APPROVAL, scored_best_pref, top_score
from lemmas.language import between, claim, implies, ite
from lemmas.rankings.thinning import prospect
from lemmas.section_2.policies import alternating, rotation
from lemmas.section_2.procedure import expected_welfare
from lemmas.symbols import g, i, j, m, n, p, q

WHERE = "Bounds, for every scoring"

# Agent j moves now, m items are left, and agent i has q items still to read in her ranking.
gain = prospect(g, q, rotation(n, j, m), i)
left_at_her_turn = m - (i - j) - ite(i >= j, 0, n)

share_of_an_agent = claim(
    "round-robin-share",
    where=WHERE,
    given=[between(1, i, n), between(1, j, n), between(0, m, q), q <= p, *SCORING],
    then=(gain >= 0) & implies(q >= n, gain >= left_at_her_turn / n * top_score(n, g, q)),
    about="If r items are left at her next turn, she gains at least r/n times the mean score of "
    "the best of n draws from her unread items.",
    draw=TWO_APPROVAL,
)
round_robin_guarantee = claim(
    "round-robin-guarantee",
    where=WHERE,
    given=[between(1, n, p), *SCORING],
    then=expected_welfare(n, g, alternating(n, p))
    >= (1 - (n - 1) / (2 * p)) * scored_best_pref(n, g, p),
    about="It is enough that no score is negative and a better item scores no less. No policy "
    "beats BestPref, so round robin has this share of the best policy's welfare too.",
    draw=TWO_APPROVAL,
)
