from lemmas.appendix_d import lemma_5 as claims
from lemmas.appendix_d.equation_3 import equation_3
from lemmas.appendix_d.lemma_3 import deltas, f_x, f_y, lemma_3, scaled_deltas
from lemmas.appendix_d.notation import third
from lemmas.basics.sums import total
from lemmas.language import even, forall, implies, odd
from lemmas.section_2.gamma import gamma_bar
from lemmas.section_5.definitions import delta
from lemmas.symbols import k, m
from proofs.appendix_d.lemma_4 import c, pair_off, signed_sum
from proofs.tactics import Goal, at, proves


@proves(claims.expansion)
def expansion(goal: Goal) -> None:
    weights = (m - 1) * (2 * c - m) / 2  # Σ[j=2..m] (c + 1 − j)
    merged = deltas(2, m) == (k + c + 1) * scaled_deltas(2, m) - third * (
        weights + signed_sum(2, m)
    )
    general = goal.lemma(forall([m, c], implies((k >= 1) & (m >= 1), merged)))
    base, step = general.induction(m, 1)
    base.by_algebra(total)
    step.by_algebra(step.ih, total, delta, gamma_bar)
    expanded = f_x + f_y == claims.shared - third * claims.signed_sum
    goal.by(lemma_3, goal.algebra(expanded, at(general, c=m)))


@proves(claims.signed_sum_odd)
def signed_odd(goal: Goal) -> None:
    pair_off(goal, 2, odd(k), -(c - 1) * gamma_bar(k + 1), 1)


@proves(claims.signed_sum_even)
def signed_even(goal: Goal) -> None:
    pair_off(goal, 2, even(k), 0, 0)


@proves(claims.equation_6)
def for_odd_k(goal: Goal) -> None:
    lead = -(m - 1) * gamma_bar(k + 1) == -3 * ((m - 1) / 3 * gamma_bar(k + 2))
    goal.by(claims.expansion, claims.signed_sum_odd, goal.algebra(lead, at(equation_3, k=k + 1)))


@proves(claims.equation_7)
def for_even_k(goal: Goal) -> None:
    goal.by(claims.expansion, claims.signed_sum_even)


@proves(claims.lemma_5)
def both(goal: Goal) -> None:
    goal.by(claims.equation_6, claims.equation_7)
