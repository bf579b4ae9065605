from lemmas.correlated import shares
from lemmas.correlated.shares import (
    after_other,
    after_own,
    chances_rise,
    earlier_counts_more,
    if_gone,
    if_left,
    is_state,
    rho,
    share,
    share_after_a_turn,
    state,
    turn_keeps_state,
)
from lemmas.language import NIL, Operand, Term, cons, first, head, second, tail
from lemmas.round_robin.picks import A, B, descends, earlier, starts_at
from lemmas.round_robin.scores import r, s
from lemmas.symbols import m
from proofs.round_robin.fold import show_supermodular
from proofs.tactics import Fact, Goal, Theorem, at, proves


def rising(goal: Goal, low: Operand, high: Operand) -> Theorem:
    """0 ≤ ρ(low) ≤ ρ(high) ≤ 1."""
    return goal.use(at(chances_rise, s=low, t=high))


@proves(share_after_a_turn)
def after_a_turn(goal: Goal) -> None:
    own, other = goal.cases(starts_at(A, r + 1))
    own.by_algebra(share, if_left, own.fact(if_gone(rho, A)), own.have(head(A) == r + 1))
    other.by_algebra(share, if_left)


@proves(turn_keeps_state)
def still_a_state(goal: Goal) -> None:
    goal.by_nonlinear(rising(goal, r - 1, r))


@proves(earlier_counts_more)
def earlier_is_better(goal: Goal) -> None:
    base, step = goal.induction(A, element=m)
    base.by(earlier(NIL, B), if_gone)
    longer = cons(m, A)
    step.know(descends(r, longer), descends(r, B), earlier(longer, B))
    step.know(if_gone(rho, longer), if_gone(rho, B))
    none, some = step.cases(B == NIL)
    rest = none.use(at(step.ih, r=m - 1), descends(m - 1, B), earlier(A, B))
    none.by(none.nonlinear(rho(m) * (1 + if_gone(rho, A)) >= 0, rest, rising(none, m, m)))
    wider = descends(head(B) - 1, tail(B)), descends(m - 1, tail(B))
    ours, theirs = rho(m) * (1 + if_gone(rho, A)), rho(head(B)) * (1 + if_gone(rho, tail(B)))
    rests = some.use(at(step.ih, r=m - 1, B=tail(B)), *wider)
    some.by(some.nonlinear((ours >= theirs) & (theirs >= 0), rests, rising(some, head(B), m)))


@proves(shares.moving_forward)
def forward(goal: Goal) -> None:
    base, step = goal.induction(r, s)
    base.by()
    waited = after_other(r + 1, state)

    def by_one_turn(turns: Term) -> Term:
        return share(rho, state, r + 1, cons(r + 1, turns)) - share(rho, waited, r, cons(r, turns))

    rate = first(state) * rho(r) * (rho(r) - rho(r - 1)) + second(state) * (rho(r + 1) - rho(r))
    step.know(step.nonlinear(rate >= 0, rising(step, r - 1, r), rising(step, r, r + 1)))
    more = step.have(if_gone(rho, A) >= if_gone(rho, B), at(earlier_counts_more, r=s - 1))
    unfolded = [
        step.have(
            if_left(rho, r, turns)
            == rho(r - 1) * if_left(rho, r - 1, turns) + (1 - rho(r - 1)) * if_gone(rho, turns),
            if_left(rho, r, turns),
            descends(s - 1, turns),
        )
        for turns in (A, B)
    ]
    now = [if_left(rho, r, cons(r, turns)) for turns in (A, B)]
    step.by(
        step.combine(
            by_one_turn(A) >= by_one_turn(B),
            [(rate, more)],
            *unfolded,
            *now,
            share,
            if_left,
            if_gone,
        ),
        step.use(at(step.ih, S=waited), step.have(is_state(waited), at(turn_keeps_state, r=r + 1))),
        *(at(share_after_a_turn, A=cons(s, turns)) for turns in (A, B)),
    )


def _by_moving_forward(goal: Goal, later: Term) -> list[Fact]:
    return [
        at(shares.moving_forward, r=r + 1, s=head(B), A=tail(B), B=tail(later)),
        *(at(share_after_a_turn, A=cons(r + 1, tail(turns))) for turns in (B, later)),
        earlier(B, later),
        descends(r, later),
    ]


@proves(shares.fold_with_equal_states)
def supermodular(goal: Goal) -> None:
    show_supermodular(
        goal,
        state,
        (after_own(r + 1, state), after_other(r + 1, state)),
        [at(turn_keeps_state, r=r + 1)],
        lambda turns: at(share_after_a_turn, A=turns),
        _by_moving_forward,
    )
