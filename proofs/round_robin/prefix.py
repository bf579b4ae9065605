from collections.abc import Callable
from dataclasses import dataclass

from lemmas.basics.enumeration import without
from lemmas.basics.lists import length, length_nonnegative
from lemmas.basics.sums import sums_differ_at_two
from lemmas.language import (
    Claim,
    Operand,
    Term,
    all_of,
    cons,
    forall,
    head,
    implies,
    lam,
    tail,
)
from lemmas.round_robin import prefix
from lemmas.round_robin.fold import fold_lemma, fold_serves_the_leader, folded, folded_policy
from lemmas.round_robin.padding import (
    no_padding,
    padded,
    padded_length,
    padded_policy,
    padding_removed,
    u,
)
from lemmas.round_robin.picks import starts_at, utility_of_picks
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


def scores_of(agent: Operand, turns: Operand = m) -> Term:
    return scores(n, g, p, turns, agent)


@dataclass(frozen=True)
class Queue:
    """All that the steps below know of a model: each agent has a state, which fixes her utility."""

    state: Callable[[Operand, Operand], Term]  # of an agent, after some turns of round robin
    utility: Callable[[Term, Term, Term], Term]  # from a state, under a policy, of an agent


SCORES = Queue(scores_of, u_bar)


def show_ordered(
    goal: Goal, queue: Queue, at_the_start: Fact, after_a_turn: Callable[[Term, Term], Fact]
) -> None:
    """Each agent is ahead of those behind her, by Lemma E for two states at turn p − m."""
    base, step = goal.induction(m)
    base.by(at_the_start, queue.state(i, 0), queue.state(j, 0))
    step.by(
        step.ih,
        at(step.ih, i=j, j=i),
        after_a_turn(queue.state(j, m), queue.state(i, m)),
        after_a_turn(queue.state(i, m), queue.state(j, m)),
        mover_is_an_agent,
        mover(n, m + 1),
        wait,
        queue.state(i, m + 1),
        queue.state(j, m + 1),
    )


@proves(prefix.queue_is_ordered)
def ordered(goal: Goal) -> None:
    show_ordered(
        goal,
        SCORES,
        at(prefix.ahead_at_the_start, r=p),
        lambda better, worse: at(prefix.ahead_after_a_turn, g=better, h=worse, r=p - m - 1),
    )


def two_agents_differ(
    goal: Goal, new: Term, old: Term, one: Operand, other: Operand
) -> tuple[Theorem, Goal]:
    """How two sums over the agents k differ, and the goal that any third agent fares alike."""
    instance = goal.fact(at(sums_differ_at_two, g=lam(k, new), h=lam(k, old), i=one, j=other))
    return instance, goal.show(instance.conclusion.args[0].args[-1])


def show_turn(goal: Goal, queue: Queue, first_turn: Callable[[Term], list[Fact]]) -> None:
    """A turn of round robin, from what it does to the utility of any one agent."""
    agent = mover(n, m)
    before = queue.utility(queue.state(k, m), cons(agent, pi), k)
    after = queue.utility(queue.state(k, m + 1), pi, k)
    sums, others = two_agents_differ(goal, before, after, agent, 0)
    others.by(*first_turn(k), queue.state(k, m + 1))
    to_come = goal.conclusion.args[0].value
    goal.by(sums, others, *first_turn(agent), queue.state(agent, m + 1), mover_is_an_agent, to_come)


@proves(prefix.round_robin_turn)
def turn(goal: Goal) -> None:
    def first_turn(agent: Term) -> list[Fact]:
        hers = {"g": scores_of(agent), "i": agent, "p": p - m}
        other = at(utility_on_other_turn, j=mover(n, m), **hers)
        return [at(utility_on_own_turn, **hers), other, D(p - m, scores_of(agent))]

    show_turn(goal, SCORES, first_turn)


