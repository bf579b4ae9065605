"""Recursion (3), and the facts about γ̄ that Appendix D draws from it."""

from lemmas.appendix_d.notation import every_second, half
from lemmas.language import claim, even, ite
from lemmas.section_2.gamma import gamma_bar
from lemmas.symbols import k, n

WHERE = "Appendix D.1, consequences of (3)"

equation_3 = claim(
    "equation-3",
    where="Appendix D.1, (3)",
    given=[k >= 1],
    then=gamma_bar(k + 1) == ite(even(k), gamma_bar(k), k / (k + 1) * gamma_bar(k)),
)
positive = claim("gamma-bar-positive", where=WHERE, given=[k >= 1], then=gamma_bar(k) > 0)
at_most_half = claim(
    "gamma-bar-at-most-half",
    where="Appendix D.1, proof of Lemma 6",
    given=[k >= 2],
    then=gamma_bar(k) <= half,
)
two_steps = claim(
    "gamma-bar-two-steps",
    where=WHERE,
    given=[k >= 1],
    then=gamma_bar(k + 2) == ite(even(k), (k + 1) / (k + 2), k / (k + 1)) * gamma_bar(k),
)
sum_grows = claim(
    "gamma-bar-sum-grows",
    where=WHERE,
    given=[n >= 0],
    then=(every_second(k, 0) == 0)
    & (every_second(k, n + 1) == every_second(k, n) + gamma_bar(k + 2 * n + 2)),
)
sum_not_negative = claim(
    "gamma-bar-sum-not-negative",
    where=WHERE,
    given=[k >= 0, n >= 0],
    then=every_second(k, n) >= 0,
    about="The induction drops such a sum wherever it calls an inequality immediate.",
)
sum_telescopes = claim(
    "gamma-bar-sum-telescopes",
    where=WHERE,
    given=[k >= 1, n >= 0],
    then=every_second(k - 2, n) - every_second(k, n) == gamma_bar(k) - gamma_bar(k + 2 * n),
    about="This turns two sums into the difference that Lemma 6 bounds.",
)
