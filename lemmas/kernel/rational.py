"""Terms as rational functions of their atoms, in sympy's exact polynomial arithmetic."""

from typing import Any

from sympy import QQ
from sympy.polys.fields import FracField

from lemmas.kernel.terms import ARITHMETIC, KernelError, Term

FIELD_OPERATORS = ("+", "-", "*", "/", "neg")


class RationalFunctions:
    """The field that some terms live in. What is not field arithmetic is an opaque atom."""

    def __init__(self, *terms: Term) -> None:
        self.atoms: dict[Term, int] = {}
        # Read off our own terms: sympy would have cancelled x / x before we could look.
        self.denominators: dict[Term, None] = {}
        for t in terms:
            self._collect(t)
        self.field = FracField([f"t{index}" for index in range(len(self.atoms) + 1)], QQ)

    def _collect(self, t: Term) -> None:
        if t.constant is not None:
            return
        if t.op not in FIELD_OPERATORS:
            self.atoms.setdefault(t, len(self.atoms))
            return
        if t.op == "/" and not t.args[1].constant:
            self.denominators[t.args[1]] = None
        for arg in t.args:
            self._collect(arg)

    def convert(self, t: Term) -> Any:
        if t.constant is not None:
            return self.field(QQ(t.constant.numerator, t.constant.denominator))
        if t in self.atoms:
            return self.field.gens[self.atoms[t]]
        args = [self.convert(arg) for arg in t.args]
        if t.op == "/" and not args[1]:
            raise KernelError("a denominator is identically zero")
        return ARITHMETIC[t.op](*args)
