"""Proposition 8: u_ip = p²/(n + 1) + O(p), and the estimates in its proof."""

from random import Random

from lemmas.appendix_a.recursion import u
from lemmas.basics.sums import sum_of
from lemmas.language import Term, between, checked, claim, exists, implies, ite, refuted
from lemmas.language.values import Assignment
from lemmas.symbols import i, k, m, n, p, q

WHERE = "Appendix A, proof of Proposition 8"
share = p**2 / (n + 1)

proposition_8 = claim(
    "proposition-8",
    where="Appendix A, Proposition 8",
    given=[between(1, i, n), p >= 0],
    then=between(share - p, u(n, i, p), share + p),
    about="The O(p) is at most p in size, whatever n is.",
)
by_agent = claim(
    "proposition-8-by-agent",
    where="Appendix A, Proposition 8",
    given=[between(1, i, n), p >= 0],
    then=between((p - i + 1) * (p + 1) / (n + 1), u(n, i, p), p * (p + n - i + 1) / (n + 1)),
    about="Sharper than the paper's estimates: the value of Proposition 7 is always a lower bound.",
)


def in_residue_class(items: Term) -> Term:
    return exists(m, between(-1, m, p) & (items == m * n + i - 1))


unique_shift = checked(
    "proposition-8-unique-shift",
    where=WHERE,
    given=[i <= n, ~in_residue_class(p)],
    then=sum_of(k, 1, n - 1, ite(in_residue_class(p - k), 1, 0)) == 1,
    over={n: range(2, 7), i: range(1, 7), p: range(1, 14)},
    about="Exactly one k in 1..n − 1 has p − k ≡ i − 1 (mod n).",
)
more_items = claim(
    "alternation-grows-with-items",
    where=WHERE,
    given=[between(1, i, n), between(0, q, p)],
    then=u(n, i, q) <= u(n, i, p),
    about="The paper uses this without proof.",
)

# p − k ≡ i − 1 (mod n). When p < i − 1 this makes p − k negative, with m = −1.
SHIFTED = [between(1, i, n), between(1, k, n - 1), p == m * n + i - 1 + k, p >= 1]
lower = (p - k - i + 1) * (p - k + 1) / (n + 1)
upper = (p + (n - k) - i + 1) * (p + (n - k) + 1) / (n + 1)


def draw_shift(rng: Random) -> Assignment:
    agents = rng.randint(2, 8)
    return {n: agents, k: rng.randint(1, agents - 1), m: rng.randint(-1, 2)}


sandwich = claim(
    "proposition-8-sandwich",
    where=f"{WHERE}, first display",
    given=SHIFTED,
    then=implies(p >= k, u(n, i, p - k) <= u(n, i, p)) & (u(n, i, p) <= u(n, i, p + (n - k))),
    about="The left side has a meaning only if p ≥ k.",
    draw=draw_shift,
)
refuted(
    "proposition-8-lower-estimate",
    where=f"{WHERE}, second display, link 1",
    given=SHIFTED,
    then=u(n, i, p) >= lower,
    witness={n: 4, i: 3, p: 1, k: 3, m: -1},
    kind="false step",
    corrected_by="proposition-8-lower-estimate-corrected",
    within="proposition-8",
    about="If p < k, Proposition 7 is applied to a negative number of items: here it gives 4/5 "
    "for an agent who has no turn. This needs p < n, so the asymptotic result is untouched.",
)
lower_estimate = claim(
    "proposition-8-lower-estimate-corrected",
    where=f"{WHERE}, second display, link 1",
    given=[*SHIFTED, p >= k],
    then=u(n, i, p) >= lower,
    draw=draw_shift,
)
upper_estimate = claim(
    "proposition-8-upper-estimate",
    where=f"{WHERE}, second display, link 2",
    given=SHIFTED,
    then=u(n, i, p) <= upper,
    draw=draw_shift,
)
refuted(
    "proposition-8-lower-link",
    where=f"{WHERE}, third display, link 1",
    given=SHIFTED,
    then=lower >= share - 2 * p,
    witness={n: 7, i: 7, p: 61, k: 6, m: 7},
    kind="false step",
    corrected_by="proposition-8-lower-link-corrected",
    within="proposition-8",
    about="The lower estimate is said to give p²/(n + 1) − 2p, but from seven agents on it can "
    "fall below that; it does give −3p. The printed bound on u_ip is true all the same.",
)
lower_link = claim(
    "proposition-8-lower-link-corrected",
    where=f"{WHERE}, third display, link 1",
    given=SHIFTED,
    then=lower >= share - 3 * p,
    draw=draw_shift,
)
upper_link = claim(
    "proposition-8-upper-link",
    where=f"{WHERE}, third display, link 2",
    given=SHIFTED,
    then=upper <= share + 2 * p + n,
    draw=draw_shift,
)
printed_bounds = claim(
    "proposition-8-printed-bounds",
    where=f"{WHERE}, third display",
    given=[between(1, i, n), p >= 0],
    then=between(share - 2 * p, u(n, i, p), share + 2 * p + n),
    about="True for every p, small ones included, by a different argument from the paper's.",
)
weaker_bound = claim(
    "proposition-8-lower-bound-after-repair",
    where=f"{WHERE}, third display, link 1",
    given=[between(1, i, n), p >= 0],
    then=share - 3 * p <= u(n, i, p),
    about="The bound that the lower estimate does give.",
)
