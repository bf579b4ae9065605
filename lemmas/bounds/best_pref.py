"""BestPref for any scoring in which a better item scores no less, and no score is negative."""

from lemmas.basics.lists import length
from lemmas.basics.powers import power
from lemmas.basics.sums import sum_of
from lemmas.language import between, claim, define, table
from lemmas.round_robin.theorem import non_decreasing
from lemmas.section_2.procedure import expected_welfare, profile
from lemmas.section_4.means import expectation, few_profiles
from lemmas.section_4.values import top_value
from lemmas.symbols import g, j, k, n, p, pi, q

WHERE = "Bounds, BestPref for any scoring"
SCORING = [g(1) >= 0, non_decreasing]
TWO_APPROVAL = {n: 2, p: 3, g: table(0, 1, 1)}

# Each item goes to an agent who ranks it highest, and so scores g of its largest value index.
scored_best_pref = define(
    "expected_best_pref_with_scores",
    [n, g, p],
    expectation(sum_of(q, 1, p, g(top_value(profile, q)))),
    text="E[sw](BestPref, #n, #g, #p)",
    latex=r"\mathrm{E}[\mathrm{sw}](\mathrm{BestPref}, #n, #g, #p)",
)
# The mean score of the largest of n independent indices from 1..q.
top_score = define(
    "mean_top_score",
    [n, g, q],
    sum_of(j, 1, q, g(j) * (power(j, n) - power(j - 1, n))) / power(q, n),
    text="M_@n(#g, #q)",
    latex="M_{#n}(#g, #q)",
)

scores_in_order = claim(
    "scores-in-order",
    where=WHERE,
    given=[*SCORING, between(1, j, k), k <= p],
    then=between(0, g(j), g(k)),
)
bounds_any_scoring = claim(
    "best-pref-bounds-any-scoring",
    where=WHERE,
    given=[n >= 1, p == length(pi), *SCORING],
    then=expected_welfare(n, g, pi) <= scored_best_pref(n, g, p),
    about="No policy has more welfare than BestPref.",
    draw={**TWO_APPROVAL, pi: (1, 1, 2)},
)
best_pref_formula = claim(
    "best-pref-for-any-scoring",
    where=WHERE,
    given=[n >= 1, p >= 1],
    then=scored_best_pref(n, g, p) == p * top_score(n, g, p),
    draw=few_profiles,
)
top_score_recursion = claim(
    "top-score-recursion",
    where=WHERE,
    given=[n >= 1, q >= 1],
    then=top_score(n, g, q + 1)
    == g(q + 1) - power(q / (q + 1), n) * (g(q + 1) - top_score(n, g, q)),
)
top_score_range = claim(
    "top-score-range",
    where=WHERE,
    given=[n >= 1, between(1, q, p), *SCORING],
    then=between(0, top_score(n, g, q), g(q)),
    draw=TWO_APPROVAL,
)
top_score_step = claim(
    "top-score-step",
    where=WHERE,
    given=[n >= 1, between(1, q, p - 1), *SCORING],
    then=top_score(n, g, q + 1) <= (n * g(q + 1) + (q + 1 - n) * top_score(n, g, q)) / (q + 1),
    about="The top index is drawn with probability at most n/(q + 1), by Bernoulli's inequality.",
    draw=TWO_APPROVAL,
)
