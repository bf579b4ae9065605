from lemmas.basics import powers
from lemmas.basics.powers import power
from lemmas.basics.sums import product, product_of
from lemmas.language import forall, implies
from lemmas.symbols import j, k, m, x
from proofs.tactics import Goal, at, proves


@proves(powers.power_of_minus_one)
def minus_one(goal: Goal) -> None:
    base, step = goal.induction(k)
    base.by(power)
    step.by(step.ih, power)


@proves(powers.power_negative)
def negative(goal: Goal) -> None:
    repeated = goal.lemma(forall(m, implies(m >= 0, power(x, m) == product_of(j, 1, m, x))))
    base, step = repeated.induction(m)
    base.by(power, product)
    step.by_algebra(step.ih, power, product_of(j, 1, m + 1, x))
    goal.by(at(repeated, m=-k), power(x, k))


@proves(powers.power_positive)
def positive(goal: Goal) -> None:
    base, step = goal.induction(k)
    base.by(power)
    step.by_nonlinear(step.ih, power)
