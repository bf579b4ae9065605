from lemmas.section_3.example_1 import welfare_of_four, welfare_of_four_corrected
from proofs.tactics import Goal, proves


@proves(welfare_of_four_corrected)
def by_computing(goal: Goal) -> None:
    goal.by(goal.compute(welfare_of_four))
