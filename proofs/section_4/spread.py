from lemmas.basics.enumeration import entries, item, items, list_sum, orderings, sum_over, without
from lemmas.basics.lists import length, length_nonnegative
from lemmas.basics.powers import power_positive
from lemmas.basics.sums import sum_of, sum_of_constant, total
from lemmas.language import (
    INT,
    INTS,
    NIL,
    Operand,
    Term,
    between,
    cons,
    exists,
    forall,
    implies,
    ite,
    lam,
    member,
    nil,
    rational,
    substitute,
)
from lemmas.rankings.permutations import (
    factorial,
    no_repeats,
    number_of_profiles,
    number_of_rankings,
    one_item_fewer,
    orderings_keep_items,
    orderings_once,
    the_items,
)
from lemmas.rankings.striking_out import place_and_order
from lemmas.section_2.policies import alternating, alternating_is_policy, borda, rotation
from lemmas.section_2.procedure import (
    PROFILE,
    all_items,
    held,
    item_list,
    mean_over_profiles,
    profile,
    ranking,
    ranking_of,
    rankings,
    sum_over_profiles,
    utility,
    worth,
)
from lemmas.section_3.lemma_1 import u_borda
from lemmas.section_3.proposition_1 import welfare_of_two
from lemmas.section_3.recursion import utility_without_items
from lemmas.section_4 import spread as claims
from lemmas.section_4.approximation import (
    epsilon,
    expected_alt,
    floor,
    mean_of_z1,
    mean_of_z1_bound,
    mean_of_z2,
    z1,
)
from lemmas.section_4.first_turn import (
    ONES,
    a,
    b,
    count,
    first,
    gains_add_up,
    gains_spread,
    half_each,
    held_from,
    none_above_the_top,
    second,
    share,
    shift,
    surplus,
    surplus_recursion,
)
from lemmas.section_4.mechanisms import (
    expected_best_pref,
    mean_policy_welfare,
    policy_welfare,
)
from lemmas.section_4.spread import (
    OPT,
    RARE,
    SMALL,
    C,
    D,
    d,
    excess,
    f,
    near_the_root,
    quartic,
    scaled,
    slope,
    t,
    u,
)
from lemmas.section_4.values import single_term, value, value_range
from lemmas.symbols import j, k, m, p, y
from proofs.rankings.list_laws import entrywise, exchange, occurring, summing_continued
from proofs.section_4.approximation import best_pref_is_ahead, for_alt
from proofs.section_4.comparison import alt_by_recursion
from proofs.section_4.first_turn import square
from proofs.section_4.profilewise import profilewise
from proofs.tactics import Fact, Goal, Theorem, at, proves, termwise


@proves(claims.any_place)
def any_place(goal: Goal) -> None:
    whole, fewer = orderings(k + 1, items), orderings(k, without(items, item))
    place, struck = value(ranking, item), without(ranking, item)

    def placed(condition: Term, index: Term = place) -> Term:
        return sum_over(ranking, whole, ite(condition, f(index)(struck), 0))

    def by_place(last: Operand) -> Term:
        return sum_over(ranking, fewer, sum_of(j, 1, last, f(j)(ranking)))

    goal.know(at(length_nonnegative, xs=items))
    in_range = value_range, at(orderings_keep_items, k=k + 1)
    law = goal.show(forall(m, implies(between(0, m, k + 1), placed(place <= m) == by_place(m))))
    base, step = law.induction(m)
    entrywise(none := base.show(placed(place <= 0) == 0), ranking).by(*in_range)
    entrywise(empty := base.show(by_place(0) == 0), ranking).by(total)
    base.by(none, empty)

    here, new = placed(place == m + 1, m + 1), lam(ranking, f(m + 1)(ranking))
    entrywise(one := step.show(placed(place <= m + 1) == placed(place <= m) + here), ranking).by()
    other = step.show(by_place(m + 1) == by_place(m) + list_sum(new, fewer))
    entrywise(other, ranking).by(total)
    once = at(single_term, f=lam(j, 1), k=m + 1, m=k + 1)
    counted = step.algebra(
        here == list_sum(new, fewer),
        at(place_and_order, k=k + 1, places=lam(j, j == m + 1), f=new),
        step.have(sum_of(j, 1, k + 1, ite(j == m + 1, 1, 0)) == 1, once),
    )
    step.by(step.ih, one, other, counted)

    every = goal.show(goal.conclusion.args[0] == placed(place <= k + 1))
    entrywise(every, ranking).by(*in_range)
    goal.by(every, at(law, m=k + 1))


