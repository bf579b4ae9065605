"""Exact values, with expected utility by Lemma 2 where there are too many profiles to play out."""

from lemmas.basics.lists import length
from lemmas.kernel import rules
from lemmas.language import REAL, Term, all_of, ite
from lemmas.language.evaluate import CALL_LIMIT, Computed, Evaluator
from lemmas.language.values import Assignment, Value
from lemmas.section_2.procedure import expected_utility
from lemmas.section_3.lemma_2 import lemma_2
from lemmas.symbols import n, pi

_ARGUMENTS = expected_utility.parameters
_by_lemma_2 = rules.define("by_lemma_2", _ARGUMENTS, REAL, lambda _: lemma_2.then.args[1])
# Small cases are still played out, so that a check of Lemma 2 itself can fail.
_MANY_PROFILES = (length(pi) > 3) | (n > 2)
_EXPECTED_UTILITY = ite(
    all_of(*lemma_2.given, _MANY_PROFILES),
    _by_lemma_2(*_ARGUMENTS),
    rules.definition(expected_utility).body,
)
BY_LEMMA_2: Computed = {expected_utility: _EXPECTED_UTILITY}


def exact_evaluator(computed: Computed | None = None) -> Evaluator:
    return Evaluator(CALL_LIMIT, {**BY_LEMMA_2, **(computed or {})})


def took_lemma_2(evaluator: Evaluator) -> bool:
    return evaluator.has_called(_by_lemma_2)


def evaluate(t: Term, values: Assignment | None = None) -> Value:
    """The exact value of a term.

    >>> from lemmas.language import listed
    >>> from lemmas.section_2.policies import borda
    >>> evaluate(expected_utility(2, borda, listed(1, 2, 1, 2, 1, 2), 1))
    Fraction(14, 1)
    """
    return exact_evaluator()(t, values or {})
