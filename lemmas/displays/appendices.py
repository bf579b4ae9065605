"""The displays of Appendices A to D."""

from lemmas.appendix_b.calculation import scale
from lemmas.displays.notation import alternation_as_pi
from lemmas.displays.places import Display, Link, Passage, both, display
from lemmas.language import between
from lemmas.section_2.policies import alternating
from lemmas.section_4.approximation import z2
from lemmas.symbols import h, i, n, p, x


def links(stem: str, count: int) -> list[str]:
    return [f"{stem}-link-{number}" for number in range(1, count + 1)]


def repairable(claim: str) -> Link:
    return Link(claim, after_repair=f"{claim}-after-repair")


def after(number: int, *displays: list[Link | str]) -> list[Display]:
    """The displays that follow a numbered one."""
    ordinals = ("first", "second", "third", "fourth", "fifth")
    return [
        display(f"{ordinal} display after ({number})", *its_links)
        for ordinal, its_links in zip(ordinals, displays, strict=False)
    ]


def case_1_after(number: int, stem: str) -> list[Display]:
    substitution: list[Link | str] = [f"{stem}-substitution", f"{stem}-regrouping"]
    return after(
        number, [f"{stem}-comparison"], [f"{stem}-bound"], substitution, [f"{stem}-estimate"]
    )


APPENDICES = (
    Passage("Appendix A, recursions", [
        display("first display", Link(definition=alternating), notation=alternation_as_pi(n)),
        display(
            "second display",
            "alternation-first-agent",
            Link("alternation-later-agent", when=between(2, i, n)),
        ),
        display(
            "third display",
            Link("alternation-decoupled-start", when=p <= n),
            Link("alternation-decoupled", when=p > n),
        ),
    ]),
    Passage("Appendix A, Proposition 7", [display("display", "proposition-7")]),
    Passage("Appendix A, proof of Proposition 7", [
        display("first display", "alternation-decoupled", *both("proposition-7-step-in-p")),
        display("second display", "alternation-later-agent", *both("proposition-7-step-in-i")),
    ]),
    Passage("Appendix A, Proposition 8", [
        display("display", Link("proposition-8", orders=("", "p"))),
    ]),
    Passage("Appendix A, proof of Proposition 8", [
        display("first display", *both("proposition-8-sandwich")),
        display("second display", "proposition-8-lower-estimate", "proposition-8-upper-estimate"),
        display(
            "third display",
            Link(
                "proposition-8-printed-bounds",
                step="proposition-8-lower-link",
                after_repair="proposition-8-lower-bound-after-repair",
            ),
            Link("proposition-8-printed-bounds", 1),
        ),
    ]),
    Passage("Appendix B, Proposition 9", [
        display("display", Link("proposition-9", orders=("", "1"), right_only=True)),
    ]),
    Passage("Appendix B, proof of Proposition 9", [
        display("first display", "best-pref-is-a-sum-of-maxima", notation=[(z2, "X")]),
        display("second display", "top-value-is-the-maximum"),
        display("third display", *links("maximum-law", 3)),
        display(
            "fourth display",
            *links("maximum-mean", 4),
            Link("maximum-mean-link-5", orders=("", "p^{n-1}"), factor=scale),
            Link("maximum-mean-link-6", orders=("p^{n-1}", "p^{n-1}"), factor=scale),
            Link("maximum-mean-link-7-any-error", orders=("", "1/p")),
            notation=[(x, "O(p^{n-1})")],
        ),
    ]),
    Passage("Appendix C", [
        display(
            "first display",
            Link("first-round-lower-bound", 1),
            Link("first-round-close-to-p", orders=("", "p^{-1}")),
        ),
        display("second display", Link("second-round-second-starter", 1)),
        display(
            "third display",
            Link("total-of-rounds", orders=("", "1")),
            Link("total-in-terms-of-p", orders=("1", "1")),
            notation=[(h(i), "O(p^{-1})")],
        ),
    ]),
    Passage("Appendix D.1", [
        display("(3)", *both("equation-3"), label="eq:overlinegamma_recursion"),
    ]),
    Passage("Appendix D.1, Lemma 3", [
        display("first display", *both("lemma-3-g")),
        display("second display", *both("lemma-3-f")),
    ]),
    Passage("Appendix D.1, proof of Lemma 3", [display("display", *links("lemma-3", 3))]),
    Passage("Appendix D.1, Lemma 4", [
        display("odd k, (4)", "equation-4", label="eq:G_for_odd_k"),
        display("even k, (5)", "equation-5", label="eq:G_for_even_k"),
    ]),
    Passage("Appendix D.1, proof of Lemma 4", [
        display("first display", *links("lemma-4", 5)),
        display("second display", "lemma-4-alternating-sum-odd"),
        display("third display", "lemma-4-alternating-sum-even"),
    ]),
    Passage("Appendix D.1, Lemma 5", [
        display("odd k, (6)", "equation-6", label="eq:F_for_odd_k"),
        display("even k, (7)", "equation-7", label="eq:F_for_even_k"),
    ]),
    Passage("Appendix D.1, Lemma 6", [display("display", "lemma-6-first", "lemma-6-second")]),
    Passage("Appendix D.1, proof of Lemma 6", [
        display("first display", *links("lemma-6-first-term", 2)),
        display("second display", *links("lemma-6-first-sum", 2)),
        display("third display", *links("lemma-6-second-term", 2)),
        display("fourth display", *links("lemma-6-second-sum", 2)),
    ]),
    Passage("Appendix D.2, Theorem 4", [display("display", *both("theorem-4-sets-by-branch"))]),
    Passage("Appendix D.2, base case", [
        display("first display", *links("base-case-g", 2)),
        display("second display", *links("base-case-f", 2), repairable("base-case-f-link-3")),
    ]),
    Passage("Appendix D.2, Case 1", [
        display("display", *both("case-1-supposition")),
    ], items=("Case 1",)),
    Passage("Appendix D.2, Case 1, odd k", [
        display("(8)", "equation-8", label="eq:prime_1"),
        *case_1_after(8, "case-1-odd"),
    ], items=("Case 1", "odd k")),
    Passage("Appendix D.2, Case 1, even k", [
        display("(9)", "equation-9", label="eq:prime_2"),
        *case_1_after(9, "case-1-even"),
    ], items=("Case 1", "even k")),
    Passage("Appendix D.2, Case 2", [
        display("display", *both("case-2-supposition")),
    ], items=("Case 2",)),
    Passage("Appendix D.2, Case 2, odd k", [
        display("(10)", "equation-10", label="eq:prime_3a"),
        display("(11)", "equation-11", label="eq:tilde_x_bound"),
        display("(12)", "equation-12", label="eq:prime_3"),
        *after(
            12,
            [*links("case-2-odd-one-step", 3), repairable("case-2-odd-one-step-link-4")],
            ["case-2-odd-comparison"],
            ["case-2-odd-bound"],
            ["case-2-odd-substitution"],
            [*links("case-2-odd-estimate", 3)],
        ),
    ], items=("Case 2", "odd k")),
    Passage("Appendix D.2, Case 2, even k", [
        display("(13)", "equation-13", label="eq:prime_4a"),
        display("(14)", "equation-14", label="eq:tilde_x_bound_2"),
        display("(15)", "equation-15", label="eq:prime_4"),
        *after(
            15,
            [*links("case-2-even-one-step", 4)],
            ["case-2-even-comparison"],
            ["case-2-even-bound"],
            ["case-2-even-substitution"],
            ["case-2-even-estimate"],
        ),
    ], items=("Case 2", "even k")),
)  # fmt: skip
