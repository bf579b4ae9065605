"""Round robin maximises expected welfare for any number of agents and any convex scoring."""

from lemmas.basics.lists import length
from lemmas.basics.powers import power
from lemmas.language import Term, between, claim, forall, implies, lam, refuted, table
from lemmas.section_2.policies import alternating, borda, by_rank, is_policy
from lemmas.section_2.procedure import expected_welfare
from lemmas.section_3.recursion import sw_bar
from lemmas.symbols import g, k, n, p, pi, q

WHERE = "Round robin, the theorem"
ANY_POLICY = [n >= 1, is_policy(n, pi), p == length(pi)]

# Both hypotheses read g(1), …, g(p) only.
non_decreasing = forall(q, implies(between(1, q, p - 1), g(q) <= g(q + 1)))
weighted_steps_grow = forall(
    q, implies(between(1, q, p - 2), q * (g(q + 1) - g(q)) <= (q + 1) * (g(q + 2) - g(q + 1)))
)


def round_robin_is_best(scores: Term) -> Term:
    return expected_welfare(n, scores, pi) <= expected_welfare(n, scores, alternating(n, p))


round_robin = claim(
    "round-robin",
    where=WHERE,
    given=[*ANY_POLICY, non_decreasing, weighted_steps_grow],
    then=round_robin_is_best(g),
    about="The q-th worst item scores g(q). If neither g(q) nor q·(g(q + 1) − g(q)) falls as q "
    "grows, no policy beats round robin.",
)
round_robin_by_recursion = claim(
    "round-robin-by-recursion",
    where=WHERE,
    given=[*ANY_POLICY, non_decreasing, weighted_steps_grow],
    then=sw_bar(n, g, pi) <= sw_bar(n, g, alternating(n, p)),
    about="The theorem for the formulas built on a_i(q, π). It does not need Lemma 2.",
)
convex_conjecture = claim(
    "convex-conjecture",
    where="Section 5, the conjecture on convex scoring functions",
    given=[
        *ANY_POLICY,
        forall(k, implies(between(1, k, p - 1), g(k) >= g(k + 1))),
        forall(k, implies(between(2, k, p - 1), g(k + 1) - g(k) >= g(k) - g(k - 1))),
    ],
    then=round_robin_is_best(by_rank(g, p)),
    about="Here the k-th best item scores g(k). Down the ranking the scores do not rise, and the "
    "gaps between them do not widen. The paper's conjecture is the case n = 2.",
)
lexicographic = claim(
    "lexicographic",
    where="Section 5, the conjecture on convex scoring functions",
    given=ANY_POLICY,
    then=round_robin_is_best(lam(q, power(2, q - 1))),
    about="The item of rank k scores 2^(p − k), more than all worse items together.",
)
borda_many_agents = claim(
    "borda-many-agents",
    where="Section 5, the extension of Theorem 1 to n agents",
    given=ANY_POLICY,
    then=round_robin_is_best(borda),
    about="At n = 2 this is Theorem 1, by a proof that uses nothing from Section 5 or Appendix D.",
)
monotone_scores_suffice = refuted(
    "monotone-scores-suffice",
    where="Round robin, where the theorem stops",
    given=[*ANY_POLICY, non_decreasing],
    then=round_robin_is_best(g),
    witness={n: 2, pi: (1, 1, 2), g: table(0, 1, 1)},
    kind="false statement",
    corrected_by="round-robin",
    about="No claim of the paper's, which warns of k-approval. Under 2-approval with three items, "
    "112 has welfare 8/3 and 121 has 5/2.",
)
