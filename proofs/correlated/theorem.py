from lemmas.basics.enumeration import list_sum, without
from lemmas.basics.lists import length_nonnegative
from lemmas.basics.powers import power, power_positive
from lemmas.basics.sums import sum_of
from lemmas.correlated import theorem
from lemmas.correlated.draws import items_are_drawable, z
from lemmas.correlated.means import (
    an_order,
    equal_chances,
    one_agent_more,
    orders_add_up,
    over_orders,
    over_profiles,
    welfare_by_agents,
)
from lemmas.correlated.pick_order import chances, chances_of_an_order, sigma, welfare_by_orders
from lemmas.correlated.queue import best_for_each_order
from lemmas.correlated.theorem import profile_chance, ranking_chance, w
from lemmas.language import forall, implies, lam, term
from lemmas.rankings.permutations import (
    factorial,
    number_of_profiles,
    number_of_rankings,
    sum_is_over_profiles,
)
from lemmas.section_2.policies import alternating, alternating_is_policy
from lemmas.section_2.procedure import (
    expected_utility,
    expected_welfare,
    item_list,
    mean_over_profiles,
    profile,
    profiles,
    utility,
)
from lemmas.symbols import g, i, n, p, pi
from proofs.correlated.averaging import a_profile, no_agents, same_mean, without_item
from proofs.rankings.list_laws import entrywise
from proofs.tactics import Goal, at, proves, termwise


@proves(theorem.plackett_luce)
def order_by_order(goal: Goal) -> None:
    everything, best = item_list(p), alternating(n, p)
    others = without(everything, z)
    goal.know(at(length_nonnegative, xs=pi), alternating_is_policy)
    by_orders = [goal.use(at(welfare_by_orders, pi=policy)) for policy in (pi, best)]
    ours, theirs = (equation.conclusion.args[1] for equation in by_orders)
    one = entrywise(goal.suffices(ours <= theirs, *by_orders), z)
    order = entrywise(one, sigma)
    order.know(items_are_drawable, *without_item(z, everything))
    order.know(order.use(at(an_order, items=others, ranking=sigma)))
    less = order.use(at(best_for_each_order, rho=chances(sigma)), chances_of_an_order)
    order.by_combining([(ranking_chance(w, sigma), less)])


@proves(theorem.chances_add_up)
def add_up(goal: Goal) -> None:
    law = goal.show(forall(n, implies(n >= 0, over_profiles(1) == 1)))
    base, step = law.induction(n)
    base.by(no_agents(base, term(1)))
    same, each = same_mean(
        step, over_profiles(over_orders(item_list(p), 1)), over_profiles(1), profile
    )
    each.by_algebra(each.use(at(orders_add_up, items=item_list(p)), items_are_drawable))
    step.by(step.ih, same, at(one_agent_more, F=lam(profile, 1)))
    chance = lam(profile, profile_chance(w, profile))
    plain, each = same_mean(goal, list_sum(chance, profiles(n, p)), over_profiles(1), profile)
    goal.by(law, plain, each.by(), at(sum_is_over_profiles, F=chance))


@proves(theorem.equal_weights)
def uniform(goal: Goal) -> None:
    goal.know(at(length_nonnegative, xs=pi))
    hers, number = lam(profile, utility(g, profile, pi, i)), power(factorial(p), n)
    goal.know(goal.have(number > 0, at(power_positive, x=factorial(p), k=n), number_of_rankings))
    by_agents = sum_of(i, 1, n, over_profiles(hers(profile)))
    means = sum_of(i, 1, n, expected_utility(n, g, pi, i))
    agent = termwise(goal.suffices(by_agents == means, welfare_by_agents, expected_welfare), i)
    mean = agent.have(
        expected_utility(n, g, pi, i) == list_sum(hers, profiles(n, p)) / number,
        *(
            at(sum_is_over_profiles, F=hers),
            number_of_profiles,
            expected_utility,
            mean_over_profiles,
        ),
    )
    each = entrywise(
        agent.suffices(over_profiles(hers(profile)) == mean.conclusion.args[1], mean), profile
    )
    each.by_algebra(each.use(equal_chances, *a_profile(each)))
