from collections.abc import Callable

from lemmas.basics.lists import length, length_nonnegative
from lemmas.language import (
    NIL,
    Term,
    all_of,
    between,
    cons,
    forall,
    head,
    implies,
    ite,
    tail,
)
from lemmas.round_robin import fold
from lemmas.round_robin.fold import count, folded, follower, leader, reassign
from lemmas.round_robin.picks import (
    A,
    B,
    U,
    descends,
    earlier,
    earlier_is_better,
    gain_of_picking_now,
    picks,
    picks_descend,
    picks_linear,
    starts_at,
    utility_of_picks,
)
from lemmas.round_robin.scores import D, L, cone_shrinks, minus, r, s, t, turn_keeps_hypotheses
from lemmas.section_2.policies import is_policy
from lemmas.symbols import g, h, i, j, k, m, n, pi
from proofs.round_robin.picks import next_turn
from proofs.round_robin.pointwise import use_pointwise
from proofs.tactics import Fact, Goal, Theorem, at, proves

NONNEGATIVE = at(length_nonnegative, xs=pi)
# The picks of i and j descend, and so does their fold.
WITHIN: list[Fact] = [
    picks_descend,
    at(picks_descend, i=j),
    at(fold.fold_descends, r=length(pi), A=picks(pi, j), B=picks(pi, i)),
]


def fold_of(one: Term, other: Term) -> list[Fact]:
    return [leader(one, other), follower(one, other)]


@proves(fold.fold_is_symmetric)
def symmetric(goal: Goal) -> None:
    base, step = goal.induction(A, element=m)
    base.by(*fold_of(NIL, B), *fold_of(B, NIL))
    step.by(at(step.ih, B=tail(B)), *fold_of(cons(m, A), B), *fold_of(B, cons(m, A)))


@proves(fold.fold_descends)
def fold_descends(goal: Goal) -> None:
    high, low = ite(s >= t, s, t), ite(s >= t, t, s)
    bounds = descends(high, leader(A, B)) & descends(low, follower(A, B))
    apart = goal.lemma(forall([A, B, s, t], implies(descends(s, A) & descends(t, B), bounds)))
    base, step = apart.induction(A, element=m)
    base.by(*fold_of(NIL, B), descends(t, B), descends(high, B), descends(low, NIL))
    longer = cons(m, A)
    step.by(
        at(step.ih, B=tail(B), s=m - 1, t=head(B) - 1),
        *fold_of(longer, B),
        descends(s, longer),
        descends(t, B),
        descends(high, leader(longer, B)),
        descends(low, follower(longer, B)),
    )
    goal.by(at(apart, s=r, t=r))


@proves(fold.fold_brackets)
def brackets(goal: Goal) -> None:
    reflexive = goal.lemma(forall(A, earlier(A, A)))
    base, step = reflexive.induction(A, element=m)
    base.by(earlier)
    step.by(step.ih, earlier)

    base, step = goal.induction(A, element=m)
    base.by(*fold_of(NIL, B), earlier(B, NIL))
    longer = cons(m, A)
    step.by(
        at(step.ih, B=tail(B)),
        reflexive,
        *fold_of(longer, B),
        earlier(leader(longer, B), longer),
        earlier(B, follower(longer, B)),
    )


@proves(fold.fold_keeps_turns)
def keeps_turns(goal: Goal) -> None:
    base, step = goal.induction(A, element=m)
    base.by(*fold_of(NIL, B))
    longer = cons(m, A)
    lists = (longer, B, leader(longer, B), follower(longer, B))
    step.by(at(step.ih, B=tail(B)), *fold_of(longer, B), *(count(s, turns) for turns in lists))


