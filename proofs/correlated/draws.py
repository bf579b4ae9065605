from lemmas.basics.enumeration import entries, item, items, list_sum, sum_over, without
from lemmas.correlated import draws
from lemmas.correlated.draws import (
    drawable,
    drawable_items,
    mean_of_draw,
    some,
    sum_without,
    z,
)
from lemmas.correlated.theorem import positive_weights, w, weight
from lemmas.language import INT, NIL, Term, cons, head, lam, member
from lemmas.rankings.permutations import no_repeats, one_item_fewer, the_items
from lemmas.round_robin.scores import f
from lemmas.section_2.procedure import all_items, item_list
from lemmas.symbols import g, j, p, x, y
from proofs.rankings.lazy import subset_laws
from proofs.rankings.list_laws import entrywise
from proofs.tactics import Fact, Goal, Theorem, at, proves

ENTRIES, TOTAL = entries.of[INT], list_sum.of[INT]


def at_each_entry(goal: Goal, law: Fact) -> tuple[Theorem, Goal]:
    """A law whose last hypothesis is about each entry of a list, and that hypothesis as a goal."""
    instance = goal.fact(law)
    return instance, goal.show(instance.conclusion.args[0].args[-1])


def weighted(function: Term, over: Term) -> Term:
    return sum_over(item, over, w(item) * function(item))


@proves(draws.striking_out)
def in_any_order(goal: Goal) -> None:
    base, step = goal.induction(items, element=j)
    base.by(without)
    once = [without(cons(j, items), struck) for struck in (item, z)]
    twice = without(once[0], z), without(once[1], item)
    step.by(step.ih, *once, *twice, ENTRIES)


@proves(sum_without)
def one_apart(goal: Goal) -> None:
    base, step = goal.induction(items, element=j)
    base.by(ENTRIES)
    for case in step.cases(j == z):
        case.by(step.ih, draws.striking_out, without, TOTAL, ENTRIES, no_repeats)


@proves(draws.sum_over_some)
def over_some(goal: Goal) -> None:
    subsets = subset_laws(goal)
    base, step = goal.induction(items, element=j)
    none = at(subsets, k=head(some), left=entries(some), whole=entries(NIL))
    base.by(none, entries(some), sum_over(item, some, g(item)), TOTAL, ENTRIES)
    longer, everywhere = cons(j, items), step.given[-1]
    step.know(entries(longer), no_repeats(longer), at(one_item_fewer, items=some, item=j))
    fewer, each = at_each_entry(step, at(step.ih, some=without(some, j)))
    each.by(everywhere, entries(longer), no_repeats(longer), at(one_item_fewer, items=some, item=j))
    step.by(
        fewer,
        each,
        at(everywhere, item=j),
        at(subsets, k=j, left=entries(some), whole=entries(longer)),
        at(sum_without, f=g, items=some, z=j),
        at(draws.striking_out, items=some, z=j),
        TOTAL,
    )


@proves(draws.items_are_drawable)
def all_of_them(goal: Goal) -> None:
    base, step = goal.induction(p)
    base.by(item_list, drawable)
    fewer = step.show(positive_weights)
    fewer.by(step.given[-1])
    new = at(step.given[-1], item=p + 1), at(the_items, item=p + 1)
    step.by(step.ih, fewer, *new, item_list, all_items, drawable)


@proves(drawable_items)
def what_it_means(goal: Goal) -> None:
    base, step = goal.induction(items, element=j)
    base.by(no_repeats, without, TOTAL, ENTRIES)
    fewer = without(cons(j, items), z)
    step.by(
        step.ih,
        at(one_item_fewer, item=z),
        *(fewer, drawable(w, fewer), drawable, no_repeats, TOTAL, ENTRIES),
    )


@proves(draws.draw_is_linear)
def linear(goal: Goal) -> None:
    goal.know(goal.have(weight(items) > 0, drawable_items))
    above = goal.show(weighted(f, items) == x * weight(items) + y * weighted(g, items))
    entrywise(above, item).by_algebra(goal.given[-1])
    goal.by_algebra(above, mean_of_draw)


@proves(draws.z_or_another)
def or_another(goal: Goal) -> None:
    others = without(items, z)
    goal.know(goal.use(drawable_items), at(drawable_items, items=others))
    sums = [at(sum_without, f=summand) for summand in (w, lam(item, w(item) * f(item)))]
    alone, among_others = goal.cases(others == NIL)
    among_others.by_algebra(*sums, mean_of_draw)
    nothing = (alone.have(total == 0, total) for total in (weight(others), weighted(f, others)))
    alone.by_algebra(*sums, *nothing, mean_of_draw(w, f, items))


@proves(draws.drawing_again)
def again(goal: Goal) -> None:
    positive = (weight(items) > 0) & (weight(some) > 0) & no_repeats(items) & no_repeats(some)
    inside = at(subset_laws(goal), k=head(some), left=entries(some), whole=entries(items))
    both = at(drawable_items, z=head(some)), at(drawable_items, items=some)
    goal.know(goal.have(positive, *both, inside, entries(some)))
    mean = mean_of_draw(w, g, some)

    def excess(goal: Goal, function: Term, over: Term) -> tuple[Term, Goal]:
        summand = lam(item, w(item) * (function(item) - mean))
        split = goal.show(list_sum(summand, over) == weighted(function, over) - mean * weight(over))
        entrywise(split, item).by_algebra()
        return summand, split

    (wide, of_all), (narrow, of_some) = excess(goal, f, items), excess(goal, g, some)
    law, each = at_each_entry(goal, at(draws.sum_over_some, f=wide, g=narrow))
    for case in each.cases(member(item, entries(some))):
        case.by_algebra(goal.given[-1])
    none = goal.algebra(list_sum(narrow, some) == 0, of_some, mean)
    balanced = goal.have(weighted(f, items) == mean * weight(items), law, each, none, of_all)
    goal.by_algebra(balanced, mean_of_draw(w, f, items))
