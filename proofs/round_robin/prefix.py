from lemmas.basics.lists import length, length_nonnegative
from lemmas.basics.sums import total
from lemmas.language import NIL, Operand, Term, between, cons, forall, head, implies, ite, lam, tail
from lemmas.round_robin import prefix
from lemmas.round_robin.fold import fold_lemma, folded, folded_policy, leader, reassign
from lemmas.round_robin.picks import descends, picks, picks_descend, utility_of_picks
from lemmas.round_robin.prefix import ahead, mover, mover_is_an_agent, scores, wait, welfare_to_come
from lemmas.round_robin.scores import (
    D,
    L,
    cone_shrinks,
    minus,
    r,
    rising,
    turn_keeps_cone,
    turn_keeps_hypotheses,
)
from lemmas.section_2.policies import is_policy, rotation, rotation_is_policy
from lemmas.section_3.recursion import u_bar, utility_on_other_turn, utility_on_own_turn
from lemmas.symbols import g, h, i, j, k, m, n, p, pi
from proofs.round_robin.pointwise import in_cone, show_sign, values
from proofs.tactics import Fact, Goal, Theorem, at, proves


@proves(prefix.ahead_at_the_start)
def start(goal: Goal) -> None:
    zero, signs = minus(g, g), []
    for scoring, items in ((zero, r), (L(zero), r - 1)):
        sign, each = show_sign(goal, scoring, items)
        value = each.conclusion.args[0]
        each.by(each.algebra(value == 0, *values(value)))
        signs.append(sign)
    one_turn = in_cone(goal, minus(D(r, g), g), r - 1, [(1 / r, L(g))], goal.nonlinear(1 / r >= 0))
    goal.by(ahead(g, g, r), rising(zero, r), *signs, one_turn)


@proves(prefix.ahead_after_a_turn)
def after_a_turn(goal: Goal) -> None:
    g_after, h_after = D(r + 1, g), D(r + 1, h)
    lead, lag = D(r + 1, minus(g, h)), D(r + 1, minus(h_after, g))
    weight = 1 / r - 1 / (r + 1)  # D_r = D_(r+1) + weight·L
    positive = goal.nonlinear(weight >= 0)
    cones: list[Fact] = [
        ahead(g, h, r + 1),
        at(turn_keeps_cone, s=r + 1, h=minus(g, h)),
        at(turn_keeps_cone, s=r + 1, h=minus(h_after, g), r=r - 1),
        *(at(turn_keeps_hypotheses, s=r + 1, h=own, r=r - 1) for own in (g, h)),
        *(at(cone_shrinks, h=scoring) for scoring in (lead, L(g))),
        positive,
    ]
    goal.by(
        ahead(g_after, h_after, r),
        ahead(h_after, g, r),
        *cones,
        in_cone(goal, minus(g_after, h_after), r, [(1, lead)], *cones),
        in_cone(
            goal, minus(D(r, h_after), g_after), r - 1, [(1, lag), (weight, L(h_after))], *cones
        ),
        in_cone(goal, minus(D(r, g), h_after), r - 1, [(1, lead), (weight, L(g))], *cones),
    )


@proves(mover_is_an_agent)
def agent(goal: Goal) -> None:
    base, step = goal.induction(m)
    base.by(mover)
    step.by(step.ih, mover)


def _scores(agent: Operand, turns: Operand = m) -> Term:
    return scores(n, g, p, turns, agent)


@proves(prefix.queue_is_ordered)
def ordered(goal: Goal) -> None:
    base, step = goal.induction(m)
    base.by(at(prefix.ahead_at_the_start, r=p), _scores(i, 0), _scores(j, 0))
    step.by(
        step.ih,
        at(step.ih, i=j, j=i),
        at(prefix.ahead_after_a_turn, g=_scores(j), h=_scores(i), r=p - m - 1),
        at(prefix.ahead_after_a_turn, g=_scores(i), h=_scores(j), r=p - m - 1),
        mover_is_an_agent,
        mover(n, m + 1),
        wait,
        _scores(i, m + 1),
        _scores(j, m + 1),
    )


def _two_terms_differ(goal: Goal) -> Goal:
    """Sums over the agents that agree except at i and j."""
    change = [ite(between(1, e, n), g(e) - h(e), 0) for e in (i, j)]
    others = forall(k, implies(between(1, k, n) & (k != i) & (k != j), g(k) == h(k)))
    differ = total(g, 1, n) - total(h, 1, n) == change[0] + change[1]
    lemma = goal.lemma(forall([n, g, h, i, j], implies((n >= 0) & (i != j) & others, differ)))
    base, step = lemma.induction(n)
    base.by(total)
    fewer = step.show(others)
    fewer.by(step.given[-1])
    step.by(step.ih, fewer, at(step.given[-1], k=n + 1), total)
    return lemma


