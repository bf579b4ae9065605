from lemmas.appendix_a.corollary_2 import corollary_2
from lemmas.appendix_a.proposition_8 import proposition_8
from lemmas.appendix_a.recursion import u
from lemmas.section_2.policies import alternating, alternating_is_policy, borda
from lemmas.section_3.any_number_of_agents import proposition_1_n_agents
from lemmas.section_3.lemma_1 import u_borda
from lemmas.section_3.lemma_2 import lemma_2, welfare_by_recursion
from lemmas.symbols import n, p
from proofs.tactics import Goal, at, proves


@proves(proposition_1_n_agents)
def means(goal: Goal) -> None:
    bridges = (at(fact, g=borda, pi=alternating(n, p)) for fact in (lemma_2, welfare_by_recursion))
    goal.by(proposition_8, corollary_2, *bridges, alternating_is_policy, u, u_borda)
