"""Higher scores, for which round robin is best, bound the welfare of every policy."""

from lemmas.basics.lists import length
from lemmas.language import between, claim, forall, implies, substitute, table
from lemmas.round_robin.theorem import ANY_POLICY, non_decreasing, weighted_steps_grow
from lemmas.section_2.policies import alternating, is_policy
from lemmas.section_2.procedure import expected_welfare
from lemmas.symbols import g, h, n, p, pi, q

WHERE = "Bounds, by a majorant"
majorant = forall(q, implies(between(1, q, p), g(q) <= h(q)))
TWO_APPROVAL = {n: 2, pi: (1, 1, 2), g: table(0, 1, 1), h: table(0, 2, 3)}

higher_scores = claim(
    "higher-scores-more-welfare",
    where=WHERE,
    given=[is_policy(n, pi), p == length(pi), majorant],
    then=expected_welfare(n, g, pi) <= expected_welfare(n, h, pi),
    draw=TWO_APPROVAL,
)
bound_by_majorant = claim(
    "bound-by-majorant",
    where=WHERE,
    given=[
        *ANY_POLICY,
        majorant,
        *(substitute(shape, {g: h}) for shape in (non_decreasing, weighted_steps_grow)),
    ],
    then=expected_welfare(n, g, pi) <= expected_welfare(n, h, alternating(n, p)),
    about="Nothing is asked of g. If h is nowhere lower, and meets the hypotheses of the theorem "
    "on round robin, then no policy has more welfare under g than round robin has under h.",
    draw=TWO_APPROVAL,
)
