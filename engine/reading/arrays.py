"""Lists in the shapes that people have them in, read without importing numpy or sympy."""

from collections.abc import Sequence
from typing import Any, Protocol


class Array(Protocol):
    """An array of numpy's or sympy's, or a matrix."""

    def tolist(self) -> Any: ...


def as_rows(value: Any) -> Sequence[Any] | None:
    """The entries of a sequence, or the rows of an array. None for text and for anything else."""
    if hasattr(value, "tolist") and not isinstance(value, Sequence):
        value = value.tolist()
    elif type(value).__module__.startswith("sympy.") and type(value).__name__ == "Tuple":
        value = value.args
    return value if isinstance(value, Sequence) and not isinstance(value, str | bytes) else None


def as_list(value: Any) -> Sequence[Any] | None:
    """The same, but a matrix of one row or one column counts as its entries."""
    rows, shape = as_rows(value), getattr(value, "shape", ())
    if rows is not None and len(shape) == 2 and 1 in shape:
        return [entry for row in rows for entry in row]
    return rows
