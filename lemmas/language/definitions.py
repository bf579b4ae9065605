"""The kernel's `define`, together with how the new function is written.

A notation is a template over the parameters' names: `#k` is the argument as it is, and `@k` is
the argument in parentheses unless it is a single symbol.
"""

import re
import sys
from collections.abc import Callable, Sequence
from dataclasses import dataclass

from lemmas.kernel import rules
from lemmas.kernel.terms import BOOL, Function, KernelError, Operand, Sort, Term, subterms, term


@dataclass(frozen=True)
class Notation:
    text: str | None = None
    latex: str | None = None
    domain: Term | None = None  # of a standard notation. Outside it, the body is only a convention


NOTATIONS: dict[Function, Notation] = {}
DEFINED_IN: dict[Function, str] = {}  # the module of each function, in order of definition
_LOOKING_LIKE: dict[tuple[str, str], list[Function]] = {}
VERSIONS: dict[Function, int] = {}  # of a user's function, among those that are written like it
_MARKED: set[Function] = set()


def calling_module() -> str:
    """The module, outside this package, whose code is running."""
    frame = sys._getframe()
    while frame.f_back and frame.f_globals.get("__package__") == __package__:
        frame = frame.f_back
    return str(frame.f_globals.get("__name__", "__main__"))


def in_library(module: str) -> bool:
    """Whether a module is the project's rather than a user's.

    >>> in_library("lemmas.section_2.gamma"), in_library("__main__")
    (True, False)
    """
    return module.startswith(("lemmas.", "proofs."))


def functions_in(*terms: Term) -> list[Function]:
    """The defined functions that the terms call directly, in order of appearance."""
    return list(dict.fromkeys(s.value for t in terms for s in subterms(t) if s.op == "call"))


def domain_of(function: Function) -> Term | None:
    return NOTATIONS.get(function, Notation()).domain


def version_mark(function: Function) -> int | None:
    """The number that tells a function from others that are written like it, if it needs one.

    Of such functions the library's goes without a number, or else the user's latest.
    """
    return VERSIONS[function] if function in _MARKED else None


def look(function: Function, template: str | None) -> str:
    """A notation without the names of its parameters: `f(#k)` looks like `f(#m)`."""
    if template is None:
        return f"{function.name}({','.join('#' * len(function.parameters))})"
    names = sorted((v.value for v in function.parameters), key=len, reverse=True)
    return re.sub(f"[#@]({'|'.join(map(re.escape, names))})", "#", template).replace(" ", "")


def _enter(function: Function, notation: Notation) -> None:
    NOTATIONS[function], DEFINED_IN[function] = notation, calling_module()
    own = not in_library(DEFINED_IN[function])
    looks = [("text", look(function, notation.text)), ("latex", look(function, notation.latex))]
    looks += [("name", function.name)] if own else []
    alike = {other for key in looks for other in _LOOKING_LIKE.get(key, [])}
    for key in looks:
        _LOOKING_LIKE.setdefault(key, []).append(function)
    users = {other for other in alike if other in VERSIONS}
    _MARKED.update(users)
    if own:
        VERSIONS[function] = 1 + max((VERSIONS[other] for other in users), default=0)
        if alike - users:
            _MARKED.add(function)


def recursive(
    name: str,
    parameters: Sequence[Term],
    result: Sort,
    body: Callable[[Function], Operand],
    *,
    text: str | None = None,
    latex: str | None = None,
    domain: Term | None = None,
) -> Function:
    """A function that calls itself, in one of the forms that `kernel.termination` lists."""
    if not isinstance(name, str):
        raise KernelError('a definition starts with its name, as in define("f", [k], 2 * k)')
    if isinstance(parameters, Term | str) or not all(type(v) is Term for v in parameters):
        raise KernelError(f"the parameters of {name} are a list of variables, such as [k, m]")
    if not isinstance(result, Sort):
        raise KernelError(f"the result of {name} needs a sort, such as INT, REAL, BOOL or INTS")
    if isinstance(body, Term) or not callable(body):
        raise KernelError(f"the body of {name} is written `lambda f: ...`, where f is {name}")
    if domain is not None and (domain.sort != BOOL or not set(domain.free) <= set(parameters)):
        raise KernelError(f"the domain of {name} is a formula about its parameters")
    function = rules.define(name, parameters, result, body)
    _enter(function, Notation(text, latex, domain))
    return function


def define(
    name: str,
    parameters: Sequence[Term],
    body: Operand,
    *,
    text: str | None = None,
    latex: str | None = None,
) -> Function:
    """A name for a formula. A name that is used again makes a new symbol."""
    return recursive(name, parameters, term(body).sort, lambda _: body, text=text, latex=latex)
