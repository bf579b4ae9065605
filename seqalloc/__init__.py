"""Exact answers about sequential allocation. Importing this loads no solver.

Unless a function is told otherwise, rankings are independent and uniformly random, and agents pick
sincerely.

A policy is a sequence of agents from 1, a string such as "1221", "1,2,10", "ABBA", "Ann,Bob,Bob",
"1..8,8..1" or "(12)^3", or a name such as "round-robin", "snake" or "thue-morse". A scoring is
"borda", "lexicographic", "quasi-indifferent", "approval:K", or a list of exact scores, best first.
Numbers come back as `Fraction`. Bad input raises `InputError`, and input that often means
something else gets a `ReadingWarning`.

>>> expected_welfare("121212") - expected_welfare("111222")
Fraction(43, 48)
"""

from seqalloc import packages as _packages  # noqa: F401 - before `engine`, to find the right one

# isort: split
import typing as _typing

from engine.confirmation import Confirmation
from engine.errors import InputError, ReadingWarning
from engine.search.conjecture import Counterexample, Verdict
from engine.search.exhaustive import Optimum
from engine.welfare.allocation import Allocation
from seqalloc.api import (
    allocate,
    assess_scoring,
    best_pref_welfare,
    confirm,
    conjecture,
    expected_utilities,
    expected_welfare,
    optimize,
    probabilities,
    random_welfare,
    utility_distribution,
    welfare_distribution,
)
from seqalloc.assessment import Assessment

if _typing.TYPE_CHECKING:
    from lemmas.language import Claim
    from proofs.ledger import Result

__all__ = [
    "Allocation",
    "Assessment",
    "Confirmation",
    "Counterexample",
    "InputError",
    "Optimum",
    "ReadingWarning",
    "Verdict",
    "allocate",
    "assess_scoring",
    "best_pref_welfare",
    "confirm",
    "conjecture",
    "expected_utilities",
    "expected_welfare",
    "optimize",
    "probabilities",
    "random_welfare",
    "utility_distribution",
    "verify",
    "welfare_distribution",
]


def verify(claim: "Claim | str") -> "Result":
    """Check a claim, given as itself or by its id. The first call loads the solvers.

    >>> verify("gamma-at-least-one").status
    'proved'
    """
    from seqalloc import prover

    return prover.verify(claim)
