"""The kernel's `define`, together with how the new function is written.

A notation is a template over the parameters' names: `#k` is the argument as it is, and `@k` is
the argument in parentheses unless it is a single symbol.
"""

from collections.abc import Callable, Sequence
from dataclasses import dataclass

from lemmas.kernel import rules
from lemmas.kernel.terms import Function, Operand, Sort, Term, term


@dataclass(frozen=True)
class Notation:
    text: str | None = None
    latex: str | None = None


NOTATIONS: dict[Function, Notation] = {}


def recursive(
    name: str,
    parameters: Sequence[Term],
    result: Sort,
    body: Callable[[Function], Operand],
    *,
    text: str | None = None,
    latex: str | None = None,
) -> Function:
    """A function that calls itself, in one of the forms that `kernel.termination` lists."""
    function = rules.define(name, parameters, result, body)
    NOTATIONS[function] = Notation(text, latex)
    return function


def define(
    name: str,
    parameters: Sequence[Term],
    body: Operand,
    *,
    text: str | None = None,
    latex: str | None = None,
) -> Function:
    """A name for a formula."""
    return recursive(name, parameters, term(body).sort, lambda _: body, text=text, latex=latex)
