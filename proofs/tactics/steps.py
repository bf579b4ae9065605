"""The forward steps as a proof calls them: when one fails, it looks for better instances.

A step that goes through as it is cited is left alone, so matching costs such a proof nothing.
"""

from collections.abc import Callable, Iterable, Iterator, Sequence
from functools import partial
from typing import TypeAlias

from lemmas.kernel import rules
from lemmas.kernel.rules import Theorem, UnprovedError
from lemmas.kernel.terms import Function, KernelError, Operand, Term
from lemmas.language import Claim
from lemmas.language.large_terms import deep_recursion, written_size
from proofs.tactics.advice import Attempt, StepError, gave_up
from proofs.tactics.context import Context, UnequalError
from proofs.tactics.facts import Fact, Instance, ProofError, formula, specialise
from proofs.tactics.matching import Pattern
from proofs.tactics.rewriting import Rewriter

Step: TypeAlias = Callable[..., Theorem]  # (context, goal, *facts)

# The most instances that a step is offered. The nonlinear method bears few unknowns.
_MOST = {"have": 40, "algebra": 16, "nonlinear": 6, "combine": 16}
_MOST_OF_ONE = 8
_LARGEST_GOAL = 1_000_000  # A query spells out a shared part each time.


def _fewest(attempt: Callable[..., Theorem], extra: Sequence[Theorem]) -> Theorem:
    """The attempt without the instances that it can spare, since each step is replayed."""
    theorem, kept = attempt(*extra), list(extra)
    for spare in reversed(extra if len(extra) > 1 else ()):
        rest = [other for other in kept if other is not spare]
        try:
            theorem, kept = attempt(*rest), rest
        except (KernelError, ProofError) as error:
            if gave_up(error):
                break
    return theorem


def _distinct(theorems: Iterable[Theorem]) -> list[Theorem]:
    return list({theorem.conclusion: theorem for theorem in theorems}.values())


