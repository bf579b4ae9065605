from lemmas.language import forall, implies
from lemmas.round_robin import scores
from lemmas.round_robin.scores import D, L, f, nonnegative, r, rising, s
from lemmas.symbols import g, h, q, x, y
from proofs.round_robin.pointwise import in_cone, show_sign, sign_at, values
from proofs.tactics import Goal, at, proves


@proves(scores.operators_commute)
def commute(goal: Goal) -> None:
    goal.by_algebra(*values(goal.conclusion))


@proves(scores.cone_shrinks)
def shrinks(goal: Goal) -> None:
    sign = goal.lemma(forall([h, r], implies(nonnegative(h, r), nonnegative(h, r - 1))))
    fewer, each = show_sign(sign, h, r - 1)
    each.by(sign_at(each, h, r, q))
    sign.by(fewer)
    goal.by(sign, at(sign, h=L(h), r=r - 1), rising)


@proves(scores.cone_is_convex)
def convex(goal: Goal) -> None:
    combination = goal.given[0]
    goal.know(rising(g, r), rising(h, r))
    sign, each = show_sign(goal, f, r)
    each.by_combining([(x, sign_at(each, g, r, q)), (y, sign_at(each, h, r, q))], combination)
    steps, each = show_sign(goal, L(f), r - 1)
    each.by_combining(
        [(x, sign_at(each, L(g), r - 1, q)), (y, sign_at(each, L(h), r - 1, q))],
        combination,
        at(combination, q=q + 1),
        *values(L(f)(q) + L(g)(q) + L(h)(q)),
    )
    goal.by(sign, steps, rising)


@proves(scores.turn_keeps_sign)
def keeps_sign(goal: Goal) -> None:
    sign, each = show_sign(goal, D(s, h), r)
    here, above = (sign_at(each, h, r + 1, index) for index in (q, q + 1))
    each.by_combining([(1 - q / s, here), (q / s, above)], *values(each.conclusion))
    goal.by(sign)


@proves(scores.turn_keeps_cone)
def keeps_cone(goal: Goal) -> None:
    commuted = goal.use(at(scores.turn_keeps_sign, h=L(h), r=r - 1), rising)
    steps, each = show_sign(goal, L(D(s, h)), r - 1)
    each.by(sign_at(each, D(s, L(h)), r - 1, q, commuted), at(scores.operators_commute, t=s))
    goal.by(scores.turn_keeps_sign, steps, rising)


@proves(scores.turn_keeps_hypotheses)
def keeps_hypotheses(goal: Goal) -> None:
    goal.by(in_cone(goal, L(D(s, h)), r, [(1, D(s, L(h)))], at(scores.turn_keeps_cone, h=L(h))))
