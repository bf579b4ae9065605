"""Comparing sums term by term."""

from lemmas.basics.sums import total
from lemmas.kernel.logic import forall, implies, ite
from lemmas.kernel.rational import RationalFunctions
from lemmas.kernel.terms import COMPARISONS, Term, fresh
from lemmas.language import between
from lemmas.language.large_terms import deep_recursion
from lemmas.language.printing import text
from proofs.tactics.context import gap
from proofs.tactics.facts import ProofError, at
from proofs.tactics.goal import Goal
from proofs.tactics.rewriting import with_atoms


@deep_recursion()
def termwise(goal: Goal, index: Term) -> Goal:
    """Reduce =, ≤ or ≥ between linear combinations of sums over one range to their summands.

    The new goal is the same relation with each sum replaced by its summand at `index`.
    """
    relation = goal.conclusion
    if relation.op not in ("=", *COMPARISONS):
        raise ProofError(f"termwise is for =, ≤ or ≥ between sums, not for {text(relation)}")
    atoms = RationalFunctions(*relation.args).atoms
    sums = [t for t in atoms if t.op == "call" and t.value is total]
    if len({tuple(map(id, s.args[1:])) for s in sums}) != 1:
        raise ProofError(f"termwise needs sums with the very same limits: {text(relation)}")
    if index in set(relation.free):
        raise ProofError(f"the index {text(index)} is free in the goal")
    _, low, high = sums[0].args
    summands = with_atoms(relation, {s: s.args[0](index) for s in sums})
    pointwise = goal.show(forall(index, implies(between(low, index, high), summands)))
    top = fresh(index, relation, index, *(known.conclusion for known in goal._known))

    def partial(upto: Term) -> Term:
        return with_atoms(relation, {s: total(s.args[0], low, upto) for s in sums})

    def finish() -> None:
        start = ite(high < low, high, low - 1)
        every = goal.show(forall(top, implies(between(start, top, high), partial(top))))
        base, step = every.induction(top, start)
        base.by(
            base.algebra(gap(partial(start)) == 0, *(total(s.args[0], low, start) for s in sums))
        )
        last = step.use(at(pointwise, **{index.value: top + 1}))
        grown = gap(partial(top + 1)) == gap(partial(top)) + gap(last.conclusion)
        step.by(step.algebra(grown, *(total(s.args[0], low, top + 1) for s in sums)), step.ih, last)
        goal.by(at(every, **{top.value: high}))

    goal.finish_with(finish, pointwise)
    return pointwise
