from lemmas.basics.enumeration import ROWS, entries, list_sum, sum_over
from lemmas.basics.powers import power, power_positive
from lemmas.basics.sums import sum_of, total
from lemmas.language import (
    Operand,
    Term,
    cons,
    forall,
    implies,
    lam,
    list_of,
    member,
    variable,
)
from lemmas.rankings.permutations import (
    factorial,
    number_of_profiles,
    number_of_rankings,
    profiles_once,
    sum_is_over_profiles,
)
from lemmas.section_2.procedure import (
    PROFILE,
    F,
    mean_over_profiles,
    profile,
    profiles,
    ranking,
    rankings,
    sum_over_profiles,
)
from lemmas.section_4 import means as claims
from lemmas.section_4.means import G, H, expectation, mean_is_average, profile_count
from lemmas.symbols import j, m, n, p, x
from proofs.rankings.list_laws import entrywise, occurring
from proofs.section_4.profilewise import profilewise
from proofs.tactics import Goal, Theorem, at, proves

ONE = lam(profile, 1)


def summed(quantity: Term) -> Term:
    return sum_over(profile, profiles(n, p), quantity)


def averages(goal: Goal, *quantities: Term) -> list[Theorem]:
    facts = [goal.use(at(mean_is_average, F=lam(profile, t))) for t in quantities]
    goal.know(goal.have(profile_count > 0, facts[0]))
    return facts


def counted(goal: Goal) -> list[Theorem]:
    """There are (p!)ⁿ profiles, and p! and its power are positive."""
    goal.know(goal.have(factorial(p) > 0, number_of_rankings))
    goal.know(goal.use(at(power_positive, x=factorial(p), k=n)))
    return [goal.use(number_of_profiles)]


@proves(claims.listed_profiles)
def profiles_listed(goal: Goal) -> None:
    goal.by(profiles_once, at(occurring(goal, PROFILE), x=profile, xs=profiles(n, p)))


@proves(mean_is_average)
def average(goal: Goal) -> None:
    sums = (at(sum_is_over_profiles, F=f) for f in (ONE, lam(profile, F(profile))))
    goal.by(*sums, *counted(goal), mean_over_profiles)


@proves(claims.mean_of_constant)
def constant(goal: Goal) -> None:
    scaled = goal.show(summed(x) == x * profile_count)
    entrywise(scaled, profile).by_algebra()
    goal.by_algebra(*averages(goal, x), scaled)


@proves(claims.mean_is_linear)
def linear(goal: Goal) -> None:
    both = F(profile) + x * G(profile)
    split = goal.show(summed(both) == summed(F(profile)) + x * summed(G(profile)))
    entrywise(split, profile).by_algebra()
    goal.by_algebra(*averages(goal, both, F(profile), G(profile)), split)


@proves(claims.mean_is_monotone)
def monotone(goal: Goal) -> None:
    some, first = variable("some", list_of(PROFILE)), variable("first", PROFILE)
    below = forall(profile, implies(member(profile, entries(some)), F(profile) <= G(profile)))
    ordered = sum_over(profile, some, F(profile)) <= sum_over(profile, some, G(profile))
    sums = goal.lemma(forall(some, implies(below, ordered)))
    base, step = sums.induction(some, element=first)
    base.by(list_sum.of[ROWS])
    rest = step.show(below)
    rest.by(step.given[0], entries.of[ROWS])
    step.by(step.ih, rest, at(step.given[0], R=first), entries.of[ROWS], list_sum.of[ROWS])
    facts = averages(goal, F(profile), G(profile))
    goal.by_combining([(1 / profile_count, at(sums, some=profiles(n, p)))], *facts)


@proves(claims.mean_of_sum)
def of_sum(goal: Goal) -> None:
    def up_to(last: Operand) -> Term:
        return expectation(sum_of(j, 1, last, H(j)(profile)))

    base, step = goal.induction(m)
    nothing = base.show(up_to(0) == 0)
    profilewise(nothing).by(total)
    base.by(nothing, total)
    split = step.show(up_to(m + 1) == up_to(m) + expectation(H(m + 1)(profile)))
    profilewise(split).by(total)
    step.by(step.ih, split, total)


@proves(claims.agents_are_independent)
def independent(goal: Goal) -> None:
    rest = lam(profile, F(cons(ranking, profile)))
    facts = [*counted(goal), goal.use(at(number_of_profiles, n=n + 1))]
    sums = sum_over(ranking, rankings(p), sum_over_profiles(rest, n, p))
    scaled = goal.show(sums == power(factorial(p), n) * goal.conclusion.args[1].args[0])
    entrywise(scaled, ranking).by_algebra(mean_over_profiles, *facts)
    whole = lam(profile, F(profile))
    peeled = goal.have(
        sum_over_profiles(whole, n + 1, p) == sums, sum_over_profiles(whole, n + 1, p)
    )
    goal.by_algebra(mean_over_profiles(whole, n + 1, p), peeled, scaled, power, *facts)


@proves(claims.markov_inequality)
def markov(goal: Goal) -> None:
    each = profilewise(goal)
    each.know(each.use(goal.given[-1]))
    for case in each.cases(F(profile) >= x):
        case.by_nonlinear()
