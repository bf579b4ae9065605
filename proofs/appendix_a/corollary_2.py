from lemmas.appendix_a.corollary_2 import corollary_2, leading
from lemmas.appendix_a.proposition_8 import proposition_8, share
from lemmas.appendix_a.recursion import u
from lemmas.basics.sums import sum_of, sum_of_constant
from lemmas.language import Term
from lemmas.section_2.policies import alternating, borda
from lemmas.section_3.lemma_1 import u_borda
from lemmas.section_3.recursion import sw_bar, u_bar
from lemmas.symbols import i, n, p
from proofs.tactics import Fact, Goal, Theorem, at, proves, termwise


def summed_over_agents(goal: Goal, policy: Term, sign: int, *each: Fact) -> Theorem:
    """A bound p²/(n + 1) ± p on each agent's utility, as a bound on the welfare."""
    bound = share + sign * p
    bounds, welfare = sum_of(i, 1, n, bound), sum_of(i, 1, n, u_bar(borda, policy, i))
    compared = goal.show(welfare <= bounds if sign > 0 else bounds <= welfare)
    termwise(compared, i).by(*each, u_borda)
    whole = leading + sign * (n * p)
    value = at(sum_of_constant, low=1, high=n, x=bound), goal.algebra(n * bound == whole)
    total = sw_bar(n, borda, policy)
    return goal.have(total <= whole if sign > 0 else whole <= total, compared, *value, sw_bar)


@proves(corollary_2)
def welfare(goal: Goal) -> None:
    policy = alternating(n, p)
    goal.by(*(summed_over_agents(goal, policy, sign, proposition_8, u) for sign in (-1, 1)))
