from lemmas.appendix_a.proposition_8 import proposition_8
from lemmas.appendix_a.recursion import u
from lemmas.appendix_c import free_ending as claims
from lemmas.appendix_c.free_ending import full_rounds
from lemmas.basics.lists import length, length_nonnegative
from lemmas.language import NIL, between, forall, implies, insert, ite, member
from lemmas.section_2.policies import borda
from lemmas.section_3.balanced import (
    NOBODY,
    S,
    headcount,
    headcount_of_everybody,
    headcount_with_one_more,
    in_rounds,
    members_of_everybody,
    r,
)
from lemmas.section_3.lemma_1 import lemma_1, u_borda
from lemmas.section_3.periodic import (
    alternation_is_periodic,
    earlier_turn_helps,
    extra_turn_helps,
    periodic,
)
from lemmas.section_3.recursion import utility_without_items
from lemmas.symbols import i, j, n, pi
from proofs.appendix_a.corollary_2 import summed_over_agents
from proofs.section_3.periodic import scaling
from proofs.tactics import Goal, at, proves


@proves(claims.free_ending_is_wider)
def wider(goal: Goal) -> None:
    base, step = goal.induction(pi, element=j)
    base.by(full_rounds)
    next_round, same_round = at(step.ih, r=0, S=NOBODY), at(step.ih, r=r + 1, S=insert(j, S))
    step.by(next_round, same_round, in_rounds, full_rounds)


@proves(claims.free_ending_utility)
def utility(goal: Goal) -> None:
    # At worst she has the last turn of each round in which she has not yet picked.
    wait = ite(member(i, S), 2 * n - r - 1, n - r - 1)
    state = between(1, i, n) & between(0, r, n - 1) & full_rounds(n, r, S, pi)
    worst = goal.lemma(
        forall([n, i, r, S, pi], implies(state, periodic(n, wait, length(pi)) <= u_borda(pi, i)))
    )
    base, step = worst.induction(pi, element=j)
    base.by(at(utility_without_items, g=borda), periodic(n, wait, length(NIL)), u_borda, length)
    size = length(pi) + 1
    step.know(at(length_nonnegative, xs=pi), at(lemma_1, p=size))
    rest = periodic(n, ite(i == j, 2 * n - r - 2, wait - 1), length(pi))
    afterwards = step.have(
        (rest <= u_borda(pi, i)) & ((i == j) | (wait >= 1)),
        at(step.ih, r=0, S=NOBODY),
        at(step.ih, r=r + 1, S=insert(j, S)),
        members_of_everybody,
        full_rounds,
    )
    own, other = step.cases(i == j)
    helps = [at(fact, d=wait, p=size) for fact in (extra_turn_helps, earlier_turn_helps)]
    own.by(afterwards, *helps, length)
    scaled = at(scaling(goal), p=size, x=rest, y=u_borda(pi, i))
    other.by(afterwards, scaled, periodic(n, wait, size), length)
    goal.by(
        at(worst, r=0, S=NOBODY), at(alternation_is_periodic, i=n), at(length_nonnegative, xs=pi)
    )


@proves(claims.free_ending_welfare)
def welfare(goal: Goal) -> None:
    goal.know(at(length_nonnegative, xs=pi))
    each = claims.free_ending_utility, at(proposition_8, i=n), u
    goal.by(summed_over_agents(goal, pi, -1, *each))


@proves(claims.one_turn_each)
def one_turn(goal: Goal) -> None:
    # A turn adds at most one agent, so a round that falls behind cannot catch up.
    state = between(0, r, n - 1) & in_rounds(n, r, S, pi)
    on_course = goal.lemma(forall([n, r, S, pi], implies(state, headcount(n, S) >= r)))
    base, step = on_course.induction(pi, element=j)
    base.by(in_rounds)
    counts = headcount_with_one_more, at(headcount_of_everybody, r=n)
    step.by(at(step.ih, r=r + 1, S=insert(j, S)), *counts, in_rounds)
    goal.by(at(on_course, r=r + 1, S=insert(j, S)), *counts, in_rounds)
