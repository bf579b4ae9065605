"""Why polynomials cannot have given signs: a sum of their products that is both positive and 0."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from fractions import Fraction
from typing import Any, TypeAlias

from lemmas.kernel.smt import numeral
from lemmas.kernel.terms import REAL
from seqalloc.crosschecks.coq.library import NoProofError
from seqalloc.crosschecks.coq.search.oracle import Oracle, rational

Polynomial: TypeAlias = Any  # an element of a ring of sympy's
PRODUCT_LIMIT = 6_000
_EXTRA_DEGREES = 3


@dataclass(frozen=True, eq=False)
class Factor:
    polynomial: Polynomial
    sign: str  # >, >= or =, compared with 0; or empty, if it is only there to multiply a zero


def sign_of(factors: Sequence[Factor]) -> str:
    """Of a product."""
    signs = {factor.sign for factor in factors}
    return next((sign for sign in ("=", "", ">=") if sign in signs), ">")


def fraction(coefficient: Any) -> Fraction:
    return Fraction(int(coefficient.numerator), int(coefficient.denominator))


def _degree(polynomial: Polynomial) -> int:
    return max(map(sum, polynomial), default=0)


def _products(
    factors: Sequence[Factor], degree: int, one: Polynomial
) -> Iterator[tuple[tuple[Factor, ...], Polynomial]]:
    """With repetition, up to the degree. A constant is taken at most once."""
    yield (), one
    for index, factor in enumerate(factors):
        own = _degree(factor.polynomial)
        if own <= degree:
            for rest, value in _products(factors[index + (own == 0) :], degree - own, one):
                yield (factor, *rest), factor.polynomial * value


def _candidates(factors: Sequence[Factor], degree: int) -> dict[tuple[Factor, ...], Polynomial]:
    signed = [factor for factor in factors if factor.sign in (">", ">=")]
    unknowns = [factor for factor in factors if not factor.sign]
    one, found = factors[0].polynomial.ring.one, {}
    sources = [
        ((), one, signed),
        *[((f,), f.polynomial, unknowns) for f in factors if f.sign == "="],
    ]
    for start, value, others in sources:
        for rest, product in _products(others, degree - _degree(value), one):
            found[(*start, *rest)] = value * product
            if len(found) > PRODUCT_LIMIT:
                raise NoProofError("a nonlinear step has too many products: split it")
    return found


def certificate(oracle: Oracle, factors: Sequence[Factor]) -> dict[tuple[Factor, ...], Fraction]:
    """Products, with weights under which they add up to 0, though their signs make the sum > 0."""
    least = max(_degree(factor.polynomial) for factor in factors)
    for degree in range(least, least + _EXTRA_DEGREES + 1):
        products = _candidates(factors, degree)
        weights = {product: f"w{index}" for index, product in enumerate(products)}
        sums: dict[tuple[int, ...], list[str]] = {}
        for product, polynomial in products.items():
            for monomial, c in polynomial.terms():
                sums.setdefault(monomial, []).append(
                    f"(* {numeral(fraction(c), REAL)} {weights[product]})"
                )
        with oracle.scope():
            for product, weight in weights.items():
                oracle.tell(f"(declare-const {weight} Real)")
                if sign_of(product) != "=":
                    oracle.tell(f"(assert (>= {weight} 0.0))")
            for terms in sums.values():
                oracle.tell(f"(assert (= (+ 0.0 {' '.join(terms)}) 0.0))")
            positive = [weight for product, weight in weights.items() if sign_of(product) == ">"]
            oracle.tell(f"(assert (= (+ 0.0 {' '.join(positive)}) 1.0))")
            if oracle.satisfiable("(check-sat)"):
                values = map(rational, oracle.values(list(weights.values())))
                return {product: w for product, w in zip(weights, values, strict=True) if w}
    raise NoProofError("no sum of products proves a nonlinear step: split it")
