from lemmas.basics.enumeration import ROWS, entries, item, items, list_sum, sum_over, without
from lemmas.basics.lists import length, length_nonnegative
from lemmas.correlated import one_item
from lemmas.correlated.draws import (
    drawable,
    drawable_items,
    drawing_again,
    items_are_drawable,
    mean_of_draw,
    some,
    sum_over_some,
    z,
)
from lemmas.correlated.means import one_agent_more, orders, over_orders, over_profiles, top_first
from lemmas.correlated.one_item import (
    counting_a_pick,
    down_to,
    drawing_afresh,
    mean_count,
    offer_shrinks,
    on_finding,
    on_offer,
    reading_past,
    top,
    unread,
)
from lemmas.correlated.theorem import profile_chance, ranking_chance, w, weight
from lemmas.language import (
    INT,
    INT_SET,
    INTS,
    NIL,
    REAL,
    Operand,
    Term,
    all_of,
    cons,
    empty,
    forall,
    function_of,
    head,
    implies,
    insert,
    ite,
    lam,
    member,
    nil,
    remove,
    tail,
    variable,
)
from lemmas.rankings.lazy import subset
from lemmas.rankings.permutations import (
    each_agent_ranks,
    is_profile,
    is_ranking,
    no_repeats,
    one_item_fewer,
    the_items,
)
from lemmas.section_2.policies import borda, is_policy
from lemmas.section_2.procedure import (
    PROFILE,
    all_items,
    best,
    bundle,
    held,
    item_list,
    left,
    profile,
    profiles,
    ranking,
    ranking_of,
    utility,
    worth,
)
from lemmas.symbols import i, j, k, n, p, pi
from proofs.correlated.draws import at_each_entry, weighted
from proofs.correlated.means import a_profile, affine, by_size, same_mean, without_item
from proofs.rankings.lazy import TOTAL, best_or_nothing, subset_laws
from proofs.rankings.list_laws import entrywise, exchange, summing_ones
from proofs.rankings.permutations import ENTRIES, shape
from proofs.tactics import Fact, Goal, Theorem, at, proves


def count(drawing: Operand, rankings: Term, policy: Term = pi, among: Term = items) -> Term:
    return mean_count(w, drawing, rankings, policy, among, i, z)


def from_here(found: Term, drawing: Operand, rankings: Term) -> Term:
    """The count, once the first picker has come upon an item."""
    return on_finding(head(pi), found, lambda among: count(drawing, rankings, tail(pi), among))


def same_draw(goal: Goal, one: Term, other: Term, among: Term) -> tuple[Fact, Goal]:
    """That two quantities have one mean over a draw, and the goal that they agree at each item."""
    functions = [lam(item, quantity) for quantity in (one, other)]
    same = goal.show(mean_of_draw(w, functions[0], among) == mean_of_draw(w, functions[1], among))
    sums = [weighted(function, among) for function in functions]
    return same, entrywise(same.suffices(sums[0] == sums[1], mean_of_draw), item)


@proves(one_item.borda_by_items)
def item_by_item(goal: Goal) -> None:
    base, step = goal.induction(ranking, element=j)
    base.by(worth, TOTAL)
    longer, ones = cons(j, ranking), sum_over(z, ranking, 1)
    step.know(no_repeats(longer))
    for case, top_counts in zip(step.cases(member(j, held)), (1, 0), strict=True):
        below, before = (sum_over(z, ranking, down_to(r, z, held)) for r in (longer, ranking))
        split = case.show(below == top_counts * ones + before)
        entrywise(split, z).by(down_to)
        case.by(step.ih, split, at(summing_ones(goal), xs=ranking), worth, TOTAL, down_to, length)


def nothing_to_count(goal: Goal) -> Theorem:
    """Neither an empty bundle nor an item that she does not rank adds to the count."""
    same = down_to(ranking, z, insert(item, held)) == down_to(ranking, z, held)
    laws = (down_to(ranking, z, empty(INT_SET)) == 0) & (member(item, entries(ranking)) | same)
    law = goal.lemma(forall([ranking, z, item, held], laws))
    base, step = law.induction(ranking)
    base.by(down_to)
    step.by(step.ih, down_to, ENTRIES)
    return law.theorem()


