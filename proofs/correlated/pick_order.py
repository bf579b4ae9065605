from lemmas.basics.enumeration import entries, item, items, sum_over, without
from lemmas.basics.lists import length, length_nonnegative
from lemmas.basics.sums import sum_of
from lemmas.correlated import pick_order
from lemmas.correlated.afresh import offer_shrinks, utility_by_draws
from lemmas.correlated.draws import (
    draw_is_linear,
    drawable,
    drawable_items,
    items_are_drawable,
    mean_of_draw,
    misses_z,
    striking_out,
    z,
    z_or_another,
)
from lemmas.correlated.means import (
    an_order,
    over_orders,
    over_profiles,
    top_first,
    welfare_by_agents,
)
from lemmas.correlated.one_item import all_draw, on_offer
from lemmas.correlated.pick_order import (
    all_are_last,
    chances,
    given_order,
    last_weight,
    past_is_forgotten,
    sigma,
)
from lemmas.correlated.shares import if_gone, if_left
from lemmas.correlated.theorem import w, weight
from lemmas.language import NIL, Term, cons, forall, head, implies, ite, lam, member, nil, tail
from lemmas.rankings.permutations import the_items
from lemmas.round_robin.picks import A, descends, picks, picks_descend
from lemmas.round_robin.scores import r, s, t
from lemmas.section_2.policies import borda, is_policy
from lemmas.section_2.procedure import PROFILE, item_list, profile, utility
from lemmas.symbols import i, j, m, n, p, pi
from proofs.correlated.averaging import affine, by_size, same_mean, without_item
from proofs.correlated.draws import at_each_entry
from proofs.correlated.one_item import from_here
from proofs.rankings.lazy import TOTAL
from proofs.rankings.list_laws import agents_outside
from proofs.rankings.permutations import shape
from proofs.round_robin.picks import next_turn
from proofs.tactics import Fact, Goal, Theorem, at, proves, termwise


@proves(all_are_last)
def whole_weight(goal: Goal) -> None:
    base, step = goal.induction(sigma, element=j)
    base.by(last_weight, TOTAL)
    step.by(step.ih, last_weight, TOTAL, length)


@proves(pick_order.chances_of_an_order)
def rise(goal: Goal) -> None:
    low, high = last_weight(w, sigma, s), last_weight(w, sigma, t)
    grows = (low >= 0) & (low <= high)
    law = goal.lemma(forall(sigma, implies(drawable(w, sigma) & (s <= t), grows)))
    base, step = law.induction(sigma, element=j)
    base.by(last_weight)
    step.by(step.ih, last_weight, drawable)
    each = goal.show(goal.conclusion)
    each.by_nonlinear(each.have(grows, law))
    goal.by(each)


@proves(past_is_forgotten)
def forgotten(goal: Goal) -> None:
    longer = cons(item, sigma)
    old, new = chances(sigma), chances(longer)
    within = (r <= length(sigma)) & descends(r, A)
    gone = goal.lemma(forall([A, r], implies(within, if_gone(new, A) == if_gone(old, A))))
    base, step = gone.induction(A, element=m)
    base.by(if_gone)
    step.by(at(step.ih, r=m - 1), last_weight(w, longer, m), if_gone, descends, length)

    base, step = goal.induction(r)
    base.by(at(gone, r=0), if_left(old, 0, A), if_left(new, 0, A))
    step.by(
        step.ih,
        at(step.ih, A=tail(A)),
        at(gone, r=r + 1),
        *next_turn(A),
        *(if_left(rho, r + 1, A) for rho in (old, new)),
        last_weight(w, longer, r + 1 - 1),
        length(longer),
    )


OTHERS, TURNS = without(items, z), tail(pi)
OWN, LEFT = head(pi) == i, member(z, entries(items))
RHO = misses_z(weight(OTHERS))
# Her share after this turn, if it leaves z as it was, and if it takes z away.
LATER, GONE = given_order(TURNS, items), given_order(TURNS, OTHERS)


def mean(quantity: Term) -> Term:
    return over_orders(OTHERS, quantity, sigma)


def from_now(found: Term) -> Term:
    return from_here(found, n, nil(PROFILE))


def after_another_item(goal: Goal) -> Theorem:
    """To draw an item other than z, and then σ for the rest, is to draw all of σ."""
    drawn = mean_of_draw(w, lam(item, from_now(item)), OTHERS)
    same = drawn == ite(OWN, 1, 0) + mean(LATER)
    some = goal.show(implies(OTHERS != NIL, same))
    fewer, rest = without(items, item), without(OTHERS, item)
    by_top = over_orders(rest, given_order(TURNS, items, cons(item, sigma)), sigma)
    functions = {"f": lam(item, from_now(item)), "g": lam(item, by_top)}
    linear = at(draw_is_linear, items=OTHERS, x=ite(OWN, 1, 0), y=1, **functions)
    law, each = at_each_entry(some, linear)
    each.know(*without_item(), *without_item(of=OTHERS))
    alike, order = same_mean(
        each, over_orders(rest, given_order(TURNS, fewer), sigma), by_top, sigma
    )
    order.by(
        at(an_order, items=rest, ranking=sigma),
        at(past_is_forgotten, r=length(TURNS), A=picks(TURNS, i)),
    )
    each.by(alike, striking_out, each.use(at(goal.ih, pi=TURNS, items=fewer)))
    return some.by(law, each, at(top_first, items=OTHERS, phi=lam(sigma, LATER)))


