"""Where a false formula fails, and what its two sides come to there."""

from fractions import Fraction

from gmpy2 import mpq

from lemmas.kernel.logic import conjuncts
from lemmas.kernel.terms import BOOL, COMPARISONS, Term
from lemmas.language import quantifiers
from lemmas.language.evaluate import Evaluator
from lemmas.language.printing import text
from lemmas.language.values import Assignment, digits_of, show_value

_LONGEST = 60  # digits of an exact value


def failing_comparison(
    formula: Term, point: Assignment, evaluator: Evaluator
) -> tuple[Term, Assignment] | None:
    """The comparison to blame, and the point with a value for each quantifier passed on the way."""
    while formula.op in ("and", "implies", "ite", "forall"):
        if formula.op == "and":
            formula = next(part for part in conjuncts(formula) if not evaluator(part, point))
        elif formula.op == "forall":
            v, formula = formula.args
            known = set(point) - {v}
            if (limits := quantifiers.limits(v, quantifiers.guards_of(formula), known)) is None:
                return None
            low, high = (evaluator(limit, point) // 1 for limit in limits)
            inner = [{**point, v: value} for value in range(low, min(high, low + 10**5) + 1)]
            if not (point := next((at for at in inner if not evaluator(formula, at)), {})):
                return None
        else:
            formula = formula.args[1 if evaluator(formula.args[0], point) else 2]
    negated = formula.op == "not" and formula.args[0].op in (*COMPARISONS, "=")
    comparison = formula.args[0] if negated else formula
    if comparison.op not in (*COMPARISONS, "=") or comparison.args[0].sort == BOOL:
        return None
    return comparison, point


def both_sides(formula: Term, point: Assignment, evaluator: Evaluator) -> list[str]:
    """Lines that give the value of each side of the comparison that fails."""
    if (found := failing_comparison(formula, point, evaluator)) is None:
        return []
    comparison, at = found
    inner = [f"{text(v)} = {digits_of(value)}" for v, value in at.items() if point.get(v) != value]
    lines = [f"where {', '.join(inner)}"] if inner else []
    for label, side in zip(("left side: ", "right side:"), comparison.args, strict=True):
        name, value = text(side), _shown(side, at, evaluator)
        # After the last of a long term's abbreviations, the value would seem to be that one's.
        bare = name == value or ":=" in name
        lines.append(f"{label} {value if bare else f'{name} = {value}'}")
    return lines


def _shown(side: Term, point: Assignment, evaluator: Evaluator) -> str:
    value = evaluator(side, point)
    if type(value) not in (int, Fraction):
        return show_value(value, side.sort)
    exact = digits_of(value).replace("-", "−")
    if len(exact) <= _LONGEST and value.denominator <= 100:
        return exact
    digits = str(round(abs(mpq(value)) * 10**6)).rjust(7, "0")
    rounded = f"{'−' * (value < 0)}{digits[:-6]}.{digits[-6:]}"
    if len(rounded) > _LONGEST:
        return f"{rounded[:20]}… ({len(digits) - 6:,} digits)"
    return f"{exact} (about {rounded})" if len(exact) <= _LONGEST else f"about {rounded}"