@proves(claims.quartic_step)
def one_step(goal: Goal) -> None:
    goal.know(*(square(goal, base) for base in (y, d, D)))
    short = d**2 <= D**2
    rest: list[tuple[Operand, Fact]] = [
        (2, square(goal, d * (y - d))),
        (8 * k + 5, square(goal, d * D)),
    ]
    goal.by_combining([(8 * y**2 + 3 * d**2, short), *rest], quartic)


@proves(claims.quartic_rises)
def rises(goal: Goal) -> None:
    def over_places(summand: Operand) -> Term:
        return sum_of(j, 1, k + 1, summand)

    goal.know(at(length_nonnegative, xs=ranking))
    gain, e = held_from(ranking, held, j), shift(j, ranking, held)
    utility, ones, squares = worth(borda, ranking, held), over_places(1), over_places(e**2)
    mean = utility / (k + 1)
    summed = goal.have(over_places(gain) == utility, gains_add_up)
    places = goal.have(ones == k + 1, at(sum_of_constant, low=1, high=k + 1, x=1))

    # The gains lie between 0 and k, so their mean does, and no step is longer than b·k.
    gains = over_places(gain)
    for bound, sign in ((gains >= 0, mean >= 0), (gains <= k * ones, mean <= k)):
        termwise(side := goal.show(bound), j).by(none_above_the_top)
        goal.know(goal.combine(sign, [(1 / (k + 1), side)], summed, places))
    linear = slope * b * (gains - mean * ones)
    expanded = goal.show(
        goal.conclusion.args[0] >= quartic(k, D, y) * ones + linear + 4 * b**2 * squares
    )
    each = termwise(expanded, j)
    each.know(none_above_the_top)
    up = each.combine(b * e <= D, [(b, e <= k), (1, b * k <= D)])
    each.know(each.combine(b * e >= -D, [(b, e >= -k), (1, b * k <= D)]))
    short = each.combine((b * e) ** 2 <= D**2, [(D + b * e, up)])
    each.by_combining([(1, each.use(at(claims.quartic_step, d=b * e), short))])

    spread = goal.have(
        squares >= substitute(gains_spread.then.args[1], {y: mean}), at(gains_spread, y=mean)
    )
    cubic = goal.nonlinear(count * (count + 1) * (count + 2) >= k * (k + 1) ** 2 / 8)
    least = k * (k + 1) ** 2 / 96
    wide = goal.combine(
        squares >= least,
        [(1, spread), (count + 1, square(goal, mean - count / 2)), (rational(1, 12), cubic)],
    )
    heavier = goal.combine(b**2 >= u**2, [(b + u, u <= b)])
    goal.by_combining([(1, expanded), (4 * b**2, wide), (4 * least, heavier)], summed, places)


def listed_order(goal: Goal) -> Theorem:
    """What is known of a ranking in the list of the orderings of some items."""
    listed = member(ranking, entries(orderings(k, items)))
    known = no_repeats(ranking) & (entries(ranking) == entries(items)) & (length(ranking) == k)
    law = goal.lemma(
        forall(
            [k, items, ranking], implies(no_repeats(items) & (k == length(items)) & listed, known)
        )
    )
    occurs = at(occurring(goal, INTS), x=ranking, xs=orderings(k, items))
    return law.by(orderings_once, orderings_keep_items, occurs)


