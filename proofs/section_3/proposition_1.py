from lemmas.basics.sums import total
from lemmas.language import even
from lemmas.section_2.gamma import gamma_recursion, gamma_starts_at_one
from lemmas.section_2.policies import alternating, borda, rotation, rotation_is_policy
from lemmas.section_3 import proposition_1 as claims
from lemmas.section_3.lemma_1 import lemma_1, u_borda
from lemmas.section_3.recursion import sw_bar, utility_without_items
from lemmas.symbols import i, p
from proofs.tactics import Goal, at, proves

NOTHING = [at(utility_without_items, g=borda, i=agent) for agent in (1, 2)]


@proves(claims.alternation_swaps_agents)
def swaps(goal: Goal) -> None:
    base, step = goal.induction(p)
    base.by(*NOTHING, u_borda, alternating, rotation)
    step.by(
        at(lemma_1, p=p + 1, j=2, pi=rotation(2, 1, p)),
        at(lemma_1, p=p + 1, j=1, pi=rotation(2, 2, p), i=3 - i),
        *(at(rotation_is_policy, n=2, i=agent) for agent in (1, 2)),
        at(step.ih, i=3 - i),
        alternating,
        rotation,
    )


@proves(claims.alternation_recursion)
def recursion(goal: Goal) -> None:
    rest = rotation(2, 2, p - 1)
    goal.by(
        *(at(lemma_1, j=1, pi=rest, i=agent) for agent in (1, 2)),
        *(at(claims.alternation_swaps_agents, p=p - 1, i=agent) for agent in (1, 2)),
        at(rotation_is_policy, n=2, i=2, p=p - 1),
        alternating(2, p),
        rotation(2, 1, p),
    )


@proves(claims.proposition_1_utilities)
def utilities(goal: Goal) -> None:
    base, step = goal.induction(p)
    base.by(*NOTHING, gamma_starts_at_one, u_borda, alternating, rotation)
    for parity in step.cases(even(p)):
        parity.by_algebra(
            step.ih, at(claims.alternation_recursion, p=p + 1), at(gamma_recursion, k=p + 1)
        )


@proves(claims.welfare_of_two)
def two(goal: Goal) -> None:
    goal.by(sw_bar, total, u_borda)


@proves(claims.proposition_1)
def welfare(goal: Goal) -> None:
    for parity in goal.cases(even(p)):
        parity.by_algebra(claims.proposition_1_utilities, at(claims.welfare_of_two, pi=claims.best))
