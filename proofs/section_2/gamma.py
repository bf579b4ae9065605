from lemmas.basics.sums import product, product_of
from lemmas.language import even
from lemmas.section_2.gamma import gamma, gamma_at_least_one, gamma_recursion, gamma_starts_at_one
from lemmas.symbols import j, k
from proofs.tactics import Goal, proves


@proves(gamma_starts_at_one)
def start(goal: Goal) -> None:
    goal.by(gamma, product)


@proves(gamma_recursion)
def recursion(goal: Goal) -> None:
    at_even, at_odd = goal.cases(even(k))
    longer = product_of(j, 1, k // 2, (2 * j + 1) / (2 * j))
    one_more = at_even.have(k // 2 == (k - 1) // 2 + 1)
    at_even.by_algebra(gamma, longer, one_more, (k - 1) // 2 * 2 == k - 2)
    at_odd.by(gamma)


@proves(gamma_at_least_one)
def at_least_one(goal: Goal) -> None:
    base, step = goal.induction(k, 1)
    base.by(gamma_starts_at_one)
    step.by_nonlinear(step.ih, gamma_recursion)
