from lemmas.basics.sums import sum_of, sum_of_constant, sum_of_indices
from lemmas.bounds.best_pref import (
    best_pref_formula,
    scores_in_order,
    top_score,
    top_score_range,
    top_score_step,
)
from lemmas.bounds.guarantee import gain, left_at_her_turn, round_robin_guarantee, share_of_an_agent
from lemmas.language import (
    NIL,
    Operand,
    all_of,
    between,
    forall,
    implies,
    ite,
    substitute,
)
from lemmas.rankings.thinning import (
    prospect,
    prospect_at_start,
    prospect_on_other_turn,
    prospect_on_own_turn,
)
from lemmas.section_2.policies import (
    alternating,
    alternating_is_policy,
    rotation,
    rotation_is_policy,
)
from lemmas.section_3.lemma_2 import welfare_by_recursion
from lemmas.section_3.recursion import sw_bar, u_bar, utility_without_items
from lemmas.symbols import g, i, j, k, m, n, p, q
from proofs.tactics import Goal, at, proves, termwise
from proofs.tactics.rewriting import unfolding


@proves(share_of_an_agent)
def share(goal: Goal) -> None:
    """By induction on q + m: another's turn lowers m, and her own lowers q."""
    in_play = all_of(between(1, j, n), between(0, m, q), q <= p, q + m <= k)
    law = goal.show(forall([k, j, m, q], implies((k >= 0) & in_play, goal.conclusion)))
    base, step = law.induction(k)
    mean, after = top_score(n, g, q), ite(j < n, j + 1, 1)
    later = rotation(n, after, m - 1)

    def nothing_left(case: Goal) -> None:
        no_turns = unfolding(prospect(g, q, NIL, i)).conclusion.args[1]
        nothing = at(utility_without_items, g=no_turns.args[0])
        case.know(case.have(gain == 0, rotation(n, j, m), prospect(g, q, NIL, i), nothing))
        signs = implies((left_at_her_turn <= 0) & (mean >= 0), left_at_her_turn / n * mean <= 0)
        case.by(case.nonlinear(signs), top_score_range)

    nothing_left(base)
    over, other, own = step.cases(m == 0, (m >= 1) & (j != i), (m >= 1) & (j == i))
    nothing_left(over)
    sizes = at(rotation_is_policy, i=after, p=m - 1), rotation(n, j, m)
    other.by(at(step.ih, j=after, m=m - 1), at(prospect_on_other_turn, pi=later), *sizes)

    # With probability m/q she takes her best unread item. Otherwise she reads on.
    taking, reading = prospect(g, q - 1, later, i), substitute(gain, {q: q - 1})
    turn = own.have(
        gain == m / q * (g(q) + taking) + (q - m) / q * reading,
        at(prospect_on_own_turn, pi=later, r=m),
        *sizes,
    )
    taken, read_on = at(step.ih, j=after, m=m - 1, q=q - 1), at(step.ih, q=q - 1)
    own.know(own.have((taking >= 0) & (g(q) >= 0), taken, at(scores_in_order, j=q, k=q)))

    def unless_all_left(case: Goal, bound: Operand) -> tuple[Operand, Goal]:
        weighted = (q - m) * reading >= (q - m) * bound
        everything, some_gone = (side := case.show(weighted)).cases(m == q)
        everything.by(everything.algebra(weighted.args[0] == weighted.args[1], m == q))
        some_gone.by_combining([(q - m, some_gone.have(reading >= bound, read_on))])
        return 1 / q, side

    first = own.combine(gain >= m / q * g(q), [(m / q, taking >= 0), unless_all_left(own, 0)], turn)
    own.know(own.combine(gain >= 0, [(1, first), (m / q, g(q) >= 0)]))
    wanted = gain >= m / n * mean
    enough = own.show(implies(q >= n, wanted))
    last, more = enough.cases(q == n)
    last.by_combining([(1, first), (m / n, last.have(mean <= g(q), top_score_range))], q == n)
    before = top_score(n, g, q - 1)
    one_step = more.have(mean <= (n * g(q) + (q - n) * before) / q, at(top_score_step, q=q - 1))
    more.by_combining(
        [
            (m / q, more.have(taking >= (m - n) / n * before, taken)),
            unless_all_left(more, m / n * before),
            (m / n, one_step),
        ],
        turn,
    )
    own.by(enough)
    goal.by(at(law, k=q + m))


@proves(round_robin_guarantee)
def guarantee(goal: Goal) -> None:
    turns, unit = alternating(n, p), top_score(n, g, p) / n
    goal.know(goal.use(alternating_is_policy))
    ones, indices = sum_of(j, 1, n, 1), sum_of(j, 1, n, j)
    shares = goal.show(
        sum_of(i, 1, n, u_bar(g, turns, i)) >= (p + 1) * unit * ones - unit * indices
    )
    each = termwise(shares, i)
    hers = each.have(
        u_bar(g, turns, i) >= (p + 1 - i) / n * top_score(n, g, p),
        at(share_of_an_agent, j=1, m=p, q=p),
        at(prospect_at_start, pi=turns),
        turns,
    )
    each.by_combining([(1, hers)])
    goal.by_combining(
        [(1, shares)],
        at(welfare_by_recursion, pi=turns),
        at(sum_of_constant, low=1, high=n, x=1),
        at(sum_of_indices, high=n),
        *(sw_bar, best_pref_formula),
    )
