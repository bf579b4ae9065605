from lemmas.basics.lists import length, length_nonnegative
from lemmas.correlated import queue
from lemmas.correlated.queue import ahead, count_to_come, share_under, states
from lemmas.correlated.shares import (
    after_other,
    after_own,
    earlier_counts_more,
    fold_with_equal_states,
    if_gone,
    other_state,
    rho,
    share,
    share_after_a_turn,
    state,
    turn_keeps_state,
    whole_count,
)
from lemmas.language import Term, cons, first, second
from lemmas.round_robin.fold import fold_brackets, folded_policy, leader
from lemmas.round_robin.picks import descends, picks, picks_descend
from lemmas.round_robin.prefix import mover
from lemmas.round_robin.scores import r
from lemmas.section_2.policies import alternating, alternating_is_policy
from lemmas.symbols import i, j, m, n, p, pi
from proofs.correlated.shares import rising
from proofs.round_robin.fold import WITHIN
from proofs.round_robin.prefix import (
    Queue,
    show_going_on,
    show_ordered,
    show_turn,
    show_without_leftovers,
    the_pair_in_the_queue,
)
from proofs.tactics import Fact, Goal, at, proves, termwise

STATES = Queue(lambda agent, turns: states(n, rho, p, turns, agent), share_under)


@proves(queue.ahead_at_the_start)
def start(goal: Goal) -> None:
    goal.by(rising(goal, p - 1, p), ahead)


@proves(queue.ahead_after_a_turn)
def after_a_turn(goal: Goal) -> None:
    goal.know(ahead(rho, state, other_state, r + 1))
    goal.know(rising(goal, r - 1, r), rising(goal, r, r + 1))
    left, high, low = first(other_state), second(state), second(other_state)
    same = goal.have(first(state) == left)
    goal.know(goal.have((left >= 0) & (low >= 0) & (high >= low)))
    waited, worse = after_other(r + 1, state), after_other(r + 1, other_state)
    picked = after_own(r + 1, state)
    one_turn = second(worse) >= second(picked)
    goal.by(
        ahead(rho, waited, worse, r),
        ahead(rho, worse, picked, r),
        at(turn_keeps_state, r=r + 1),
        at(turn_keeps_state, r=r + 1, S=other_state),
        goal.combine(
            second(after_other(r, worse)) >= second(after_own(r, waited)),
            [(1, one_turn), (high, rho(r + 1) >= rho(r)), (rho(r) * left, rho(r) >= rho(r - 1))],
            same,
        ),
        goal.combine(
            second(after_other(r, picked)) >= second(after_own(r, worse)),
            [
                (rho(r), high >= low),
                (high, rho(r + 1) >= rho(r)),
                (rho(r) * left, rho(r) >= rho(r - 1)),
            ],
            same,
        ),
    )


@proves(queue.states_are_ordered)
def ordered(goal: Goal) -> None:
    show_ordered(
        goal,
        STATES,
        queue.ahead_at_the_start,
        lambda better, worse: at(queue.ahead_after_a_turn, S=better, T=worse, r=p - m - 1),
    )


@proves(queue.count_in_turn)
def turn(goal: Goal) -> None:
    longer = cons(mover(n, m), pi)
    goal.know(at(length_nonnegative, xs=pi), length(longer))

    def first_turn(agent: Term) -> list[Fact]:
        hers = picks(longer, agent)
        return [
            at(share_after_a_turn, S=STATES.state(agent, m), r=length(pi), A=hers),
            hers,
            at(picks_descend, i=agent),
            descends(length(pi), picks(pi, agent)),
        ]

    show_turn(goal, STATES, first_turn)


@proves(queue.fold_keeps_count)
def no_loss(goal: Goal) -> None:
    pair = the_pair_in_the_queue(goal, STATES)
    better, worse, size = STATES.state(j, m), STATES.state(i, m), length(pi)
    goal.know(*WITHIN, goal.use(queue.states_are_ordered, *pair), ahead(rho, better, worse, p - m))
    mine, hers = picks(pi, j), picks(pi, i)
    lead = leader(mine, hers)

    def gain(before: Term) -> Term:
        return share(rho, before, size, lead) - share(rho, before, size, mine)

    earlier = goal.have(
        if_gone(rho, lead) >= if_gone(rho, mine),
        at(earlier_counts_more, r=size, A=lead, B=mine),
        at(fold_brackets, A=mine, B=hers),
    )
    lead_is_worth_more = goal.combine(
        gain(better) >= gain(worse),
        [(second(better) - second(worse), earlier)],
        first(better) == first(worse),
        share,
    )
    equal = at(fold_with_equal_states, S=worse, r=size, A=mine, B=hers)
    goal.by(*pair, lead_is_worth_more, equal, folded_policy, count_to_come)


@proves(queue.counts_most_with_leftovers)
def with_leftovers(goal: Goal) -> None:
    show_going_on(goal, queue.count_in_turn, queue.fold_keeps_count)


@proves(queue.round_robin_counts_most)
def continues(goal: Goal) -> None:
    show_without_leftovers(goal, queue.counts_most_with_leftovers)


@proves(queue.best_for_each_order)
def from_the_start(goal: Goal) -> None:
    goal.know(at(length_nonnegative, xs=pi), alternating_is_policy)
    starts = []
    for policy in (pi, alternating(n, p)):
        same = goal.show(count_to_come(n, rho, p, 0, policy) == whole_count(rho, policy))
        each = termwise(same.unfold(count_to_come), i)
        each.by_algebra(each.have(length(policy) == p), states(n, rho, p, 0, i), share)
        starts.append(same)
    goal.by(at(queue.round_robin_counts_most, m=0, r=p), *starts, alternating(n, p), mover(n, 0))