def with_z_on_offer(turn: Goal, another: Theorem) -> Theorem:
    """The draw misses z with chance ρ, whatever order the other items then go in."""
    if_found = ite(OWN, ite(LEFT, 1, 0), mean(GONE))
    both = RHO * (ite(OWN, 1, 0) + mean(LATER)) + (1 - RHO) * if_found
    split = turn.show(implies(OWN | LEFT, all_draw(pi, items) == both))
    found = split.have(
        from_now(z) == if_found, at(turn.ih, pi=TURNS, items=OTHERS), at(striking_out, items=OTHERS)
    )
    draw: list[Fact] = [
        at(z_or_another, items=on_offer(head(pi)), f=lam(item, from_now(item))),
        at(offer_shrinks, j=head(pi)),
        *(found, striking_out, all_draw(pi, items)),
        *(without(cons(z, items), z), entries(cons(z, items))),
    ]
    alone, among_others = split.cases(OTHERS == NIL)
    nothing_else = alone.have(weight(OTHERS) == 0, weight(OTHERS))
    alone.by(*draw, alone.algebra(both == if_found, nothing_else))
    among_others.by(*draw, another)
    return split.theorem()


@proves(pick_order.count_by_order)
def by_order(goal: Goal) -> None:
    over, turn = by_size(goal, pi).cases(pi == NIL)
    now, hers = given_order(pi, items), picks(pi, i)
    opened = hers, if_gone(chances(sigma), hers), if_left(chances(sigma), length(pi), hers)
    law, each = affine(over, OTHERS, now, 0, order=sigma)
    over.by(law, each.by(*opened, length(pi)), *without_item(z), all_draw(pi, items))

    turn.know(*without_item(z), *shape(pi), is_policy(n, pi), at(picks_descend, pi=TURNS))
    turn.know(turn.have(weight(OTHERS) >= 0, at(drawable_items, items=OTHERS)))
    another = after_another_item(turn)
    takes, looks, loses, waits = turn.cases(OWN & LEFT, OWN & ~LEFT, ~OWN & LEFT, ~OWN & ~LEFT)
    law, each = affine(waits, OTHERS, now, 0, (1, LATER), order=sigma)
    waits.by(law, each.by(hers), another, striking_out, length(items), all_draw(pi, items))

    split = with_z_on_offer(turn, another)
    for case, by_definition, shift, taken in (
        (takes, 1 + RHO * LATER, 1, 0),
        (looks, RHO * (1 + LATER), RHO, 0),
        (loses, RHO * LATER + (1 - RHO) * GONE, 0, 1 - RHO),
    ):
        law, each = affine(case, OTHERS, now, shift, (RHO, LATER), (taken, GONE), order=sigma)
        first_turn = each.have(
            now == by_definition,
            at(an_order, items=OTHERS, ranking=sigma),
            at(all_are_last, k=length(OTHERS)),
            *(descends(length(TURNS), picks(TURNS, i)), *opened),
        )
        each.by(first_turn, each.algebra(by_definition == shift + RHO * LATER + taken * GONE))
        same = all_draw(pi, items) == shift + RHO * mean(LATER) + taken * mean(GONE)
        case.by(law, each, case.algebra(same, split))


@proves(pick_order.welfare_by_orders)
def all_agents(goal: Goal) -> None:
    everything = item_list(p)
    others, share = without(everything, z), if_left(chances(sigma), p, picks(pi, i))
    goal.know(goal.have(p >= 0, at(length_nonnegative, xs=pi)))

    def by_items(quantity: Term) -> Term:
        return sum_over(z, everything, quantity)

    def by_orders(quantity: Term) -> Term:
        return over_orders(others, quantity, sigma)

    utilities = sum_of(i, 1, n, over_profiles(utility(borda, profile, pi, i)))
    agents = goal.show(utilities == sum_of(i, 1, n, by_items(by_orders(share))))
    agent = termwise(agents, i)
    counts, one = same_mean(
        agent, by_items(all_draw(pi, everything)), by_items(by_orders(share)), z
    )
    same, order = same_mean(one, by_orders(given_order(pi, everything)), by_orders(share), sigma)
    drawn = items_are_drawable, at(drawable_items, items=everything), the_items
    one.by(same, order.by(), at(pick_order.count_by_order, items=everything), *drawn)
    agent.by(counts, utility_by_draws)

    inside, one = same_mean(
        goal, by_items(sum_of(i, 1, n, by_orders(share))), goal.conclusion.args[1], z
    )
    one.by(agents_outside(one, sigma, by_orders, share))
    outside = agents_outside(goal, z, by_items, by_orders(share))
    goal.by(at(welfare_by_agents, g=borda), agents, outside, inside)
