from lemmas.basics.lists import length
from lemmas.basics.sums import sum_of
from lemmas.language import between, forall, implies
from lemmas.section_2 import remarks as claims
from lemmas.section_2.policies import is_policy
from lemmas.section_2.remarks import renamed, renamed_policy
from lemmas.section_3.lemma_2 import lemma_2
from lemmas.section_3.recursion import a, u_bar
from lemmas.symbols import g, i, j, k, n, pi, q
from proofs.tactics import Goal, at, proves, termwise


@proves(claims.borda_by_rank)
def by_rank(goal: Goal) -> None:
    goal.by()


@proves(claims.first_agent_starts)
def renaming(goal: Goal) -> None:
    policy, agent = renamed_policy(j, pi), renamed(j, i)
    unchanged = (length(policy) == length(pi)) & (a(agent, q, policy) == a(i, q, pi))
    valid = implies(is_policy(n, pi) & between(1, j, n), is_policy(n, policy))
    same = goal.lemma(forall([n, i, j, q, pi], unchanged & valid))
    base, step = same.induction(pi, element=k)
    definitions = renamed, renamed_policy, a, length, is_policy
    base.by(*definitions)
    step.by(step.ih, at(step.ih, q=q - 1), *definitions)

    sums = goal.show(
        sum_of(q, 1, length(pi), a(agent, q, policy) * g(q))
        == sum_of(q, 1, length(pi), a(i, q, pi) * g(q))
    )
    termwise(sums, q).by(same)
    means = lemma_2, at(lemma_2, i=agent, pi=policy)
    goal.by(*means, same, sums, is_policy(n, pi), policy, agent, renamed, u_bar)
