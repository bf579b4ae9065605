from lemmas.basics.enumeration import (
    entries,
    item,
    items,
    orderings,
    sum_over,
    without,
)
from lemmas.basics.lists import length, length_nonnegative
from lemmas.basics.powers import power
from lemmas.basics.sums import sum_of
from lemmas.correlated import means
from lemmas.correlated.draws import (
    draw_is_linear,
    drawable,
    drawable_items,
    for_each,
    mean_of_draw,
    sum_without,
)
from lemmas.correlated.means import (
    an_order,
    constant,
    order_is_linear,
    orders,
    over_orders,
    over_profiles,
    phi,
    phi_1,
    phi_2,
    top_first,
)
from lemmas.correlated.theorem import luce_welfare, profile_chance, ranking_chance, w, weight
from lemmas.language import (
    INT,
    INTS,
    NIL,
    cons,
    forall,
    head,
    implies,
    lam,
    member,
    tail,
)
from lemmas.rankings.permutations import (
    factorial,
    is_profile,
    is_ranking,
    orderings_keep_items,
    rankings_once,
    sum_is_over_profiles,
    the_items,
)
from lemmas.section_2.procedure import F, item_list, profile, profiles, ranking, rankings, utility
from lemmas.symbols import g, i, j, n, p, pi, x, y
from proofs.correlated.averaging import by_size, without_item
from proofs.correlated.draws import ENTRIES, TOTAL, at_each_entry
from proofs.rankings.list_laws import (
    agents_outside,
    entrywise,
    exchange,
    occurring,
    summing_continued,
)
from proofs.rankings.permutations import first_in_orderings, shape
from proofs.tactics import Goal, Theorem, at, proves


@proves(an_order)
def same_items(goal: Goal) -> None:
    occurs = occurring(goal, INTS)
    shorter = by_size(goal, items)
    base, step = shorter.cases(items == NIL)
    opened = drawable(w, ranking), length(ranking), weight(ranking), ranking_chance(w, ranking)
    base.by(
        *opened,
        length(items),
        orders(items),
        entries(orderings(0, items)),
        orderings,
        entries.of[INTS],
    )
    top, rest = head(ranking), tail(ranking)
    others = without(items, top)
    size = length(items) - 1
    step.know(*without_item(top))
    step.know(
        step.have(
            (ranking != NIL) & member(top, entries(items)) & member(rest, entries(orders(others))),
            first_in_orderings(step, size),
            at(occurs, x=ranking, xs=orders(items)),
            at(occurs, x=rest, xs=orders(others)),
            orders(items),
            *shape(items),
        )
    )
    later = step.use(at(step.ih, items=others, ranking=rest))
    whole = step.have(
        weight(ranking) == weight(items), later, at(sum_without, f=w, z=top), weight(ranking)
    )
    signs = step.have((w(top) > 0) & (weight(ranking) > 0), whole)
    chance = w(top) / weight(ranking) * ranking_chance(w, rest)
    step.by(
        later,
        whole,
        step.nonlinear(chance > 0, signs, step.have(ranking_chance(w, rest) > 0, later)),
        at(orderings_keep_items, k=size, items=others, ranking=rest),
        *opened,
    )


@proves(top_first)
def by_the_top(goal: Goal) -> None:
    size = length(items)
    goal.know(goal.have((weight(items) > 0) & (size >= 1), drawable_items, *shape(items)))
    after = lam(item, orderings(size - 1, without(items, item)))
    summand = lam(ranking, ranking_chance(w, ranking) * phi(ranking))
    longer, others = cons(item, ranking), without(items, item)
    rest = over_orders(others, phi(longer))
    split = goal.show(
        sum_over(item, items, sum_over(ranking, after(item), summand(longer)))
        == sum_over(item, items, w(item) * rest) / weight(items)
    )
    top = entrywise(split, item, weight(items))
    top.know(*without_item())
    scaled = top.show(
        sum_over(ranking, orders(others), summand(longer)) == w(item) * rest / weight(items)
    )
    each = entrywise(scaled, ranking)
    whole = each.have(
        weight(longer) == weight(items),
        at(an_order, items=others),
        at(sum_without, f=w, z=item),
        weight(longer),
    )
    each.by_algebra(whole, ranking_chance)
    top.by(scaled)
    double = at(summing_continued(goal, INT), f=summand, after=after, xs=items)
    goal.by(split, double, orders(items), mean_of_draw)


