from fractions import Fraction

from engine.exact import total
from engine.policies import round_robin
from engine.welfare.distributions import distribution
from engine.welfare.mechanisms import best_pref_welfare
from engine.welfare.recursions import expected_utilities
from lemmas.language import Claim, Operand, Term, forall, implies, lam, rational, substitute, term
from lemmas.section_2.gamma import gamma, gamma_at_least_one, gamma_recursion
from lemmas.section_2.policies import alternating, alternating_is_policy
from lemmas.section_2.procedure import F, profile
from lemmas.section_3.proposition_1 import proposition_1
from lemmas.section_4 import approximation as claims
from lemmas.section_4.approximation import alt_welfare, epsilon, expected_alt, threshold, z1, z2
from lemmas.section_4.comparison import table_alt, table_best_pref
from lemmas.section_4.means import (
    expectation,
    in_every_profile,
    listed_profiles,
    markov_inequality,
    probability,
)
from lemmas.section_4.mechanisms import (
    best_pref_at_least,
    bounds_expected_welfare,
    bounds_policies,
    expected_best_pref,
    mean_policy_welfare,
)
from lemmas.section_4.proposition_2 import two_agents
from lemmas.section_4.spread import OPT, RARE, C, fails_for_every_constant
from lemmas.symbols import k, n, p
from proofs.section_4.comparison import alt_by_recursion
from proofs.section_4.profilewise import profilewise
from proofs.tactics import Fact, Goal, Theorem, at, disproves, proves
from proofs.tactics.registry import computes


@computes(claims.proposition_4_as_printed, claims.alt_reaches)
@computes(claims.proposition_4_best_policy, claims.alt_reaches)
def alt_reaches(agents: int, items: int, welfare: Fraction) -> Fraction:
    chances = distribution(round_robin(items, agents), range(items, 0, -1), range(1, agents + 1))
    return total(chance for value, chance in chances.items() if value >= welfare)


@computes(claims.proposition_4_as_printed, expected_best_pref)
def best_pref_mean(agents: int, items: int) -> Fraction:
    return best_pref_welfare(range(items, 0, -1), agents)


@computes(claims.proposition_4_best_policy, expected_alt)
def alt_mean(agents: int, items: int) -> Fraction:
    return total(expected_utilities(round_robin(items, agents), range(items, 0, -1), agents))


def for_alt(fact: Claim, agents: Operand) -> list[Fact]:
    """A fact about any policy of length p, for the alternating one."""
    return [at(fact, n=agents, pi=alternating(agents, p)), at(alternating_is_policy, n=agents)]


def mean_of_loss(goal: Goal, agents: Operand) -> Theorem:
    z = alt_welfare(agents)
    split = goal.show(
        expectation(z2 - z, agents) == expectation(z2, agents) - expectation(z, agents)
    )
    profilewise(split).by()
    return split.theorem()


def rare(goal: Goal, agents: Operand, mean: Term, loss: Term, bound: Fact) -> Theorem:
    """P(z₂ − z₁ ≥ loss) ≤ mean / loss, where `bound` says that E(z₂ − z₁) ≤ mean."""
    gap = z2 - alt_welfare(agents)
    never_negative = goal.show(
        substitute(in_every_profile(F(profile) >= 0), {n: agents, F: lam(profile, gap)})
    )
    never_negative.by(at(listed_profiles, n=agents), *for_alt(bounds_policies, agents))
    positive = goal.nonlinear(loss > 0)
    markov = goal.use(
        at(markov_inequality, n=agents, F=lam(profile, gap), x=loss), never_negative, positive
    )
    small = goal.have(expectation(gap, agents) <= mean, bound)
    return goal.combine(
        probability(gap >= loss, agents) <= mean / loss, [(1, markov), (1 / loss, small)]
    )


def as_a_ratio(goal: Goal, agents: Operand, loss: Term) -> Theorem:
    """In a profile where z₂ − z₁ < loss is in force: z₁/z₂ > 1 − loss/(p²/2)."""
    z = alt_welfare(agents)
    large = goal.use(at(best_pref_at_least, n=agents))
    goal.know(goal.combine(z2 > 0, [(1, large)]))
    half = goal.combine(z2 >= p**2 / 2, [(1, large)])
    share = loss / (p**2 / 2)
    cleared = goal.combine(z > (1 - share) * z2, [(1, z2 - z < loss), (share, half)])
    return goal.combine(z / z2 > 1 - share, [(1 / z2, cleared)])


@proves(claims.loss_nonnegative)
def nonnegative(goal: Goal) -> None:
    goal.by(*for_alt(bounds_policies, 2))


