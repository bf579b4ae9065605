"""Lemma 6: γ̄ falls slowly."""

from lemmas.appendix_d.notation import half
from lemmas.language import any_of, between, claim
from lemmas.section_2.gamma import gamma_bar
from lemmas.symbols import i, k, m

WHERE, PROOF = "Appendix D.1, Lemma 6", "Appendix D.1, proof of Lemma 6"
RANGE = [k >= 2, m >= 0]

first_fall = gamma_bar(k) - gamma_bar(k + 2 * ((m + 1) // 2))
second_fall = gamma_bar(k + 1) - gamma_bar(k + 2 * (m // 2) + 1)
first_holds, second_holds = first_fall <= m * (m + 1) / (2 * k), second_fall <= m**2 / (2 * k)

lemma_6 = claim("lemma-6", where=WHERE, given=RANGE, then=first_holds & second_holds)
lemma_6_first = claim("lemma-6-first", where=WHERE, given=RANGE, then=first_holds)
lemma_6_second = claim("lemma-6-second", where=WHERE, given=RANGE, then=second_holds)

FIRST = f"{PROOF}, first inequality"
FIRST_TERMS = [k >= 2, m >= 1, between(1, i, (m + 1) // 2)]
first_index = k + 2 * i - 2
first_share = (1 - first_index / (k + 2 * i - 1)) * gamma_bar(first_index)

first_trivial = claim(
    "lemma-6-first-trivial", where=FIRST, given=[k >= 2, m == 0], then=first_holds
)
first_half = claim(
    "lemma-6-first-half", where=FIRST, given=FIRST_TERMS, then=gamma_bar(first_index) <= half
)
first_term_1 = claim(
    "lemma-6-first-term-link-1",
    where=f"{PROOF}, first display, link 1",
    given=FIRST_TERMS,
    then=gamma_bar(first_index) - gamma_bar(k + 2 * i) <= first_share,
)
first_term_2 = claim(
    "lemma-6-first-term-link-2",
    where=f"{PROOF}, first display, link 2",
    given=FIRST_TERMS,
    then=first_share <= 1 / (2 * k),
)
first_sum_1 = claim(
    "lemma-6-first-sum-link-1",
    where=f"{PROOF}, second display, link 1",
    given=[k >= 2, m >= 1],
    then=first_fall <= (m + 1) / (4 * k),
)
first_sum_2 = claim(
    "lemma-6-first-sum-link-2",
    where=f"{PROOF}, second display, link 2",
    given=[k >= 2, m >= 1],
    then=(m + 1) / (4 * k) <= m * (m + 1) / (2 * k),
)

SECOND = f"{PROOF}, second inequality"
SECOND_TERMS = [k >= 2, m >= 2, between(1, i, m // 2)]
second_index = k + 1 + 2 * i - 2
second_share = (1 - second_index / (k + 1 + 2 * i - 1)) * gamma_bar(second_index)

second_trivial = claim(
    "lemma-6-second-trivial",
    where=SECOND,
    given=[k >= 2, any_of(m == 0, m == 1)],
    then=second_holds,
)
second_half = claim(
    "lemma-6-second-half", where=SECOND, given=SECOND_TERMS, then=gamma_bar(second_index) <= half
)
second_term_1 = claim(
    "lemma-6-second-term-link-1",
    where=f"{PROOF}, third display, link 1",
    given=SECOND_TERMS,
    then=gamma_bar(second_index) - gamma_bar(k + 1 + 2 * i) <= second_share,
)
second_term_2 = claim(
    "lemma-6-second-term-link-2",
    where=f"{PROOF}, third display, link 2",
    given=SECOND_TERMS,
    then=second_share <= 1 / (2 * k),
)
second_sum_1 = claim(
    "lemma-6-second-sum-link-1",
    where=f"{PROOF}, fourth display, link 1",
    given=[k >= 2, m >= 2],
    then=second_fall <= m / (4 * k),
)
second_sum_2 = claim(
    "lemma-6-second-sum-link-2",
    where=f"{PROOF}, fourth display, link 2",
    given=[k >= 2, m >= 2],
    then=m / (4 * k) <= m**2 / (2 * k),
)
