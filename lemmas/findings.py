"""What the audit finds, one finding for each mistake, the gravest first."""

from lemmas.appendix_c.later_rounds import in_terms_of_p, rounds_total
from lemmas.appendix_d.notation import sum_as_printed
from lemmas.language.findings import Comparison, Finding
from lemmas.section_1.announcements import slope_matters
from lemmas.section_2.procedure import expected_welfare
from lemmas.section_4.approximation import epsilon
from lemmas.section_5.other_scorings import approval_beats_alternation
from lemmas.section_6.game import strategic_welfare
from lemmas.section_6.theorem_3 import sigma
from lemmas.symbols import g, p

READS = "At {point} the link reads {reads}."
MAIN_THEOREM_STANDS = "Theorem 4 stands, and with it Theorem 1."

FALSE_RESULTS = (
    Finding(
        "false result",
        "Theorem 3",
        "Section 6, Theorem 3",
        claims=("theorem-3",),
        variants=("theorem-3-among-symmetric", "strategic-alternation-any-utilities"),
        wording=("any utility function", "any strictly decreasing linear utility function"),
        why="The reversal turns the scores upside down too, so strategic welfare is governed "
        "by the truthful welfare for other scores. With linear scores that makes no difference.",
        witnesses=(
            "Take three items, worth {g} from best to worst. The reversal symmetric policy {pi} "
            "is best under truthful play, but under strategic play {sigma} has the higher "
            "expected welfare.",
        ),
        verdict="is false as worded, and wrong in substance",
        worst_first=True,
        comparison=Comparison(
            "policy",
            sigma,
            [(1, 1, 1), (1, 1, 2), (1, 2, 1), (1, 2, 2)],
            {
                "truthful welfare": expected_welfare(2, g, sigma),
                "strategic welfare": strategic_welfare(g, sigma),
            },
        ),
        follows="The conclusion drawn from the theorem stands: for Borda utilities, alternation is "
        "optimal under strategic play too. The same holds for every strictly decreasing concave "
        "utility function.",
        rests_on=("theorem-3-counterexample", "theorem-3-linear", "strategic-borda"),
    ),
    Finding(
        "false result",
        "Propositions 4 and 5",
        "Section 4, Propositions 4 and 5",
        claims=(
            "proposition-4-as-printed",
            "proposition-4-against-the-best-policy",
            "approximation-of-the-optimum",
            "approximation-of-the-mean",
        ),
        verdict="are misworded: false to the letter, though the proof shows what was meant",
        why="The proof compares AltPolicy with BestPref on the same profile. It says nothing about "
        "the distance from a fixed expectation.",
        witnesses=(
            "Take ε = {epsilon} and p = {p}, and let the optimum be the expected welfare of "
            "BestPref, the mechanism that the proof compares with. The promised threshold of "
            "welfare is then {promised}. AltPolicy reaches it with probability {left}, less than "
            "{right}.",
            "If the optimum is the expected welfare of the best policy, then at p = {p} the "
            "probability is {left}, again too small.",
        ),
        shows={"promised": (1 - 1 / (3 * p * epsilon)) * (p + 1) * (4 * p - 1) / 6},
        follows="No constant C saves Proposition 5 as worded, even for two agents: welfare spreads "
        "on the scale p^(3/2), and the margin is of order p. That is the claim "
        "proposition-5-fails-for-every-constant. With the correction both propositions hold, by "
        "the argument printed for the first. No other result uses either.",
        rests_on=("proposition-5-fails-for-every-constant", "proposition-5"),
    ),
)

MISPRINTS = (
    Finding(
        "misprint",
        "Lemma 2",
        "Section 3, Lemma 2, display",
        claims=("lemma-2-as-printed",),
        why="Section 2 indexes g by rank, whereas q counts from the worst item.",
        witnesses=(
            "With the policy {pi} and items worth {g} from best to worst, agent {i} expects "
            "{left}, but the formula gives {right}.",
        ),
        follows="The running time and Corollary 1 are unaffected.",
    ),
    Finding(
        "misprint",
        "Example 3",
        "Section 4, Example 3, the last term of the last sum",
        claims=("example-3-other-sum",),
        why="Item 6 is the second choice of agent 2.",
        witnesses=("The printed terms add up to {left}.",),
        follows="The total of 25 is right, and the example stands.",
    ),
    Finding(
        "misprint",
        "Proof of Proposition 4",
        "Section 4, proof of Proposition 4, the formula for E(z₁)",
        claims=("mean-of-z1", "mean-of-z1-bound"),
        why="That is the index in Proposition 1.",
        witnesses=("For p = {p} the expectation is {left}, but the formula gives {right}.",),
        follows="The inequality after it is then strict for p ≥ 2, and an equality for p = 1. That "
        "is enough for the proof of the corrected proposition.",
    ),
    Finding(
        "misprint",
        "Appendix C",
        "Appendix C, third display, link 2",
        claims=("total-in-terms-of-p",),
        why="The link puts k = p/n, whereas p = kn + r with 0 ≤ r < n.",
        witnesses=(
            "For n = {n} and p = {p}, the terms before O(1) come to {exact} on its left and to "
            "{printed} on its right. The difference is at least p/n² whenever n does not divide p.",
        ),
        shows={"exact": rounds_total, "printed": in_terms_of_p},
        follows="The leading term is right, and no result uses the link.",
        rests_on=("total-in-terms-of-p-unbounded",),
    ),
    Finding(
        "misprint",
        "Proof of Lemma 4",
        "Appendix D.1, proof of Lemma 4, first display, link 2",
        claims=("lemma-4-link-2", "lemma-4-link-3"),
        why="It is the factor from link 1, and the later links have it right.",
        witnesses=(READS,),
        follows="Lemma 4 stands.",
    ),
    Finding(
        "misprint",
        "Proof of Theorem 4",
        "Appendix D.2, base case, second display, link 2",
        claims=("base-case-f-link-2",),
        spelling=sum_as_printed,
        why="The sum from link 1 does not change. The printed one is that of the display before.",
        witnesses=(READS,),
        follows=MAIN_THEOREM_STANDS,
        rests_on=("theorem-1",),
    ),
    Finding(
        "misprint",
        "Proof of Theorem 4",
        "Appendix D.2, Case 2, odd k, first display after (12), link 3",
        claims=("case-2-odd-one-step-link-3",),
        why="The bracket is then the one that (11) shows to be positive.",
        witnesses=(READS,),
        follows=MAIN_THEOREM_STANDS,
        rests_on=("theorem-1",),
    ),
    Finding(
        "misprint",
        "Proof of Theorem 4",
        "Appendix D.2, Case 2, odd k, fifth display after (12), link 2",
        claims=("case-2-odd-estimate-link-2", "case-2-odd-estimate-link-3"),
        why="The sign is lost here only.",
        witnesses=(READS,),
        follows=MAIN_THEOREM_STANDS,
        rests_on=("theorem-1",),
    ),
)