@proves(counting_a_pick)
def one_pick(goal: Goal) -> None:
    unranked, subsets, chosen = nothing_to_count(goal), subset_laws(goal), best_or_nothing(goal)
    base, step = goal.induction(ranking, element=j)
    base.by(ENTRIES)
    later = at(subsets, k=j, left=held, whole=insert(0, remove(item, left)))
    step.know(no_repeats(cons(j, ranking)), entries(cons(j, ranking)))
    takes, passes = step.cases(member(j, left))
    takes.by(later, unranked, down_to, best)
    passes.by(step.ih, later, chosen, down_to, best)


def bundle_within(goal: Goal) -> Theorem:
    chosen, hers = best_or_nothing(goal), bundle(profile, pi, left, i)
    law = goal.lemma(
        forall([pi, left, item], implies(member(item, hers), member(item, insert(0, left))))
    )
    base, step = law.induction(pi, element=j)
    base.by(bundle)
    theirs = ranking_of(profile, j)
    step.by(at(step.ih, left=remove(best(theirs, left), left)), at(chosen, ranking=theirs), bundle)
    within = goal.lemma(forall([pi, left], subset(hers, insert(0, left))))
    within.unfold(subset).by(law)
    return within.theorem()


@proves(one_item.count_by_turns)
def turn_by_turn(goal: Goal) -> None:
    hers, within = ranking_of(profile, i), bundle_within(goal)
    base, step = goal.induction(pi, element=j)
    base.by(at(nothing_to_count(base), ranking=hers), bundle, mean_count)
    longer, taken = cons(j, pi), best(ranking_of(profile, j), entries(items))
    rest = remove(taken, entries(items))
    step.know(is_policy(n, longer), step.use(at(one_item_fewer, item=taken)))
    step.know(step.use(at(step.ih, items=without(items, taken))))
    opened = bundle(profile, longer, entries(items), i), count(0, profile, longer)
    own, other = step.cases(j == i)
    other.by(*opened)
    ranked = own.have(
        no_repeats(hers) & member(z, entries(hers)) & ~member(0, entries(hers)),
        *(each_agent_ranks, is_ranking, at(the_items, item=z), at(the_items, item=0)),
    )
    later = bundle(profile, pi, rest, i)
    pick = at(counting_a_pick, ranking=hers, left=entries(items), item=taken, held=later)
    offered = own.have(entries(on_offer(j)) == insert(z, entries(items)), entries(cons(z, items)))
    own.by(own.use(pick, ranked, at(within, left=rest)), offered, *opened)


@proves(offer_shrinks)
def still_on_offer(goal: Goal) -> None:
    fewer = without(items, item)
    with_z = entries(cons(z, items)), entries(cons(z, fewer)), drawable(w, cons(z, items))
    goal.by(*without_item(), *with_z)


@proves(reading_past)
def read_past(goal: Goal) -> None:
    longer, shorter = cons(cons(top, ranking), profile), cons(ranking, profile)
    none, turn = by_size(goal, pi).cases(pi == NIL)
    opened = count(k, longer), count(k, shorter)
    none.by(*opened)
    picker = head(pi)

    def later(found: Term) -> list[Fact]:
        fewer = at(turn.ih, pi=tail(pi), items=without(items, found))
        return [
            fewer,
            at(offer_shrinks, j=k + 1, item=found),
            at(drawable_items, z=found),
            length(pi),
        ]

    draws, ranks = turn.cases(picker <= k)
    rests = (from_here(item, k, rankings) for rankings in (longer, shorter))
    same, each = same_draw(draws, *rests, on_offer(picker))
    each.by(*later(item))
    draws.by(same, *opened)
    offered = entries(on_offer(picker))
    found = best(ranking_of(shorter, picker - k), offered)
    same_pick = ranks.have(
        best(ranking_of(longer, picker - k), offered) == found,
        *(ranking_of(rankings, picker - k) for rankings in (longer, shorter)),
        best(cons(top, ranking), offered),
    )
    ranks.by(same_pick, *later(found), *opened)


HERS = cons(ranking, profile)  # agent k + 1 holds `ranking`