def show_supermodular(
    goal: Goal,
    state: Term,
    after: tuple[Term, Term],
    keeps_hypotheses: list[Fact],
    first_turn: Callable[[Term], Fact],
    moving_forward: Callable[[Goal, Term], list[Fact]],
) -> None:
    """Lemma C, for any utility of picks that is worked out from a state, turn by turn.

    Turn r + 1 changes the state to one of `after`, as it is the agent's own or not, and
    `first_turn` says so of a list of picks. `moving_forward` shows that to move the first pick to
    turn r + 1 gains no less in B than in a list that starts alike and is no earlier.
    """
    base, step = goal.induction(r)
    base.by(descends(0, A), descends(0, B), *fold_of(A, B))
    lead, follow = leader(A, B), follower(A, B)
    both_within = descends(r + 1, A) & descends(r + 1, B)
    own, other = ({state.value: new} for new in after)

    leading = step.show(
        forall([A, B], implies(both_within & starts_at(A, r + 1) & (B != NIL), step.conclusion))
    )
    leading.know(*next_turn(A, B), *fold_of(A, B), first_turn(A), first_turn(lead))
    rests = leading.use(at(step.ih, A=tail(A), B=tail(B), **own), *keeps_hypotheses)
    together, later = leading.cases(head(B) == r + 1)
    together.by(rests, first_turn(B), first_turn(follow))
    later.know(later.have(between(1, head(B), r)))
    later.know(later.have(descends(r, follow), at(fold.fold_descends, r=r + 1), *next_turn(follow)))
    later.by(rests, fold.fold_brackets, *moving_forward(later, follow))

    neither = step.show(
        implies((A != NIL) & (B != NIL) & (head(A) != r + 1) & (head(B) != r + 1), step.conclusion)
    )
    neither.by(
        at(step.ih, **other),
        *keeps_hypotheses,
        *next_turn(A, B),
        *fold_of(A, B),
        *map(first_turn, (A, B, lead, follow)),
    )
    step.by(leading, at(leading, A=B, B=A), neither, fold.fold_is_symmetric, *fold_of(A, B))


def _by_lemmas_a_and_b(goal: Goal, later: Term) -> list[Fact]:
    weight = 1 / head(B) - 1 / (r + 1)
    worth_more = goal.use(at(earlier_is_better, h=L(h), A=B, B=later), fold.fold_brackets)
    gains = goal.combine(
        weight * U(L(h), r, B) >= weight * U(L(h), r, later), [(weight, worth_more)]
    )
    return [gains, at(gain_of_picking_now, A=B), at(gain_of_picking_now, A=later)]


@proves(fold.fold_with_equal_scores)
def supermodular(goal: Goal) -> None:
    show_supermodular(
        goal,
        h,
        (h, D(r + 1, h)),
        [at(cone_shrinks, h=L(h)), at(turn_keeps_hypotheses, s=r + 1, r=r - 1)],
        lambda turns: U(h, r + 1, turns),
        _by_lemmas_a_and_b,
    )


def _counts_vanish(goal: Goal) -> Goal:
    vanish = goal.lemma(forall([A, r, s], implies(descends(r, A) & (s > r), count(s, A) == 0)))
    base, step = vanish.induction(A, element=m)
    base.by(count)
    step.by(at(step.ih, r=m - 1), count, descends)
    return vanish


def _shares_out(policy: Term, one: Term, other: Term) -> Term:
    """Two lists hold, between them, the turns of i and j."""
    theirs = count(s, picks(policy, j)) + count(s, picks(policy, i))
    return forall(s, implies(s <= length(policy), count(s, one) + count(s, other) == theirs))


