from lemmas.basics.lists import length_nonnegative
from lemmas.bounds.majorant import bound_by_majorant, higher_scores, majorant
from lemmas.language import lam
from lemmas.round_robin.picks import picks, picks_nonnegative, utility_of_picks
from lemmas.round_robin.theorem import round_robin
from lemmas.section_3.lemma_2 import welfare_by_recursion
from lemmas.section_3.recursion import sw_bar, utility_is_linear
from lemmas.symbols import g, h, i, n, p, pi, q
from proofs.round_robin.pointwise import show_sign
from proofs.tactics import Goal, at, proves, termwise


@proves(higher_scores)
def monotone(goal: Goal) -> None:
    excess = lam(q, -1 * g(q) + 1 * h(q))
    signed, each = show_sign(goal, excess, p)
    each.by(each.use(goal.have(majorant)))
    agents = goal.show(sw_bar(n, g, pi) <= sw_bar(n, h, pi))
    termwise(agents.unfold(sw_bar), i).by(
        at(utility_is_linear, x=-1, y=1),
        at(utility_of_picks, h=excess),
        at(picks_nonnegative, h=excess, r=p, A=picks(pi, i)),
        at(length_nonnegative, xs=pi),
        signed,
    )
    goal.by(agents, welfare_by_recursion, at(welfare_by_recursion, g=h))


@proves(bound_by_majorant)
def bound(goal: Goal) -> None:
    goal.by(higher_scores, at(round_robin, g=h))
