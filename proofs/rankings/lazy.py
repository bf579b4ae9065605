from lemmas.basics.enumeration import entries, item, items, list_sum, orderings, sum_over, without
from lemmas.basics.lists import length, length_nonnegative
from lemmas.language import (
    INT,
    NIL,
    Term,
    all_of,
    cons,
    forall,
    implies,
    insert,
    ite,
    lam,
    member,
    remove,
    tail,
    term,
)
from lemmas.rankings.lazy import (
    best_is_left,
    gain,
    lazy_reading,
    number_left,
    one_fewer_left,
    reading_on,
    replaced,
    replacing,
    some_left,
    subset,
    whole,
)
from lemmas.rankings.permutations import (
    each_agent_ranks,
    factorial,
    is_ranking,
    no_repeats,
    number_of_orderings,
    one_item_fewer,
    orderings_keep_items,
    the_items,
)
from lemmas.rankings.thinning import prospect, prospect_on_other_turn, prospect_on_own_turn, thinned
from lemmas.section_2.policies import is_policy
from lemmas.section_2.procedure import (
    all_items,
    best,
    bundle,
    held,
    left,
    profile,
    ranking,
    ranking_of,
    worth,
)
from lemmas.section_3.recursion import utility_without_items
from lemmas.symbols import g, i, j, k, n, p, pi, q
from proofs.rankings.list_laws import entrywise, summing_continued, summing_ones
from proofs.tactics import Fact, Goal, Theorem, at, proves

ENTRIES, TOTAL = entries.of[INT], list_sum.of[INT]


@proves(replacing)
def replace(goal: Goal) -> None:
    base, step = goal.induction(i, 1)
    first, later = replaced(profile, 1, ranking), replaced(profile, i + 1, ranking)
    base.by(first, ranking_of(first, j), ranking_of(profile, j))
    step.by(
        at(step.ih, R=tail(profile), j=j - 1), later, ranking_of(later, j), ranking_of(profile, j)
    )


@proves(best_is_left)
def best_left(goal: Goal) -> None:
    base, step = goal.induction(ranking)
    base.by(ENTRIES)
    step.by(step.ih, best, ENTRIES)


@proves(one_fewer_left)
def fewer_left(goal: Goal) -> None:
    base, step = goal.induction(items, element=j)
    base.by(number_left, without, TOTAL, ENTRIES)
    for case in step.cases(j == item):
        case.by(step.ih, number_left, without, TOTAL, ENTRIES, no_repeats)


@proves(some_left)
def something_left(goal: Goal) -> None:
    base, step = goal.induction(items)
    base.by(number_left, TOTAL, length)
    step.by(step.ih, number_left, TOTAL, length, best, ENTRIES)


def best_or_nothing(goal: Goal) -> Theorem:
    chosen = best(ranking, left)
    law = goal.lemma(forall([ranking, left], member(chosen, left) | (chosen == 0)))
    base, step = law.induction(ranking)
    base.by(best)
    step.by(step.ih, best)
    return law.theorem()


@proves(reading_on)
def read_on(goal: Goal) -> None:
    chosen = best_or_nothing(goal)
    base, step = goal.induction(pi, element=j)
    base.by(bundle)
    pickers = ranking_of(replaced(profile, i, ranking), j)
    step.by(
        at(step.ih, left=remove(best(pickers, left), left)),
        at(chosen, ranking=pickers),
        replacing,
        at(replacing, ranking=cons(item, ranking)),
        bundle,
        best(cons(item, ranking), left),
        is_policy,
    )


def subset_laws(goal: Goal) -> Theorem:
    """What left ⊆ whole says about one item, and that it survives the item's removal."""
    smaller = [subset(remove(k, left), larger) for larger in (whole, remove(k, whole))]
    laws = all_of(implies(member(k, left), member(k, whole)), *smaller)
    law = goal.lemma(forall([k, left, whole], implies(subset(left, whole), laws)))
    inside = law.have(forall(item, implies(member(item, left), member(item, whole))), subset)
    parts = []
    for formula in smaller:
        part = law.show(formula)
        part.unfold(subset).by(inside)
        parts.append(part)
    return law.by(at(inside, item=k), *parts)


def unranked_is_worthless(goal: Goal) -> Theorem:
    """A held item adds nothing to the worth of a ranking that leaves it out."""
    same = worth(g, ranking, insert(item, held)) == worth(g, ranking, held)
    law = goal.lemma(
        forall([g, ranking, item, held], implies(~member(item, entries(ranking)), same))
    )
    base, step = law.induction(ranking)
    base.by(worth)
    step.by(step.ih, worth, ENTRIES)
    return law.theorem()


def total_gain(size: Term, unread: Term, turns: Term, remaining: Term) -> Term:
    return sum_over(
        ranking, orderings(size, unread), gain(g, profile, ranking, turns, remaining, i)
    )


def no_turns(goal: Goal, size: Term) -> list[Fact]:
    """With no turns to come, both sides of the lazy reading are 0."""
    law = goal.lemma(forall(ranking, gain(g, profile, ranking, NIL, left, i) == 0))
    base, step = law.induction(ranking)
    base.by(gain, bundle, worth)
    step.by(step.ih, gain, bundle, worth)
    nothing = goal.show(total_gain(size, items, NIL, left) == 0)
    entrywise(nothing, ranking).by(law)
    scores = lam(k, thinned(g, size, 0, k))
    none = goal.have(
        prospect(g, size, NIL, i) == 0, at(utility_without_items, g=scores), prospect, length
    )
    return [nothing, goal.algebra(factorial(size) * prospect(g, size, NIL, i) == 0, none)]


