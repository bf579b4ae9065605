from lemmas.basics.enumeration import (
    ROWS,
    entries,
    item,
    items,
    list_sum,
    orderings,
    sum_over,
    without,
)
from lemmas.basics.lists import length, length_nonnegative
from lemmas.basics.powers import power
from lemmas.language import INT, INTS, Term, cons, forall, head, implies, lam, substitute, tail
from lemmas.rankings import permutations
from lemmas.rankings.permutations import (
    factorial,
    is_profile,
    is_ranking,
    no_repeats,
    number_of_orderings,
    number_of_rankings,
    occurrences,
    one_item_fewer,
    orderings_once,
    rankings_once,
    the_items,
)
from lemmas.section_2.procedure import (
    F,
    all_items,
    item_list,
    profile,
    profiles,
    ranking,
    ranking_of,
    rankings,
    sum_over_profiles,
)
from lemmas.symbols import i, j, k, n, p
from proofs.rankings.list_laws import (
    entrywise,
    occurring,
    occurring_in_continued,
    summing_continued,
    summing_ones,
)
from proofs.tactics import Fact, Goal, Theorem, at, proves

ENTRIES = entries.of[INT]
AFTER_ITEM = lam(item, orderings(k, without(items, item)))


def shape(xs: Term) -> list[Fact]:
    """What shows that a list is empty just when its length is 0."""
    return [length(xs), at(length_nonnegative, xs=tail(xs))]


def first_in_orderings(goal: Goal, rest: Term = k) -> Theorem:
    """The occurrences of `ranking` among the orderings of `rest` + 1 items, by its first item."""
    once = goal.lemma(
        forall([item, items], implies(no_repeats(items), occurrences(item, items) <= 1))
    )
    base, step = once.induction(items)
    base.by(occurrences.of[INT])
    step.by(step.ih, at(occurring(goal, INT), x=item, xs=items), occurrences.of[INT], no_repeats)
    after = substitute(AFTER_ITEM, {k: rest})
    law = at(occurring_in_continued(goal, INT), row=ranking, after=after, xs=items)
    return goal.use(law, at(once, item=head(ranking)))


@proves(the_items)
def one_to_p(goal: Goal) -> None:
    base, step = goal.induction(p)
    definitions = (all_items, item_list, ENTRIES, no_repeats, length)
    base.by(*definitions)
    step.by(step.ih, at(step.ih, item=p + 1), *definitions)


@proves(one_item_fewer)
def fewer(goal: Goal) -> None:
    base, step = goal.induction(items, element=j)
    base.by(without, ENTRIES, length)
    for case in step.cases(j == item):
        case.by(step.ih, without, ENTRIES, length, no_repeats)


@proves(orderings_once)
def each_ordering_once(goal: Goal) -> None:
    goal.know(at(length_nonnegative, xs=items))
    base, step = goal.induction(k)
    opened = (entries(items), entries(ranking), no_repeats(ranking))
    base.by(*shape(items), *opened, orderings, occurrences.of[INTS])
    step.by(
        first_in_orderings(step),
        at(step.ih, items=without(items, head(ranking)), ranking=tail(ranking)),
        at(one_item_fewer, item=head(ranking)),
        orderings(k + 1, items),
        length(items),
        *opened,
    )


@proves(permutations.orderings_keep_items)
def same_items(goal: Goal) -> None:
    goal.know(at(length_nonnegative, xs=items))
    occurs = occurring(goal, INTS)
    base, step = goal.induction(k)
    base.by(*shape(items), orderings, entries.of[INTS], length(ranking))
    others = without(items, head(ranking))
    step.by(
        first_in_orderings(step),
        at(step.ih, items=others, ranking=tail(ranking)),
        at(one_item_fewer, item=head(ranking)),
        at(occurs, x=ranking, xs=orderings(k + 1, items)),
        at(occurs, x=tail(ranking), xs=orderings(k, others)),
        orderings(k + 1, items),
        length(ranking),
        entries(ranking),
    )


@proves(rankings_once)
def each_ranking_once(goal: Goal) -> None:
    goal.by(at(orderings_once, k=p, items=item_list(p)), the_items, rankings, is_ranking, all_items)


@proves(permutations.profiles_once)
def each_profile_once(goal: Goal) -> None:
    base, step = goal.induction(n)
    base.by(profiles, is_profile, occurrences.of[ROWS])
    after = lam(ranking, profiles(n, p))
    step.by(
        at(occurring_in_continued(goal, INTS), row=profile, after=after, xs=rankings(p)),
        at(occurring(goal, INTS), x=head(profile), xs=rankings(p)),
        at(rankings_once, ranking=head(profile)),
        at(step.ih, R=tail(profile)),
        profiles,
        is_profile,
    )


@proves(permutations.each_agent_ranks)
def agent_ranks(goal: Goal) -> None:
    base, step = goal.induction(n)
    base.by()
    step.by(at(step.ih, R=tail(profile), i=i - 1), is_profile, ranking_of(profile, i))


@proves(permutations.sum_is_over_profiles)
def nested_sum(goal: Goal) -> None:
    base, step = goal.induction(n)
    base.by(sum_over_profiles, profiles, list_sum.of[ROWS])
    rest = lam(profile, F(cons(ranking, profile)))
    inner = step.show(
        sum_over(ranking, rankings(p), sum_over_profiles(rest, n, p))
        == sum_over(ranking, rankings(p), list_sum(rest, profiles(n, p)))
    )
    entrywise(inner, ranking).by(at(step.ih, F=rest))
    after = lam(ranking, profiles(n, p))
    double = at(summing_continued(goal, INTS), f=F, after=after, xs=rankings(p))
    step.by(inner, double, sum_over_profiles, profiles)


@proves(number_of_orderings)
def count_orderings(goal: Goal) -> None:
    goal.know(at(length_nonnegative, xs=items))
    base, step = goal.induction(k)
    base.by(orderings, list_sum.of[INTS], factorial)
    double = sum_over(item, items, sum_over(ranking, AFTER_ITEM(item), 1))
    alike = step.show(double == factorial(k) * sum_over(item, items, 1))
    entrywise(alike, item).by(at(step.ih, items=without(items, item)), one_item_fewer)
    size = step.have(sum_over(item, items, 1) == k + 1, at(summing_ones(goal), xs=items))
    smaller = step.have(
        factorial(k) > 0,
        at(step.ih, items=tail(items)),
        length(items),
        no_repeats(items),
    )
    step.by(
        at(summing_continued(goal, INT), f=lam(ranking, 1), after=AFTER_ITEM, xs=items),
        step.algebra(double == factorial(k + 1), alike, size, factorial),
        step.nonlinear(factorial(k + 1) > 0, smaller, factorial),
        orderings,
    )


@proves(number_of_rankings)
def count_rankings(goal: Goal) -> None:
    goal.by(at(number_of_orderings, k=p, items=item_list(p)), the_items, rankings)


@proves(permutations.number_of_profiles)
def count_profiles(goal: Goal) -> None:
    base, step = goal.induction(n)
    base.by(sum_over_profiles, power)
    fewer = sum_over_profiles(lam(profile, 1), n, p)
    alike = step.show(
        sum_over(ranking, rankings(p), fewer) == fewer * sum_over(ranking, rankings(p), 1)
    )
    entrywise(alike, ranking).by()
    whole = sum_over(ranking, rankings(p), fewer) == power(factorial(p), n + 1)
    step.by(step.algebra(whole, alike, step.ih, number_of_rankings, power), sum_over_profiles)
