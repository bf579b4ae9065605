from lemmas.basics.lists import length, length_nonnegative
from lemmas.basics.sums import total
from lemmas.language import (
    NIL,
    Term,
    between,
    first,
    forall,
    head,
    image,
    implies,
    lam,
    second,
    tail,
    term,
)
from lemmas.section_2.policies import (
    alternating,
    alternating_is_policy,
    borda,
    by_rank,
    is_policy,
    rotation,
)
from lemmas.section_3.lemma_2 import welfare_by_recursion
from lemmas.section_3.recursion import (
    constant_scores,
    sw_bar,
    utility_is_linear,
    utility_reads_own_scores,
)
from lemmas.section_5 import theorem_1 as claims
from lemmas.section_5.definitions import coordinate_sum
from lemmas.section_5.deviations import a_is_the_set_of_deviations, deviation, deviation_sums_to_dsw
from lemmas.section_5.policy_tree import policies, tree_holds_every_policy
from lemmas.section_5.proposition_6 import proposition_6
from lemmas.section_5.theorem_1 import N, alpha, beta
from lemmas.symbols import k, p, pi, q
from proofs.tactics import Fact, Goal, Theorem, at, image_holds, proves

best = alternating(2, p)
NONNEGATIVE = at(length_nonnegative, xs=pi)


def by_recursion(scores: Term) -> list[Fact]:
    """Both policies' expected welfare is given by the recursion."""
    both = [at(welfare_by_recursion, n=2, g=scores, pi=policy) for policy in (pi, best)]
    return [*both, NONNEGATIVE, at(alternating_is_policy, n=2)]


@proves(claims.theorem_1_by_recursion)
def from_proposition_6(goal: Goal) -> None:
    nothing, something = goal.cases(pi == NIL)
    nothing.by(length(pi), best, rotation(2, 1, p))
    something.by(
        length(pi),
        is_policy(2, pi),
        at(length_nonnegative, xs=tail(pi)),
        at(tree_holds_every_policy, i=head(pi)),
        at(a_is_the_set_of_deviations, i=head(pi)),
        image_holds(goal, image(lam(pi, deviation(pi)), policies(p, head(pi))), pi),
        at(proposition_6, k=p, x=first(deviation(pi)), y=second(deviation(pi))),
        deviation_sums_to_dsw,
        coordinate_sum,
    )


@proves(claims.theorem_1)
def theorem_1(goal: Goal) -> None:
    goal.by(claims.theorem_1_by_recursion, *by_recursion(borda))


def linear_in_borda(goal: Goal, scores: Term, slope: Term, offset: Term) -> None:
    """Scores slope·q + offset, with slope ≥ 0, rank the policies as Borda scores do."""
    one, affine = lam(q, 1), lam(q, slope * q + offset * 1)
    goal.know(NONNEGATIVE)
    goal.know(goal.use(at(alternating_is_policy, n=2)))

    def welfare(policy: Term) -> Theorem:
        same = goal.show(forall(q, implies(between(1, q, length(policy)), scores(q) == affine(q))))
        same.by_algebra()
        facts: list[Fact] = [at(constant_scores, n=2, pi=policy), sw_bar, total]
        for agent in (1, 2):
            facts += [
                goal.use(
                    at(utility_reads_own_scores, g=scores, h=affine, pi=policy, i=agent), same
                ),
                at(utility_is_linear, x=slope, g=borda, y=offset, h=one, pi=policy, i=agent),
            ]
        formula = slope * sw_bar(2, borda, policy) + offset * p
        return goal.algebra(sw_bar(2, scores, policy) == formula, length(policy) == p, *facts)

    ordered = goal.combine(
        sw_bar(2, scores, pi) <= sw_bar(2, scores, best),
        [(slope, claims.theorem_1_by_recursion)],
        welfare(pi),
        welfare(best),
    )
    goal.by(ordered, *by_recursion(scores))


@proves(claims.linear_scoring)
def linear(goal: Goal) -> None:
    linear_in_borda(goal, by_rank(lam(k, alpha * k + beta), p), -alpha, alpha * (p + 1) + beta)


@proves(claims.quasi_indifferent_scoring)
def quasi_indifferent(goal: Goal) -> None:
    linear_in_borda(goal, by_rank(lam(k, N + (p - k + 1)), p), term(1), N)