@proves(claims.moments)
def moments(goal: Goal) -> None:
    goal.know(at(length_nonnegative, xs=items))
    base, step = goal.induction(k)
    means = [
        base.have(
            u_borda(alternating(2, 0), agent) == 0,
            at(utility_without_items, g=borda, i=agent),
            u_borda,
            alternating,
            rotation(2, 1, 0),
        )
        for agent in (1, 2)
    ]
    nothing = base.algebra(surplus(a, b, 0, NIL, NIL) == 0, surplus, worth, *means)
    base.by(
        base.algebra(base.conclusion.args[0] == 0, orderings, list_sum.of[INTS], quartic, nothing)
    )

    # Fix the first mover's top item, and then the rest of her ranking.
    listed, others = listed_order(goal), without(items, item)
    whole, fewer = orderings(k + 1, items), orderings(k, others)
    inner = step.conclusion.args[0].args[0]
    with_top = sum_over(first, fewer, inner(cons(item, first)))
    tops = step.show(sum_over(item, items, with_top) >= 0)
    top = entrywise(tops, item)
    top.know(top.use(one_item_fewer))
    heavier = b * (k + 2) / (k + 1)
    smaller = substitute(excess, {a: heavier, b: a, first: ranking, second: first})
    pairs = sum_over(first, fewer, sum_over(ranking, fewer, smaller))
    reduced = top.show(with_top >= (k + 1) * pairs)
    hers = entrywise(reduced, first)
    hers.know(hers.use(at(listed, items=others, ranking=first)))

    # The other ranking is an order of the remaining items, and a place for the top item.
    before, bundle = surplus(heavier, a, k, ranking, first), share(k, ranking, first, 1)
    after = quartic(k + 1, D, before + b * shift(j, ranking, bundle))
    owed = u**2 * ((k + 1) ** 3 - (k + 1)) / 72
    at_place = lam(j, lam(ranking, after - owed))
    placed = sum_over(second, whole, at_place(value(second, item))(without(second, item)))
    rewritten = hers.show(inner(cons(item, first)) == placed)
    longer = cons(item, first)
    entrywise(rewritten, second).by(
        surplus_recursion,
        at(listed, k=k + 1, ranking=second),
        no_repeats(longer),
        entries(longer),
        length(longer),
    )
    places = sum_of(j, 1, k + 1, after - owed)
    averaged = hers.show(
        sum_over(ranking, fewer, places) >= (k + 1) * sum_over(ranking, fewer, smaller)
    )
    order = entrywise(averaged, ranking)
    half = order.have(
        2 * worth(ONES, ranking, bundle) >= k,
        at(half_each, first=ranking, second=first),
        at(listed, items=others),
    )
    short = step.combine(b * k <= D, [(1, b * (k + 1 + 1) <= D + u), (1, u <= b), (1, b >= 0)])
    rising = order.use(
        at(claims.quartic_rises, y=before, held=bundle), half, short, at(listed, items=others)
    )
    apart = order.show(places == sum_of(j, 1, k + 1, after) - sum_of(j, 1, k + 1, owed))
    termwise(apart, j).by()
    order.by_combining([(1, rising)], apart, at(sum_of_constant, low=1, high=k + 1, x=owed))
    hers.by(rewritten, at(claims.any_place, f=at_place), averaged)

    fits = [
        step.combine(u <= heavier, [(1, u <= b), (1 / (k + 1), b >= 0)]),
        step.combine(heavier * (k + 1) <= D + u, [(1, b * (k + 1 + 1) <= D + u)]),
        step.combine(a * (k + 1) <= D + u, [(1, a * (k + 1 + 1) <= D + u), (1, a >= 0)]),
    ]
    swapped = exchange(goal, first, fewer, ranking, fewer, smaller)
    known = top.have(pairs >= 0, at(step.ih, items=others, a=heavier, b=a), swapped, *fits)
    top.by_combining([(1, reduced), (k + 1, known)])
    nested = at(summing_continued(goal, INT), f=inner, after=lam(item, fewer), xs=items)
    step.by(tops, nested, whole)


@proves(claims.mean_of_quartic)
def of_welfare(goal: Goal) -> None:
    unit, least = 1 / (p * t), goal.conclusion.args[1]
    sizes = {k: p, u: unit, a: unit, b: unit, D: 1 / t}
    quantity = lam(profile, quartic(p, 1 / t, scaled) - least)
    mean = goal.have(
        expected_alt(2, p) == u_borda(alternating(2, p), 1) + u_borda(alternating(2, p), 2),
        *(*for_alt(mean_policy_welfare, 2), alt_by_recursion(goal, 2), expected_alt),
        at(welfare_of_two, pi=alternating(2, p)),
    )

    # The sum over profiles is the double sum over the two rankings.
    hers = sum_over_profiles(lam(profile, quantity(cons(first, profile))), 1, p)
    inner = sum_over(second, rankings(p), substitute(excess, sizes))
    outer = goal.show(sum_over(first, rankings(p), hers) == sum_over(first, rankings(p), inner))
    one = entrywise(outer, first)
    last = sum_over_profiles(lam(profile, quantity(cons(first, cons(second, profile)))), 0, p)
    each = entrywise(one.suffices(sum_over(second, rankings(p), last) == inner, hers), second)
    pair = cons(first, cons(second, nil(PROFILE)))
    utilities = [
        worth(borda, order, share(p, first, second, agent))
        for agent, order in ((1, first), (2, second))
    ]
    welfare = each.have(
        substitute(z1, {profile: pair}) == utilities[0] + utilities[1],
        at(orderings_keep_items, k=p, items=item_list(p), ranking=first),
        *(the_items, at(alternating_is_policy, n=2), policy_welfare, total, utility, ranking_of),
        *(share, all_items, rankings),
    )
    point = surplus(unit, unit, p, first, second)
    same = each.algebra(substitute(scaled, {profile: pair}) == point, welfare, mean, surplus)
    each.by(last, same, goal.algebra(unit**2 * (p**3 - p) / 72 == least))

    fits = goal.algebra(unit * (p + 1) == 1 / t + unit)
    weights = {v.value: size for v, size in sizes.items()}
    everywhere = at(claims.moments, items=item_list(p), **weights)
    whole = sum_over_profiles(quantity, 2, p)
    summed = goal.have(
        whole >= 0, whole, outer, everywhere, fits, goal.nonlinear(unit >= 0), the_items, rankings
    )
    profiles = sum_over_profiles(lam(profile, 1), 2, p)
    goal.know(
        goal.have(
            profiles > 0,
            at(number_of_profiles, n=2),
            number_of_rankings,
            at(power_positive, x=factorial(p), k=2),
        )
    )
    above = goal.combine(
        mean_over_profiles(quantity, 2, p) >= 0, [(1 / profiles, summed)], mean_over_profiles
    )
    apart = goal.show(mean_over_profiles(quantity, 2, p) == goal.conclusion.args[0] - least)
    profilewise(apart).by()
    goal.by(above, apart)


