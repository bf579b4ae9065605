"""Theorem 1, and what follows for linear scoring."""

from lemmas.basics.lists import length
from lemmas.language import REAL, Term, claim, lam, variables
from lemmas.section_2.policies import alternating, borda, by_rank, is_policy
from lemmas.section_2.procedure import expected_welfare
from lemmas.section_3.recursion import sw_bar
from lemmas.symbols import k, p, pi

alpha, beta, N = variables("alpha beta N", REAL)
POLICY = [is_policy(2, pi), p == length(pi)]


def alternation_is_no_worse(scores: Term) -> Term:
    return expected_welfare(2, scores, pi) <= expected_welfare(2, scores, alternating(2, p))


theorem_1 = claim(
    "theorem-1",
    where="Section 5, Theorem 1",
    given=POLICY,
    then=alternation_is_no_worse(borda),
    about="For two agents with Borda scores, no policy has more expected welfare than alternation.",
)
theorem_1_by_recursion = claim(
    "theorem-1-by-recursion",
    where="Section 5, Theorem 1",
    given=POLICY,
    then=sw_bar(2, borda, pi) <= sw_bar(2, borda, alternating(2, p)),
    about="The same in terms of the recursion for a: the paper's dsw ≤ 0.",
)
linear_scoring = claim(
    "linear-scoring",
    where="Section 5, after Theorem 1",
    given=[*POLICY, alpha <= 0],
    then=alternation_is_no_worse(by_rank(lam(k, alpha * k + beta), p)),
)
quasi_indifferent_scoring = claim(
    "quasi-indifferent-scoring",
    where="Section 5, after Theorem 1",
    given=POLICY,
    then=alternation_is_no_worse(by_rank(lam(k, N + (p - k + 1)), p)),
    about="It holds for every N, large or not.",
)
