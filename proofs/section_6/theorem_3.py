from lemmas.basics.lists import length_nonnegative
from lemmas.basics.sums import total
from lemmas.language import forall, lam, substitute
from lemmas.round_robin.theorem import convex_conjecture
from lemmas.section_2.policies import alternating, alternating_is_policy, borda, by_rank
from lemmas.section_3.lemma_2 import welfare_by_recursion
from lemmas.section_3.recursion import sw_bar, u_bar
from lemmas.section_6.expectation import welfare_by_reversal
from lemmas.section_6.game import strictly_increasing
from lemmas.section_6.symmetry import (
    alternating_is_symmetric,
    reverse,
    reversing,
    symmetric_welfare,
)
from lemmas.section_6.theorem_3 import concave, sigma, strategic_borda, theorem_3_corrected
from lemmas.symbols import g, i, k, p, pi, q
from proofs.tactics import Goal, at, proves, termwise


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
    opposite.by(at(each, i=1), at(each, i=2), sw_bar, total)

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
