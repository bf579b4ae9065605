"""Running the evidence for a claim, and reporting its status.

Unlike the rest of `proofs`, this package is trusted: docs/trust.md says which files to read.
"""

from proofs.ledger.evaluating import witness_evaluator
from proofs.ledger.results import Result
from proofs.ledger.running import Ledger

__all__ = ["Ledger", "Result", "witness_evaluator"]
