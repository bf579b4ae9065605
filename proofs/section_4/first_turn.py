from lemmas.basics.enumeration import entries, item, without
from lemmas.basics.lists import length, length_nonnegative
from lemmas.basics.sums import sum_of, sum_of_constant, total
from lemmas.language import (
    INT,
    NIL,
    Term,
    between,
    cons,
    forall,
    head,
    implies,
    insert,
    ite,
    member,
    nil,
    remove,
    substitute,
    tail,
    term,
)
from lemmas.rankings.permutations import no_repeats, one_item_fewer
from lemmas.rankings.single_pick import one_more_item
from lemmas.section_2.policies import alternating, borda, rotation
from lemmas.section_2.procedure import PROFILE, best, bundle, held, left, ranking, ranking_of, worth
from lemmas.section_3.proposition_1 import alternation_recursion
from lemmas.section_4 import first_turn as claims
from lemmas.section_4.first_turn import (
    ONES,
    first,
    first_turn,
    half_each,
    held_from,
    none_above_the_top,
    putting_back,
    second,
    share,
    size,
    struck,
    surplus,
)
from lemmas.section_4.values import value, value_range
from lemmas.symbols import i, j, k, m, x, y
from proofs.tactics import Fact, Goal, Theorem, at, proves, termwise

ENTRIES = entries.of[INT]


def square(goal: Goal, base: Term) -> Theorem:
    return goal.fact(at(goal.lemma(forall(x, x**2 >= 0)).by_nonlinear(), x=base))


@proves(none_above_the_top)
def in_range(goal: Goal) -> None:
    base, step = goal.induction(ranking, element=m)
    base.by(held_from, worth, length)
    step.by(step.ih, at(length_nonnegative, xs=ranking), held_from, worth, length)


@proves(putting_back)
def back(goal: Goal) -> None:
    absent = goal.lemma(forall(second, implies(~member(item, entries(second)), struck == second)))
    base, step = absent.induction(second, element=m)
    base.by(without)
    step.by(step.ih, without, ENTRIES)

    base, step = goal.induction(second, element=m)
    base.by(ENTRIES)
    step.know(no_repeats(cons(m, second)), entries(cons(m, second)))
    on_top, lower = step.cases(m == item)
    longer, place = cons(m, second), value(second, item)
    fewer, new_place = without(longer, item), value(longer, item)

    on_top.know(on_top.have(fewer == second, fewer, absent))
    highest = at(none_above_the_top, ranking=second, j=length(second) + 1)
    on_top.know(on_top.have(held_from(fewer, held, new_place) == 0, highest, new_place, length))
    on_top.by(worth(borda, longer, held), worth(ONES, longer, held))

    shorter = cons(m, struck)
    lower.know(
        lower.use(step.ih), lower.have((fewer == shorter) & (new_place == place), fewer, new_place)
    )
    sizes = lower.have(
        (length(longer) == length(shorter) + 1) & (place <= length(shorter)),
        *(at(one_item_fewer, items=second), at(value_range, ranking=second, q=item), length),
    )
    gained = lower.have(
        held_from(shorter, held, place)
        == held_from(struck, held, place) + ite(member(m, held), 1, 0),
        *(sizes, held_from, worth),
    )
    lower.by(
        sizes,
        gained,
        *(worth(g, order, held) for g in (borda, ONES) for order in (longer, shorter)),
    )


def above_the_new_top(step: Goal) -> Theorem:
    """In an induction on the ranking, with m as its new top item: the last N is 0."""
    longer = cons(m, ranking)
    step.know(at(length_nonnegative, xs=ranking))
    last = held_from(longer, held, size + 2)
    return step.have(last == 0, at(none_above_the_top, ranking=longer, j=size + 2), length)


@proves(claims.gains_add_up)
def add_up(goal: Goal) -> None:
    base, step = goal.induction(ranking, element=m)
    base.by(base.algebra(base.conclusion, total, length, held_from, worth))
    added, last = ite(member(m, held), 1, 0), above_the_new_top(step)
    new, old = (held_from(order, held, j) for order in (cons(m, ranking), ranking))
    raised = step.show(
        sum_of(j, 1, size + 1, new) == sum_of(j, 1, size + 1, old) + sum_of(j, 1, size + 1, added)
    )
    termwise(raised, j).by(held_from, worth, length)
    constant = at(sum_of_constant, low=1, high=size + 1, x=added)
    for case, gain in zip(step.cases(member(m, held)), (size + 1, term(0)), strict=True):
        summed = case.algebra(sum_of(j, 1, size + 1, added) == gain, constant)
        case.by(step.ih, raised, summed, last, sum_of(j, 1, size + 2, new), worth, length)


