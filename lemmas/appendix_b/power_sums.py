"""Sums of powers: the estimate behind the O(·) of Appendix B."""

from lemmas.basics.powers import power
from lemmas.basics.sums import sum_of
from lemmas.language import between, claim
from lemmas.symbols import j, k, m, n, x, y

WHERE = "Appendix B, proof of Proposition 9, sums of powers"

power_of_zero = claim("power-of-zero", where=WHERE, given=[k >= 1], then=power(0, k) == 0)
power_monotone = claim(
    "power-monotone-in-base",
    where=WHERE,
    given=[k >= 0, between(0, x, y)],
    then=between(0, power(x, k), power(y, k)),
)
power_of_quotient = claim(
    "power-of-quotient",
    where=WHERE,
    given=[k >= 0, y > 0],
    then=power(x / y, k) == power(x, k) / power(y, k),
)

trapezium = (power(x + 1, n) + power(x, n)) / 2
integral = (power(x + 1, n + 1) - power(x, n + 1)) / (n + 1)

trapezium_error = claim(
    "trapezium-error",
    where=WHERE,
    given=[n >= 1, x >= 0],
    then=between(0, trapezium - integral, n * (power(x + 1, n - 1) - power(x, n - 1)) / 12),
    about="By how much the trapezium rule overestimates the integral of tⁿ from x to x + 1.",
)
power_sum = claim(
    "sum-of-powers",
    where=WHERE,
    given=[n >= 1, m >= 0],
    then=between(
        0,
        sum_of(j, 0, m, power(j, n)) - (power(m, n + 1) / (n + 1) + power(m, n) / 2),
        n * power(m, n - 1) / 12,
    ),
    about="The first two terms of Faulhaber's formula miss by no more than the third.",
)
