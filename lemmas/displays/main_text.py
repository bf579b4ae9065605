"""The displays of Sections 3 to 5. The other sections have none."""

from lemmas.appendix_a.recursion import u
from lemmas.displays.notation import WITHOUT_RANGE, V, alternation_as_pi
from lemmas.displays.places import Link, Notation, Passage, both, display
from lemmas.language import first, second
from lemmas.section_3.lemma_1 import u_borda
from lemmas.section_3.proof_of_lemma_1 import chance
from lemmas.section_5.definitions import z
from lemmas.section_5.policy_tree import deviate, follow
from lemmas.symbols import i, n, p, pi, q

NO_AGENT = ("equation-2-subscript", [(chance(n, i, q, pi), r"a(q, \pi)")])
AGENT_TWO = ("lemma-1-agent-two", [(u_borda(V, i), r"\bar u_2(V)")])
# The claims start from the shorter policy, and the paper from the longer.
EXTENDED: Notation = ((follow(pi), r"\pi"), (deviate(pi), r"\pi"), (pi, r"\tilde\pi"))
FOLLOWS, DEVIATES = r"\pi = 12\ldots", r"\pi = 11\ldots"

MAIN_TEXT = (
    Passage("Section 3, Lemma 1", [
        display("display", Link("lemma-1-as-printed", at={i: 1}), Link("lemma-1-as-printed", 1)),
    ]),
    Passage("Section 3, proof of Lemma 1", [
        display("(1)", "equation-1", label="eq:expectation"),
        display("(2)", Link("equation-2", slip=NO_AGENT), label="eq:prob_rec"),
        display("first display after (2)", "lemma-1-substitution", "lemma-1-split"),
        display("second display after (2)", "lemma-1-after-shift"),
        display(
            "third display after (2)",
            Link("lemma-1-without-zero-terms", slip=AGENT_TWO),
            "lemma-1-merge",
            "lemma-1-common-factor",
            Link("lemma-1-conclusion", slip=AGENT_TWO),
        ),
    ]),
    Passage("Section 3, Lemma 2", [display("display", "lemma-2-as-printed")]),
    Passage("Section 3, Proposition 1", [
        display(
            "first display",
            "proposition-1",
            *both("proposition-1-utilities"),
            notation=alternation_as_pi(2),
        ),
        display(
            "second display",
            Link("proposition-8", orders=("", "p")),
            Link("corollary-2", orders=("", "p")),
            notation=[(u(n, i, p), r"\bar u_i(\pi)"), *alternation_as_pi(n)],
        ),
    ]),
    Passage("Section 4, proof of Proposition 2", [
        display("first display", "best-pref-sums-exchanged"),
        display("second display", Link("best-pref-sum-split", right_only=True)),
        display("third display", "best-pref-factorials-cancel", "best-pref-sum-closed"),
    ]),
    Passage("Section 4, asymptotic optimality", [
        display("display", Link(unread="it is a limit, and the ledger bounds the ratio instead")),
    ]),
    Passage("Section 4, proof of Proposition 4", [
        display("first display", "large-loss-is-rare", "large-loss-quotient"),
        display("second display", "small-loss-as-a-ratio", "small-loss-quotient"),
    ]),
    Passage("Section 5, recursive definition", [
        display("first display", "alternation-recursion"),
        display(
            "second display",
            Link("recursion-following", when=FOLLOWS),
            Link("recursion-deviating", when=DEVIATES),
            notation=EXTENDED,
        ),
        display(
            "third display",
            Link("difference-following", when=FOLLOWS, right_only=True),
            Link("difference-deviating", when=DEVIATES, right_only=True),
            notation=EXTENDED,
        ),
    ]),
    Passage("Section 5, definition of A_p", [display("display", "a-as-the-paper-defines-it")]),
    Passage("Section 5, Proposition 6", [
        display(
            "display",
            "proposition-6-sets",
            notation=[*WITHOUT_RANGE, (first(z), "a"), (second(z), "b")],
        ),
    ]),
    Passage("Section 5, definition of G_km", [
        display("display", Link(unread="it has an ellipsis, and the ledger a recursion instead")),
    ]),
    Passage("Section 5, Theorem 2", [
        display("display", *both("theorem-4-sets-by-branch"), notation=WITHOUT_RANGE),
    ]),
)  # fmt: skip
