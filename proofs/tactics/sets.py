"""Equality of sets, and going into and out of an image."""

from functools import cache

from lemmas.kernel.logic import empty, forall, implies, insert, ite, member
from lemmas.kernel.rules import Theorem, extensionality, instantiate, membership, suppose
from lemmas.kernel.terms import Sort, Term, make, variable
from proofs.tactics.goal import Goal


def image_holds(goal: Goal, mapped: Term, element: Term) -> Theorem:
    """x ∈ S → f(x) ∈ image(f, S)."""
    function, source = mapped.args
    meaning = membership(function(element), mapped)
    inside = goal.lemma(implies(member(element, source), member(function(element), mapped)))
    return inside.by(meaning, inside.exhibit(meaning.conclusion.args[1], element))


def preimage(goal: Goal, mapped: Term, element: Term, witness: Term) -> Goal:
    """Where y ∈ image(f, S) is in force: the same goal, with witness ∈ S and y = f(witness)."""
    meaning = membership(element, mapped)
    return goal.obtain(witness, goal.have(meaning.conclusion.args[1], meaning))


def same_elements(goal: Goal, element: Term) -> tuple[Goal, Goal]:
    """An equation S = T between sets, as x ∈ S → x ∈ T and x ∈ T → x ∈ S."""
    left, right = goal.conclusion.args
    law = extensionality(left, right)
    same = forall(element, member(element, left) == member(element, right))
    inside, outside = (
        goal.show(forall(element, implies(member(element, a), member(element, b))))
        for a, b in ((left, right), (right, left))
    )
    goal.finish_with(lambda: goal.by(law, goal.show(same).by(inside, outside)), inside, outside)
    return inside, outside


def set_unfolding(t: Term) -> Theorem:
    """One step of `remove`, `union` or `image` along a set that is written element by element."""
    other, chain = t.args[::-1] if t.op == "union" else t.args
    return instantiate(_set_law(t.op, other.sort, chain.sort, chain.op), other, *chain.args)


@cache
def _set_law(op: str, other_sort: Sort, sort: Sort, constructor: str) -> Theorem:
    other, rest = variable("other", other_sort), variable("rest", sort)
    x, z = variable("x", sort.args[0]), variable("z", sort.args[0])

    def of(chain: Term) -> Term:
        return make(op, chain, other) if op == "union" else make(op, other, chain)

    if constructor == "empty":
        left, bound = of(empty(sort)), [other]
        right = other if op == "union" else empty(left.sort)
    else:
        left, bound = of(insert(x, rest)), [other, x, rest]
        right = insert(other(x) if op == "image" else x, of(rest))
        right = ite(x == other, of(rest), right) if op == "remove" else right
    goal = Goal(forall(bound, left == right), lambda claim: suppose(claim.statement))
    y = variable("y", left.sort.args[0])
    inside, outside = same_elements(goal, y)
    if op == "image":
        inside = preimage(inside, left, y, z)
    if op == "image" and constructor == "insert":
        inside.by(image_holds(goal, of(rest), z))
        new, old = outside.cases(y == other(x))
        new.by(image_holds(goal, left, x))
        preimage(old, of(rest), y, z).by(image_holds(goal, left, z))
    else:
        inside.by()
        outside.by()
    return goal.theorem()
