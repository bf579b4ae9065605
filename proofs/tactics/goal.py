"""Backward steps: a statement to prove, split by cases or by induction into smaller ones."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Sequence

from lemmas.kernel import rules
from lemmas.kernel.logic import all_of, conjuncts, forall, implies
from lemmas.kernel.rules import Theorem
from lemmas.kernel.terms import INT, Function, Operand, Term, substitute, term
from lemmas.language import Claim
from lemmas.language.printing import text
from proofs.tactics.context import Context
from proofs.tactics.facts import Fact, ProofError, at, quantified
from proofs.tactics.rewriting import Rewriter


class Goal(Context):
    """∀ variables. given → conclusion, with the variables fixed and `given` in force."""

    ih: Theorem  # in the step of an induction: the induction hypothesis

    def __init__(
        self,
        statement: Term,
        resolve: Callable[[Claim], Theorem],
        known: Iterable[Theorem] = (),
        *,
        opened: bool = True,
    ) -> None:
        self.statement = statement
        self.variables, body = quantified(statement) if opened else ([], statement)
        conditional = opened and body.op == "implies"
        self._premise = body.args[0] if conditional else None
        self.conclusion = body.args[1] if conditional else body
        self.given = [rules.suppose(h) for h in conjuncts(body.args[0])] if conditional else []
        # A quantified variable hides an outer one of the same name, and what is known of it.
        own = set(self.variables)
        self._outer = [t for t in known if own.isdisjoint(all_of(t.conclusion, *t.hypotheses).free)]
        super().__init__(resolve, [*self._outer, *self.given])
        self._finish: Callable[[], Theorem] | None = None
        self._theorem: Theorem | None = None

    def theorem(self) -> Theorem:
        if self._finish is None:
            raise ProofError(f"a goal is left unproved\n  goal: {text(self.statement)}")
        self._theorem = self._theorem or self._finish()
        return self._theorem

    def _close(self, conclusion: Theorem) -> Theorem:
        if self._premise is not None:
            conclusion = rules.discharge(self._premise, conclusion)
        return rules.generalise(conclusion, *self.variables) if self.variables else conclusion

    def by(self, *facts: Fact) -> Theorem:
        """Finish with `have`."""
        self._theorem = self._close(self.have(self.conclusion, *facts))
        self._finish = self.theorem
        return self._theorem

    def finish_with(self, steps: Callable[[], object]) -> None:
        """Put off the steps that finish this goal until the goals they cite are finished."""

        def finish() -> Theorem:
            steps()
            return self.theorem()

        self._finish = finish

    def by_algebra(self, *facts: Fact) -> Theorem:
        return self.by(self.algebra(self.conclusion, *facts))

    def by_nonlinear(self, *facts: Fact) -> Theorem:
        return self.by(self.nonlinear(self.conclusion, *facts))

    def by_combining(self, weighted: Sequence[tuple[Operand, Fact]], *facts: Fact) -> Theorem:
        return self.by(self.combine(self.conclusion, weighted, *facts))

    def show(self, statement: Term) -> Goal:
        """A lemma on the way, to be cited once it is finished."""
        return Goal(statement, self._resolve, self._known)

    def lemma(self, statement: Term) -> Goal:
        """Like `show`, with no hypothesis in force, so that an induction may cite it."""
        return Goal(statement, self._resolve)

    def suffices(self, statement: Term, *facts: Fact) -> Goal:
        """A new goal, from which this one follows by `have` and the facts."""
        reduced = self.show(statement)
        self._finish = lambda: self._close(self.have(self.conclusion, reduced, *facts))
        return reduced

    def unfold(self, *functions: Function) -> Goal:
        """The same goal with some definitions written out."""
        return self.suffices(Rewriter(functions)(self.conclusion), *functions)

    def cases(self, *conditions: Term) -> list[Goal]:
        """The same conclusion under each condition. One condition means: it, then its negation."""
        conditions = conditions if len(conditions) > 1 else (conditions[0], ~conditions[0])
        branches = [self.show(implies(condition, self.conclusion)) for condition in conditions]
        self._finish = lambda: self._close(self.have(self.conclusion, *branches))
        return branches

    def obtain(self, witness: Term, existence: Fact) -> Goal:
        """From ∃x. P(x): the same conclusion, with P(witness) in force for a new variable."""
        theorem = self.use(existence)
        bound, negated = theorem.conclusion.args[0].args
        holds = substitute(negated.args[0], {bound: witness})
        rest = self.show(implies(holds, self.conclusion))

        def finish() -> Theorem:
            none = rules.solve(~holds, rest.theorem(), rules.suppose(~self.conclusion))
            absurd = rules.discharge(~self.conclusion, rules.generalise(none, witness))
            return self._close(rules.solve(self.conclusion, absurd, theorem))

        self._finish = finish
        return rest

    def exhibit(self, existence: Term, witness: Operand, *facts: Fact) -> Theorem:
        """∃x. P(x), from a witness for which `have` shows P."""
        none = existence.args[0]
        instance = rules.discharge(none, rules.instantiate(rules.suppose(none), witness))
        return self.have(existence, instance, *facts)

    def induction(
        self, on: Term, start: Operand = 0, *, element: Term | None = None
    ) -> tuple[Goal, Goal]:
        """The base and the step, each for all values of the other variables.

        Variables that occur in `start` stay fixed.
        The step goes from `on` to `on + 1`, or from the list `on` to `cons(element, on)`.
        """
        if on not in set(self.variables):
            raise ProofError(f"the goal does not quantify over {text(on)}")
        fixed = {on, *term(start).free}
        others = [v for v in self.variables if v not in fixed]
        formula = forall(others, quantified(self.statement)[1])
        principle = rules.induct(on, formula, start)
        (base_case, step_case), conclusion = (t := principle.conclusion).args[0].args, t.args[1]
        base = Goal(base_case, self._resolve, self._outer)
        if element is not None:
            step_case = forall(element, substitute(step_case.args[1], {step_case.args[0]: element}))
            if element in set(self.variables):
                raise ProofError(f"{text(element)} is taken: the new element needs its own name")
        frame = Goal(step_case, self._resolve, self._outer)
        # The hypothesis is cited by name, so that it does not crowd the steps that need none.
        in_force = [*frame._outer, *([rules.suppose(on >= term(start))] if on.sort == INT else [])]
        step = Goal(frame.conclusion, self._resolve, in_force)
        step.ih = (
            rules.solve(formula, *frame.given) if formula.op == "and" else rules.suppose(formula)
        )

        def finish() -> Theorem:
            general = rules.solve(
                conclusion, principle, base.theorem(), frame._close(step.theorem())
            )
            instance = rules.instantiate(general, on)
            if on.sort == INT:
                instance = self.have(formula, instance)
            return self._close(self.have(self.conclusion, at(instance)))

        self._finish = finish
        return base, step
