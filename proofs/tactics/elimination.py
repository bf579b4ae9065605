"""sympy as a search aid: which multiples of some equations add up to a goal."""

from collections.abc import Sequence
from fractions import Fraction
from functools import reduce
from typing import Any

from lemmas.kernel.rational import RationalFunctions
from lemmas.kernel.terms import INT, Term, term


def eliminate(target: Term, zeros: Sequence[Term]) -> tuple[list[Term], Term]:
    """Multipliers c and a remainder with target = Σ c·zero + remainder, by Gaussian elimination."""
    functions = RationalFunctions(target, *zeros)
    field, atoms = functions.field, list(functions.atoms)
    # A row is a rational function, followed by the multiples of `zeros` that were added to it.
    rows = [
        [functions.convert(t), *(field(int(i == j)) for j in range(len(zeros)))]
        for i, t in enumerate([*zeros, target])
    ]
    for index, row in enumerate(rows[:-1]):
        later = rows[index + 1 :]
        pivots = [i for i in range(len(atoms)) if row[0].numer.degree(i) == 1]
        if pivots:
            best = min(pivots, key=lambda i: _awkwardness(row[0], i, atoms))
            slope = row[0].numer.diff(best)
            root = field.gens[best] - field(row[0].numer) / field(slope)
            for other in later:
                at_root = _at(other[0].numer, best, root) / _at(other[0].denom, best, root)
                factor = (other[0] - at_root) / row[0]
                other[:] = [mine - factor * its for mine, its in zip(other, row, strict=True)]
    remainder, *added = rows[-1]
    return [_as_term(-c, atoms) for c in added], _as_term(remainder, atoms)


def _at(polynomial: Any, pivot: int, value: Any) -> Any:
    result = value.field(0)
    for degree in range(max(polynomial.degree(pivot), 0), -1, -1):
        result = result * value + value.field(polynomial.coeff_wrt(pivot, degree))
    return result


def _awkwardness(function: Any, pivot: int, atoms: Sequence[Term]) -> tuple[int, ...]:
    """Prefer a pivot whose coefficient brings in no new denominator to prove non-zero."""
    coefficient = function.numer.diff(pivot)
    present = [atom for i, atom in enumerate(atoms) if coefficient.degree(i) > 0]
    reals = sum(atom.sort != INT for atom in present)
    return function.denom.degree(pivot), reals, atoms[pivot].sort == INT, len(present)


def _as_term(function: Any, atoms: Sequence[Term]) -> Term:
    numerator = _polynomial(function.numer, atoms)
    if function.denom.is_ground:
        return _polynomial(function.numer.quo_ground(function.denom.LC), atoms)
    scale, factors = function.denom.factor_list()
    for factor, exponent in factors:
        for _ in range(exponent):
            numerator = numerator / _polynomial(factor, atoms)
    return numerator if scale == 1 else numerator / _fraction(scale)


def _fraction(number: Any) -> Fraction:
    return Fraction(int(number.numerator), int(number.denominator))


def _polynomial(polynomial: Any, atoms: Sequence[Term]) -> Term:
    summands = []
    for exponents, coefficient in polynomial.terms():
        factors = [atom**e for atom, e in zip(atoms, exponents, strict=False) if e]
        if coefficient != 1 or not factors:
            factors.insert(0, term(_fraction(coefficient)))
        summands.append(reduce(Term.__mul__, factors))
    return reduce(Term.__add__, summands) if summands else term(0)
