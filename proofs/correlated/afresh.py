from lemmas.basics.enumeration import entries, item, items, sum_over, without
from lemmas.basics.lists import length, length_nonnegative
from lemmas.correlated import afresh as claims
from lemmas.correlated.afresh import drawing_afresh, offer_shrinks, reading_past, top, unread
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
from lemmas.correlated.one_item import borda_by_items, count_by_turns, down_to, on_offer
from lemmas.correlated.theorem import profile_chance, ranking_chance, w, weight
from lemmas.language import (
    INT,
    INTS,
    NIL,
    REAL,
    Term,
    all_of,
    cons,
    forall,
    function_of,
    head,
    implies,
    ite,
    lam,
    member,
    tail,
    variable,
)
from lemmas.rankings.lazy import subset
from lemmas.rankings.permutations import each_agent_ranks, is_profile, is_ranking, the_items
from lemmas.section_2.policies import borda
from lemmas.section_2.procedure import (
    all_items,
    best,
    bundle,
    item_list,
    profile,
    profiles,
    ranking,
    ranking_of,
    utility,
)
from lemmas.symbols import i, k, n, p, pi
from proofs.correlated.averaging import (
    a_profile,
    affine,
    by_size,
    no_agents,
    same_draw,
    same_mean,
    without_item,
)
from proofs.correlated.draws import at_each_entry, weighted
from proofs.correlated.one_item import count, from_here
from proofs.rankings.lazy import subset_laws
from proofs.rankings.list_laws import entrywise, exchange
from proofs.rankings.permutations import shape
from proofs.tactics import Fact, Goal, Theorem, at, proves

HERS = cons(ranking, profile)  # agent k + 1 holds `ranking`


@proves(offer_shrinks)
def still_on_offer(goal: Goal) -> None:
    fewer = without(items, item)
    with_z = entries(cons(z, items)), entries(cons(z, fewer)), drawable(w, cons(z, items))
    goal.by(*without_item(), *with_z)


@proves(reading_past)
def read_past(goal: Goal) -> None:
    longer, shorter = cons(cons(top, ranking), profile), HERS
    none, turn = by_size(goal, pi).cases(pi == NIL)
    opened = count(k, longer), count(k, shorter)
    none.by(*opened)
    picker = head(pi)

    def later(found: Term) -> list[Fact]:
        fewer = at(turn.ih, pi=tail(pi), items=without(items, found))
        offered = at(offer_shrinks, j=k + 1, item=found)
        return [fewer, offered, at(drawable_items, z=found), length(pi)]

    draws, ranks = turn.cases(picker <= k)
    with_top, past_top = (from_here(item, k, rankings) for rankings in (longer, shorter))
    same, each = same_draw(draws, with_top, past_top, on_offer(picker))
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


@proves(claims.all_draw_afresh)
def one_agent_at_a_time(goal: Goal) -> None:
    everything = item_list(p)
    base, step = goal.induction(n)
    base.by(no_agents(base, count(k, profile, pi, everything)))
    step.know(at(the_items, item=z), step.have(p >= 0), all_items(p))
    inside = step.show(subset(entries(everything), entries(everything)))
    inside.unfold(subset).by()
    afresh = step.use(
        at(drawing_afresh, items=everything, unread=everything),
        *(inside, items_are_drawable, at(step.given[-1], item=z)),
    )
    ranked, drawn = map(over_profiles, afresh.conclusion.args)
    same, each = same_mean(step, ranked, drawn, profile)
    each.by(afresh)
    step.by(
        same,
        at(step.ih, k=k + 1),
        at(one_agent_more, F=lam(profile, count(k, profile, pi, everything))),
    )


@proves(claims.utility_by_draws)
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
    entry.by(at(count_by_turns, items=everything, z=item), the_items)
    by_ranks = at(borda_by_items, ranking=hers, held=held)
    each.by(law, entry, inside, the_items, by_ranks, utility(borda, profile, pi, i))

    drawn, each = same_mean(
        goal, sum_over(z, everything, over_profiles(counted)), goal.conclusion.args[1], z
    )
    each.by(at(claims.all_draw_afresh, k=0), at(the_items, item=z))
    chances = {profile: profile_chance(w, profile)}
    goal.by(
        by_items, drawn, exchange(goal, profile, profiles(n, p), z, everything, counted, chances)
    )
