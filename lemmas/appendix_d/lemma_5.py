"""Lemma 5: the coordinate sum after F_km."""

from lemmas.appendix_d.lemma_4 import signed_term
from lemmas.appendix_d.notation import every_second, plain, primed, third, x_prime, y_prime
from lemmas.basics.sums import sum_of
from lemmas.language import claim, even, ite, odd
from lemmas.section_2.gamma import gamma_bar
from lemmas.section_5.definitions import F
from lemmas.symbols import j, k, m, x, y

WHERE, PROOF = "Appendix D.1, Lemma 5", "Appendix D.1, proof of Lemma 5"
RANGE = [k >= 1, m >= 1]
AFTER_F = [*RANGE, primed == F(k, m, plain)]

shared = x + y + m / (k + 1) * x - (m - 1) * m / 6
for_odd_k = shared + (m - 1) / 3 * gamma_bar(k + 2) - third * every_second(k + 1, (m - 1) // 2)
for_even_k = shared - third * every_second(k, m // 2)

lemma_5 = claim(
    "lemma-5",
    where=WHERE,
    given=AFTER_F,
    then=x_prime + y_prime == ite(odd(k), for_odd_k, for_even_k),
)
equation_6 = claim(
    "equation-6",
    where=f"{WHERE}, odd k, (6)",
    given=[odd(k), *AFTER_F],
    then=x_prime + y_prime == for_odd_k,
)
equation_7 = claim(
    "equation-7",
    where=f"{WHERE}, even k, (7)",
    given=[even(k), *AFTER_F],
    then=x_prime + y_prime == for_even_k,
)

signed_sum = sum_of(j, 2, m, signed_term)

expansion = claim(
    "lemma-5-expansion",
    where=PROOF,
    given=AFTER_F,
    then=x_prime + y_prime == shared - third * signed_sum,
    about="The paper only points to the proof of Lemma 4. This line and the next two carry it out.",
)
signed_sum_odd = claim(
    "lemma-5-alternating-sum-odd",
    where=f"{PROOF}, odd k",
    given=[odd(k), *RANGE],
    then=signed_sum == -(m - 1) * gamma_bar(k + 1) + every_second(k + 1, (m - 1) // 2),
)
signed_sum_even = claim(
    "lemma-5-alternating-sum-even",
    where=f"{PROOF}, even k",
    given=[even(k), *RANGE],
    then=signed_sum == every_second(k, m // 2),
)