GAPS = (
    Finding(
        "gap",
        "Proof of Proposition 8",
        "Appendix A, proof of Proposition 8, third display, link 1",
        claims=("proposition-8-lower-link",),
        why="The lower estimate in the display before can fall below p²/(n + 1) − 2p.",
        witnesses=(
            "For n = {n}, i = {i} and p = {p}, so that k = {k}, the estimate is {left}, which "
            "is less than {right}.",
        ),
        follows="Proposition 8 stands. The printed bound is true as well: by induction on p, agent "
        "i expects at least (p − i + 1)(p + 1)/(n + 1). That is the claim proposition-8-by-agent.",
        rests_on=("proposition-8-printed-bounds", "proposition-8-by-agent"),
    ),
    Finding(
        "gap",
        "Proof of Theorem 4",
        "Appendix D.2, Case 1, odd k, third display after (8), link 1, and likewise after (9)",
        claims=("case-1-odd-substitution", "case-1-even-substitution"),
        why="The bound that is substituted is not strict, and for odd k the gain from "
        "γ̄_k > γ̄_(k+2) vanishes at m = 1.",
        witnesses=(
            "The two sides are equal at {point},",
            "and at {point}. Both points meet the induction hypothesis, but lie outside A_(k−1).",
        ),
        follows="On A_(k−1) both links are true as printed, because no other policy ties with "
        "alternation. That is the claim proposition-6-strict, whose proof is not the paper's. The "
        f"next link is strict in any case. {MAIN_THEOREM_STANDS}",
        rests_on=("case-1-witnesses-meet-the-hypothesis", "proposition-6-strict", "theorem-1"),
    ),
)

REMARKS = (
    Finding(
        "remark",
        "Abstract",
        "Abstract, third sentence",
        claims=("abstract-drops-hypotheses",),
        why="Theorem 1 has both hypotheses, and additivity alone is not enough.",
        witnesses=(
            "With four items, of which each agent values her best two at 1 and the others at 0, "
            "the policy 1122 has expected welfare {better} and alternation has {alternation}.",
        ),
        shows=dict(
            zip(("better", "alternation"), approval_beats_alternation.then.args, strict=True)
        ),
        follows="Theorem 1 and Section 7 state the result correctly.",
        rests_on=("approval-beats-alternation", "conclusions"),
    ),
    Finding(
        "remark",
        "Section 1",
        "Section 1, last sentence but one",
        claims=("introduction-drops-hypotheses",),
        why="Section 5 treats two agents, and asks for a slope α ≤ 0.",
        witnesses=(
            "With g(k) = k and two items, the policy 11 has expected welfare {better} and "
            "alternation has {alternation}.",
        ),
        shows=dict(zip(("better", "alternation"), slope_matters.then.args, strict=True)),
        follows="The note after Theorem 1 states the result correctly. It also holds for more "
        "agents, by a proof that is not in the paper.",
        rests_on=("rising-scores-beat-alternation", "linear-scoring", "convex-conjecture"),
    ),
    Finding(
        "remark",
        "Proof of Proposition 8",
        "Appendix A, proof of Proposition 8, second display, link 1",
        claims=("proposition-8-lower-estimate",),
        why="Otherwise Proposition 7 is applied to a negative number of items.",
        witnesses=(
            "For n = {n}, i = {i} and p = {p}, so that k = {k}, it gives {right} to an agent who "
            "has no turn.",
        ),
        follows="This leaves out only some p < n, so the asymptotic argument is unaffected.",
    ),
    Finding(
        "remark",
        "Table 1",
        "Section 3, Table 1, row 4",
        variants=("table-1-left-4-welfare",),
        why="The entry 12.3 is right. Example 1 promises up to two decimal places, and the entry "
        "has one; only its reading as 12.30 is refuted.",
        rests_on=("table-1-left-4-welfare-to-one-place",),
    ),
    Finding(
        "remark",
        "Proof sketch of Theorem 2",
        "Section 5, proof sketch of Theorem 2, last sentence",
        variants=("theorem-2-sketch-bound",),
        why="The sketch gives no formula for its bound. The one that is refuted was supplied by "
        "this audit, from the full proof, which does not need its sign.",
    ),
)

FINDINGS = FALSE_RESULTS + MISPRINTS + GAPS + REMARKS
