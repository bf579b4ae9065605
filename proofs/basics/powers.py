from lemmas.basics import powers
from lemmas.basics.powers import power
from lemmas.symbols import k
from proofs.tactics import Goal, proves


@proves(powers.power_of_minus_one)
def minus_one(goal: Goal) -> None:
    base, step = goal.induction(k)
    base.by(power)
    step.by(step.ih, power)


@proves(powers.power_positive)
def positive(goal: Goal) -> None:
    base, step = goal.induction(k)
    base.by(power)
    step.by_nonlinear(step.ih, power)
