from lemmas.basics.lists import length, length_nonnegative
from lemmas.basics.sums import total
from lemmas.language import (
    between,
    forall,
    head,
    implies,
    lam,
    listed,
    scoring,
    substitute,
    tail,
    term,
)
from lemmas.round_robin.theorem import convex_conjecture
from lemmas.section_2.policies import alternating, alternating_is_policy, borda, by_rank, is_policy
from lemmas.section_2.procedure import expected_welfare
from lemmas.section_3.lemma_2 import welfare_by_recursion
from lemmas.section_3.recursion import (
    constant_scores,
    sw_bar,
    u_bar,
    utility_is_linear,
    utility_reads_own_scores,
)
from lemmas.section_5.policy_tree import tree_holds_every_policy
from lemmas.section_5.theorem_1 import alpha, beta
from lemmas.section_6.counterexample import counterexample
from lemmas.section_6.expectation import welfare_by_reversal
from lemmas.section_6.game import strictly_increasing
from lemmas.section_6.symmetry import (
    alternating_is_symmetric,
    reverse,
    reversing,
    symmetric_welfare,
)
from lemmas.section_6.theorem_3 import (
    best_when_truthful,
    concave,
    linear,
    sigma,
    strategic_borda,
    theorem_3,
    theorem_3_corrected,
    theorem_3_linear,
)
from lemmas.symbols import g, i, k, p, pi, q
from proofs.tactics import Goal, at, disproves, proves, termwise


@proves(theorem_3_corrected)
def concave_scores(goal: Goal) -> None:
    """Read by rank, −g is non-increasing and convex, so round robin is best for it."""
    goal.know(at(length_nonnegative, xs=sigma))
    negated, turns = lam(k, -g(k)), alternating(2, p)
    reflected, convex = by_rank(g, p), by_rank(negated, p)
    falls, bends = (goal.show(substitute(h, {g: negated})) for h in convex_conjecture.given[-2:])
    falls.by(at(goal.have(strictly_increasing), q=k))
    bends.by(at(goal.have(concave), q=k - 1))

    each = goal.lemma(forall([pi, i], u_bar(convex, pi, i) == -u_bar(reflected, pi, i)))
    termwise(each.unfold(u_bar), q).by_algebra()
    opposite = goal.lemma(forall(pi, sw_bar(2, convex, pi) == -sw_bar(2, reflected, pi)))
    opposite.by(each, sw_bar, total)

    goal.by(
        at(convex_conjecture, n=2, g=negated, pi=reverse(sigma)),
        *(falls, bends, alternating_is_symmetric, at(alternating_is_policy, n=2)),
        at(symmetric_welfare, g=reflected, pi=turns),
        *(at(opposite, pi=policy) for policy in (reverse(sigma), turns)),
        *(at(welfare_by_recursion, n=2, g=convex, pi=policy) for policy in (reverse(sigma), turns)),
        *(
            fact
            for policy in (sigma, turns)
            for fact in (
                at(welfare_by_reversal, pi=policy),
                at(reversing, xs=policy, n=2),
                at(welfare_by_recursion, n=2, g=reflected, pi=reverse(policy)),
            )
        ),
    )


@proves(strategic_borda)
def borda_scores(goal: Goal) -> None:
    linear = [goal.show(substitute(h, {g: borda})) for h in (strictly_increasing, concave)]
    goal.by(at(theorem_3_corrected, g=borda), *(shape.by() for shape in linear))


@proves(theorem_3_linear)
def linear_scores(goal: Goal) -> None:
    """Reflected, linear scores are a constant less themselves, so strategy only reverses π."""
    goal.know(at(length_nonnegative, xs=sigma))
    empty, some = goal.cases(p == 0)
    empty.by(
        *(fact for xs in (sigma, pi) for fact in (length(xs), at(length_nonnegative, xs=tail(xs))))
    )

    one, constant = lam(q, 1), alpha * (p + 1) + 2 * beta
    reflected, opposite = by_rank(g, p), lam(q, -1 * g(q) + constant * 1)
    same = some.show(forall(q, implies(between(1, q, p), reflected(q) == opposite(q))))
    same.by_algebra(*(same.use(at(same.have(linear), q=value)) for value in (q, p - q + 1)))
    for policy in (sigma, pi):
        back = reverse(policy)
        some.know(at(reversing, xs=policy, n=2))
        parts = [
            fact
            for agent in (1, 2)
            for fact in (
                some.use(
                    at(utility_reads_own_scores, g=reflected, h=opposite, pi=back, i=agent), same
                ),
                at(utility_is_linear, x=-1, y=constant, h=one, pi=back, i=agent),
            )
        ]
        some.know(
            some.algebra(
                sw_bar(2, reflected, back) == constant * p - sw_bar(2, g, back),
                length(back) == p,
                *(at(constant_scores, n=2, pi=back), sw_bar, total, *parts),
            )
        )
    rival = reverse(sigma)
    some.by(
        at(some.have(best_when_truthful(expected_welfare)), rho=rival),
        *(length(rival), is_policy(2, rival), at(tree_holds_every_policy, pi=rival, i=head(rival))),
        symmetric_welfare,
        *(at(welfare_by_recursion, n=2, pi=policy) for policy in (rival, pi)),
        *(at(welfare_by_reversal, pi=policy) for policy in (sigma, pi)),
        *(at(welfare_by_recursion, n=2, g=reflected, pi=reverse(xs)) for xs in (sigma, pi)),
    )


@disproves(theorem_3)
def as_worded(goal: Goal) -> None:
    values = {"g": scoring(5, 2, 1), "p": term(3), "pi": listed(1, 2, 1), "sigma": listed(1, 2, 2)}
    kept, broken = goal.cases(theorem_3.statement)
    kept.by(at(theorem_3.statement, **values), at(counterexample, **values))
    broken.by()
