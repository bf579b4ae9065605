from lemmas.basics.lists import length, length_nonnegative
from lemmas.basics.sums import sum_of
from lemmas.language import Operand, Term, between, cons, forall, implies, lam
from lemmas.rankings import thinning
from lemmas.rankings.thinning import nothing_gone, one_more_gone, prospect, r, thinned
from lemmas.section_3.recursion import (
    a,
    u_bar,
    utility_on_other_turn,
    utility_on_own_turn,
    utility_reads_own_scores,
)
from lemmas.symbols import g, i, j, k, pi, q
from proofs.tactics import Goal, at, proves, termwise

NONNEGATIVE = at(length_nonnegative, xs=pi)


def scores(unread: Operand, left: Operand) -> Term:
    return lam(k, thinned(g, unread, left, k))


@proves(nothing_gone)
def all_left(goal: Goal) -> None:
    base, step = goal.induction(q)
    base.by()
    top, lower = step.cases(k == q + 1)
    top.by_algebra(thinned, k == q + 1)
    lower.by_algebra(thinned, step.ih)


@proves(one_more_gone)
def one_more(goal: Goal) -> None:
    base, step = goal.induction(q)
    base.by()
    on_top, below = step.cases(k == r)
    for case, known in ((on_top, k == r), (below, at(step.ih, r=r - 1))):
        full, sparse = case.cases(q == r)
        full.by_algebra(thinned, known, q == r)
        sparse.by_algebra(thinned, known, step.ih)


@proves(thinning.prospect_at_start)
def at_start(goal: Goal) -> None:
    size = length(pi)
    same = goal.show(forall(q, implies(between(1, q, size), scores(size, size)(q) == g(q))))
    same.by(at(nothing_gone, k=q, q=size))
    goal.by(at(utility_reads_own_scores, g=scores(size, size), h=g), same, prospect)


@proves(thinning.prospect_on_other_turn)
def other_turn(goal: Goal) -> None:
    size = length(pi)
    before, after = scores(q, size + 1), scores(q, size)
    mixed = lam(k, before(k) + k / (size + 1) * (before(k + 1) - before(k)))
    same = goal.show(forall(k, implies(between(1, k, size), mixed(k) == after(k))))
    same.by(at(one_more_gone, r=size))
    goal.by(
        at(utility_on_other_turn, g=before, p=size + 1),
        at(utility_reads_own_scores, g=mixed, h=after),
        same,
        prospect,
        length,
    )


@proves(thinning.prospect_on_own_turn)
def own_turn(goal: Goal) -> None:
    goal.know(NONNEGATIVE)
    now, taken, gone = scores(q, r), scores(q - 1, r - 1), scores(q - 1, r)
    later = goal.show(
        u_bar(now, pi, i) == r / q * u_bar(taken, pi, i) + (q - r) / q * u_bar(gone, pi, i)
    )
    sums = [sum_of(j, 1, length(pi), a(i, j, pi) * f(j)) for f in (now, taken, gone)]
    spelt = later.suffices(sums[0] == r / q * sums[1] + (q - r) / q * sums[2], u_bar)
    termwise(spelt, j).by_algebra(now(j))
    values = [
        prospect(g, q, cons(i, pi), i) == now(r) + u_bar(now, pi, i),
        prospect(g, q - 1, pi, i) == u_bar(taken, pi, i),
        prospect(g, q - 1, cons(i, pi), i) == gone(r) + u_bar(gone, pi, i),
    ]
    turns = [at(utility_on_own_turn, g=f, p=r) for f in (now, gone)]
    goal.by_algebra(*(goal.have(v, *turns, prospect, length) for v in values), later, now(r))