def after_a_pick(goal: Goal) -> Theorem:
    """The induction hypothesis, for the count once the item `top` is found."""
    stops = (head(pi) == i) & (top == z)
    fewer, rest = without(items, top), from_here(top, k, HERS)
    ready = all_of(
        drawable(w, some),
        length(some) <= length(unread),
        stops | subset(entries(on_offer(k + 1, fewer)), entries(some)),
    )
    same = over_orders(some, rest) == from_here(top, k + 1, profile)
    law = goal.show(forall([top, some], implies(ready, same)))
    stopped, goes_on = law.cases(stops)
    mean, each = affine(stopped, some, rest, ite(member(z, entries(items)), 1, 0))
    stopped.by(mean, each.by())
    later = count(k, HERS, tail(pi), fewer)
    mean, each = affine(goes_on, some, rest, ite(head(pi) == i, 1, 0), (1, later))
    shorter = at(goal.ih, unread=some, pi=tail(pi), items=fewer)
    goes_on.by(mean, each.by(), goes_on.use(shorter, *without_item(top), length(pi)))
    return law.theorem()


def draw_outside(goal: Goal, quantity: Term, among: Term) -> Theorem:
    """A mean over the orders of the unread items and one over a draw can change places."""
    f = variable("f", function_of(INTS, function_of(INT, REAL)))
    inner = lam(item, f(ranking)(item))
    means = over_orders(unread, mean_of_draw(w, inner, some))
    outer = mean_of_draw(w, lam(item, over_orders(unread, inner(item))), some)
    law = goal.lemma(forall([f, some], implies(weight(some) > 0, means == outer)))
    split = law.show(means == over_orders(unread, weighted(inner, some)) / weight(some))
    entrywise(split, ranking).by_algebra(mean_of_draw)
    weights = {ranking: ranking_chance(w, ranking), item: w(item)}
    law.by(split, exchange(law, ranking, orders(unread), item, some, inner(item), weights), outer)
    positive = at(offer_shrinks, j=head(pi)), at(drawable_items, items=among)
    return goal.use(at(law, f=lam(ranking, lam(item, quantity)), some=among), *positive)


def her_own_turn(goal: Goal, picked: Theorem, subsets: Theorem) -> None:
    """She takes the top item of her order if it is on offer, and reads on if not."""
    offer, others = on_offer(k + 1), without(unread, item)
    with_top = cons(cons(item, ranking), profile)
    by_top, fresh = over_orders(others, count(k, with_top)), from_here(item, k + 1, profile)
    opened = goal.have(
        count(k + 1, profile) == mean_of_draw(w, lam(item, fresh), offer), count(k + 1, profile)
    )
    shrinks = goal.use(at(offer_shrinks, j=k + 1))
    goal.know(shrinks)
    again = at(drawing_again, items=unread, some=offer, f=lam(item, by_top), g=lam(item, fresh))
    law, each = at_each_entry(goal, again)
    each.know(
        shrinks,
        *without_item(of=unread),
        at(subsets, k=item, left=entries(offer), whole=entries(unread)),
    )
    takes, reads_on = each.cases(member(item, entries(offer)))

    same, order = same_mean(takes, by_top, over_orders(others, from_here(item, k, HERS)))
    found = order.have(
        best(ranking_of(with_top, head(pi) - k), entries(on_offer(head(pi)))) == item,
        ranking_of(with_top, head(pi) - k),
        best(cons(item, ranking), entries(offer)),
    )
    past = at(reading_past, top=item, pi=tail(pi), items=without(items, item))
    order.by(found, count(k, with_top), past, at(drawable_items, z=item))
    takes.by(same, at(picked, top=item, some=others))

    same, order = same_mean(reads_on, by_top, over_orders(others, count(k, HERS)))
    order.by(at(reading_past, top=item))
    reads_on.by(same, opened, reads_on.use(at(goal.ih, unread=others)))

    not_empty = goal.have(
        unread != NIL,
        at(subsets, k=head(offer), left=entries(offer), whole=entries(unread)),
        entries(offer),
        entries(unread),
    )
    by_draw = at(top_first, items=unread, phi=lam(ranking, count(k, HERS)))
    goal.by(law, each, opened, goal.use(by_draw, not_empty))