@proves(claims.mean_of_z1)
def mean_of_z1(goal: Goal) -> None:
    expanded = goal.algebra(proposition_1.then.args[1] == claims.alt_formula(p + 1))
    goal.by(*for_alt(mean_policy_welfare, 2), alt_by_recursion(goal, 2), proposition_1, expanded)


@proves(claims.mean_of_z1_bound)
def floor(goal: Goal) -> None:
    above_one = goal.lemma(forall(k, implies(k >= 3, gamma(k) > 1)))
    base, step = above_one.induction(k, 3)
    base.by(base.compute(gamma(3)))
    known = step.use(step.ih)
    step.by(known, gamma_recursion, step.nonlinear((k + 1) / k * gamma(k) > 1, known))
    goal.by(at(gamma_at_least_one, k=p + 1), at(above_one, k=p + 1))


@proves(claims.mean_of_z2)
def mean_of_z2(goal: Goal) -> None:
    expanded = goal.algebra(two_agents.then.args[1] == goal.conclusion.args[1])
    goal.by(two_agents, expanded, expected_best_pref)


@proves(claims.mean_loss)
def mean_loss(goal: Goal) -> None:
    goal.by(mean_of_loss(goal, 2), claims.mean_of_z1, claims.mean_of_z1_bound, claims.mean_of_z2)


@proves(claims.markov_step)
def markov_step(goal: Goal) -> None:
    goal.by(rare(goal, 2, p / 6, threshold, claims.mean_loss))


@proves(claims.markov_quotient, claims.ratio_simplified)
def quotients(goal: Goal) -> None:
    goal.by_algebra()


@proves(claims.small_loss)
def small_loss(goal: Goal) -> None:
    same = goal.algebra(claims.ratio == 1 - threshold / (p**2 / 2))
    goal.by(as_a_ratio(goal, 2, threshold), same)


@proves(claims.proposition_4)
def two(goal: Goal) -> None:
    covered = goal.show(goal.conclusion.args[0] + probability(z2 - z1 >= threshold, 2) >= 1)
    profilewise(covered).by(claims.small_loss, claims.ratio_simplified)
    goal.by(covered, claims.markov_step, claims.markov_quotient)


@proves(claims.mean_loss_many)
def mean_loss_many(goal: Goal) -> None:
    goal.by(
        mean_of_loss(goal, n),
        *for_alt(mean_policy_welfare, n),
        table_alt,
        table_best_pref,
        expected_best_pref,
        goal.algebra((2 * n + 1) * p / 2 == n * p + p / 2),
    )


@proves(claims.proposition_5)
def many(goal: Goal) -> None:
    mean, gap = (2 * n + 1) * p / 2, z2 - alt_welfare(n)
    loss = mean / epsilon
    covered = goal.show(goal.conclusion.args[0] + probability(gap >= loss) >= 1)
    small, large = profilewise(covered).cases(gap < loss)
    same = goal.algebra(loss / (p**2 / 2) == (2 * n + 1) / (p * epsilon))
    small.by(as_a_ratio(small, n, loss), same)
    large.by()
    seldom = rare(goal, n, mean, loss, claims.mean_loss_many)
    goal.by(covered, seldom, goal.algebra(mean / loss == epsilon))


def best_pref_is_ahead(goal: Goal) -> Theorem:
    law = goal.lemma(forall(p, implies(p >= 0, expected_alt(2, p) <= expected_best_pref(2, p))))
    bounds = *for_alt(bounds_expected_welfare, 2), *for_alt(mean_policy_welfare, 2)
    return law.by(*bounds, expected_alt)


def one_third(goal: Goal, optimum: Term) -> None:
    """Proposition 4 is the case C = 1/3, so it fails at p = 10¹⁸."""
    promise, size = goal.conclusion.args[0], term(10**18)
    values = {C: rational(1, 3), p: size, epsilon: RARE, OPT: substitute(optimum, {p: size})}
    threshold = substitute((1 - C / (p * epsilon)) * OPT, values)
    kept, broken = goal.cases(promise)
    kept.by(
        at(promise, p=size, epsilon=RARE),
        at(fails_for_every_constant, **{v.value: x for v, x in values.items()}),
        at(best_pref_is_ahead(goal), p=size),
        claims.alt_reaches(2, size, threshold),
    )
    broken.by()


@disproves(claims.proposition_4_as_printed)
def against_best_pref(goal: Goal) -> None:
    one_third(goal, expected_best_pref(2, p))


@disproves(claims.proposition_4_best_policy)
def against_the_best_policy(goal: Goal) -> None:
    one_third(goal, expected_alt(2, p))
