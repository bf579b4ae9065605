"""The sequences γ and γ̄."""

from lemmas.basics.sums import product_of
from lemmas.language import claim, define, even, ite
from lemmas.symbols import j, k

WHERE = "Section 2, definition of γ"

# For k = 1 and k = 2 the product is empty, which gives the paper's γ₁ = γ₂ = 1.
gamma = define(
    "gamma",
    [k],
    product_of(j, 1, (k - 1) // 2, (2 * j + 1) / (2 * j)),
    text="γ(#k)",
    latex=r"\gamma_{#k}",
)
gamma_bar = define("gamma_bar", [k], gamma(k) / k, text="γ̄(#k)", latex=r"\bar{\gamma}_{#k}")

gamma_starts_at_one = claim(
    "gamma-starts-at-one", where=WHERE, then=(gamma(1) == 1) & (gamma(2) == 1)
)
gamma_recursion = claim(
    "gamma-recursion",
    where=WHERE,
    given=[k >= 1],
    then=gamma(k + 1) == ite(even(k), (k + 1) / k * gamma(k), gamma(k)),
)
gamma_at_least_one = claim("gamma-at-least-one", where=WHERE, given=[k >= 1], then=gamma(k) >= 1)
