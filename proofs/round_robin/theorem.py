from lemmas.basics.lists import length_nonnegative
from lemmas.basics.powers import power, power_positive
from lemmas.language import Term, lam, substitute
from lemmas.round_robin import theorem
from lemmas.round_robin.prefix import mover, round_robin_continues, scores, welfare_to_come
from lemmas.round_robin.scores import L, rising
from lemmas.round_robin.theorem import non_decreasing, round_robin, weighted_steps_grow
from lemmas.section_2.policies import alternating, alternating_is_policy, borda, by_rank
from lemmas.section_3.lemma_2 import welfare_by_recursion
from lemmas.section_3.recursion import sw_bar
from lemmas.symbols import g, i, n, p, pi, q
from proofs.round_robin.pointwise import show_sign, values
from proofs.tactics import Fact, Goal, at, proves, termwise

NONNEGATIVE = at(length_nonnegative, xs=pi)


@proves(theorem.round_robin_by_recursion)
def by_recursion(goal: Goal) -> None:
    sign, each = show_sign(goal, L(g), p - 1)
    step = each.use(goal.have(non_decreasing))
    each.by_combining([(q, step)], *values(each.conclusion))
    growth, each = show_sign(goal, L(L(g)), p - 1 - 1)
    step = each.use(goal.have(weighted_steps_grow))
    each.by_combining([(q, step)], *values(each.conclusion))

    starts = []
    for policy in (pi, alternating(n, p)):
        same = goal.show(welfare_to_come(n, g, p, 0, policy) == sw_bar(n, g, policy))
        termwise(same.unfold(welfare_to_come, sw_bar), i).by(scores(n, g, p, 0, i))
        starts.append(same)
    goal.by(
        at(round_robin_continues, m=0, r=p),
        sign,
        growth,
        rising(L(g), p - 1),
        *starts,
        alternating(n, p),
        mover(n, 0),
    )


@proves(round_robin)
def over_all_profiles(goal: Goal) -> None:
    goal.by(
        theorem.round_robin_by_recursion,
        welfare_by_recursion,
        at(welfare_by_recursion, pi=alternating(n, p)),
        alternating_is_policy,
        NONNEGATIVE,
    )


def _convex(goal: Goal, scoring: Term) -> tuple[Goal, Goal]:
    """Apply the theorem. Left to show: that the scores rise, and that they are convex."""
    rises = goal.show(substitute(non_decreasing, {g: scoring}))
    grow = goal.show(substitute(weighted_steps_grow, {g: scoring}))
    low, high = scoring(q + 1) - scoring(q), scoring(q + 2) - scoring(q + 1)
    convex = grow.show(high >= low)

    def finish() -> None:
        grow.by_combining([(q, convex), (1, at(rises, q=q + 1))])
        goal.by(at(round_robin, g=scoring), rises, grow)

    goal.finish_with(finish)
    return rises, convex


@proves(theorem.convex_conjecture)
def conjecture(goal: Goal) -> None:
    falls, bends = goal.given[-2:]
    rises, convex = _convex(goal, by_rank(g, p))
    rises.by(at(falls, k=p - q))
    convex.by(at(bends, k=p - q))


@proves(theorem.lexicographic)
def lexicographic(goal: Goal) -> None:
    rises, convex = _convex(goal, lam(q, power(2, q - 1)))
    doubles: list[Fact] = [at(power_positive, x=2, k=q - 1), power(2, q), power(2, q + 1)]
    rises.by(*doubles)
    convex.by(*doubles)


@proves(theorem.borda_many_agents)
def borda_many_agents(goal: Goal) -> None:
    for side in _convex(goal, borda):
        side.by()
