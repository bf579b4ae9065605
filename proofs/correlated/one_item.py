from lemmas.basics.enumeration import entries, item, items, sum_over, without
from lemmas.basics.lists import length
from lemmas.correlated import one_item
from lemmas.correlated.draws import (
    z,
)
from lemmas.correlated.one_item import counting_a_pick, down_to, mean_count, on_finding, on_offer
from lemmas.correlated.theorem import w
from lemmas.language import (
    INT_SET,
    Operand,
    Term,
    cons,
    empty,
    forall,
    head,
    implies,
    insert,
    member,
    remove,
    tail,
)
from lemmas.rankings.lazy import subset
from lemmas.rankings.permutations import (
    each_agent_ranks,
    is_ranking,
    no_repeats,
    one_item_fewer,
    the_items,
)
from lemmas.section_2.policies import is_policy
from lemmas.section_2.procedure import (
    best,
    bundle,
    held,
    left,
    profile,
    ranking,
    ranking_of,
    worth,
)
from lemmas.symbols import i, j, n, pi
from proofs.rankings.lazy import TOTAL, best_or_nothing, subset_laws
from proofs.rankings.list_laws import entrywise, summing_ones
from proofs.rankings.permutations import ENTRIES
from proofs.tactics import Goal, Theorem, at, proves


def count(drawing: Operand, rankings: Term, policy: Term = pi, among: Term = items) -> Term:
    return mean_count(w, drawing, rankings, policy, among, i, z)


def from_here(found: Term, drawing: Operand, rankings: Term) -> Term:
    """The count, once the first picker has come upon an item."""
    return on_finding(head(pi), found, lambda among: count(drawing, rankings, tail(pi), among))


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
