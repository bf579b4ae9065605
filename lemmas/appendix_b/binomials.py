"""Binomial coefficients and the binomial theorem."""

from lemmas.basics.powers import power
from lemmas.basics.sums import sum_of
from lemmas.language import INT, between, claim, ite, recursive
from lemmas.symbols import k, n, x, y

WHERE = "Appendix B, proof of Proposition 9, the binomial step"

# Pascal's rule.
binomial = recursive(
    "pascal",
    [n, k],
    INT,
    lambda binomial: ite(n <= 0, ite(k == 0, 1, 0), binomial(n - 1, k - 1) + binomial(n - 1, k)),
    text="C(#n, #k)",
    latex=r"\binom{#n}{#k}",
    domain=n >= 0,
)

binomial_edges = claim(
    "binomial-edges",
    where=WHERE,
    given=[n >= 0],
    then=(binomial(n, 0) == 1) & (between(0, k, n) | (binomial(n, k) == 0)),
)
binomial_theorem = claim(
    "binomial-theorem",
    where=WHERE,
    given=[n >= 0],
    then=sum_of(k, 0, n, binomial(n, k) * power(x, k) * power(y, n - k)) == power(x + y, n),
)
