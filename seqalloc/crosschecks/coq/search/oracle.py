"""z3 as an adviser: which formulas clash, and what values satisfy those that do not.

The text that it reads is written here, not by the kernel. Wrong advice can only lose a proof.
"""

import re
from collections.abc import Callable, Hashable, Iterator, Sequence
from contextlib import contextmanager, suppress
from decimal import Decimal
from fractions import Fraction

import z3

from lemmas.kernel.smt import numeral
from lemmas.kernel.terms import BOOL, INT, REAL, Sort, Term
from seqalloc.crosschecks.coq.library import NoProofError
from seqalloc.crosschecks.coq.search.structure import application, is_linear, is_number
from seqalloc.crosschecks.coq.translation import argument_sorts

# For one check, in z3's own units of work. One that would only shorten a proof gets less.
WORK_LIMIT, SPARE_WORK = 50_000_000, 100_000
SMALL_CLASH = 60  # Shrinking a clash takes a check for each member, so a large one is left.
_NAMES = {"implies": "=>", "neg": "-"}


class Oracle:
    """A z3 context. Its answers depend on all that it was asked before, so a claim has its own."""

    def __init__(self) -> None:
        self._context = z3.Context()
        # The older simplex is quicker on small problems. z3 keeps that choice for the whole
        # process, so an oracle belongs in a worker, where the kernel does not run.
        self._pending = ["(set-option :produce-unsat-cores true)(set-option :smt.arith.solver 2)"]

    def tell(self, command: str) -> None:
        self._pending.append(command)

    def ask(self, commands: str) -> str:
        script, self._pending = "".join(self._pending) + commands, []
        try:
            return str(z3.Z3_eval_smtlib2_string(self._context.ref(), script)).strip()
        except z3.Z3Exception as error:
            raise NoProofError(f"z3 gave up ({error})") from None

    def satisfiable(self, check: str, work: int = WORK_LIMIT) -> bool:
        answer = self.ask(f"(set-option :reproducible-resource-limit {work}){check}")
        self.tell("(set-option :reproducible-resource-limit 0)")
        if answer not in ("sat", "unsat"):
            raise NoProofError("z3 reached its limit of work")
        return answer == "sat"

    def values(self, expressions: Sequence[str]) -> list[str]:
        """In the last model. Equal values of one sort have equal text."""
        script = "".join(f'(eval {e} :completion true)(echo ";")' for e in expressions)
        return [" ".join(value.split()) for value in self.ask(script).split(";")[:-1]]

    @contextmanager
    def scope(self) -> Iterator[None]:
        self.tell("(push)")
        try:
            yield
        finally:
            self.tell("(pop)")


def rational(text: str) -> Fraction:
    """
    >>> rational("(- (/ 1.0 2.0))")
    Fraction(-1, 2)
    >>> rational(numeral(Fraction(10**5000), INT)) == 10**5000
    True
    """
    above, below, *_ = [*map(Fraction, map(Decimal, re.findall(r"[\d.]+", text))), Fraction(1)]
    return -above / below if "-" in text else above / below


class Problem:
    """Formulas, numbered from 1, in an open scope of the oracle. −i is the negation of formula i.

    A term whose operator is not `interpreted` is an unknown. With `congruence` it is a function
    of its arguments as well. Without `integers`, every number is a real.
    """

    def __init__(
        self,
        oracle: Oracle,
        interpreted: Callable[[Term], bool] = is_linear,
        *,
        congruence: bool = False,
        integers: bool = True,
    ) -> None:
        self.oracle, self._interpreted, self._congruence = oracle, interpreted, congruence
        self._integers = integers
        self._texts: dict[Term, str] = {}
        self._names: dict[Hashable, str] = {}
        self._count = 0

    def add(self, formula: Term) -> int:
        self._count += 1
        name, stated = f"b{self._count}", self.text(formula)
        self.oracle.tell(f"(declare-const {name} Bool)(assert (= {name} {stated}))")
        return self._count

    def declare(self, terms: Sequence[Term]) -> None:
        """Before a check, those whose values will be asked for: a declaration spoils a model."""
        for t in terms:
            self._text_as(t, t.sort)

    def require(self, formula: Term) -> None:
        self.oracle.tell(f"(assert {self.text(formula)})")

    def clash(self, literals: Sequence[int], work: int = WORK_LIMIT) -> list[int] | None:
        """Some of the literals that cannot all hold, or None if all can."""
        assumed = " ".join([f"b{i}" if i > 0 else f"(not b{-i})" for i in literals])
        if self.oracle.satisfiable(f"(check-sat-assuming ({assumed}))", work):
            return None
        core = set(map(int, re.findall(r"\d+", self.oracle.ask("(get-unsat-core)"))))
        return [i for i in literals if abs(i) in core]

    def least_clash(self, core: Sequence[int]) -> list[int]:
        """Part of a clash from which nothing is easily dropped."""
        kept = list(core)
        for literal in reversed(core):
            if literal in kept:
                with suppress(NoProofError):
                    smaller = self.clash([other for other in kept if other != literal], SPARE_WORK)
                    kept = kept if smaller is None else smaller
        return kept

    def values(self, terms: Sequence[Term]) -> dict[Term, str]:
        texts = [self._text_as(t, REAL if is_number(t) else t.sort) for t in terms]
        return dict(zip(terms, self.oracle.values(texts), strict=True))

    def text(self, t: Term) -> str:
        if t not in self._texts:
            self._texts[t] = self._write(t)
        return self._texts[t]

    def _text_as(self, t: Term, sort: Sort) -> str:
        if t.constant is not None:
            return numeral(t.constant, sort if self._integers else REAL)
        return f"(to_real {self.text(t)})" if self._integers and t.sort != sort else self.text(t)

    def _write(self, t: Term) -> str:
        if t.op in ("and", "or") and not t.args:
            return "true" if t.op == "and" else "false"
        if self._interpreted(t):
            name, args, sorts = _NAMES.get(t.op, t.op), t.args, argument_sorts(t)
        else:
            symbol, args = application(t) if self._congruence else (t, ())
            sorts = [REAL if is_number(arg) else arg.sort for arg in args]
            if symbol not in self._names:
                signature = f"({' '.join(map(self._sort, sorts))}) {self._sort(t.sort)}"
                self._declare(symbol, "fun", signature)
            name = self._names[symbol]
        written = [self._text_as(arg, sort) for arg, sort in zip(args, sorts, strict=True)]
        return f"({name} {' '.join(written)})" if written else name

    def _sort(self, sort: Sort) -> str:
        if sort in (BOOL, INT, REAL):
            return "Real" if sort == INT and not self._integers else sort.name
        if sort not in self._names:
            self._declare(sort, "sort", "0")
        return self._names[sort]

    def _declare(self, key: Hashable, kind: str, signature: str) -> None:
        self._names[key] = f"u{len(self._names)}"
        self.oracle.tell(f"(declare-{kind} {self._names[key]} {signature})")
