from lemmas.basics.lists import length, length_nonnegative
from lemmas.basics.sums import sum_of, total
from lemmas.language import (
    Claim,
    Operand,
    Term,
    between,
    forall,
    implies,
    ite,
    lam,
    member,
    remove,
)
from lemmas.rankings.permutations import each_agent_ranks, is_ranking, the_items
from lemmas.section_2.policies import borda, is_policy
from lemmas.section_2.procedure import (
    all_items,
    best,
    bundle,
    expected_utility,
    expected_welfare,
    left,
    profile,
    ranking,
    ranking_of,
    utility,
)
from lemmas.section_4 import mechanisms as claims
from lemmas.section_4.means import expectation, mean_of_sum
from lemmas.section_4.mechanisms import (
    allocation_welfare,
    best_pref,
    expected_best_pref,
    is_best_pref,
    owners,
    policy_welfare,
)
from lemmas.section_4.values import (
    all_values,
    scores_by_item,
    top_value,
    top_value_bounds,
    top_value_is_least,
    value,
    value_range,
)
from lemmas.symbols import i, j, k, m, n, p, pi, q
from proofs.rankings.list_laws import agents_outside
from proofs.section_4.profilewise import profilewise
from proofs.tactics import Fact, Goal, Theorem, at, proves, termwise


@proves(claims.however_ties_fall, claims.bounds_allocations)
def allocations(goal: Goal) -> None:
    welfare, most = allocation_welfare(profile, owners), best_pref(profile, length(owners))
    bounded = (welfare <= most) & implies(is_best_pref(n, profile, owners), welfare == most)
    law = goal.show(forall(owners, implies(is_policy(n, owners), bounded)))
    base, step = law.induction(owners, element=j)
    definitions = allocation_welfare, best_pref, is_best_pref, is_policy, length, total
    base.by(*definitions)
    size = length(owners) + 1
    step.by(
        step.ih,
        at(length_nonnegative, xs=owners),
        at(top_value_bounds, i=j, q=size),
        at(value_range, ranking=ranking_of(profile, j), q=size),
        at(top_value_is_least, q=size, k=value(ranking_of(profile, j), size)),
        *definitions,
    )
    goal.by(law)


def one_holder(goal: Goal) -> Theorem:
    """An item goes to one agent at most."""
    picked = goal.lemma(
        forall([ranking, left], (best(ranking, left) == 0) | member(best(ranking, left), left))
    )
    base, step = picked.induction(ranking)
    base.by(best)
    step.by(step.ih, best)

    mine, yours = (member(q, bundle(profile, pi, left, agent)) for agent in (i, j))
    alone = member(q, left) & implies(yours, i == j)
    law = goal.lemma(forall([pi, left, i, j, q], implies((q >= 1) & mine, alone)))
    base, step = law.induction(pi, element=k)
    base.by(bundle)
    rest = remove(best(ranking_of(profile, k), left), left)
    earlier = at(step.ih, left=rest), at(step.ih, left=rest, i=j)
    step.by(*earlier, at(picked, ranking=ranking_of(profile, k)), bundle)
    return law.theorem()


def values_in_range(agent: Operand) -> list[Fact]:
    """In a profile, 1 ≤ an agent's value for the item q ≤ the largest value for it ≤ p."""
    return [
        at(each_agent_ranks, i=agent),
        at(value_range, ranking=ranking_of(profile, agent)),
        at(the_items, item=q),
        at(top_value_bounds, i=agent),
        is_ranking,
    ]


def at_most_best_pref(goal: Goal, scores: Term, *in_order: Claim) -> Theorem:
    """In a profile, the utilities add up to at most BestPref's, if 0 ≤ g(j) ≤ g(k) for j ≤ k."""

    def holds(agent: Term) -> Term:
        return member(q, bundle(profile, pi, all_items(p), agent))

    hers, top = ranking_of(profile, i), top_value(profile, q)
    gain = ite(holds(i), scores(value(hers, q)), 0)
    utilities = sum_of(i, 1, n, utility(scores, profile, pi, i))
    by_agent = goal.show(utilities == sum_of(i, 1, n, sum_of(q, 1, p, gain)))
    own = at(scores_by_item, g=scores, ranking=hers, held=bundle(profile, pi, all_items(p), i))
    termwise(by_agent, i).by(own, each_agent_ranks, utility)

    in_range = between(1, i, n) & between(1, q, p)
    one = goal.show(forall([i, q], implies(in_range, between(0, gain, scores(top)))))
    one.by(*values_in_range(i), *(at(fact, j=value(hers, q), k=top) for fact in in_order))
    gains = sum_of(i, 1, m, gain)
    bounded = (gains <= scores(top)) & implies((j > m) & holds(j), gains == 0)
    so_far = goal.show(forall([m, j, q], implies(between(0, m, n) & between(1, q, p), bounded)))
    base, step = so_far.induction(m)
    base.by(at(one, i=1), total)
    only_her = at(one_holder(goal), left=all_items(p), i=m + 1)
    step.by(step.ih, at(step.ih, j=m + 1), only_her, at(one, i=m + 1), total)
    most = sum_of(q, 1, p, scores(top))
    by_item = goal.show(sum_of(q, 1, p, sum_of(i, 1, n, gain)) <= most)
    termwise(by_item, q).by(at(so_far, m=n))
    swapped = agents_outside(goal, q, lambda summand: sum_of(q, 1, p, summand), gain)
    return goal.have(utilities <= most, by_agent, swapped, by_item)


@proves(claims.bounds_policies)
def policies(goal: Goal) -> None:
    goal.by(at_most_best_pref(goal, borda), policy_welfare, best_pref)


def mean_of_utilities(goal: Goal, scores: Term) -> Theorem:
    """Expected welfare is the mean of the sum of the utilities, where p = |π| ≥ 0 is in force."""
    share = lam(i, lam(profile, utility(scores, profile, pi, i)))
    agents = goal.show(
        sum_of(j, 1, n, expectation(share(j)(profile)))
        == sum_of(i, 1, n, expected_utility(n, scores, pi, i))
    )
    termwise(agents, i).by(expected_utility)
    mean = expectation(sum_of(j, 1, n, share(j)(profile)))
    summed = at(mean_of_sum, H=share, m=n)
    return goal.have(mean == expected_welfare(n, scores, pi), summed, agents, expected_welfare)


@proves(claims.mean_policy_welfare)
def mean_welfare(goal: Goal) -> None:
    goal.know(at(length_nonnegative, xs=pi))
    summed = mean_of_utilities(goal, borda)
    written_out = goal.show(goal.conclusion.args[0] == summed.conclusion.args[0])
    profilewise(written_out).by(policy_welfare)
    goal.by(written_out, summed)


@proves(claims.bounds_expected_welfare)
def expected(goal: Goal) -> None:
    goal.know(at(length_nonnegative, xs=pi))
    means = goal.show(
        expectation(policy_welfare(n, profile, pi)) <= expectation(best_pref(profile, p))
    )
    profilewise(means).by(claims.bounds_policies)
    goal.by(means, claims.mean_policy_welfare, expected_best_pref)


@proves(claims.best_pref_at_least)
def at_least(goal: Goal) -> None:
    first = ranking_of(profile, 1)
    more = goal.show(sum_of(q, 1, p, value(first, q)) <= sum_of(q, 1, p, top_value(profile, q)))
    termwise(more, q).by(at(top_value_bounds, i=1))
    goal.by(more, all_values, each_agent_ranks, best_pref)