def _reassigned(goal: Goal) -> Theorem:
    """What `folded-policy` says of the fold holds for any way to share out the turns of i and j."""
    new, size = reassign(pi, i, j, A), length(pi)
    lead, follow = leader(picks(pi, j), picks(pi, i)), follower(picks(pi, j), picks(pi, i))
    result = all_of(
        length(new) == size,
        implies(is_policy(n, pi) & between(1, i, n) & between(1, j, n), is_policy(n, new)),
        picks(new, j) == A,
        picks(new, i) == B,
        implies((k != i) & (k != j), picks(new, k) == picks(pi, k)),
    )
    given = all_of(i != j, descends(size, A), descends(size, B), _shares_out(pi, A, B))
    shared = goal.lemma(forall([pi, A, B, i, j, k, n], implies(given, result)))
    base, step = shared.induction(pi, element=m)
    base.by(reassign, picks, length, descends(0, A), descends(0, B))

    longer, turn, vanish = cons(m, pi), size + 1, _counts_vanish(goal)
    rest = {X: ite(starts_at(X, turn), tail(X), X) for X in (A, B)}
    step.know(NONNEGATIVE, length(longer), picks(longer, i), picks(longer, j))
    shares, lists = step.given[-1], (A, B, picks(longer, i), picks(longer, j))
    within = [
        step.have(descends(size, rest[X]), descends(turn, X), descends(size, X)) for X in (A, B)
    ]
    below = step.show(_shares_out(pi, rest[A], rest[B]))
    below.by(shares, *(count(s, X) for X in lists))
    now = step.have(
        ite(starts_at(A, turn), 1, 0) + ite(starts_at(B, turn), 1, 0)
        == ite((m == i) | (m == j), 1, 0),
        at(shares, s=turn),
        *within,
        picks_descend,
        at(picks_descend, i=j),
        *(count(turn, X) for X in lists),
        *(at(vanish, A=X, r=size, s=turn) for X in (*rest.values(), picks(pi, i), picks(pi, j))),
    )
    whole = reassign(longer, i, j, A)
    step.by(
        step.use(at(step.ih, A=rest[A], B=rest[B]), *within, below),
        now,
        whole,
        length(whole),
        is_policy(n, whole),
        is_policy(n, longer),
        picks(longer, k),
        *(picks(whole, agent) for agent in (i, j, k)),
    )
    return goal.fact(at(shared, A=lead, B=follow))


@proves(fold.folded_policy)
def folded_policy(goal: Goal) -> None:
    mine, hers = picks(pi, j), picks(pi, i)
    shares = goal.show(_shares_out(pi, leader(mine, hers), follower(mine, hers)))
    shares.by(at(fold.fold_keeps_turns, A=mine, B=hers))
    goal.by(_reassigned(goal), shares, *WITHIN, folded(pi, i, j))


@proves(fold.fold_serves_the_leader)
def serves(goal: Goal) -> None:
    mine, hers = picks(pi, j), picks(pi, i)
    goal.by(
        folded(pi, i, j),
        reassign(pi, i, j, leader(mine, hers)),
        leader(mine, hers),
        hers,
        at(picks_descend, i=j),
        descends(length(pi), mine),
    )


def gain_of_the_fold(goal: Goal) -> list[Fact]:
    """The fold gains at least what the lead is worth to j, by the scores g − h."""
    goal.know(NONNEGATIVE, *WITHIN)
    mine, hers = picks(pi, j), picks(pi, i)
    lead, new = leader(mine, hers), folded(pi, i, j)
    return [
        fold.folded_policy,
        *(at(utility_of_picks, pi=policy, h=g, i=j) for policy in (pi, new)),
        *(at(utility_of_picks, pi=policy) for policy in (pi, new)),
        *(
            use_pointwise(goal, at(picks_linear, f=g, g=minus(g, h), x=1, y=1, A=turns))
            for turns in (mine, lead)
        ),
        at(fold.fold_with_equal_scores, A=mine, B=hers),
        at(fold.fold_brackets, A=mine, B=hers),
    ]


@proves(fold.fold_lemma)
def fold_lemma(goal: Goal) -> None:
    mine = picks(pi, j)
    lead = at(earlier_is_better, h=minus(g, h), A=leader(mine, picks(pi, i)), B=mine)
    goal.by(*gain_of_the_fold(goal), lead)
