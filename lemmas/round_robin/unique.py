"""Under strict hypotheses, no other policy is as good as round robin."""

from fractions import Fraction
from random import Random

from lemmas.basics.lists import entry, length
from lemmas.basics.powers import power
from lemmas.language import (
    INT,
    INTS,
    Term,
    between,
    claim,
    define,
    forall,
    implies,
    lam,
    refuted,
    table,
    variable,
    variables,
)
from lemmas.language.values import Assignment
from lemmas.round_robin.theorem import ANY_POLICY, non_decreasing, weighted_steps_grow
from lemmas.section_2.policies import alternating, borda, by_rank
from lemmas.section_2.procedure import expected_welfare
from lemmas.symbols import g, k, n, p, pi, q

WHERE = "Round robin, uniqueness"
LIMITS = "Round robin, where uniqueness stops"
sigma = variable("sigma", INTS)  # a second policy
s, t = variables("s t", INT)  # positions in a policy

# Two turns go to one agent in π exactly if they go to one agent in σ.
same_up_to_renaming = define(
    "same_up_to_renaming",
    [pi, sigma],
    (length(pi) == length(sigma))
    & forall(
        [s, t],
        implies(
            between(1, s, length(pi)) & between(1, t, length(pi)),
            (entry(pi, s) == entry(pi, t)) == (entry(sigma, s) == entry(sigma, t)),
        ),
    ),
    text="#pi is #sigma up to renaming",
    latex=r"#pi \text{ is } #sigma \text{ up to renaming}",
)
ANOTHER_POLICY = [*ANY_POLICY, ~same_up_to_renaming(pi, alternating(n, p))]

increasing = forall(q, implies(between(1, q, p - 1), g(q) < g(q + 1)))
weighted_steps_increase = forall(
    q, implies(between(1, q, p - 2), q * (g(q + 1) - g(q)) < (q + 1) * (g(q + 2) - g(q + 1)))
)


def round_robin_is_better(scores: Term) -> Term:
    return expected_welfare(n, scores, pi) < expected_welfare(n, scores, alternating(n, p))


def three_turns(rng: Random) -> Assignment:
    return {n: 2, pi: tuple(rng.randint(1, 2) for _ in range(3))}


round_robin_unique = claim(
    "round-robin-unique",
    where=WHERE,
    given=[*ANOTHER_POLICY, increasing, weighted_steps_increase],
    then=round_robin_is_better(g),
    about="The q-th worst item scores g(q). If g(q) and q·(g(q + 1) − g(q)) both rise strictly "
    "with q, every policy is worse than round robin, unless it is round robin with the agents "
    "renamed.",
    draw=three_turns,
)
convex_unique = claim(
    "convex-unique",
    where=WHERE,
    given=[
        *ANOTHER_POLICY,
        forall(k, implies(between(1, k, p - 1), g(k) > g(k + 1))),
        forall(k, implies(between(2, k, p - 1), g(k + 1) - g(k) >= g(k) - g(k - 1))),
    ],
    then=round_robin_is_better(by_rank(g, p)),
    about="Here the k-th best item scores g(k). Down the ranking the scores fall strictly, and the "
    "gaps between them do not widen. Gaps may be equal.",
    draw=three_turns,
)
lexicographic_unique = claim(
    "lexicographic-unique",
    where=WHERE,
    given=ANOTHER_POLICY,
    then=round_robin_is_better(lam(q, power(2, q - 1))),
    about="With lexicographic scores, round robin is the only best policy, up to renaming.",
    draw=three_turns,
)
borda_unique = claim(
    "borda-unique",
    where=WHERE,
    given=ANOTHER_POLICY,
    then=round_robin_is_better(borda),
    about="With Borda scores, round robin is the only best policy, up to renaming.",
    draw=three_turns,
)

tie_with_level_steps = refuted(
    "tie-with-level-steps",
    where=LIMITS,
    given=[*ANOTHER_POLICY, increasing, weighted_steps_grow],
    then=round_robin_is_better(g),
    witness={n: 2, pi: (1, 1, 2), g: table(0, 1, Fraction(3, 2))},
    kind="strictness",
    corrected_by="round-robin-unique",
    about="No claim of the paper's. The second hypothesis must be strict: with scores 3/2, 1, 0, "
    "both 112 and 121 have welfare 10/3.",
)
tie_with_equal_scores = refuted(
    "tie-with-equal-scores",
    where=LIMITS,
    given=[*ANOTHER_POLICY, non_decreasing, weighted_steps_increase],
    then=round_robin_is_better(g),
    witness={n: 2, pi: (1, 2, 2), g: table(0, 0, 1)},
    kind="strictness",
    corrected_by="round-robin-unique",
    about="No claim of the paper's. The first hypothesis must be strict: with scores 1, 0, 0, "
    "both 122 and 121 have welfare 5/3.",
)
