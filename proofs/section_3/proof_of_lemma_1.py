from lemmas.basics.lists import length, length_nonnegative
from lemmas.basics.sums import sum_first_term, sum_of, sum_shift, total
from lemmas.language import NIL, Term, between, cons, forall, implies, ite, lam, term
from lemmas.section_2.policies import borda, is_policy
from lemmas.section_3 import proof_of_lemma_1 as claims
from lemmas.section_3.lemma_1 import lemma_1, u_borda
from lemmas.section_3.lemma_2 import lemma_2
from lemmas.section_3.proof_of_lemma_1 import CHAIN, a_is_probability, chance, rest
from lemmas.section_3.recursion import a, a_vanishes, u_bar
from lemmas.symbols import i, j, m, n, p, pi, q
from proofs.tactics import Goal, Theorem, at, proves, termwise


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


@proves(a_is_probability)
def probability(goal: Goal) -> None:
    summand = a(i, j, pi) * ite(j == q, 1, 0)
    picked_out = sum_of(j, 1, p, summand) == ite(between(1, q, p), a(i, q, pi), 0)
    one_term = goal.lemma(forall(p, implies(p >= 0, picked_out)))
    base, step = one_term.induction(p)
    base.by(total)
    for case, value in zip(step.cases(p + 1 == q), (a(i, p + 1, pi), term(0)), strict=True):
        last = case.algebra(a(i, p + 1, pi) * ite(p + 1 == q, 1, 0) == value)
        case.by(step.ih, last, total)
    goal.by(
        at(lemma_2, g=lam(j, ite(j == q, 1, 0))),
        at(one_term, p=length(pi)),
        at(length_nonnegative, xs=pi),
        a_vanishes,
        chance,
        u_bar,
    )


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


@proves(claims.conclusion)
def conclusion(goal: Goal) -> None:
    take_first_turn(goal)
    goal.by(u_borda, u_bar)
