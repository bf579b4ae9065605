from lemmas.section_2.procedure import expected_welfare
from lemmas.section_3.lemma_2 import lemma_2, welfare_by_recursion
from lemmas.section_3.recursion import sw_bar
from lemmas.symbols import i
from proofs.tactics import Goal, proves, termwise


@proves(welfare_by_recursion)
def welfare(goal: Goal) -> None:
    termwise(goal.unfold(expected_welfare, sw_bar), i).by(lemma_2)
