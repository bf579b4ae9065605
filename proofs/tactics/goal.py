"""Backward steps: a statement to prove, split by cases or by induction into smaller ones."""

from __future__ import annotations

from bisect import bisect_left
from collections.abc import Callable, Iterable, Sequence
from contextlib import suppress
from functools import partial

from lemmas.kernel import rules
from lemmas.kernel.logic import all_of, conjuncts, forall, implies
from lemmas.kernel.rules import Theorem, UnprovedError
from lemmas.kernel.smt import is_nonlinear
from lemmas.kernel.terms import (
    INT,
    Function,
    KernelError,
    Operand,
    Term,
    substitute,
    subterms,
    term,
)
from lemmas.language import Claim
from lemmas.language.display import theorem_latex, typeset
from lemmas.language.large_terms import deep_recursion
from lemmas.language.printing import text
from proofs.tactics import goal_text
from proofs.tactics.facts import Fact, ProofError, at, formula, quantified
from proofs.tactics.rewriting import Rewriter
from proofs.tactics.steps import Steps

_FARTHEST = 200  # the largest value, up or down, that `by_exhaustion` goes to


class Goal(Steps):
    """∀ variables. given → conclusion, with the variables fixed and `given` in force."""

    ih: Theorem  # in the step of an induction: the induction hypothesis

    @deep_recursion()
    def __init__(
        self,
        statement: Term,
        resolve: Callable[[Claim], Theorem],
        known: Iterable[Theorem] = (),
        *,
        opened: bool = True,
    ) -> None:
        self.statement = formula(statement)
        self.variables, body = quantified(statement) if opened else ([], statement)
        conditional = opened and body.op == "implies"
        self._premise = body.args[0] if conditional else None
        self.conclusion = body.args[1] if conditional else body
        self.given = [rules.suppose(h) for h in conjuncts(body.args[0])] if conditional else []
        # A quantified variable hides an outer one of the same name, and what is known of it.
        own = set(self.variables)
        self._outer = [t for t in known if own.isdisjoint(all_of(t.conclusion, *t.hypotheses).free)]
        super().__init__(resolve, [*self._outer, *self.given])
        self._root = statement
        self._finish: Callable[[], Theorem] | None = None
        self._parts: Sequence[Goal] = ()  # the goals that `_finish` waits for
        self._theorem: Theorem | None = None

    @deep_recursion()
    def theorem(self) -> Theorem:
        if self._finish is None:
            raise ProofError(f"a goal is left unproved\n  goal: {text(self.statement)}")
        self._theorem = self._theorem or self._finish()
        return self._theorem

    def remaining(self) -> list[Goal]:
        """The goals still to be proved for this one: itself, if no step has been taken."""
        if self._theorem is not None:
            return []
        return [g for part in self._parts for g in part.remaining()] if self._finish else [self]

    def __repr__(self) -> str:
        if left := self.remaining():
            return goal_text.as_text([g._sequent() for g in left], counted=left != [self])
        try:
            return f"proved: {self.theorem()!r}"
        except (KernelError, ProofError) as error:
            return f"its parts are proved, but not the goal from them: {error}"

    def _repr_latex_(self) -> str | None:
        if left := self.remaining():
            return goal_text.as_latex([g._sequent() for g in left], counted=left != [self])
        try:
            theorem = self.theorem()
        except (KernelError, ProofError):
            return None
        return typeset(rf"\textbf{{proved: }} {theorem_latex(theorem)}")

    def _sequent(self) -> goal_text.Sequent:
        known = list(dict.fromkeys(theorem.conclusion for theorem in self._known))
        ih = self.ih.conclusion if hasattr(self, "ih") else None
        return goal_text.Sequent(known, ih, self.conclusion)

    def _open(self, statement: Term, known: Iterable[Theorem]) -> Goal:
        goal = Goal(statement, self._resolve, known)
        goal._general, goal._root, goal._answers = self._general, self._root, self._answers
        return goal

    def _close(self, conclusion: Theorem) -> Theorem:
        if self._premise is not None:
            conclusion = rules.discharge(self._premise, conclusion)
        return rules.generalise(conclusion, *self.variables) if self.variables else conclusion

    def by(self, *facts: Fact) -> Theorem:
        """Finish with `have`."""
        self._theorem = self._close(self.have(self.conclusion, *facts))
        self._finish = self.theorem
        return self._theorem

    def finish_with(self, steps: Callable[[], object], *parts: Goal) -> None:
        """Put off the steps that finish this goal until the parts that they cite are finished."""

        def finish() -> Theorem:
            steps()
            return self.theorem()

        self._finish, self._parts = finish, parts

    def by_algebra(self, *facts: Fact) -> Theorem:
        return self.by(self.algebra(self.conclusion, *facts))

    def by_nonlinear(self, *facts: Fact) -> Theorem:
        return self.by(self.nonlinear(self.conclusion, *facts))

    def by_combining(self, weighted: Sequence[tuple[Operand, Fact]], *facts: Fact) -> Theorem:
        return self.by(self.combine(self.conclusion, weighted, *facts))

    @deep_recursion()
    def by_exhaustion(self, on: Term, *facts: Fact) -> Theorem:
        """Finish with `have` at each value of an integer that the hypotheses confine.

        >>> from seqalloc.prover import between, claim, k, open_goal
        >>> few = claim("few-squares", given=[between(0, k, 3)], then=k * k <= 3 * k)
        >>> open_goal(few).by_exhaustion(k)
        ⊢ ∀k ∈ ℤ. 0 ≤ k ≤ 3 → k² ≤ 3·k
        """
        if not isinstance(on, Term) or on.op != "var" or on.sort != INT:
            raise ProofError(f"by_exhaustion goes through an integer variable, not {on!r:.60}")
        cited = [fact for fact in facts if not isinstance(fact, Function)]
        values = self._values_of(on, cited)
        if values is None:
            raise ProofError(f"the hypotheses do not keep {text(on)} within ±{_FARTHEST}")
        cases = []
        for value in values:
            rewriter = Rewriter([fact for fact in facts if isinstance(fact, Function)])
            rewriter.add_rule(on, term(value))
            rewriter(self.conclusion)
            case = self.show(implies(on == value, self.conclusion))
            cases.append(case.by(*cited, *rewriter.support.values()))
        return self.by(*cases, *cited)

    def _values_of(self, v: Term, facts: Sequence[Fact]) -> range | None:
        steps = range(-_FARTHEST, _FARTHEST + 1)
        if not self._follows((v >= -_FARTHEST) & (v <= _FARTHEST), facts):
            return None
        high = steps[bisect_left(steps, True, key=lambda c: self._follows(v <= c, facts))]
        low = -steps[bisect_left(steps, True, key=lambda c: self._follows(v >= -c, facts))]
        return range(low, high + 1)

    def _follows(self, statement: Term, facts: Sequence[Fact]) -> bool:
        try:
            self.have(statement, *facts)
        except UnprovedError:
            return False
        return True

    @deep_recursion()
    def apply(self, fact: Fact, *because: Fact) -> list[Goal]:
        """Reduce the goal to the conditions of a fact whose conclusion matches it.

        Returns the conditions that no routine step proves. If there are none, the goal is proved.

        >>> from seqalloc.prover import claim, gamma, m, named, open_goal
        >>> open_goal(claim("any-m", then=gamma(2 * m) > 0)).apply(named("gamma-at-least-one"))
        [⊢ 2·m ≥ 1]
        """
        pattern = self._pattern(fact)
        in_force = [theorem.conclusion for theorem in self._known]
        for instance in (*pattern.matches([self.conclusion], in_force, 4), pattern.instance()):
            conditional = instance.conclusion.op == "implies"
            conclusion = instance.conclusion.args[1] if conditional else instance.conclusion
            if self._follows(implies(conclusion, self.conclusion), because):
                break
        else:
            raise ProofError(
                "the conclusion of the fact does not give the goal"
                f"\n  goal: {text(self.conclusion)}\n  fact: {text(conclusion)}"
            )
        conditions = conjuncts(instance.conclusion.args[0]) if conditional else []
        sides = [self.show(c) for c in conditions if not self._follows(c, because)]
        left = [side for side in sides if not side._by_routine(because)]
        self.finish_with(lambda: self.by(instance, *sides, *because), *left)
        if not left:
            self.theorem()
        return left

    def _by_routine(self, facts: Sequence[Fact]) -> bool:
        steps: list[Callable[..., Theorem]] = [self.by]
        steps += [partial(self.by_exhaustion, v) for v in self.variables if v.sort == INT]
        if any(map(is_nonlinear, subterms(self.conclusion))):
            steps.append(self.by_nonlinear)
        for step in steps:
            with suppress(UnprovedError, ProofError):
                step(*facts)
                return True
        return False

    def show(self, statement: Term) -> Goal:
        """A lemma on the way, to be cited once it is finished."""
        goal = self._open(statement, self._known)
        if hasattr(self, "ih") and not goal.variables:
            goal.ih = self.ih
        return goal

    def lemma(self, statement: Term) -> Goal:
        """Like `show`, with no hypothesis in force, so that an induction may cite it."""
        return self._open(statement, ())

    def suffices(self, statement: Term, *facts: Fact) -> Goal:
        """A new goal, from which this one follows by `have` and the facts."""
        reduced = self.show(statement)
        self._finish = lambda: self._close(self.have(self.conclusion, reduced, *facts))
        self._parts = [reduced]
        return reduced

    @deep_recursion()
    def unfold(self, *functions: Function) -> Goal:
        """The same goal with some definitions written out."""
        for function in functions:
            if not isinstance(function, Function):
                name = getattr(function, "__name__", None) or f"{function!r:.60}"
                raise ProofError(f"unfold takes defined functions, such as gamma, and not {name}")
        return self.suffices(Rewriter(functions)(self.conclusion), *functions)

    def cases(self, *conditions: Term) -> list[Goal]:
        """The same conclusion under each condition. One condition means: it, then its negation."""
        if not conditions:
            raise ProofError("cases needs a condition, as in goal.cases(k == 0)")
        conditions = tuple(map(formula, conditions))
        conditions = conditions if len(conditions) > 1 else (conditions[0], ~conditions[0])
        branches = [self.show(implies(condition, self.conclusion)) for condition in conditions]
        self._finish = lambda: self._close(self.have(self.conclusion, *branches))
        self._parts = branches
        return branches

    def obtain(self, witness: Term, existence: Fact) -> Goal:
        """From ∃x. P(x): the same conclusion, with P(witness) in force for a new variable."""
        theorem = self.use(existence)
        bound, negated = _denied(theorem.conclusion).args
        holds = substitute(negated.args[0], {bound: witness})
        rest = self.show(implies(holds, self.conclusion))

        def finish() -> Theorem:
            none = rules.solve(~holds, rest.theorem(), rules.suppose(~self.conclusion))
            absurd = rules.discharge(~self.conclusion, rules.generalise(none, witness))
            return self._close(rules.solve(self.conclusion, absurd, theorem))

        self._finish, self._parts = finish, [rest]
        return rest

    def exhibit(
        self, existence: Term, witness: Operand | tuple[Operand, ...], *facts: Fact
    ) -> Theorem:
        """∃x. P(x), from a witness for which `have` shows P. For ¬∀x y. P(x, y), from a tuple."""
        none = _denied(formula(existence))
        values = witness if isinstance(witness, tuple) else (witness,)
        instance = rules.discharge(none, rules.instantiate(rules.suppose(none), *values))
        return self.have(existence, instance, *facts)

    def induction(
        self, on: Term, start: Operand = 0, *, element: Term | None = None
    ) -> tuple[Goal, Goal]:
        """The base and the step, each for all values of the other variables.

        Variables that occur in `start` stay fixed.
        The step goes from `on` to `on + 1`, or from the list `on` to `cons(element, on)`.
        """
        if not isinstance(on, Term) or on not in set(self.variables):
            names = ", ".join(map(text, self.variables)) or "nothing"
            raise ProofError(f"the goal does not quantify over {on!r:.60}, but over {names}")
        fixed = {on, *term(start).free}
        others = [v for v in self.variables if v not in fixed]
        motive = forall(others, quantified(self.statement)[1])
        principle = rules.induct(on, motive, start)
        (base_case, step_case), conclusion = (t := principle.conclusion).args[0].args, t.args[1]
        base = self._open(base_case, self._outer)
        if element is not None:
            step_case = forall(element, substitute(step_case.args[1], {step_case.args[0]: element}))
            if element in set(self.variables):
                raise ProofError(f"{text(element)} is taken: the new element needs its own name")
        frame = Goal(step_case, self._resolve, self._outer)
        # The hypothesis is cited by name, so that it does not crowd the steps that need none.
        in_force = [*frame._outer, *([rules.suppose(on >= term(start))] if on.sort == INT else [])]
        step = self._open(frame.conclusion, in_force)
        step.ih = rules.solve(motive, *frame.given) if motive.op == "and" else rules.suppose(motive)

        def finish() -> Theorem:
            general = rules.solve(
                conclusion, principle, base.theorem(), frame._close(step.theorem())
            )
            instance = rules.instantiate(general, on)
            if on.sort == INT:
                instance = self.have(motive, instance)
            return self._close(self.have(self.conclusion, at(instance)))

        self._finish, self._parts = finish, [base, step]
        return base, step


def _denied(existence: Term) -> Term:
    """∀x. ¬P(x), from ∃x. P(x)."""
    if existence.op != "not" or existence.args[0].op != "forall":
        raise ProofError(f"an existence, exists(x, ...), is needed here, not {text(existence)}")
    return existence.args[0]