def the_pair_in_the_queue(goal: Goal, queue: Queue, *by_picks: Fact) -> list[Fact]:
    """A fold changes what is to come by what i and j gain, and j is sooner in the queue."""
    goal.know(mover_is_an_agent, length(pi), at(length_nonnegative, xs=tail(pi)))
    new, old = (queue.utility(queue.state(k, m), policy, k) for policy in (folded(pi, i, j), pi))
    sums, others = two_agents_differ(goal, new, old, i, j)
    others.by(folded_policy, *by_picks)
    return [sums, others, goal.have(wait(n, m, j) < wait(n, m, i), wait)]


def only_the_pair_matters(goal: Goal) -> list[Fact]:
    """The same for scores, with the fact that j's are ahead."""
    policies = (pi, folded(pi, i, j))
    by_picks = (at(utility_of_picks, h=scores_of(k), pi=policy, i=k) for policy in policies)
    return [
        *the_pair_in_the_queue(goal, SCORES, *by_picks),
        welfare_to_come,
        prefix.queue_is_ordered,
        ahead(scores_of(j), scores_of(i), p - m),
    ]


@proves(prefix.fold_in_the_queue)
def no_loss(goal: Goal) -> None:
    goal.by(*only_the_pair_matters(goal), at(fold_lemma, g=scores_of(j), h=scores_of(i), r=p - m))


def _padded(policy: Term) -> Term:
    return padded(policy, n + 1, u)


def show_going_on(goal: Goal, one_turn: Claim, one_fold: Claim) -> None:
    """The last induction, from what a turn of round robin and a fold do to all that is to come."""
    goal.know(at(length_nonnegative, xs=pi))
    base, step = goal.induction(r)
    base.by(length(pi), at(length_nonnegative, xs=tail(pi)), rotation)

    # A policy that starts with the mover is no better, by the induction hypothesis.
    agent, first = mover(n, m), head(pi)
    step.know(mover_is_an_agent)
    starts_well = starts_at(pi, agent) & is_policy(n, pi) & (length(pi) == r + 1)
    obedient = step.show(forall(pi, implies(starts_well, step.conclusion)))
    rests = tail(pi), rotation(n, mover(n, m + 1), r)
    obedient.by(
        at(step.ih, m=m + 1, pi=tail(pi)),
        *(at(one_turn, pi=_padded(rest)) for rest in rests),
        *(at(padded_length, pi=rest, j=n + 1) for rest in rests),
        at(rotation_is_policy, i=mover(n, m + 1), p=r),
        _padded(pi),
        _padded(rotation(n, agent, r + 1)),
        rotation(n, agent, r + 1),
        mover(n, m + 1),
        is_policy(n, pi),
        length(pi),
    )

    # Any other is no better than its fold, which starts with the mover and is padded too.
    step.know(length(pi), is_policy(n, pi))
    in_turn, out_of_turn = step.cases(first == agent)
    in_turn.by(obedient)
    whole = _padded(pi)
    new, pair = folded(whole, first, agent), {"pi": whole, "i": first, "j": agent}
    shorter = without(new, n + 1)
    out_of_turn.know(whole, at(padded_length, j=n + 1))
    still_padded = out_of_turn.have(
        all_of(is_policy(n, shorter), new == _padded(shorter), length(shorter) == r + 1),
        padded_policy,
        at(folded_policy, n=n + 1, k=n + 1, **pair),
        at(padding_removed, pi=new),
        at(padded_length, pi=shorter, j=n + 1),
    )
    out_of_turn.by(
        still_padded,
        at(one_fold, **pair),
        at(fold_serves_the_leader, **pair),
        at(obedient, pi=shorter),
        _padded(shorter),
        length(shorter),
    )


@proves(prefix.continues_with_leftovers)
def with_leftovers(goal: Goal) -> None:
    show_going_on(goal, prefix.round_robin_turn, prefix.fold_in_the_queue)


def show_without_leftovers(goal: Goal, general: Claim) -> None:
    policies = (pi, rotation(n, mover(n, m), r))
    goal.by(at(general, u=0), *(at(no_padding, pi=policy, j=n + 1) for policy in policies))


@proves(prefix.round_robin_continues)
def continues(goal: Goal) -> None:
    show_without_leftovers(goal, prefix.continues_with_leftovers)
