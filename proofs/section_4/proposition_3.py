from lemmas.basics.lists import length
from lemmas.basics.sums import sum_of, sum_of_constant, sum_of_indices
from lemmas.language import (
    NIL,
    Operand,
    Term,
    cons,
    forall,
    implies,
    lam,
    substitute,
)
from lemmas.rankings.permutations import each_agent_ranks
from lemmas.section_2.procedure import profile, ranking_of
from lemmas.section_4 import proposition_3 as claims
from lemmas.section_4.mechanisms import (
    W,
    allocation_welfare,
    expected_random,
    mean_over_draws,
    owners,
)
from lemmas.section_4.values import all_values, value
from lemmas.symbols import i, j, m, n, p, q, x
from proofs.rankings.list_laws import agents_outside
from proofs.section_4.profilewise import profilewise
from proofs.tactics import Goal, at, proves, termwise

OWN_VALUE = value(ranking_of(profile, i), q)


@proves(claims.equal_chances)
def chances(goal: Goal) -> None:
    def offset(items: Operand, by: Operand, quantity: Term) -> Term:
        """On allocations of so many items, the quantity is the welfare plus a constant."""
        shifted = quantity(owners) == by + allocation_welfare(profile, owners)
        return forall(owners, implies(length(owners) == items, shifted))

    values = sum_of(q, 1, m, sum_of(i, 1, n, OWN_VALUE))
    mean = mean_over_draws(W, n, m) == x + values / n
    law = goal.show(forall([m, W, x], implies((m >= 0) & offset(m, x, W), mean)))
    base, step = law.induction(m)
    empty = base.have(W(NIL) == x, at(base.given[-1], owners=NIL), length, allocation_welfare)
    base.by_algebra(empty, mean_over_draws(W, n, 0), substitute(values, {m: 0}))

    rest, newest = lam(owners, W(cons(i, owners))), substitute(OWN_VALUE, {q: m + 1})
    drawn = sum_of(i, 1, n, mean_over_draws(rest, n, m))
    earlier = x + values / n
    split = step.show(drawn == sum_of(i, 1, n, newest) + sum_of(j, 1, n, earlier))
    each = termwise(split, i)
    shifted = each.show(offset(m, x + newest, rest))
    shifted.by(at(step.given[-1], owners=cons(i, owners)), length, allocation_welfare)
    each.by(step.ih, shifted)
    constant = at(sum_of_constant, low=1, high=n, x=earlier)
    step.by_algebra(split, constant, mean_over_draws(W, n, m + 1), substitute(values, {m: m + 1}))

    welfare = claims.mean_welfare.args[0]
    plain = goal.show(offset(p, 0, welfare))
    goal.by(law, plain.by())


@proves(claims.in_each_profile)
def in_each_profile(goal: Goal) -> None:
    whole = p * (p + 1) / 2
    alike = goal.show(sum_of(i, 1, n, sum_of(q, 1, p, OWN_VALUE)) == sum_of(j, 1, n, whole))
    termwise(alike, i).by(all_values, each_agent_ranks)
    values = goal.have(
        sum_of(q, 1, p, sum_of(i, 1, n, OWN_VALUE)) == n * whole,
        agents_outside(goal, q, lambda summand: sum_of(q, 1, p, summand), OWN_VALUE),
        alike,
        sum_of_constant,
    )
    mean = goal.algebra(claims.mean_welfare == whole, claims.equal_chances, values)
    goal.by(mean, claims.sum_closed)


@proves(claims.sum_closed)
def closed(goal: Goal) -> None:
    shares = goal.show(claims.equal_shares == sum_of(j, 1, p, j))
    termwise(shares, i).by_algebra()
    goal.by(shares, at(sum_of_indices, high=p))


@proves(claims.proposition_3)
def expected(goal: Goal) -> None:
    profilewise(goal.unfold(expected_random)).by(claims.in_each_profile, claims.sum_closed)
