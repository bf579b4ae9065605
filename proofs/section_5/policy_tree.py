from lemmas.basics.lists import length, length_nonnegative
from lemmas.language import (
    INTS,
    cons,
    image,
    lam,
    member,
    tail,
    union,
    variable,
)
from lemmas.section_2.policies import borda, is_policy
from lemmas.section_3.lemma_1 import lemma_1, u_borda
from lemmas.section_3.recursion import utility_without_items
from lemmas.section_5.policy_tree import policies, swapped, swapping_agents, tree_holds_every_policy
from lemmas.symbols import i, j, p, pi
from proofs.tactics import Goal, at, image_holds, preimage, proves

rest = variable("rest", INTS)


@proves(swapping_agents)
def swapping(goal: Goal) -> None:
    base, step = goal.induction(pi, element=j)
    nothing = [at(utility_without_items, g=borda, i=agent) for agent in (i, 3 - i)]
    base.by(*nothing, swapped, u_borda)
    step.by(
        step.ih,
        at(lemma_1, p=length(pi) + 1, pi=swapped(pi), j=3 - j),
        at(lemma_1, p=length(pi) + 1, i=3 - i),
        swapped,
        length,
    )


@proves(tree_holds_every_policy)
def every_policy(goal: Goal) -> None:
    shape = [length(pi), is_policy(2, pi), length(tail(pi)), is_policy(2, tail(pi))]
    base, step = goal.induction(p, 1)
    base.by(*shape, at(length_nonnegative, xs=tail(tail(pi))), policies)

    longer = image(lam(pi, cons(i, pi)), union(policies(p, i), policies(p, 3 - i)))
    step.know(step.have(policies(p + 1, i) == longer, policies))
    inside, outside = step.cases(member(pi, longer))
    found = preimage(inside, longer, pi, rest)
    found.by(*shape, *(at(step.ih, pi=rest, i=agent) for agent in (i, 3 - i)))
    outside.by(
        *shape,
        image_holds(outside, longer, tail(pi)),
        *(at(step.ih, pi=tail(pi), i=agent) for agent in (i, 3 - i)),
    )
