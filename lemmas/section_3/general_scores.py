"""Lemma 2 as printed, the text around it, and Corollary 1."""

from lemmas.basics.lists import length
from lemmas.basics.sums import sum_of
from lemmas.language import between, claim, define, ite, out_of_scope, refuted, slip, table
from lemmas.section_2.policies import by_rank, is_policy
from lemmas.section_2.procedure import expected_utility
from lemmas.section_3.proof_of_lemma_1 import STARTED_BY_ONE, chance, draw_small, rest
from lemmas.section_3.recursion import a
from lemmas.symbols import g, i, n, p, pi, q

BEFORE = "Section 3, before Lemma 2"

slip(
    "utility-written-with-two-arguments",
    where=BEFORE,
    printed="ū(i, π)",
    corrected="ū_i(π)",
    about="Section 2 writes the agent as a subscript.",
)
slip(
    "equation-2-is-not-enough",
    where=BEFORE,
    kind="cross-reference",
    printed="using (2)",
    corrected="using (2) and, for the agent who picks, a_i(p, π) = 1 and "
    "a_i(q, π) = a_i(q, π̃) for q < p",
    about="Equation (2) covers only the agents who are not picking.",
)
picker = claim(
    "equation-2-for-the-picker",
    where=BEFORE,
    given=[is_policy(n, pi), *STARTED_BY_ONE, between(1, q, p)],
    then=chance(n, 1, q, pi) == ite(q == p, 1, chance(n, 1, q, rest)),
    about="The half of the recursion that the paper leaves out.",
    draw=draw_small,
)

SETTING = [n >= 2, between(1, i, n), is_policy(n, pi), p == length(pi), p >= 2]
mean = expected_utility(n, by_rank(g, p), pi, i)
# The same in the paper's notation, where g is by rank and goes without saying.
by_ranks = define(
    "expected_utility_by_rank",
    [n, g, p, pi, i],
    mean,
    text="ū_@i(#pi)",
    latex=r"\bar{u}_{#i}(#pi)",
)(n, g, p, pi, i)

refuted(
    "lemma-2-as-printed",
    where="Section 3, Lemma 2, display",
    given=SETTING,
    then=by_ranks == sum_of(q, 1, p, a(i, q, pi) * g(q)),
    witness={n: 2, i: 1, pi: (1, 2), g: table(2, 1)},
    kind="false statement",
    corrected_by="lemma-2-corrected",
    about="Section 2 indexes g by rank, but q counts from the worst item, so the sum needs "
    "g(p − q + 1).",
)
lemma_2_corrected = claim(
    "lemma-2-corrected",
    where="Section 3, Lemma 2, display",
    given=SETTING,
    then=by_ranks == sum_of(q, 1, p, a(i, q, pi) * g(p - q + 1)),
    about="The left side is the mean over all profiles, with g by rank.",
    draw=draw_small,
)
lemma_2_by_rank = claim(
    "lemma-2-by-rank",
    where="Section 3, Lemma 2",
    given=SETTING,
    then=mean == sum_of(q, 1, p, a(i, q, pi) * g(p - q + 1)),
    about="Lemma 2 for scores g that are indexed by rank, as in Section 2.",
    draw=draw_small,
)

out_of_scope(
    "running-times",
    where="Section 3, Lemmas 1 and 2",
    about="O(np) for Borda scores and O(np²) in general, also announced at the start of the "
    "section. The kernel has no model of computation. The recursions behind them are in the "
    "ledger and have np and about np²/2 entries, so the bounds count operations on rationals.",
)
out_of_scope(
    "corollary-1",
    where="Section 3, Corollary 1",
    about="Polynomial time is a statement about computation, of which the kernel has no model. "
    "Its mathematical content is Lemma 2 and the recursion for a.",
)
