"""Lemma 4: the coordinate sum after G_km."""

from lemmas.appendix_d.lemma_3 import AFTER_G, g_x, g_y
from lemmas.appendix_d.notation import every_second, third, x_prime, y_prime
from lemmas.basics.powers import power
from lemmas.basics.sums import sum_of
from lemmas.language import claim, even, ite, odd, refuted, slip
from lemmas.section_2.gamma import gamma, gamma_bar
from lemmas.section_5.definitions import delta
from lemmas.symbols import j, k, m, x, y

WHERE, PROOF = "Appendix D.1, Lemma 4", "Appendix D.1, proof of Lemma 4"
RANGE = [k >= 1, m >= 0]

slip(
    "lemma-4-coordinate-sum",
    where="Appendix D.1, before Lemma 4",
    printed="the coordinate sum (x, y)",
    corrected="the coordinate sum x + y",
    about="The pair stands where its sum is meant.",
)

linear = x + y + m / (k + 1) * y
for_odd_k = linear - m * (m + 1) / 6 - third * every_second(k - 1, (m + 1) // 2)
for_even_k = linear - m * (m + 1) / 6 + m / 3 * gamma_bar(k + 1) - third * every_second(k, m // 2)

lemma_4 = claim(
    "lemma-4",
    where=WHERE,
    given=AFTER_G,
    then=x_prime + y_prime == ite(odd(k), for_odd_k, for_even_k),
)
equation_4 = claim(
    "equation-4",
    where=f"{WHERE}, odd k, (4)",
    given=[odd(k), *AFTER_G],
    then=x_prime + y_prime == for_odd_k,
)
equation_5 = claim(
    "equation-5",
    where=f"{WHERE}, even k, (5)",
    given=[even(k), *AFTER_G],
    then=x_prime + y_prime == for_even_k,
)

slip(
    "lemma-4-cites-itself",
    where=PROOF,
    kind="cross-reference",
    printed="Lemma 4",
    corrected="Lemma 3",
    about="The proof cites the lemma that it proves. What it uses is the closed form of G_km.",
)

signed_term = power(-1, k + j) * (m + 1 - j) * gamma_bar(k + j)
signed_sum = sum_of(j, 1, m, signed_term)
merged_sum = sum_of(j, 1, m, (1 - (k + m + 1) / (k + j)) * delta(k + j))
expanded_sum = sum_of(j, 1, m, (m + 1 - j) / (k + j) * (k + j + power(-1, k + j) * gamma(k + j)))

line_1 = g_x + g_y
line_2 = linear + sum_of(j, 1, m, (1 - (k + m - 1) / (k + j)) * delta(k + j))
line_2_corrected = linear + merged_sum
line_3 = linear - third * expanded_sum
line_4 = linear - third * sum_of(j, 1, m, m + 1 - j) - third * signed_sum
line_5 = linear - m * (m + 1) / 6 - third * signed_sum

link_1 = claim(
    "lemma-4-link-1",
    where=f"{PROOF}, first display, link 1",
    given=AFTER_G,
    then=x_prime + y_prime == line_1,
)
refuted(
    "lemma-4-link-2",
    where=f"{PROOF}, first display, link 2",
    given=RANGE,
    then=line_1 == line_2,
    witness={k: 1, m: 1, x: 0, y: 0},
    kind="false step",
    corrected_by="lemma-4-link-2-corrected",
    within="lemma-4",
    about="The numerator k + m − 1 should be k + m + 1, as in link 1.",
)
link_2 = claim(
    "lemma-4-link-2-corrected",
    where=f"{PROOF}, first display, link 2",
    given=RANGE,
    then=line_1 == line_2_corrected,
)
refuted(
    "lemma-4-link-3",
    where=f"{PROOF}, first display, link 3",
    given=RANGE,
    then=line_2 == line_3,
    witness={k: 1, m: 1, x: 0, y: 0},
    kind="false step",
    corrected_by="lemma-4-link-3-corrected",
    within="lemma-4",
    about="The same k + m − 1 as in link 2, now on the left. The right side is correct.",
)
link_3 = claim(
    "lemma-4-link-3-corrected",
    where=f"{PROOF}, first display, link 3",
    given=RANGE,
    then=line_2_corrected == line_3,
)
link_4 = claim(
    "lemma-4-link-4", where=f"{PROOF}, first display, link 4", given=RANGE, then=line_3 == line_4
)
link_5 = claim(
    "lemma-4-link-5", where=f"{PROOF}, first display, link 5", given=RANGE, then=line_4 == line_5
)

signed_sum_odd = claim(
    "lemma-4-alternating-sum-odd",
    where=f"{PROOF}, second display",
    given=[odd(k), *RANGE],
    then=signed_sum == every_second(k - 1, (m + 1) // 2),
)
signed_sum_even = claim(
    "lemma-4-alternating-sum-even",
    where=f"{PROOF}, third display",
    given=[even(k), *RANGE],
    then=signed_sum == -m * gamma_bar(k) + every_second(k, m // 2),
)