def _compare(
    goal: Goal, differ: Goal, new: Term, old: Term, one: Operand, other: Operand
) -> tuple[Theorem, Goal]:
    """How two sums of utilities differ, and the goal that any third agent k fares alike."""
    instance = goal.fact(at(differ, g=lam(k, new), h=lam(k, old), i=one, j=other))
    return instance, goal.show(instance.conclusion.args[0].args[1])


def _round_robin_turn(goal: Goal, differ: Goal) -> Goal:
    """A turn of round robin earns the mover her top score, and the prefix grows."""
    agent, left = mover(n, m), p - m
    longer = cons(agent, pi)
    before, after = welfare_to_come(n, g, p, m, longer), welfare_to_come(n, g, p, m + 1, pi)
    given = (n >= 1) & (m >= 0) & (left == length(pi) + 1)
    turn = goal.lemma(
        forall([n, g, p, m, pi], implies(given, before == _scores(agent)(left) + after))
    )
    sums, others = _compare(
        turn, differ, u_bar(_scores(k), longer, k), u_bar(_scores(k, m + 1), pi, k), agent, 0
    )
    others.by(
        at(utility_on_other_turn, g=_scores(k), i=k, j=agent, p=left),
        _scores(k, m + 1),
        D(left, _scores(k)),
    )
    own = at(utility_on_own_turn, g=_scores(agent), i=agent, p=left)
    turn.by(sums, others, own, _scores(agent, m + 1), mover_is_an_agent, before, after)
    return turn


@proves(prefix.round_robin_continues)
def continues(goal: Goal) -> None:
    goal.know(at(length_nonnegative, xs=pi))
    differ = _two_terms_differ(goal)
    turn = _round_robin_turn(goal, differ)
    base, step = goal.induction(r)
    base.by(length(pi), at(length_nonnegative, xs=tail(pi)), rotation)

    # A policy that starts with the mover is no better, by the induction hypothesis.
    agent, first = mover(n, m), head(pi)
    step.know(mover_is_an_agent)
    starts_well = (pi != NIL) & (first == agent) & is_policy(n, pi) & (length(pi) == r + 1)
    obedient = step.show(forall(pi, implies(starts_well, step.conclusion)))
    obedient.by(
        at(step.ih, m=m + 1, pi=tail(pi)),
        at(turn, pi=tail(pi)),
        at(turn, pi=rotation(n, mover(n, m + 1), r)),
        at(rotation_is_policy, i=mover(n, m + 1), p=r),
        rotation(n, agent, r + 1),
        mover(n, m + 1),
        is_policy(n, pi),
        length(pi),
    )

    # Any other is no better than its fold, which starts with the mover.
    step.know(length(pi), is_policy(n, pi))
    in_turn, out_of_turn = step.cases(first == agent)
    in_turn.by(obedient)
    new, pair = folded(pi, first, agent), {"i": first, "j": agent}
    sums, others = _compare(
        out_of_turn, differ, u_bar(_scores(k), new, k), u_bar(_scores(k), pi, k), first, agent
    )
    others.by(
        at(folded_policy, **pair),
        *(at(utility_of_picks, h=_scores(k), pi=policy, i=k) for policy in (pi, new)),
    )
    no_loss = out_of_turn.have(
        welfare_to_come(n, g, p, m, pi) <= welfare_to_come(n, g, p, m, new),
        welfare_to_come(n, g, p, m, pi),
        welfare_to_come(n, g, p, m, new),
        sums,
        others,
        at(fold_lemma, g=_scores(agent), h=_scores(first), r=r + 1, **pair),
        at(prefix.queue_is_ordered, **pair),
        ahead(_scores(agent), _scores(first), p - m),
        wait,
    )
    mine, hers = picks(pi, agent), picks(pi, first)
    starts_with_mover = out_of_turn.have(
        (new != NIL) & (head(new) == agent),
        new,
        reassign(pi, first, agent, leader(mine, hers)),
        leader(mine, hers),
        hers,
        at(picks_descend, i=agent),
        descends(length(pi), mine),
    )
    out_of_turn.by(no_loss, starts_with_mover, at(folded_policy, **pair), at(obedient, pi=new))
