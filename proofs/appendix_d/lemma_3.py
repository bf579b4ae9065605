from lemmas.appendix_d import lemma_3 as claims
from lemmas.appendix_d.lemma_3 import deltas, scaled_deltas
from lemmas.appendix_d.notation import double_primed, plain, primed, tilde, x_second, y_second
from lemmas.basics.sums import total
from lemmas.language import forall, implies, second, substitute
from lemmas.section_5.definitions import F, G, f_map, g_map
from lemmas.symbols import k, m, x, y
from proofs.appendix_d.citing import at_point
from proofs.tactics import Goal, at, proves


@proves(claims.start)
def start(goal: Goal) -> None:
    goal.by(G(k, 0, plain))


@proves(claims.last_map)
def last_map(goal: Goal) -> None:
    goal.by(G(k, m, plain))


@proves(claims.link_1)
def link_1(goal: Goal) -> None:
    goal.by(claims.last_map, g_map(k + m - 1, tilde))


@proves(claims.link_2)
def link_2(goal: Goal) -> None:
    goal.by()


@proves(claims.link_3)
def link_3(goal: Goal) -> None:
    goal.by_algebra(scaled_deltas(1, m))


@proves(claims.lemma_3_g)
def closed_g(goal: Goal) -> None:
    base, step = goal.induction(m)
    unmoved = base.algebra(substitute(claims.g_y, {m: 0}) == y, total)
    base.by(claims.start, unmoved, G, total)
    before = G(k, m, plain)
    step.by(
        at_point(step.ih, primed, before),
        at_point(claims.last_map, tilde, before, m=m + 1),
        at_point(claims.link_1, tilde, before, m=m + 1),
        at(claims.link_2, m=m + 1, y_tilde=second(before)),
        at(claims.link_3, m=m + 1),
        g_map(k + m, before),
        deltas(1, m + 1),
    )


@proves(claims.f_from_g)
def f_from_g(goal: Goal) -> None:
    goal.by(F, f_map)


@proves(claims.lemma_3_f)
def closed_f(goal: Goal) -> None:
    later = {k: k + 1}
    same = (substitute(deltas(1, m - 1), later) == deltas(2, m)) & (
        substitute(scaled_deltas(1, m - 1), later) == scaled_deltas(2, m)
    )
    shifted = goal.lemma(forall(m, implies(m >= 1, same)))
    base, step = shifted.induction(m, 1)
    base.by(total)
    step.by(step.ih, substitute(deltas(1, m), later), substitute(scaled_deltas(1, m), later), total)
    stretched = (k + 2) / (k + 1) * x
    goal.by(
        at(
            claims.lemma_3_g, k=k + 1, m=m - 1, x=y, y=stretched, x_prime=x_second, y_prime=y_second
        ),
        claims.f_from_g,
        shifted,
        goal.algebra(stretched / (k + 2) == x / (k + 1)),
    )


@proves(claims.lemma_3)
def both(goal: Goal) -> None:
    goal.by(
        at_point(claims.lemma_3_g, primed, G(k, m, plain)),
        at_point(claims.lemma_3_f, double_primed, F(k, m, plain)),
    )
