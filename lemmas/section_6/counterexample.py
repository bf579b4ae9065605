"""The counterexample to Theorem 3, as a theorem of the kernel."""

from lemmas.language import all_of, claim, listed, rational, table
from lemmas.section_6.game import strategic_welfare
from lemmas.section_6.theorem_3 import WHERE, sigma, theorem_3
from lemmas.symbols import g, p, pi

counterexample = claim(
    "theorem-3-counterexample",
    where=WHERE,
    given=[
        g(3) == 5,
        g(2) == 2,
        g(1) == 1,
        p == 3,
        pi == listed(1, 2, 1),
        sigma == listed(1, 2, 2),
    ],
    then=all_of(
        *theorem_3.given,
        ~theorem_3.then,
        strategic_welfare(g, pi) == rational(61, 6),
        strategic_welfare(g, sigma) == rational(31, 3),
    ),
    about="With scores 5, 2, 1, the policy 121 and the rival 122, every hypothesis of Theorem 3 "
    "holds and its conclusion fails.",
    draw=lambda _: {g: table(1, 2, 5)},
)
