"""What the abstract and the introduction announce, beside what the paper proves."""

from lemmas.language import checked, lam, listed, out_of_scope, slip
from lemmas.section_2.policies import alternating, by_rank
from lemmas.section_2.procedure import expected_welfare
from lemmas.symbols import k

slip(
    "abstract-drops-hypotheses",
    where="Abstract",
    kind="wording",
    printed="when agents take alternate turns",
    corrected="when two agents with Borda utilities take alternate turns",
    about="Theorem 1 has both hypotheses, and additivity alone is not enough.",
)
slip(
    "introduction-drops-hypotheses",
    where="Section 1",
    kind="wording",
    printed="for any number of items and any linear",
    corrected="for two agents, any number of items and, if a better item is worth no less, any "
    "linear",
    about="Section 5 treats two agents, and asks for a slope α ≤ 0.",
)

rising = by_rank(lam(k, k), 2)
slope_matters = checked(
    "rising-scores-beat-alternation",
    where="Section 1, linear utility functions",
    then=expected_welfare(2, rising, listed(1, 1)) > expected_welfare(2, rising, alternating(2, 2)),
    about="With g(k) = k, which rises with the rank, alternation is not optimal for two items.",
)

out_of_scope(
    "announced-running-time",
    where="Abstract, Sections 1 and 7",
    about="Polynomial time is Corollary 1, which is about computation. Lemma 2 and the recursion "
    "behind it are in the ledger.",
)
out_of_scope(
    "earlier-work",
    where="Section 1",
    about="What Bouveret and Lang conjectured, simulated and proved is taken as the paper has it.",
)
