"""Where a proof failed, and why."""

import linecache
import traceback
from pathlib import Path

from lemmas.kernel.rules import UnprovedError
from lemmas.kernel.terms import KernelError
from lemmas.language.evaluate import EvaluationError
from proofs.tactics import ProofError
from proofs.tactics.advice import StepError, describe

_MACHINERY = (
    "lemmas.", "proofs.tactics.", "proofs.ledger.", "seqalloc.",
    "sympy.", "z3.", "IPython.", "contextlib",
)  # fmt: skip


def _proof_line(error: Exception) -> str | None:
    """The innermost line that belongs to a proof rather than to the machinery."""
    lines = [
        (frame.f_code.co_filename, number)
        for frame, number in traceback.walk_tb(error.__traceback__)
        if not frame.f_globals.get("__name__", "").startswith(_MACHINERY)
    ]
    if not lines:
        return None
    (name, number), root = lines[-1], Path(__file__).parents[2]
    path = Path(name)
    if not path.is_file():  # A notebook's cell has no name that its author would know.
        source = linecache.getline(name, number).strip()
        return f"line {number}, `{source}`" if source else f"line {number}"
    return f"{path.relative_to(root) if path.is_relative_to(root) else path}:{number}"


def diagnose(error: Exception) -> str:
    expected = isinstance(error, KernelError | ProofError | EvaluationError)
    message = str(error) if expected else f"{type(error).__name__}: {error}"
    line = _proof_line(error)
    lines = [f"at {line}: {message}" if line else message]
    if isinstance(error, UnprovedError) and not isinstance(error, StepError):
        lines += describe(error.query, error.verdict)
    return "\n  ".join(lines)
