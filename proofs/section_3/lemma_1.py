from lemmas.basics.lists import length, length_nonnegative
from lemmas.basics.sums import sum_of
from lemmas.section_2.policies import borda
from lemmas.section_3.lemma_1 import lemma_1, u_borda
from lemmas.section_3.recursion import a, u_bar, utility_on_other_turn, utility_on_own_turn
from lemmas.symbols import i, j, p, pi, q
from proofs.tactics import Goal, at, proves, termwise


@proves(lemma_1)
def recursion(goal: Goal) -> None:
    goal.know(at(length_nonnegative, xs=pi))
    own, other = goal.cases(i == j)
    own.by(at(utility_on_own_turn, g=borda), u_borda)
    scaled = other.show(
        sum_of(q, 1, length(pi), a(i, q, pi) * (q + q / p * (q + 1 - q)))
        == (p + 1) / p * sum_of(q, 1, length(pi), a(i, q, pi) * q)
    )
    termwise(scaled, q).by_algebra()
    other.by(at(utility_on_other_turn, g=borda), scaled, u_borda, u_bar)
