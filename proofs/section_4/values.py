from lemmas.basics.enumeration import entries, item, items, list_sum, orderings, sum_over, without
from lemmas.basics.lists import length
from lemmas.basics.sums import sum_of, total
from lemmas.language import (
    INT,
    INTS,
    NIL,
    Term,
    all_of,
    between,
    cons,
    forall,
    head,
    implies,
    ite,
    lam,
    member,
    substitute,
    tail,
)
from lemmas.rankings.permutations import (
    factorial,
    is_profile,
    is_ranking,
    no_repeats,
    number_of_orderings,
    one_item_fewer,
    orderings_keep_items,
    rankings_once,
    the_items,
)
from lemmas.section_2.policies import borda
from lemmas.section_2.procedure import (
    all_items,
    held,
    item_list,
    profile,
    ranking,
    ranking_of,
    rankings,
    worth,
)
from lemmas.section_4 import values as claims
from lemmas.section_4.values import (
    ranking_length,
    single_term,
    top_value,
    value,
    value_range,
    worth_by_item,
)
from lemmas.symbols import g, i, j, k, m, n, p, q
from proofs.rankings.list_laws import entrywise, occurring, summing_continued, summing_ones
from proofs.tactics import Goal, Theorem, at, proves, termwise

ENTRIES = entries.of[INT]


@proves(single_term)
def single(goal: Goal) -> None:
    base, step = goal.induction(m)
    base.by(total)
    step.by(step.ih, total)


@proves(claims.first_terms)
def counting(goal: Goal) -> None:
    count = goal.conclusion.args[0]
    capped = goal.lemma(forall([k, m], implies((k >= 0) & (m >= 0), count == ite(k <= m, k, m))))
    base, step = capped.induction(m)
    base.by(total)
    step.by(step.ih, total)
    goal.by(capped)


@proves(ranking_length)
def size(goal: Goal) -> None:
    goal.by(
        rankings_once,
        at(occurring(goal, INTS), x=ranking, xs=rankings(p)),
        at(orderings_keep_items, k=p, items=item_list(p)),
        the_items,
        rankings,
    )


@proves(value_range)
def in_range(goal: Goal) -> None:
    base, step = goal.induction(ranking)
    base.by(value, length, ENTRIES)
    step.by(step.ih, value, length, ENTRIES)


@proves(claims.scores_by_item)
def by_item(goal: Goal) -> None:
    def values(of: Term) -> Term:
        counts = member(q, held) & member(q, entries(of))
        return sum_of(q, 1, p, ite(counts, g(value(of, q)), 0))

    within = forall(item, implies(member(item, entries(ranking)), between(1, item, p)))
    summed = worth(g, ranking, held) == values(ranking)
    partial = goal.lemma(forall(ranking, implies((p >= 0) & no_repeats(ranking) & within, summed)))
    base, step = partial.induction(ranking, element=k)
    nothing = base.show(values(NIL) == 0)
    termwise(nothing, q).by(ENTRIES)
    base.by(nothing, worth)
    score = ite(member(k, held), g(length(cons(k, ranking))), 0)
    split = step.show(
        values(cons(k, ranking)) == values(ranking) + sum_of(j, 1, p, ite(j == k, score, 0))
    )
    termwise(split, q).by(value, ENTRIES, no_repeats)
    rest = step.show(within)
    rest.by(step.given[-1], ENTRIES)
    first = step.use(at(step.given[-1], item=k), ENTRIES)
    step.by(step.ih, rest, first, split, at(single_term, f=lam(j, score), m=p), worth, no_repeats)

    inside = goal.show(within)
    inside.by(the_items, is_ranking)
    all_ranked = goal.show(values(ranking) == goal.conclusion.args[1])
    termwise(all_ranked, q).by(at(the_items, item=q), is_ranking)
    goal.by(partial, inside, all_ranked, is_ranking)


@proves(worth_by_item)
def borda_by_item(goal: Goal) -> None:
    goal.by(at(claims.scores_by_item, g=borda))