@proves(drawing_afresh)
def afresh(goal: Goal) -> None:
    subsets = subset_laws(goal)
    over, turn = by_size(goal, unread, pi).cases(pi == NIL)
    mean, each = affine(over, unread, count(k, HERS), 0)
    over.by(mean, each.by(count(k, HERS)), count(k + 1, profile))

    turn.know(turn.have(items != NIL, length(items), *shape(pi)))
    picker, picked = head(pi), after_a_pick(turn)
    offer = on_offer(picker)

    def later(found: Term) -> list[Fact]:
        return [
            at(picked, top=found, some=unread),
            at(offer_shrinks, j=k + 1, item=found),
            at(subsets, k=found, left=entries(on_offer(k + 1)), whole=entries(unread)),
        ]

    def by_turn(case: Goal, quantity: Term, *facts: Fact) -> Goal:
        same, each = same_mean(
            case, over_orders(unread, count(k, HERS)), over_orders(unread, quantity)
        )
        each.by(count(k, HERS), *facts)
        return same

    draws, own, ranks = turn.cases(picker <= k, picker == k + 1, picker > k + 1)
    rest = from_here(item, k, HERS)
    same, each = same_draw(draws, over_orders(unread, rest), from_here(item, k + 1, profile), offer)
    each.by(*later(item))
    opened = by_turn(draws, mean_of_draw(w, lam(item, rest), offer))
    draws.by(opened, draw_outside(draws, rest, offer), same, count(k + 1, profile))

    her_own_turn(own, picked, subsets)

    found = best(ranking_of(profile, picker - (k + 1)), entries(offer))
    opened = by_turn(ranks, from_here(found, k, HERS), ranking_of(HERS, picker - k))
    ranks.by(opened, *later(found), count(k + 1, profile))


@proves(one_item.all_draw_afresh)
def one_agent_at_a_time(goal: Goal) -> None:
    everything = item_list(p)
    base, step = goal.induction(n)
    nobody = count(k, nil(PROFILE), pi, everything)
    base.by(
        base.algebra(
            over_profiles(count(k, profile, pi, everything), 0) == nobody,
            profiles,
            list_sum.of[ROWS],
            profile_chance,
        )
    )
    step.know(at(the_items, item=z), step.have(p >= 0), all_items(p))
    inside = step.show(subset(entries(everything), entries(everything)))
    inside.unfold(subset).by()
    afresh = step.use(
        at(drawing_afresh, items=everything, unread=everything),
        *(inside, items_are_drawable, at(step.given[-1], item=z)),
    )
    same, each = same_mean(step, *(over_profiles(side) for side in afresh.conclusion.args), profile)
    each.by(afresh)
    step.by(
        same,
        at(step.ih, k=k + 1),
        at(one_agent_more, F=lam(profile, count(k, profile, pi, everything))),
    )


@proves(one_item.utility_by_draws)
def by_draws(goal: Goal) -> None:
    everything, hers = item_list(p), ranking_of(profile, i)
    held = bundle(profile, pi, all_items(p), i)
    counted = count(0, profile, pi, everything)
    goal.know(goal.have(p >= 0, at(length_nonnegative, xs=pi)), all_items(p))
    by_items, each = same_mean(
        goal,
        over_profiles(utility(borda, profile, pi, i)),
        over_profiles(sum_over(z, everything, counted)),
        profile,
    )
    each.know(each.have(is_profile(n, p, profile), *a_profile(goal)))
    each.know(each.use(each_agent_ranks), is_ranking(p, hers))
    inside = each.show(subset(entries(everything), entries(hers)))
    inside.unfold(subset).by()
    functions = {"f": lam(z, down_to(hers, z, held)), "g": lam(z, counted)}
    law, entry = at_each_entry(each, at(sum_over_some, items=hers, some=everything, **functions))
    entry.by(at(one_item.count_by_turns, items=everything, z=item), the_items)
    by_ranks = at(one_item.borda_by_items, ranking=hers, held=held)
    each.by(law, entry, inside, the_items, by_ranks, utility(borda, profile, pi, i))

    drawn, each = same_mean(
        goal, sum_over(z, everything, over_profiles(counted)), goal.conclusion.args[1], z
    )
    each.by(at(one_item.all_draw_afresh, k=0), at(the_items, item=z))
    chances = {profile: profile_chance(w, profile)}
    goal.by(
        by_items, drawn, exchange(goal, profile, profiles(n, p), z, everything, counted, chances)
    )
