from lemmas.basics.enumeration import entries, item
from lemmas.basics.lists import length, length_nonnegative
from lemmas.basics.sums import sum_first_term, sum_of, sum_shift, total
from lemmas.language import (
    INT,
    NIL,
    Term,
    between,
    cons,
    forall,
    implies,
    ite,
    lam,
    remove,
    term,
)
from lemmas.rankings.lazy import subset
from lemmas.rankings.permutations import each_agent_ranks, is_ranking, no_repeats, the_items
from lemmas.rankings.single_pick import picked, takes_an_item
from lemmas.section_2.policies import borda, is_policy
from lemmas.section_2.procedure import all_items, profile, ranking, ranking_of, worth
from lemmas.section_3 import proof_of_lemma_1 as claims
from lemmas.section_3.lemma_1 import lemma_1, u_borda
from lemmas.section_3.lemma_2 import lemma_2
from lemmas.section_3.proof_of_lemma_1 import CHAIN, a_is_probability, chance, only, rest, taken
from lemmas.section_3.recursion import a, a_vanishes, u_bar
from lemmas.section_4.values import ranking_length, value, value_range
from lemmas.symbols import i, j, k, m, n, p, pi, q
from proofs.rankings.lazy import subset_laws
from proofs.section_3.first_move import (
    STANDS_AT_M,
    after_the_first_move,
    first_item_is_uniform,
    renumbered,
)
from proofs.tactics import Goal, Theorem, at, proves, termwise

OUTCOMES = lam(j, j < q), lam(j, j > q), lam(j, j == q)


def take_first_turn(goal: Goal) -> None:
    goal.know(goal.have((pi != NIL) & (length(rest) == p - 1), length(pi)))


def counted(goal: Goal, condition: Term, count: Term) -> Theorem:
    """How many j in 1..p meet a condition on j, q and m."""
    statement = sum_of(j, 1, p, ite(condition, 1, 0)) == count
    lemma = goal.lemma(forall([p, q, m], implies((p >= 0) & (q >= 1) & (m >= 1), statement)))
    base, step = lemma.induction(p)
    base.by(total)
    step.by(step.ih, total)
    return lemma.theorem()


@proves(claims.lemma_1_as_printed)
def as_printed(goal: Goal) -> None:
    take_first_turn(goal)
    means = (at(lemma_2, g=borda, pi=policy) for policy in (pi, rest))
    goal.by(at(lemma_1, j=1, pi=rest), *means, is_policy(n, pi), u_borda, pi == cons(1, rest))


def one_score(goal: Goal) -> Theorem:
    """Scores that count one item alone turn ū into a."""
    summand = a(i, j, pi) * ite(j == q, 1, 0)
    picked_out = sum_of(j, 1, p, summand) == ite(between(1, q, p), a(i, q, pi), 0)
    one_term = goal.lemma(forall([p, q, pi, i], implies(p >= 0, picked_out)))
    base, step = one_term.induction(p)
    base.by(total)
    for case, last in zip(step.cases(p + 1 == q), (a(i, p + 1, pi), term(0)), strict=True):
        case.by(step.ih, case.algebra(a(i, p + 1, pi) * ite(p + 1 == q, 1, 0) == last), total)
    law = goal.lemma(forall([q, pi, i], u_bar(only(q), pi, i) == a(i, q, pi)))
    return law.by(at(one_term, p=length(pi)), at(length_nonnegative, xs=pi), a_vanishes, u_bar)


@proves(a_is_probability)
def probability(goal: Goal) -> None:
    goal.by(at(lemma_2, g=only(q)), one_score(goal), chance)


@proves(claims.equation_1)
def expectation(goal: Goal) -> None:
    sums = goal.show(sum_of(q, 1, p, chance(n, i, q, pi) * q) == sum_of(q, 1, p, a(i, q, pi) * q))
    termwise(sums, q).by(a_is_probability)
    goal.by(at(lemma_2, g=borda), sums, u_bar)


@proves(claims.first_move)
def first_move(goal: Goal) -> None:
    counts = (
        counted(goal, j < q, ite(q <= p, q - 1, p)),
        counted(goal, j > q, ite(q <= p, p - q, 0)),
        counted(goal, j == q, ite(q <= p, 1, 0)),
    )
    goal.by(*(at(count, m=1) for count in counts))


@proves(claims.items_left)
def items_left(goal: Goal) -> None:
    count = ite(q <= p, q - 1, p) - ite((m < q) & (m <= p), 1, 0)
    goal.by(counted(goal, (j < q) & (j != m), count))


