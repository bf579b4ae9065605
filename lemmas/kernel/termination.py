"""Which recursive definitions are accepted: those that count an integer down or walk a list.

The body must be `ite(stop, base, step)`, with every recursive call inside `step`, and either

* `stop` is `n <= bound` or `n < bound`; each call passes `n - c` for the integer parameter `n`,
  with `c` a positive numeral, and passes the parameters in `bound` unchanged; or
* `stop` is `xs == nil`; each call passes `tail(xs)` for the list parameter `xs`.

Other arguments may change freely.
"""

from lemmas.kernel.logic import tail
from lemmas.kernel.terms import BINDERS, INT, Function, KernelError, Term, subterms


def _calls(function: Function, t: Term) -> list[Term]:
    return [node for node in subterms(t) if node.op == "call" and node.value is function]


def decreasing_parameter(function: Function, body: Term) -> Term | None:
    """The parameter that the recursion shrinks, or None if there is no recursion."""

    def refuse(reason: str) -> KernelError:
        return KernelError(f"the definition of {function.name} might not terminate: {reason}")

    if not _calls(function, body):
        return None
    if body.op != "ite" or _calls(function, body.args[0]) or _calls(function, body.args[1]):
        raise refuse("it must read ite(stop, base, step) and recurse only in the step")
    stop, _, step = body.args
    if stop.op not in ("<", "<=", "=") or stop.args[0].op != "var":
        raise refuse("it must stop at n <= bound, n < bound or xs == nil")
    measure, bound = stop.args
    if not (bound.op == "nil" if stop.op == "=" else measure.sort == INT):
        raise refuse("it must stop at n <= bound, n < bound or xs == nil")
    if any(node.op in BINDERS and node.args[0] in set(stop.free) for node in subterms(step)):
        raise refuse("a bound variable hides a parameter of the stopping condition")
    for call in _calls(function, step):
        passed = dict(zip(function.parameters, call.args, strict=True))
        new = passed[measure]
        if stop.op == "=":
            smaller = new is tail(measure)
        else:
            smaller = new.op == "-" and new.args[0] is measure and (new.args[1].constant or 0) > 0
        if not smaller:
            raise refuse(f"a recursive call does not shrink {measure!r}")
        if any(passed[v] is not v for v in bound.free):
            raise refuse("a recursive call moves the bound")
    return measure