@proves(claims.gains_spread)
def spread(goal: Goal) -> None:
    base, step = goal.induction(ranking, element=m)
    base.by(
        base.algebra(
            base.conclusion.args[0] == base.conclusion.args[1], total, length, held_from, worth
        )
    )
    last = above_the_new_top(step)
    new, old = (held_from(order, held, j) for order in (cons(m, ranking), ranking))
    for case, centre in zip(step.cases(member(m, held)), (y - 1, y), strict=True):
        lower = sum_of(j, 1, size + 1, (new - y) ** 2)
        raised = case.show(lower == sum_of(j, 1, size + 1, (old - centre) ** 2))
        termwise(raised, j).by_algebra(held_from, worth, length)
        whole = case.conclusion.args[0]
        split = case.have(whole == lower + (substitute(new, {j: size + 2}) - y) ** 2, whole, length)
        earlier, rest = (1, at(step.ih, y=centre)), (int(centre is y), square(case, y))
        case.by_combining([earlier, rest], split, raised, last, worth)


@proves(first_turn)
def turn(goal: Goal) -> None:
    def pair(one: Term, other: Term) -> Term:
        return cons(one, cons(other, nil(PROFILE)))

    skipped = goal.lemma(
        forall(
            [second, left], implies(~member(item, left), best(struck, left) == best(second, left))
        )
    )
    base, step = skipped.induction(second, element=m)
    base.by(without)
    for case in step.cases(m == item):
        case.by(step.ih, without, best)

    before, after = pair(cons(item, first), second), pair(struck, first)
    hers = [
        goal.lemma((ranking_of(R, 1) == head(R)) & (ranking_of(R, 2) == head(tail(R)))).by(
            ranking_of
        )
        for R in (before, after)
    ]
    same = bundle(before, rotation(2, j, k), left, i) == bundle(
        after, rotation(2, 3 - j, k), left, 3 - i
    )
    swapped = goal.lemma(
        forall([k, j, left, i], implies((k >= 0) & between(1, j, 2) & ~member(item, left), same))
    )
    base, step = swapped.induction(k)
    base.by(rotation(2, j, 0), rotation(2, 3 - j, 0), *base.conclusion.args)
    taken = best(ranking_of(before, j), left)
    step.by(
        at(step.ih, j=3 - j, left=remove(taken, left)),
        skipped,
        *hers,
        best(cons(item, first), left),
        rotation,
        bundle,
    )

    goal.know(at(length_nonnegative, xs=first), length(cons(item, first)))
    goal.know(
        no_repeats(cons(item, first)), entries(cons(item, first)), at(one_item_fewer, items=second)
    )
    everything = entries(cons(item, first))
    rest = goal.have(
        (entries(struck) == entries(first)) & (remove(item, everything) == entries(first))
    )
    goal.by(
        *(at(swapped, j=2, left=entries(first), i=agent) for agent in (1, 2)),
        *hers,
        *(rest, best(cons(item, first), everything), share, alternating, rotation, bundle),
    )


def own_worth(scores: Term) -> list[Fact]:
    """What the first mover's bundle is worth, from the worth of its later items."""
    later = share(k, struck, first, 2)
    return [
        worth(scores, cons(item, first), insert(item, later)),
        at(one_more_item, g=scores, ranking=first, held=later),
    ]


@proves(half_each)
def halves(goal: Goal) -> None:
    goal.know(at(length_nonnegative, xs=first))
    base, step = goal.induction(k)
    empty = [
        base.have(order == NIL, length(order), at(length_nonnegative, xs=tail(order)))
        for order in (first, second)
    ]
    base.by(
        *empty,
        share,
        alternating,
        rotation,
        bundle,
        worth(ONES, first, share(0, first, second, 1)),
        worth(ONES, second, share(0, first, second, 2)),
    )
    top, rest = head(first), tail(first)
    fewer = without(second, top)
    step.know(step.have(first == cons(top, rest), length(first)))
    step.know(step.use(at(first_turn, item=top, first=rest)), entries(first), no_repeats(first))
    firsts, seconds = (share(k, fewer, rest, agent) for agent in (1, 2))
    step.by(
        *(at(step.ih, first=fewer, second=rest, item=one) for one in (item, top)),
        at(putting_back, item=top, held=firsts),
        worth(ONES, first, insert(top, seconds)),
        at(one_more_item, g=ONES, ranking=rest, item=top, held=seconds),
    )


@proves(claims.surplus_recursion)
def recursion(goal: Goal) -> None:
    whole = cons(item, first)
    goal.know(at(length_nonnegative, xs=first), length(whole), entries(whole), no_repeats(whole))
    goal.know(goal.use(first_turn))
    goal.know(goal.use(at(half_each, first=struck, second=first)))
    firsts, seconds = (share(k, struck, first, agent) for agent in (1, 2))
    own = goal.have(
        worth(borda, whole, share(k + 1, whole, second, 1)) == k + 1 + worth(borda, first, seconds),
        *own_worth(borda),
    )
    others = goal.have(
        worth(borda, second, share(k + 1, whole, second, 2))
        == worth(borda, struck, firsts) + held_from(struck, firsts, value(second, item)),
        at(putting_back, held=firsts),
    )
    goal.by_algebra(own, others, at(alternation_recursion, p=k + 1), surplus)