def other_turn(goal: Goal, later: Theorem, subsets: Theorem) -> None:
    """Agent j takes the same item whatever agent i's ranking is."""
    theirs, witness = ranking_of(profile, j), best(items, left)
    taken = best(theirs, left)
    goal.know(
        goal.have(
            member(taken, left) & member(taken, entries(items)),
            some_left,
            at(best_is_left, item=witness, ranking=theirs),
            at(each_agent_ranks, i=j),
            at(subsets, k=witness, left=entries(items), whole=all_items(p)),
            at(subsets, k=taken, whole=entries(items)),
            is_ranking,
        )
    )
    same = goal.show(
        total_gain(q + 1, items, cons(j, pi), left)
        == total_gain(q + 1, items, pi, remove(taken, left))
    )
    entrywise(same, ranking).by(replacing, gain, bundle)
    goal.by(
        same,
        at(later, left=remove(taken, left)),
        at(subsets, k=taken, whole=entries(items)),
        at(one_fewer_left, item=taken),
        at(prospect_on_other_turn, q=q + 1),
        some_left,
    )


def own_turn(goal: Goal, shorter: Theorem, subsets: Theorem) -> None:
    """Split her orders by their top item: she takes it if it is left, and reads on if not."""
    turns, others, rest = cons(j, pi), without(items, item), remove(item, left)
    orders = orderings(q, others)
    with_top = gain(g, profile, cons(item, ranking), turns, left, i)
    if_left = factorial(q) * (g(q + 1) + prospect(g, q, pi, i))
    if_gone = factorial(q) * prospect(g, q, turns, i)
    double, ones = (
        sum_over(item, items, sum_over(ranking, orders, with_top)),
        sum_over(item, items, 1),
    )
    count = sum_over(item, items, ite(member(item, left), 1, 0))

    by_top = goal.show(double == if_left * count + if_gone * (ones - count))
    top = entrywise(by_top, item)
    top.know(
        top.use(one_item_fewer),
        top.use(one_fewer_left),
        top.use(at(subsets, k=item, whole=entries(items))),
        top.use(at(subsets, k=item, left=entries(items), whole=all_items(p))),
        top.have(
            item != 0, at(subsets, k=item, left=entries(items), whole=all_items(p)), the_items
        ),
    )
    takes, reads_on = top.cases(member(item, left))

    scored = takes.show(
        sum_over(ranking, orders, with_top)
        == g(q + 1) * sum_over(ranking, orders, 1) + total_gain(q, others, pi, rest)
    )
    each = entrywise(scored, ranking)
    step = each.have(
        with_top == g(q + 1) + gain(g, profile, ranking, pi, rest, i),
        at(replacing, ranking=cons(item, ranking)),
        at(reading_on, left=rest),
        at(orderings_keep_items, k=q, items=others),
        at(unranked_is_worthless(goal), held=bundle(replaced(profile, i, ranking), pi, rest, i)),
        best(cons(item, ranking), left),
        *(gain, bundle, worth, length),
    )
    each.by(step)
    takes.by_algebra(
        scored,
        takes.use(at(shorter, items=others, left=rest), at(one_fewer_left, left=rest)),
        at(number_of_orderings, k=q, items=others),
    )

    skipped = reads_on.show(
        sum_over(ranking, orders, with_top) == total_gain(q, others, turns, left)
    )
    entrywise(skipped, ranking).by(at(reading_on, pi=turns), gain, worth)
    reads_on.by_algebra(skipped, at(shorter, items=others, pi=turns))

    after = lam(item, orders)
    whole_sum = goal.have(
        total_gain(q + 1, items, turns, left) == double,
        at(
            summing_continued(goal, INT),
            f=lam(ranking, gain(g, profile, ranking, turns, left, i)),
            after=after,
            xs=items,
        ),
        orderings,
    )
    r = length(pi) + 1
    recursion = goal.have(
        prospect(g, q + 1, turns, i)
        == r / (q + 1) * (g(q + 1) + prospect(g, q, pi, i))
        + (q + 1 - r) / (q + 1) * prospect(g, q, turns, i),
        at(prospect_on_own_turn, q=q + 1, r=r),
    )
    goal.by_algebra(
        whole_sum,
        by_top,
        recursion,
        goal.have(count == r, number_left),
        goal.have(ones == q + 1, at(summing_ones(goal), xs=items)),
        factorial,
    )


@proves(lazy_reading)
def lazily(goal: Goal) -> None:
    subsets = subset_laws(goal)
    goal.know(at(length_nonnegative, xs=items))
    base, step = goal.induction(q)
    nonnegative = at(length_nonnegative, xs=tail(pi))
    base.by(*no_turns(base, term(0)), some_left, length(pi), nonnegative)

    # Other agents' turns leave the unread items as they are, so a second induction is on π.
    about_turns = all_of(*lazy_reading.given[-3:])
    any_turns = step.show(forall([pi, left], implies(about_turns, step.conclusion)))
    over, turn = any_turns.induction(pi, element=j)
    over.by(*no_turns(over, q + 1))
    turn.know(
        at(length_nonnegative, xs=pi),
        turn.have((j >= 1) & (j <= n) & is_policy(n, pi), is_policy),
        turn.have(length(cons(j, pi)) == length(pi) + 1, length),
    )
    own, other = turn.cases(j == i)
    own_turn(own, step.ih, subsets)
    other_turn(other, turn.ih, subsets)
    step.by(any_turns)