class Steps(Context):
    """A context whose steps instantiate their facts by matching, and explain a failure."""

    def __init__(self, resolve: Callable[[Claim], Theorem], known: Iterable[Theorem] = ()) -> None:
        super().__init__(resolve, known)
        self._general: list[Claim] = []  # claims in force, at whatever values a step needs
        self._root: Term | None = None  # the statement that the whole proof is for

    def know(self, *facts: Fact) -> None:
        super().know(*facts)
        self._general = [*self._general, *(fact for fact in facts if isinstance(fact, Claim))]

    def have(self, goal: Term, *facts: Fact) -> Theorem:
        return self._step("have", Context.have, goal, facts)

    def algebra(self, goal: Term, *facts: Fact) -> Theorem:
        return self._step("algebra", Context.algebra, goal, facts)

    def nonlinear(self, goal: Term, *facts: Fact) -> Theorem:
        return self._step("nonlinear", Context.nonlinear, goal, facts)

    def combine(
        self, goal: Term, weighted: Sequence[tuple[Operand, Fact]], *facts: Fact
    ) -> Theorem:
        pairs = list(weighted) if isinstance(weighted, Iterable) else [weighted]
        if not all(isinstance(pair, tuple | list) and len(pair) == 2 for pair in pairs):
            raise ProofError("combine takes a list of pairs, such as [(weight, fact), ...]")

        def step(context: Context, goal: Term, *facts: Fact) -> Theorem:
            return context.combine(goal, pairs, *facts)

        return self._step("combine", step, goal, facts)

    def _plain(self) -> Context:
        plain = Context(self._resolve, self._known)
        plain._answers = self._answers
        return plain

    @deep_recursion()
    def _step(self, name: str, step: Step, goal: Term, facts: Sequence[Fact]) -> Theorem:
        if written_size(formula(goal)) > _LARGEST_GOAL:
            raise ProofError(
                f"written out, the goal has more than {_LARGEST_GOAL:,} symbols: "
                "state the recurrence with recursive(...), or name its steps with define(...)"
            )
        try:
            return step(self._plain(), goal, *facts)
        except StepError:  # A cited goal failed, and has said why.
            raise
        except (UnprovedError, UnequalError) as error:
            failure = error
        return self._retry(name, step, goal, facts, failure)

    def _retry(
        self,
        name: str,
        step: Step,
        goal: Term,
        facts: Sequence[Fact],
        failure: UnprovedError | UnequalError,
    ) -> Theorem:
        """The step with matched instances. If that fails too, the error shows the best of them."""
        fixed: list[Fact] = [fact for fact in facts if isinstance(fact, Function)]
        cited = [self._pattern(fact) for fact in facts if not isinstance(fact, Function)]
        shown = [pattern.instance() for pattern in cited]
        if name == "have":  # The goal may need a quantified formula as it stands.
            others = (fact for fact in facts if not isinstance(fact, Function))
            fixed += [
                pattern.theorem
                for fact, pattern in zip(others, cited, strict=True)
                if pattern.theorem.conclusion.op == "forall"
                and not isinstance(fact, Claim | Instance)
            ]
        attempt = partial(step, self._plain(), goal, *fixed)
        # A cited formula may have been proved only now, by matching.
        tried = [] if any(isinstance(f, Term) and f.op != "call" for f in facts) else [shown]
        for stage, offer in enumerate(self._offers(goal, fixed, cited, _MOST[name])):
            if gave_up(failure):
                break
            if any({t.conclusion for t in offer} == {t.conclusion for t in old} for old in tried):
                continue
            tried.append(offer)
            try:
                return _fewest(attempt, offer if name == "have" else self._met(offer, fixed))
            except (UnprovedError, UnequalError) as error:
                if stage == 0 or gave_up(error):
                    failure, shown = error, offer
        failed = Attempt(name, goal, facts, shown, self._rehearsal(), self._root)
        raise failed.error(failure) from None

    def _pattern(self, fact: Fact) -> Pattern:
        if isinstance(fact, Instance):
            general = self._source(fact)
            specialise(general, fact.values)  # Refuses a name that the fact does not have.
            return Pattern(general, fact.values)
        return Pattern(self.fact(fact))

    def _offers(
        self, goal: Term, facts: Sequence[Fact], cited: Sequence[Pattern], most: int
    ) -> Iterator[list[Theorem]]:
        """The best instance of each fact; then all that match; then those that match these too."""
        general = [t for t in self._known if t.conclusion.op == "forall"]
        patterns = [*cited, *map(Pattern, [*general, *map(self._resolve, self._general)])]
        own = [pattern.instance() for pattern in cited]
        unfolded = Rewriter([f for f in facts if isinstance(f, Function)], self._decider([]))
        goals = [goal, unfolded(goal)]
        goals += [equation.args[0] for equation in unfolded.support if equation.op == "="]
        around = [t.conclusion for t, p in zip(own, cited, strict=True) if not p.is_open]
        around += [t.conclusion for t in self._known]
        found = [pattern.matches(goals, around, _MOST_OF_ONE) for pattern in patterns]
        best = [row[0] for row in found if row]
        offer = _distinct([*best, *(t for t, row in zip(own, found, strict=False) if not row)])
        yield offer
        for again in (False, True):
            if again:
                around += [unfolded(t.conclusion) for row in found for t in row[:2]]
                found = [pattern.matches(goals, around, _MOST_OF_ONE) for pattern in patterns]
            ranked = (row[rank] for rank in range(_MOST_OF_ONE) for row in found if rank < len(row))
            offer = _distinct([*offer, *own, *ranked])[: most + len(own)]
            yield offer

    def _met(self, offer: Sequence[Theorem], fixed: Sequence[Fact]) -> list[Theorem]:
        """The conclusions of the instances whose conditions hold."""
        plain, met = self._plain(), []
        for theorem in offer:
            if theorem.conclusion.op != "implies":
                met.append(theorem)
                continue
            condition, conclusion = theorem.conclusion.args
            others = [other for other in offer if other is not theorem]
            for because in ([], others):
                try:
                    holds = _fewest(partial(plain.have, condition, *fixed), because)
                except UnprovedError:
                    continue
                met.append(rules.solve(conclusion, theorem, holds))
                break
        return met

    def _rehearsal(self) -> "Steps":
        """A copy in which to try out advice. It supposes a cited claim, so that no proof is run."""
        copy = Steps(lambda claim: rules.suppose(claim.statement), self._known)
        copy._general = self._general
        return copy