@proves(means.orders_add_up)
def add_up(goal: Goal) -> None:
    base, step = by_size(goal, items).cases(items == NIL)
    base.by(base.compute(over_orders(NIL, 1)))
    rest = lam(item, over_orders(without(items, item), 1))
    law, each = at_each_entry(step, at(draw_is_linear, f=rest, g=rest, x=1, y=0))
    each.by(at(step.ih, items=without(items, item)), *without_item())
    step.by(law, each, at(top_first, phi=lam(ranking, 1)), length(items))


@proves(order_is_linear)
def linear(goal: Goal) -> None:
    whole, ones, one, other = (
        over_orders(items, quantity)
        for quantity in (phi(ranking), 1, phi_1(ranking), phi_2(ranking))
    )
    scaled = goal.show(whole == constant * ones + x * one + y * other)
    entrywise(scaled, ranking).by_algebra(goal.given[-1])
    goal.by_algebra(scaled, means.orders_add_up)


@proves(means.one_agent_more)
def first_agent_inside(goal: Goal) -> None:
    longer, others = cons(ranking, profile), profiles(n, p)
    summand = lam(profile, profile_chance(w, profile) * F(profile))
    nested = goal.show(
        sum_over(ranking, orders(item_list(p)), sum_over(profile, others, summand(longer)))
        == over_orders(item_list(p), over_profiles(F(longer)))
    )
    entrywise(entrywise(nested, ranking), profile).by_algebra(profile_chance)
    chances = {ranking: ranking_chance(w, ranking), profile: profile_chance(w, profile)}
    goal.by(
        nested,
        exchange(goal, ranking, orders(item_list(p)), profile, others, F(longer), chances),
        at(summing_continued(goal, INTS), f=summand, after=lam(ranking, others), xs=rankings(p)),
        *(the_items, rankings, profiles),
    )


@proves(means.welfare_by_agents)
def agent_by_agent(goal: Goal) -> None:
    hers = utility(g, profile, pi, i)
    weighted = lam(profile, profile_chance(w, profile) * sum_of(i, 1, n, hers))
    swapped = agents_outside(goal, profile, over_profiles, hers)
    goal.by(swapped, at(sum_is_over_profiles, F=weighted), luce_welfare(n, w, g, pi))


def equal_chance_of_ranking(goal: Goal) -> Theorem:
    alike = for_each(ranking, w(item) == x)
    size = length(ranking)
    laws = (weight(ranking) == size * x) & (ranking_chance(w, ranking) * factorial(size) == 1)
    law = goal.lemma(forall(ranking, implies((x > 0) & alike, laws)))
    base, step = law.induction(ranking, element=j)
    base.by_algebra(TOTAL, length, ranking_chance, factorial)
    rest = step.show(alike)
    rest.by(step.given[-1], ENTRIES)
    step.know(at(length_nonnegative, xs=ranking))
    first = step.have(w(j) == x, at(step.given[-1], item=j), ENTRIES)
    step.by_algebra(step.use(step.ih, rest), first, TOTAL, length, ranking_chance, factorial)
    return law.theorem()


@proves(means.equal_chances)
def all_alike(goal: Goal) -> None:
    one_ranking = equal_chance_of_ranking(goal)
    base, step = goal.induction(n)
    base.know(is_profile(0, p, profile))
    base.by_algebra(profile_chance(w, profile), power)
    first = head(profile)
    step.know(is_profile(n + 1, p, profile), is_ranking(p, first))
    alike = step.show(for_each(first, w(item) == x))
    alike.by(step.given[-1], the_items)
    listed = at(occurring(step, INTS), x=first, xs=rankings(p)), at(rankings_once, ranking=first)
    hers = step.have(
        ranking_chance(w, first) * factorial(p) == 1,
        *(at(one_ranking, ranking=first), alike, *listed, the_items, rankings),
        at(orderings_keep_items, k=p, items=item_list(p), ranking=first),
    )
    theirs = step.use(at(step.ih, R=tail(profile)))
    step.by_algebra(hers, theirs, profile_chance(w, profile), power)