@proves(claims.quartic_is_small)
def small(goal: Goal) -> None:
    Q = -(y**4) + 12 * y**2 - 16 * y
    goal.know(square(goal, y))
    widest = goal.combine(quartic(k, D, y) <= Q, [(8 * y**2, k * D**2 <= 1)], quartic)
    capped = goal.combine(Q <= 80, [(1, square(goal, y**2 - 8)), (4, square(goal, y + 2))])
    near = goal.show(implies(y >= -SMALL, Q <= rational(1, 500)))
    above, below = near.cases(y >= 0)
    above.by(above.combine(Q <= 0, [(y * (y + 4), square(goal, y - 2))]))
    tiny = below.combine(y**2 <= SMALL**2, [(SMALL - y, y >= -SMALL)])
    below.by_combining([(1, square(goal, y**2)), (12, tiny), (16, y >= -SMALL)])
    goal.by(widest, capped, near)


@proves(claims.often_far_below)
def far_below(goal: Goal) -> None:
    chance, short = goal.conclusion.args[0], z1 < expected_alt(2, p) - SMALL * p * t
    mean, least = claims.mean_of_quartic.then.args
    goal.know(goal.combine(p * (1 / t) ** 2 <= 1, [(1 / t**2, p <= t**2)]))
    capped = goal.show(mean <= rational(1, 500) + 80 * chance)
    far, near = profilewise(capped).cases(short)
    bounds = at(claims.quartic_is_small, k=p, D=1 / t, y=scaled)
    far.by(bounds)
    within = short.args[0] >= short.args[1]
    near.by(bounds, near.combine(scaled >= -SMALL, [(1 / (p * t), within)]))
    weights = [(1 / (192 * t**2), t**2 <= 2 * p), ((p + 2) / (288 * p * t**2), p >= 2)]
    goal.by(capped, claims.mean_of_quartic, goal.combine(least >= rational(1, 192), weights))


def approximate_root(goal: Goal) -> Theorem:
    """The kernel has no square roots, but growing t by 7/5 when needed keeps t² in [p, 2p]."""
    law = goal.lemma(forall(p, implies(p >= 2, exists(t, near_the_root))))
    base, step = law.induction(p, 2)
    base.by(base.exhibit(base.conclusion, 2))
    old = step.obtain(t, step.ih)
    enough, outgrown = old.cases(p + 1 <= t**2)
    enough.by(enough.exhibit(step.conclusion, t))
    larger = rational(7, 5) * t
    squared = outgrown.algebra(larger**2 == rational(49, 25) * t**2)
    outgrown.by(outgrown.exhibit(step.conclusion, larger, squared))
    return law.theorem()


@proves(claims.fails_for_every_constant)
def every_constant(whole: Goal) -> None:
    goal = whole.obtain(t, approximate_root(whole))
    mean, margin, loss = expected_alt(2, p), SMALL * t / p, C / (p * epsilon)
    means = mean_of_z1, mean_of_z1_bound, expected_alt
    positive = goal.combine(mean >= 0, [(1, goal.have(mean >= floor, *means))])
    best = goal.have(
        mean <= mean_of_z2.then.args[1], best_pref_is_ahead(goal), mean_of_z2, expected_best_pref
    )
    capped = goal.combine(mean <= p**2, [(1, best), ((2 * p + 1) / 6, p >= 2)])
    large = goal.nonlinear(10**9 * C <= t, 10**18 * C**2 <= t**2)
    small = goal.combine(loss <= margin, [(SMALL / p, large)], epsilon == RARE)
    modest = goal.combine(margin <= 1, [(SMALL / p, goal.nonlinear(t <= p, t**2 <= 2 * p))])
    goal.know(positive, small, modest)
    promised = goal.combine(
        (1 - loss) * OPT >= mean - SMALL * p * t,
        [(OPT, small), (1 - margin, mean <= OPT), (margin, capped)],
    )
    exclusive = goal.show(goal.conclusion.args[0] + claims.often_far_below.then.args[0] <= 1)
    profilewise(exclusive).by(promised)
    goal.by(exclusive, claims.often_far_below)
