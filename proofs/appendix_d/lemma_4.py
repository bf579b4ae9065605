from lemmas.appendix_d import lemma_4 as claims
from lemmas.appendix_d.equation_3 import equation_3, sum_grows
from lemmas.appendix_d.lemma_3 import deltas, lemma_3, scaled_deltas
from lemmas.appendix_d.notation import every_second
from lemmas.basics.powers import power_of_minus_one
from lemmas.basics.sums import sum_of, total
from lemmas.language import INT, Term, all_of, even, forall, implies, ite, odd, substitute, variable
from lemmas.section_2.gamma import gamma_bar
from lemmas.section_5.definitions import delta
from lemmas.symbols import j, k, m
from proofs.tactics import Goal, at, proves, termwise

# The summands mention m, so an induction on the upper limit calls that m by another name.
c = variable("c", INT)


def signed_sum(low: int, high: Term | int) -> Term:
    return sum_of(j, low, high, substitute(claims.signed_term, {m: c}))


@proves(claims.link_1)
def link_1(goal: Goal) -> None:
    goal.by(lemma_3)


@proves(claims.link_2)
def link_2(goal: Goal) -> None:
    sums = goal.show(claims.merged_sum == deltas(1, m) - (k + m + 1) * scaled_deltas(1, m))
    termwise(sums, j).by_algebra()
    goal.by_algebra(sums)


@proves(claims.link_3)
def link_3(goal: Goal) -> None:
    sums = goal.suffices(3 * claims.merged_sum == -claims.expanded_sum)
    termwise(sums, j).by_algebra(delta)


@proves(claims.link_4)
def link_4(goal: Goal) -> None:
    sums = goal.suffices(claims.expanded_sum == sum_of(j, 1, m, m + 1 - j) + claims.signed_sum)
    termwise(sums, j).by_algebra(gamma_bar)


@proves(claims.link_5)
def link_5(goal: Goal) -> None:
    closed = sum_of(j, 1, m, c + 1 - j) == m * (c + 1) - m * (m + 1) / 2
    falling = goal.lemma(forall([m, c], implies(m >= 0, closed)))
    base, step = falling.induction(m)
    base.by(total)
    step.by_algebra(step.ih, total)
    goal.by(at(falling, c=m))


def pair_off(goal: Goal, low: int, parity: Term, lead: Term | int, offset: int) -> None:
    """Σ[j=low..m] (−1)^(k+j)·(m+1−j)·γ̄(k+j), where k + offset + 2 is its first even index.

    By (3) each even index and the next one add up to one γ̄. `lead` is what comes before them.
    """

    def pairs(upto: Term) -> Term:
        return (upto - offset) // 2

    unpaired = ite(even(k + m), (c - m) * gamma_bar(k + m), 0)
    closed = signed_sum(low, m) == lead + every_second(k + offset, pairs(m)) + unpaired
    general = goal.lemma(forall([m, c], implies(all_of(k >= 1, parity, m >= low - 1), closed)))
    base, step = general.induction(m, low - 1)
    base.by_algebra(signed_sum(low, low - 1), at(sum_grows, k=k + offset, n=0))
    sign = at(power_of_minus_one, k=k + m + 1)
    closing, opening = step.cases(even(k + m))
    closing.by_algebra(step.ih, total, sign, at(equation_3, k=k + m), pairs(m + 1) == pairs(m))
    before, after = (every_second(k + offset, pairs(upto)) for upto in (m, m + 1))
    grown = after == before + gamma_bar(k + m + 1)
    new_pair = opening.have(grown, at(sum_grows, k=k + offset, n=pairs(m)))
    opening.by_algebra(step.ih, total, sign, new_pair)
    goal.by(at(general, c=m), goal.algebra((m - m) * gamma_bar(k + m) == 0))


@proves(claims.signed_sum_odd)
def signed_odd(goal: Goal) -> None:
    pair_off(goal, 1, odd(k), 0, -1)


@proves(claims.signed_sum_even)
def signed_even(goal: Goal) -> None:
    pair_off(goal, 1, even(k), -c * gamma_bar(k), 0)


CHAIN = (claims.link_1, claims.link_2, claims.link_3, claims.link_4, claims.link_5)


@proves(claims.equation_4)
def for_odd_k(goal: Goal) -> None:
    goal.by(*CHAIN, claims.signed_sum_odd)


@proves(claims.equation_5)
def for_even_k(goal: Goal) -> None:
    lead = goal.algebra(-m * gamma_bar(k) == -3 * (m / 3 * gamma_bar(k + 1)), equation_3)
    goal.by(*CHAIN, claims.signed_sum_even, lead)


@proves(claims.lemma_4)
def both(goal: Goal) -> None:
    goal.by(claims.equation_4, claims.equation_5)
