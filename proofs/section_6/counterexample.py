from lemmas.basics.lists import length
from lemmas.basics.sums import total
from lemmas.language import Term, listed, rational, substitute, term
from lemmas.round_robin.theorem import round_robin
from lemmas.section_2.policies import alternating, by_rank, is_policy
from lemmas.section_2.procedure import expected_welfare
from lemmas.section_3.lemma_2 import welfare_by_recursion
from lemmas.section_3.recursion import sw_bar
from lemmas.section_5.policy_tree import tree_holds_every_policy
from lemmas.section_6.counterexample import counterexample
from lemmas.section_6.expectation import welfare_by_reversal
from lemmas.section_6.game import strategic_welfare, strictly_increasing
from lemmas.section_6.symmetry import is_symmetric, reverse
from lemmas.section_6.theorem_3 import best_when_truthful, rho
from lemmas.symbols import g, p, q
from proofs.tactics import Goal, Theorem, at, proves


def strategic_value(goal: Goal, turns: tuple[int, ...], value: Term) -> list[Theorem]:
    """By the reversal theorem and the recursion for a, so that no profile is played out."""
    policy, backwards, reflected = listed(*turns), listed(*turns[::-1]), by_rank(g, 3)
    valid = goal.have(is_policy(2, policy) & (length(policy) == 3), is_policy, length)
    exact = goal.have(
        strategic_welfare(g, policy) == value,
        valid,
        goal.show(substitute(strictly_increasing, {p: term(3)})).by(),
        at(welfare_by_reversal, pi=policy, p=3),
        at(welfare_by_recursion, n=2, g=reflected, pi=backwards),
        goal.have(is_policy(2, backwards), is_policy),
        *map(goal.compute, (reverse(policy), total(g, 1, 3), sw_bar(2, reflected, backwards))),
    )
    return [valid, exact]


@proves(counterexample)
def scores_5_2_1(goal: Goal) -> None:
    """The scores are convex, so 121, which is round robin, is best under truthful play."""
    goal.know(goal.show(strictly_increasing).by())
    turns = listed(1, 2, 1)

    rising, convex = (goal.show(shape) for shape in round_robin.given[-2:])
    rising.by()
    first, second = convex.conclusion.args
    scores = [g(q) == 1, g(q + 1) == 2, g(q + 2) == 5]
    convex.by(convex.algebra((first == q) & (second == 3 * (q + 1)), *scores))
    truthful = goal.show(best_when_truthful(expected_welfare))
    truthful.by(
        at(round_robin, n=2, pi=rho),
        *(rising, convex, goal.compute(alternating(2, 3))),
        *(at(tree_holds_every_policy, pi=rho, i=starter) for starter in (1, 2)),
    )

    goal.by(
        truthful,
        goal.have(is_symmetric(turns), is_symmetric, goal.compute(reverse(turns))),
        *strategic_value(goal, (1, 2, 1), rational(61, 6)),
        *strategic_value(goal, (1, 2, 2), rational(31, 3)),
    )
