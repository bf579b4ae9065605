"""What a failed step says: what it could not see into, and what to try instead."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass
from functools import cache, cached_property, partial, reduce
from itertools import islice

from lemmas import contents
from lemmas.kernel.logic import all_of, conjuncts
from lemmas.kernel.rational import FIELD_OPERATORS, RationalFunctions
from lemmas.kernel.rules import Theorem, UnprovedError, definition
from lemmas.kernel.smt import Query, is_nonlinear
from lemmas.kernel.terms import Function, Term, subterms, term
from lemmas.language import Claim
from lemmas.language.definitions import DEFINED_IN, functions_in, in_library
from lemmas.language.large_terms import deep_recursion
from lemmas.language.looks import one_output
from lemmas.language.names import citation, import_line, python_name
from lemmas.language.printing import text
from proofs.tactics.context import Context, UnequalError, open_subterms
from proofs.tactics.facts import Fact, ProofError
from proofs.tactics.rewriting import unfolding
from proofs.tactics.step_values import offending_values

_MOST_LINES, _MOST_TERMS, _MOST_CLAIMS = 14, 6, 12
_BUDGET = 400  # the trials that advice may make, times the size of the step
_UNMET = "unmet condition of a cited fact"
_BACKWARD = {"have": "by", "algebra": "by_algebra", "nonlinear": "by_nonlinear"}


class StepError(Exception):
    """A step has failed, even with matching. Advice takes more queries, so it waits to be read."""

    _advice: Callable[[], list[str]]
    _goal: Term

    @cached_property
    def _lines(self) -> list[str]:
        with one_output(self._goal), deep_recursion():
            return [self.args[0], *self._advice()]

    def __str__(self) -> str:
        return "\n  ".join(self._lines)


class UnequalStepError(StepError, ProofError):
    """`algebra` was left with a remainder."""

    def __init__(self, error: UnequalError, attempt: Attempt) -> None:
        ProofError.__init__(self, "the two sides differ")
        self._goal = attempt.goal
        self._advice = partial(_describe_remainder, error.remainder, attempt)


class UnprovedStepError(StepError, UnprovedError):
    """z3 did not confirm a step."""

    def __init__(self, error: UnprovedError, attempt: Attempt) -> None:
        UnprovedError.__init__(self, error.query, error.verdict)
        self._goal = attempt.goal
        self._advice = partial(describe, error.query, error.verdict, attempt)


def gave_up(error: Exception) -> bool:
    """Whether z3 ran into its limit, so that another try would be as slow."""
    return isinstance(error, UnprovedError) and error.verdict == "unknown"


@cache
def _degree(t: Term) -> int:
    """An upper bound, for the term as a rational function of its atoms."""
    if t.constant is not None:
        return 0
    degrees = [_degree(arg) for arg in t.args] if t.op in FIELD_OPERATORS else [1]
    return sum(degrees) if t.op in ("*", "/") else max(degrees)


def _cited_as(entry: Claim | Function) -> str:
    if isinstance(entry, Function) and not in_library(DEFINED_IN.get(entry, "")):
        return python_name(entry) or entry.name
    return citation(entry)


def _row(terms: Sequence[Term]) -> str:
    more = f" and {len(terms) - _MOST_TERMS} more" if len(terms) > _MOST_TERMS else ""
    return ", ".join(map(text, terms[:_MOST_TERMS])) + more


def _sequent(query: Query) -> tuple[list[Term], Term]:
    """A nonlinear query has its facts inside its goal."""
    if query.nonlinear and not query.facts and query.goal.op == "implies":
        return conjuncts(query.goal.args[0]), query.goal.args[1]
    return [fact for fact in query.facts if not _is_congruence(fact)], query.goal


def _is_congruence(fact: Term) -> bool:
    """a = c ∧ b = d → a·b = c·d, which the tactics add and no reader needs."""
    if fact.op != "implies" or fact.args[1].op != "=":
        return False
    left, right = fact.args[1].args
    alike = left.op == right.op and left.op in ("*", "/")
    return alike and fact.args[0] is all_of(*map(Term.__eq__, left.args, right.args))


def _opaque(query: Query) -> dict[str, list[Term]]:
    """The terms whose meaning a query leaves out, by kind, and those of the goal first."""
    facts, goal = _sequent(query)
    terms = [t for t in open_subterms(goal, *facts) if t in query.rendered]
    unfolded = {f.args[0] for f in facts if f.op == "=" and _is_unfolding(f)}
    kinds = {
        "product": [t for t in terms if is_nonlinear(t) and not query.nonlinear],
        "call": [t for t in terms if t.op == "call" and t not in unfolded],
        "quantifier": [t for t in terms if t.op == "forall"],
        "integer": [t for t in terms if t.op in ("div", "mod") and query.nonlinear],
    }
    return {kind: found for kind, found in kinds.items() if found}


def _is_unfolding(equation: Term) -> bool:
    call = equation.args[0]
    return call.op == "call" and unfolding(call).conclusion is equation


def describe(query: Query, verdict: str, attempt: Attempt | None = None) -> list[str]:
    """The lines under the message of a query that failed."""
    facts, goal = _sequent(query)
    lines = [f"goal: {text(goal)}"]
    if attempt and attempt.goal is not goal:
        lines.append(f"on the way to: {text(attempt.goal)}")
    lines += [f"from: {text(fact)}" for fact in facts[:_MOST_LINES]]
    if len(facts) > _MOST_LINES:
        lines.append(f"from: {len(facts) - _MOST_LINES} more facts")
    if verdict != "sat":
        hint = "smaller steps, or by_combining: z3 gave up at its limit of work or of time"
        return [*lines, f"try: {hint}"]
    opaque = _opaque(query)
    if opaque:
        lines.append(f"treated as opaque: {_row([t for row in opaque.values() for t in row[:3]])}")
    unmet = attempt.unmet() if attempt else []
    lines += [f"{_UNMET}: {text(condition)}" for condition in unmet]
    if values := offending_values(query):
        lines.append(f"counterexample to the step: {', '.join(values)}")
    remedy = attempt.remedy(multiplies="product" in opaque or query.nonlinear) if attempt else None
    hints = [remedy] if remedy else _hints(opaque, goal, unmet, nonlinear=query.nonlinear)
    return [*lines, *(f"try: {hint}" for hint in hints)]


def _tidied(polynomial: Term) -> Term:
    """a + (−2)·b as a − 2·b."""
    if polynomial.op != "+":
        return polynomial
    rest, monomial, factors = _tidied(polynomial.args[0]), polynomial.args[1], list[Term]()
    while monomial.op == "*":
        monomial, factors = monomial.args[0], [monomial.args[1], *factors]
    if monomial.constant is None or monomial.constant > 0:
        return rest + polynomial.args[1]
    size = [] if factors and monomial.constant == -1 else [term(-monomial.constant)]
    return rest - reduce(Term.__mul__, [*size, *factors])


def _describe_remainder(remainder: Term, attempt: Attempt) -> list[str]:
    lines = [f"goal: {text(attempt.goal)}", f"left − right: {text(_tidied(remainder))}"]
    atoms = [t for t in RationalFunctions(remainder).atoms if t.op != "var"]
    if atoms:
        lines.append(f"treated as opaque: {_row(atoms)}")
    lines += [f"{_UNMET}: {text(condition)}" for condition in attempt.unmet()]
    if remedy := attempt.remedy(multiplies=True):
        return [*lines, f"try: {remedy}"]
    if conditions := [t.args[0] for t in atoms if t.op == "ite"]:
        return [*lines, f"try: goal.cases(...) on {text(conditions[0])}"]
    if calls := [t for t in atoms if t.op == "call"]:
        return [*lines, f"try: {_about_calls(calls)}"]
    return [*lines, "try: citing each equation that it needs, even one of the hypotheses"]


def _hints(
    opaque: dict[str, list[Term]], goal: Term, unmet: Sequence[Term], *, nonlinear: bool
) -> Iterator[str]:
    if unmet:
        yield "goal.apply(fact), which opens a goal for each condition of the fact"
    if "product" in opaque:
        yield "by_algebra for an equation, by_nonlinear for an inequality: `by` does not multiply"
    if "call" in opaque and not unmet:
        yield _about_calls(opaque["call"])
    if goal.op == "forall":
        yield "goal.show(formula), which fixes the quantified variable"
    elif goal.op == "not" and goal.args[0].op == "forall":
        yield "goal.exhibit(formula, witness)"
    elif "quantifier" in opaque and not unmet:
        yield "at(fact, q=...) for the instance of a quantified fact, or goal.obtain for a witness"
    if nonlinear:
        yield "goal.cases(...) or by_exhaustion(k), if it matters that a variable is an integer"
    if not opaque and not unmet and not nonlinear:
        yield "another hypothesis or fact, since nothing in this step was opaque"


def _about_calls(calls: Sequence[Term]) -> str:
    function = calls[0].value
    recursion = definition(function).decreasing is not None
    unfold = f"the call {text(calls[0])}" if recursion else _cited_as(function)
    return f"citing {unfold} to unfold it, a fact (seqalloc search {function.name}), or induction"


@dataclass(frozen=True, eq=False)
class Attempt:
    """A step that failed, with a context in which others can be tried."""

    name: str
    goal: Term
    facts: Sequence[Fact]
    instances: Sequence[Theorem]  # the cited facts, at the values that were tried
    context: Context
    root: Term | None

    def error(self, error: UnprovedError | UnequalError) -> StepError:
        if isinstance(error, UnprovedError):
            return UnprovedStepError(error, self)
        return UnequalStepError(error, self)

    def unmet(self) -> list[Term]:
        """For each conditional fact, the first of its conditions that does not follow."""
        facts: list[Fact] = [fact for fact in self.facts if isinstance(fact, Function)]
        facts += self.instances
        unmet: list[Term] = []
        for instance in self.instances:
            if instance.conclusion.op == "implies":
                conditions = conjuncts(instance.conclusion.args[0])
                unmet += islice((c for c in conditions if self._refusal("have", c, *facts)), 1)
        return list(dict.fromkeys(unmet))[:_MOST_TERMS]

    def remedy(self, *, multiplies: bool) -> str | None:
        """Another step that is seen to go through: a method, some definitions or a claim."""
        if self.name not in _BACKWARD:
            return None
        methods = ["have"]
        if self._is_small():
            methods += ["algebra"] if self.goal.op == "=" else []
            methods += ["nonlinear"] if multiplies else []
        # A trial costs more as the step grows, and is less likely to succeed.
        size = len(open_subterms(self.goal, *(t.conclusion for t in self.instances)))
        for extra in islice(self._additions(), max(3, _BUDGET // size)):
            for method in methods:
                if extra or method != self.name:
                    refusal = self._refusal(method, self.goal, *self.facts, *extra)
                    if refusal is None:
                        return self._wording(method, extra)
                    if gave_up(refusal):
                        return None
        return None

    def _is_small(self) -> bool:
        """Whether the methods that multiply are likely to answer at once."""
        terms = open_subterms(self.goal, *(t.conclusion for t in self.instances))
        unknowns = sum(t.op in ("var", "call", "apply") for t in terms)
        return unknowns <= 10 and len(terms) <= 80 and max(map(_degree, terms)) <= 6

    def _additions(self) -> Iterator[Sequence[Claim | Function]]:
        yield ()
        mentioned = functions_in(self.goal)
        cited = {fact for fact in self.facts if isinstance(fact, Claim | Function)}
        below = functions_in(*(definition(function).body for function in mentioned))
        groups = [*([function] for function in mentioned), mentioned, [*mentioned, *below]]
        new = (tuple(f for f in dict.fromkeys(group) if f not in cited) for group in groups)
        # At a large numeral a recursion would unfold for longer than advice is worth.
        calls = [t for t in subterms(self.goal) if t.op == "call"]
        if all(-30 <= (arg.constant or 0) <= 30 for call in calls for arg in call.args):
            yield from filter(None, dict.fromkeys(new))
        claims = [claim for claim in self._claims_about(mentioned) if claim not in cited]
        yield from ((claim,) for claim in claims[:_MOST_CLAIMS])

    def _claims_about(self, functions: Iterable[Function]) -> list[Claim]:
        """The library's claims on these functions, with those on little else first."""
        wanted, ranked = set(functions), []
        for claim in contents.claims() if wanted else ():
            own = set(functions_in(claim.then))
            if own & wanted and claim.recorded == "proved" and claim.statement is not self.root:
                size = sum(1 for _ in subterms(claim.body))
                ranked.append(((len(own - wanted), -len(own & wanted), size), claim))
        return [claim for _, claim in sorted(ranked, key=lambda pair: pair[0])]

    def _refusal(self, method: str, goal: Term, *facts: Fact) -> Exception | None:
        try:
            getattr(self.context, method)(goal, *facts)
        except Exception as error:  # Whatever a trial does, the first failure must be reported.
            return error
        return None

    def _wording(self, method: str, extra: Sequence[Claim | Function]) -> str:
        arguments = [*(["..."] if self.facts else []), *map(_cited_as, extra)]
        ours = (e for e in extra if isinstance(e, Claim) or in_library(DEFINED_IN.get(e, "")))
        imports = "".join(f"; {import_line(entry)}" for entry in ours)
        return f"{_BACKWARD[method]}({', '.join(arguments)}), which proves this step{imports}"
