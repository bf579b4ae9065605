"""How the kernel's objects look at a prompt and in Jupyter. The kernel cannot import a printer."""

import re
from collections.abc import Callable
from typing import Any

from lemmas.kernel.rules import Theorem, definition
from lemmas.kernel.terms import Function, KernelError, Sort, Term
from lemmas.language.looks import one_output
from lemmas.language.printing import latex, text
from lemmas.language.values import Table


def typeset(formula: str) -> str:
    return rf"$\displaystyle {formula}$"


def _attach(kind: type, as_text: Callable[[Any], str], as_latex: Callable[[Any], str]) -> None:
    kind.__repr__ = as_text  # type: ignore[method-assign, assignment]
    kind._repr_latex_ = lambda self: typeset(as_latex(self))  # type: ignore[attr-defined]


def _theorem(theorem: Theorem, show: Callable[[Term], str], turnstile: str) -> str:
    with one_output(*theorem.hypotheses, theorem.conclusion):
        hypotheses = ", ".join(map(show, theorem.hypotheses))
        return f"{hypotheses} {turnstile} {show(theorem.conclusion)}".lstrip()


def theorem_latex(theorem: Theorem) -> str:
    return _theorem(theorem, latex, r"\;\vdash\;")


def _function(function: Function, show: Callable[[Term], str]) -> str:
    try:
        body = definition(function).body
    except KernelError:  # Its own body is still being built.
        return function.name
    call = function(*function.parameters)
    with one_output(call, body, own_variables=True):
        left, right = show(call), show(body)
    # A notation that spells out its own meaning, as a sum may, would seem to define itself.
    if re.sub(r"[\s()·]", "", left) == re.sub(r"[\s()·]", "", right):
        left = f"{function.name}({', '.join(map(show, function.parameters))})"
    return f"{left} := {right}"


def _signature(function: Function) -> str:
    parameters = ", ".join(f"{v.value}: {v.sort}" for v in function.parameters)
    return f"{function.name}({parameters})"


def _misuse(culprit: object) -> str | None:
    """What to write instead of something that was put where a term belongs."""
    if isinstance(culprit, Table):
        best_first = ", ".join(map(str, reversed(culprit.values)))
        return (
            "table(...) is a value, for a witness or a range, and cannot stand in a formula: "
            f"write scoring({best_first}), best first"
        )
    if isinstance(culprit, list | tuple):
        return (
            "a Python list cannot stand in a formula: write listed(1, 2, 1) for a policy, "
            "or scoring(5, 3, 1) for scores, best first"
        )
    if isinstance(culprit, Function):
        return f"{culprit.name} needs its arguments here, as in {_signature(culprit)}"
    if isinstance(culprit, bool):
        return f"{culprit} is Python's own answer, not a formula: write term(1) < 2, TRUE or FALSE"
    if isinstance(culprit, str):
        return (
            f"the string {culprit[:40]!r} cannot stand in a formula: write listed(1, 2, 1) for a "
            'policy, borda or scoring(5, 3, 1) for scores, or rational("1.5") for a number'
        )
    if callable(culprit):
        name = getattr(culprit, "__name__", type(culprit).__name__)
        return f"{name} is a Python function, not a term: call it, or write lam(q, ...) for scores"
    return None


def _refusal(error: KernelError) -> str:
    message, culprit = Exception.__str__(error), error.culprit
    if isinstance(culprit, Function) and "does not apply" in message:
        return f"{message}: it is {_signature(culprit)}"
    if isinstance(culprit, float):
        return f'{message}: write rational("{culprit}") or rational(1, 2)'
    return _misuse(culprit) or message


_attach(Term, text, latex)
_attach(Theorem, lambda t: _theorem(t, text, "⊢"), theorem_latex)
_attach(Function, lambda f: _function(f, text), lambda f: _function(f, latex))
Sort.__repr__ = Sort.__str__  # type: ignore[method-assign, assignment]
KernelError.__str__ = _refusal  # type: ignore[method-assign, assignment]
