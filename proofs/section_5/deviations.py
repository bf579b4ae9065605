from lemmas.basics.lists import length, length_nonnegative
from lemmas.basics.powers import power_of_minus_one
from lemmas.language import (
    INTS,
    NIL,
    POINT,
    Operand,
    Term,
    between,
    cons,
    even,
    head,
    image,
    lam,
    listed,
    member,
    point,
    union,
    variable,
)
from lemmas.section_2.policies import alternating, borda, is_policy
from lemmas.section_3.lemma_1 import lemma_1, u_borda
from lemmas.section_3.proposition_1 import (
    alternation_recursion,
    proposition_1_utilities,
    welfare_of_two,
)
from lemmas.section_3.recursion import utility_without_items
from lemmas.section_5 import deviations as claims
from lemmas.section_5.definitions import A, coordinate_sum, delta, f_map, g_map, z
from lemmas.section_5.deviations import best, deviation
from lemmas.section_5.policy_tree import (
    deviate,
    follow,
    policies,
    swapped,
    swapping_agents,
    tree_holds_every_policy,
)
from lemmas.symbols import i, k, p, pi
from proofs.tactics import Goal, at, image_holds, preimage, proves, same_elements

NONNEGATIVE = at(length_nonnegative, xs=pi)
w = variable("w", POINT)
rest = variable("rest", INTS)


@proves(claims.recursion_following)
def following(goal: Goal) -> None:
    goal.by(
        *(at(lemma_1, j=1, pi=swapped(pi), i=agent) for agent in (1, 2)),
        *(at(swapping_agents, i=agent) for agent in (1, 2)),
        follow,
    )


@proves(claims.recursion_deviating)
def deviating(goal: Goal) -> None:
    goal.by(*(at(lemma_1, j=1, i=agent) for agent in (1, 2)), deviate)


@proves(claims.difference_following)
def difference_following(goal: Goal) -> None:
    goal.by_algebra(NONNEGATIVE, claims.recursion_following, alternation_recursion)


@proves(claims.difference_deviating)
def difference_deviating(goal: Goal) -> None:
    goal.by_algebra(NONNEGATIVE, claims.recursion_deviating, alternation_recursion)


@proves(claims.delta_formula)
def delta_formula(goal: Goal) -> None:
    for parity in goal.cases(even(p)):
        parity.by_algebra(proposition_1_utilities, at(power_of_minus_one, k=p + 1))


@proves(claims.deviation_sums_to_dsw)
def sums_to_dsw(goal: Goal) -> None:
    goal.by(
        welfare_of_two,
        at(welfare_of_two, pi=best),
        is_policy(2, pi),
        length(pi),
        deviation,
        coordinate_sum,
    )


@proves(claims.deviation_recursion)
def recursion(goal: Goal) -> None:
    goal.know(goal.have(between(1, head(pi), 2), is_policy(2, pi), length(pi)))
    same, other = goal.cases(head(pi) == i)
    for case, starter in ((same, i), (other, 3 - i)):
        case.by_algebra(
            head(pi) == starter,
            length(pi) == k,
            *(at(lemma_1, p=k + 1, j=i, i=agent) for agent in (i, 3 - i)),
            at(alternation_recursion, p=k + 1),
            at(claims.delta_formula, p=k),
            *(deviation, length, f_map, g_map, delta),
        )


@proves(claims.a_is_the_set_of_deviations)
def set_of_deviations(goal: Goal) -> None:
    def deviations(turns: Operand, starter: Operand) -> Term:
        return image(lam(pi, deviation(pi)), policies(turns, starter))

    base, step = goal.induction(p, 1)
    alone = listed(i)
    origin = base.have(
        deviation(alone) == point(0, 0),
        *(
            at(lemma_1, p=1, pi=NIL, j=first, i=agent)
            for first, agent in ((i, i), (i, 3 - i), (1, 1), (1, 2))
        ),
        *(at(utility_without_items, g=borda, i=agent) for agent in (1, 2)),
        *(base.compute(t) for t in (alternating(2, 1), length(alone), length(NIL))),
        *(u_borda(NIL, agent) for agent in (1, 2)),
        deviation(alone),
    )
    forward, backward = same_elements(base, z)
    forward.by(origin, image_holds(base, deviations(1, i), alone), A, policies)
    preimage(backward, deviations(1, i), z, pi).by(origin, A, policies)

    # Level p + 1 is the union of two images, and so is the set of its policies.
    longer = image(lam(pi, cons(i, pi)), union(policies(p, i), policies(p, 3 - i)))
    branches = [
        (image(lam(z, branch(p, z)), A(p)), starter)
        for branch, starter in ((g_map, i), (f_map, 3 - i))
    ]
    step.know(
        step.have(A(p + 1) == union(branches[1][0], branches[0][0]), A),
        step.have(policies(p + 1, i) == longer, policies),
    )
    one_turn = at(claims.deviation_recursion, k=p, pi=rest)
    forward, backward = same_elements(step, z)

    cases = forward.cases(*(member(z, branch) for branch, _ in branches))
    for case, (branch, starter) in zip(cases, branches, strict=True):
        parent = preimage(case, branch, z, w)
        parent.know(at(step.ih, i=starter))
        preimage(parent, deviations(p, starter), w, rest).by(
            one_turn,
            at(tree_holds_every_policy, pi=rest, i=starter),
            image_holds(step, longer, rest),
            image_holds(step, deviations(p + 1, i), cons(i, rest)),
        )

    policy = preimage(backward, deviations(p + 1, i), z, pi)
    preimage(policy, longer, pi, rest).by(
        one_turn,
        *(
            fact
            for branch, starter in branches
            for fact in (
                at(step.ih, i=starter),
                at(tree_holds_every_policy, pi=rest, i=starter),
                image_holds(step, deviations(p, starter), rest),
                image_holds(step, branch, deviation(rest)),
            )
        ),
    )


@proves(claims.a_as_defined)
def as_defined(goal: Goal) -> None:
    ours, theirs = image(lam(pi, deviation(pi)), policies(p, 1)), goal.conclusion.args[1]
    same = goal.show(ours == theirs)
    directions = same_elements(same, z)
    for way, source, target in zip(directions, (ours, theirs), (theirs, ours), strict=True):
        preimage(way, source, z, rest).by(
            at(tree_holds_every_policy, pi=rest, i=1),
            deviation(rest),
            image_holds(goal, target, rest),
        )
    goal.by(same, at(claims.a_is_the_set_of_deviations, i=1))