@proves(claims.all_values)
def all_values(goal: Goal) -> None:
    covered = forall(item, implies(member(item, entries(ranking)), member(item, held)))
    size = length(ranking)
    whole = goal.lemma(
        forall(
            [ranking, held], implies(covered, worth(borda, ranking, held) == size * (size + 1) / 2)
        )
    )
    base, step = whole.induction(ranking, element=k)
    base.by_algebra(worth, length)
    rest = step.show(covered)
    rest.by(step.given[0], ENTRIES)
    step.know(step.use(at(step.given[0], item=k), ENTRIES))
    step.by_algebra(step.use(step.ih, rest), worth, length)

    everything = all_items(p)
    inside = goal.show(substitute(covered, {held: everything}))
    inside.by(is_ranking)
    same = goal.show(
        goal.conclusion.args[0] == sum_of(q, 1, p, ite(member(q, everything), value(ranking, q), 0))
    )
    termwise(same, q).by(at(the_items, item=q))
    goal.by(
        at(whole, held=everything), inside, same, at(worth_by_item, held=everything), ranking_length
    )


def once_among_items(goal: Goal) -> Theorem:
    hits = sum_over(item, items, ite(item == q, 1, 0))
    law = goal.lemma(
        forall([items, q], implies(no_repeats(items), hits == ite(member(q, entries(items)), 1, 0)))
    )
    base, step = law.induction(items)
    base.by(list_sum.of[INT], ENTRIES)
    step.by(step.ih, list_sum.of[INT], ENTRIES, no_repeats)
    return law.theorem()


@proves(claims.value_is_uniform)
def uniform(goal: Goal) -> None:
    score, scores = lam(ranking, g(value(ranking, q))), sum_of(j, 1, k, g(j))
    conditions = all_of(k >= 0, no_repeats(items), k == length(items), member(q, entries(items)))
    elsewhere, on_top = factorial(k - 1) * scores, factorial(k) * g(k + 1)
    law = goal.lemma(
        forall([k, items], implies(conditions, list_sum(score, orderings(k, items)) == elsewhere))
    )
    base, step = law.induction(k)
    base.by(at(value_range, ranking=items))

    # Either q comes first, or it is placed among the other k items.
    others = without(items, item)
    rows = orderings(k, others)
    inner = sum_over(ranking, rows, score(cons(item, ranking)))
    hits, ones = sum_over(item, items, ite(item == q, 1, 0)), sum_over(item, items, 1)
    double = sum_over(item, items, inner)
    by_first = step.show(double == (on_top - elsewhere) * hits + elsewhere * ones)
    each = entrywise(by_first, item)
    each.know(each.use(one_item_fewer))
    first, later = each.cases(item == q)
    alike = first.show(inner == g(k + 1) * sum_over(ranking, rows, 1))
    entrywise(alike, ranking).by(at(orderings_keep_items, items=others), value, length)
    first.by_algebra(alike, at(number_of_orderings, items=others))
    same = later.show(inner == list_sum(score, rows))
    entrywise(same, ranking).by(value)
    later.by_algebra(same, at(step.ih, items=others))

    counts = step.have(
        (hits == 1) & (ones == k + 1), once_among_items(goal), at(summing_ones(goal), xs=items)
    )
    closed = step.show(double == factorial(k) * (scores + g(k + 1)))
    alone, several = closed.cases(k == 0)
    alone.by_algebra(by_first, counts, alone.have(scores == 0, scores))
    several.by_algebra(by_first, counts, factorial(k))
    nested = at(summing_continued(goal, INT), f=score, after=lam(item, rows), xs=items)
    step.by(closed, nested, orderings(k + 1, items), sum_of(j, 1, k + 1, g(j)))

    goal.by(at(law, k=p, items=item_list(p)), at(the_items, item=q), rankings, all_items)


@proves(claims.top_value_bounds)
def upper_bound(goal: Goal) -> None:
    base, step = goal.induction(n)
    base.by(is_profile, top_value(profile, q))
    step.by(
        at(step.ih, R=tail(profile), i=i - 1),
        at(value_range, ranking=head(profile)),
        at(ranking_length, ranking=head(profile)),
        is_profile,
        ranking_of(profile, i),
        top_value(profile, q),
    )


@proves(claims.top_value_is_least)
def least(goal: Goal) -> None:
    base, step = goal.induction(n)
    base.by(is_profile, top_value(profile, q))
    rest = step.show(
        forall(i, implies(between(1, i, n), value(ranking_of(tail(profile), i), q) <= k))
    )
    rest.by(at(step.given[-1], i=i + 1), ranking_of(profile, i + 1))
    first = at(step.given[-1], i=1), ranking_of(profile, 1)
    step.by(at(step.ih, R=tail(profile)), rest, *first, is_profile, top_value(profile, q))
