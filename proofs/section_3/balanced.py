from lemmas.appendix_a.proposition_8 import proposition_8
from lemmas.appendix_a.recursion import u
from lemmas.appendix_c.free_ending import free_ending_is_wider, free_ending_utility, one_turn_each
from lemmas.basics.lists import length, length_nonnegative
from lemmas.basics.sums import total
from lemmas.language import between, forall, implies, insert, ite, member
from lemmas.section_2.policies import alternating, alternating_is_policy, borda, rotation
from lemmas.section_3 import balanced as claims
from lemmas.section_3.balanced import (
    NOBODY,
    S,
    everybody,
    headcount,
    headcount_of_everybody,
    in_rounds,
    is_balanced,
    members_of_everybody,
    r,
)
from lemmas.section_3.lemma_1 import lemma_1, u_borda
from lemmas.section_3.lemma_2 import lemma_2
from lemmas.section_3.periodic import alternation_is_periodic, periodic, periodic_range
from lemmas.section_3.recursion import utility_without_items
from lemmas.symbols import i, j, n, p, pi
from proofs.appendix_a.corollary_2 import summed_over_agents
from proofs.section_3.periodic import exchange, scaling
from proofs.tactics import Goal, at, proves

NONNEGATIVE = at(length_nonnegative, xs=pi)


@proves(members_of_everybody)
def members(goal: Goal) -> None:
    base, step = goal.induction(n)
    base.by(everybody)
    step.by(step.ih, everybody)


@proves(headcount_of_everybody)
def count_everybody(goal: Goal) -> None:
    counted = headcount(n, everybody(r)) == ite(r <= n, r, n)
    smaller = goal.lemma(forall([n, r], implies((n >= 0) & (r >= 0), counted)))
    base, step = smaller.induction(n)
    base.by(headcount, total)
    step.by(step.ih, at(members_of_everybody, n=r, i=n + 1), headcount, total)
    goal.by(smaller)


@proves(claims.headcount_with_one_more)
def count_one_more(goal: Goal) -> None:
    base, step = goal.induction(n)
    base.by(headcount, total)
    step.by(step.ih, headcount, total)


@proves(claims.alternating_is_balanced)
def alternation(goal: Goal) -> None:
    resumed = in_rounds(n, r, everybody(r), rotation(n, r + 1, p))
    midway = goal.lemma(forall([n, r, p], implies(between(0, r, n - 1) & (p >= 0), resumed)))
    base, step = midway.induction(p)
    base.by(headcount_of_everybody, in_rounds, rotation)
    step.by(at(step.ih, r=0), at(step.ih, r=r + 1), in_rounds, rotation, everybody)
    goal.by(at(midway, r=0), alternating_is_policy, is_balanced, alternating, everybody)


@proves(claims.balanced_between)
def first_and_last(goal: Goal) -> None:
    # At best she has the next turn that is open to her, and the first of every later round.
    size = length(pi)
    at_once = ite(size <= 0, 0, size + periodic(n, n - r - 1, size - 1))
    most = ite(member(i, S), periodic(n, n - r, size), at_once)
    state = between(1, i, n) & between(0, r, n - 1) & (headcount(n, S) == r)
    best = goal.lemma(
        forall([n, i, r, S, pi], implies(state & in_rounds(n, r, S, pi), u_borda(pi, i) <= most))
    )
    base, step = best.induction(pi, element=j)
    base.by(at(utility_without_items, g=borda), periodic, u_borda, length)
    step.know(NONNEGATIVE, at(lemma_1, p=size + 1), one_turn_each)
    same_round = at(step.ih, r=r + 1, S=insert(j, S))
    picked, waiting = step.cases(member(i, insert(j, S)))
    rest = periodic(n, n - r - 1, size)
    afterwards = picked.have(
        u_borda(pi, i) <= rest,
        same_round,
        at(step.ih, r=0, S=NOBODY),
        at(headcount_of_everybody, r=0),
        periodic(n, 0, size),
        in_rounds,
        everybody,
    )
    scaled = at(scaling(goal), p=size + 1, x=u_borda(pi, i), y=rest)
    picked.by(afterwards, scaled, periodic(n, n - r, size + 1), length)
    waiting.by(
        same_round,
        members_of_everybody,
        scaled,
        at(exchange(goal), p=size + 1, x=u_borda(pi, i), y=periodic(n, n - r - 2, size - 1)),
        at(periodic_range, d=n - r - 2, p=size - 1),
        rest,
        in_rounds,
        length,
    )
    goal.by(
        at(best, r=0, S=NOBODY),
        at(headcount_of_everybody, r=0),
        at(alternation_is_periodic, i=1),
        periodic(n, 0, p),
        at(free_ending_is_wider, r=0, S=NOBODY),
        free_ending_utility,
        NONNEGATIVE,
        is_balanced,
        everybody,
    )


@proves(claims.balanced_utility)
def utility(goal: Goal) -> None:
    ends = (at(proposition_8, i=agent) for agent in (1, n))
    goal.by(claims.balanced_between, *ends, NONNEGATIVE, u)


@proves(claims.balanced_welfare)
def welfare(goal: Goal) -> None:
    goal.by(*(summed_over_agents(goal, pi, sign, claims.balanced_utility) for sign in (-1, 1)))


@proves(claims.balanced_policies)
def means(goal: Goal) -> None:
    goal.by(
        claims.balanced_between,
        claims.balanced_utility,
        at(lemma_2, g=borda),
        *(at(lemma_2, g=borda, pi=alternating(n, p), i=agent) for agent in (1, n)),
        alternating_is_policy,
        NONNEGATIVE,
        is_balanced,
        u_borda,
    )