@proves(claims.three_outcomes)
def three_outcomes(goal: Goal) -> None:
    take_first_turn(goal)
    law = first_item_is_uniform(goal)
    goal.by(*(at(law, places=places) for places in OUTCOMES), claims.first_move)


@proves(claims.lesser_items_left)
def lesser_items(goal: Goal) -> None:
    take_first_turn(goal)
    hers, first = ranking_of(profile, i), picked(profile, pi, 1)
    lesser = worth(lam(j, ite(j < q, 1, 0)), ranking, remove(item, all_items(p)))
    counted = lesser == sum_of(j, 1, length(ranking), ite((j < q) & (j != m), 1, 0))
    within = subset(entries(ranking), all_items(p))
    law = goal.lemma(
        forall([ranking, item, m], implies(no_repeats(ranking) & within & STANDS_AT_M, counted))
    )
    base, step = law.induction(ranking, element=k)
    base.by(worth, length, total)
    laws = at(subset_laws(goal), left=entries(cons(k, ranking)), whole=all_items(p))
    step.by(
        *(step.ih, laws, at(value_range, q=item)),
        *(worth, length, total, value, no_repeats, entries.of[INT]),
    )
    everything = goal.show(subset(all_items(p), all_items(p)))
    everything.unfold(subset).by()
    goal.by(
        at(law, ranking=hers, item=first, m=taken),
        at(claims.items_left, m=taken),
        at(value_range, ranking=hers, q=first),
        at(ranking_length, ranking=hers),
        at(takes_an_item, t=1),
        at(the_items, item=first),
        *(everything, each_agent_ranks, is_ranking, taken),
    )


@proves(claims.three_cases)
def three_cases(goal: Goal) -> None:
    take_first_turn(goal)
    law, counts = after_the_first_move(goal), one_score(goal)
    facts = []
    # Her item is next of value index q − 1, or still q, or it is gone: no item has index 0.
    for places, index in zip(OUTCOMES, (q - 1, q, term(0)), strict=True):
        values = {"g": only(q), "h": only(index), "places": places}
        moved = goal.show(renumbered(only(q), only(index), places))
        moved.by()
        facts += [goal.use(at(law, **values), moved), goal.fact(at(counts, q=index, pi=rest))]
    gone = at(a_vanishes, q=0, pi=rest)
    goal.by_algebra(*facts, claims.first_move, gone)


@proves(claims.equation_2)
def recursion(goal: Goal) -> None:
    take_first_turn(goal)
    shorter = (at(a_is_probability, pi=rest, q=value) for value in (q - 1, q))
    goal.by(a_is_probability, *shorter, a(i, q, pi), is_policy(n, pi))


@proves(claims.substitution)
def substitution(goal: Goal) -> None:
    take_first_turn(goal)
    sums = goal.suffices(sum_of(q, 1, p, a(i, q, pi) * q) == CHAIN[1], u_borda, u_bar)
    termwise(sums, q).by(a(i, q, pi))


@proves(claims.split)
@proves(claims.merge)
@proves(claims.common_factor)
def term_by_term(goal: Goal) -> None:
    termwise(goal, q).by_algebra()


@proves(claims.shift)
def shift(goal: Goal) -> None:
    (below, above), (shifted, same) = CHAIN[2].args, CHAIN[3].args
    summand = below.args[0]
    moved, kept = (
        goal.show(sum_of(j, 0, p - 1, summand(j + 1)) == shifted),
        goal.show(above == same),
    )
    for sums in (moved, kept):
        termwise(sums, q).by_algebra()
    goal.by(at(sum_shift, f=summand, low=0, high=p - 1, d=1), moved, kept)


@proves(claims.zero_terms)
def zero_terms(goal: Goal) -> None:
    below, above = (part.args[0] for part in CHAIN[3].args)
    zeros = goal.algebra((below(0) == 0) & (above(p) == 0))
    goal.by(at(sum_first_term, f=below, low=0, high=p - 1), total(above, 1, p), zeros)


@proves(claims.after_shift)
def after_shift(goal: Goal) -> None:
    goal.by(claims.substitution, claims.split, claims.shift)


@proves(claims.without_zero_terms)
def without_zero_terms(goal: Goal) -> None:
    goal.by(claims.after_shift, claims.zero_terms)


@proves(claims.conclusion)
def conclusion(goal: Goal) -> None:
    take_first_turn(goal)
    goal.by(u_borda, u_bar)
