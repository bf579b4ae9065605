from lemmas.basics import lists
from lemmas.basics.lists import length, xs
from proofs.tactics import Goal, proves


@proves(lists.length_nonnegative)
def nonnegative(goal: Goal) -> None:
    base, step = goal.induction(xs)
    base.by(length)
    step.by(step.ih, length)
