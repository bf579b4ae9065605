"""Exact answers about sequential allocation. Importing this loads no solver.

A policy is a sequence of agents from 1, a string such as "1221", "1,2,10" or "ABBA", or a name:
"alternating", "round-robin", "snake" or "thue-morse". A scoring is "borda", "lexicographic",
"quasi-indifferent", "approval:K", or a list of exact scores, best first. Numbers come back as
`Fraction`, and bad input raises `InputError`.

>>> expected_welfare("121212") - expected_welfare("111222")
Fraction(43, 48)
"""

from engine.allocation import Allocation
from engine.confirmation import Confirmation
from engine.conjecture import Counterexample, Verdict
from engine.errors import InputError
from engine.search import Optimum
from seqalloc.api import (
    allocate,
    best_pref_welfare,
    confirm,
    conjecture,
    expected_utilities,
    expected_welfare,
    optimize,
    probabilities,
    random_welfare,
)

__all__ = [
    "Allocation",
    "Confirmation",
    "Counterexample",
    "InputError",
    "Optimum",
    "Verdict",
    "allocate",
    "best_pref_welfare",
    "confirm",
    "conjecture",
    "expected_utilities",
    "expected_welfare",
    "optimize",
    "probabilities",
    "random_welfare",
]
