"""Powers with a whole exponent."""

from lemmas.basics.sums import product_of
from lemmas.language import REAL, claim, even, ite, recursive
from lemmas.symbols import j, k, x

power = recursive(
    "power",
    [x, k],
    REAL,
    lambda power: ite(k <= 0, ite(k < 0, 1 / product_of(j, 1, -k, x), 1), x * power(x, k - 1)),
    text="@x^@k",
    latex="{@x}^{#k}",
)

power_of_minus_one = claim(
    "power-of-minus-one",
    where="Basics, powers",
    given=[k >= 0],
    then=power(-1, k) == ite(even(k), 1, -1),
)
power_negative = claim(
    "power-of-negative-exponent",
    where="Basics, powers",
    given=[k < 0, x != 0],
    then=power(x, k) == 1 / power(x, -k),
)
power_positive = claim(
    "power-positive",
    where="Basics, powers",
    given=[k >= 0, x > 0],
    then=power(x, k) > 0,
)
