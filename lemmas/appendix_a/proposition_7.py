"""Proposition 7: u_ip exactly, when p ≡ i − 1 (mod n). The congruence is written p = mn + i − 1."""

from lemmas.appendix_a.recursion import u
from lemmas.language import between, claim, slip
from lemmas.symbols import i, m, n, p

WHERE = "Appendix A, proof of Proposition 7"

proposition_7 = claim(
    "proposition-7",
    where="Appendix A, Proposition 7",
    given=[between(1, i, n), m >= 0, p == m * n + i - 1],
    then=u(n, i, p) == (p - i + 1) * (p + 1) / (n + 1),
)
first_agent_exactly = claim(
    "proposition-7-first-agent",
    where=WHERE,
    given=[n >= 1, m >= 0, p == m * n],
    then=u(n, 1, p) == p * (p + 1) / (n + 1),
)
slip(
    "proposition-7-starts-late",
    where=WHERE,
    printed="our recursion gives",
    corrected="our recursion, extended to p = 1 by u_i0 = 0, gives",
    about="The induction on i takes the case p = i − 1 down to agent 1 with no items, where "
    "the formula holds too.",
)
base = claim(
    "proposition-7-base",
    where=WHERE,
    given=[n >= 1, p == n],
    then=(u(n, 1, p) == n) & (n == p * (p + 1) / (n + 1)),
)

by_hypothesis = p + p / (p - n + 1) * ((p - n) * (p - n + 1) / (n + 1))
step_in_p = claim(
    "proposition-7-step-in-p",
    where=f"{WHERE}, first display",
    given=[n >= 1, m >= 2, p == m * n],
    then=(p + p / (p - n + 1) * u(n, 1, p - n) == by_hypothesis)
    & (by_hypothesis == p * (p + 1) / (n + 1)),
    about="The second and third links. The first is the decoupled recursion.",
)

previous_agent = (p + 1) / p * (((p - 1) - (i - 1) + 1) * ((p - 1) + 1) / (n + 1))
step_in_i = claim(
    "proposition-7-step-in-i",
    where=f"{WHERE}, second display",
    given=[between(2, i, n), m >= 0, p == m * n + i - 1],
    then=((p + 1) / p * u(n, i - 1, p - 1) == previous_agent)
    & (previous_agent == (p - i + 1) * (p + 1) / (n + 1)),
    about="The second and third links. The first is the recursion for a later agent.",
)
