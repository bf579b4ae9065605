from lemmas.appendix_a import recursion as claims
from lemmas.appendix_a.recursion import first_agent, later_agent, no_items, u, waiting
from lemmas.section_2.policies import alternating, borda, rotation
from lemmas.section_3.lemma_1 import u_borda
from lemmas.section_3.periodic import alternation_is_periodic, periodic
from lemmas.section_3.recursion import utility_without_items
from lemmas.symbols import i, n, p
from proofs.tactics import Goal, at, proves


@proves(no_items)
def none(goal: Goal) -> None:
    goal.by(at(utility_without_items, g=borda), u, u_borda, alternating, rotation)


@proves(claims.one_item)
def one(goal: Goal) -> None:
    first, later = goal.cases(i == 1)
    first.by(at(first_agent, p=1), at(no_items, i=n))
    later.by(at(later_agent, p=1), at(no_items, i=i - 1))


@proves(first_agent)
def first(goal: Goal) -> None:
    shorter = at(alternation_is_periodic, i=n, p=p - 1)
    goal.by(at(alternation_is_periodic, i=1), shorter, periodic(n, 0, p), u)


@proves(later_agent)
def later(goal: Goal) -> None:
    shorter = at(alternation_is_periodic, i=i - 1, p=p - 1)
    goal.by(alternation_is_periodic, shorter, periodic(n, i - 1, p), u)


@proves(waiting)
def telescopes(goal: Goal) -> None:
    base, step = goal.induction(i, 1)
    empty, rest = base.cases(p == 0)
    empty.by(at(no_items, i=1))
    rest.by_algebra()
    empty, *others = step.cases(p == 0, (p >= 1) & (p <= i), p > i)
    empty.by(at(no_items, i=i + 1))
    for other in others:
        other.by_algebra(at(later_agent, i=i + 1), at(step.ih, p=p - 1))


@proves(claims.decoupled_start)
def start(goal: Goal) -> None:
    goal.by(first_agent, at(waiting, i=n, p=p - 1))


@proves(claims.decoupled)
def decoupled(goal: Goal) -> None:
    goal.by(first_agent, at(waiting, i=n, p=p - 1))
