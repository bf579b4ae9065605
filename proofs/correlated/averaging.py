"""Steps that the proofs about means over draws, orders and profiles have in common."""

from lemmas.basics.enumeration import ROWS, item, items, list_sum
from lemmas.basics.lists import length, length_nonnegative
from lemmas.correlated.draws import drawable_items, for_each, mean_of_draw
from lemmas.correlated.means import order_is_linear, orders, over_profiles
from lemmas.correlated.theorem import profile_chance, w
from lemmas.language import Operand, Term, all_of, forall, implies, lam, nil, substitute
from lemmas.rankings.permutations import one_item_fewer, profiles_once
from lemmas.section_2.procedure import PROFILE, profile, profiles, ranking
from lemmas.symbols import n, p, q
from proofs.correlated.draws import weighted
from proofs.rankings.list_laws import entrywise, occurring
from proofs.tactics import Fact, Goal, Theorem, at


def affine(
    goal: Goal,
    of: Term,
    quantity: Term,
    shift: Operand,
    *parts: tuple[Operand, Term],
    order: Term = ranking,
) -> tuple[Theorem, Goal]:
    """A mean over orders as a shift plus multiples of two others, and the same at each order."""
    (one, first), (other, second) = [*parts, (0, quantity), (0, quantity)][:2]
    functions = {"phi": quantity, "phi_1": first, "phi_2": second}
    values = {name: lam(order, value) for name, value in functions.items()}
    law = goal.fact(at(order_is_linear, items=of, c=shift, x=one, y=other, **values))
    combined = quantity == shift + one * first + other * second
    return law, goal.show(for_each(orders(of), combined, order))


def same_mean(goal: Goal, one: Term, other: Term, index: Term = ranking) -> tuple[Goal, Goal]:
    """That two sums over one list are equal, and the goal that their summands are."""
    same = goal.show(one == other)
    return same, entrywise(same, index)


def without_item(struck: Term = item, of: Term = items) -> list[Fact]:
    return [at(drawable_items, items=of, z=struck), at(one_item_fewer, items=of, item=struck)]


def a_profile(goal: Goal) -> list[Fact]:
    """What shows that an entry of profiles(n, p) is a profile."""
    return [profiles_once, at(occurring(goal, ROWS), x=profile, xs=profiles(n, p))]


def by_size(goal: Goal, *lists: Term) -> Goal:
    """The same goal, with the hypothesis that it holds whenever the lists are shorter in all."""
    size = sum(map(length, lists[1:]), length(lists[0]))
    given = all_of(*(hypothesis.conclusion for hypothesis in goal.given), size < q)
    general = goal.lemma(forall([q, *goal.variables], implies(given, goal.conclusion)))
    counted = [at(length_nonnegative, xs=each) for each in lists]
    general.know(general.have(q >= 0, *counted))
    goal.finish_with(lambda: goal.by(at(general, q=size + 1)))
    base, step = general.induction(q)
    base.by(*counted)
    return step


def same_draw(goal: Goal, one: Term, other: Term, among: Term) -> tuple[Fact, Goal]:
    """That two quantities have one mean over a draw, and the goal that they agree at each item."""
    functions = [lam(item, quantity) for quantity in (one, other)]
    same = goal.show(mean_of_draw(w, functions[0], among) == mean_of_draw(w, functions[1], among))
    sums = [weighted(function, among) for function in functions]
    return same, entrywise(same.suffices(sums[0] == sums[1], mean_of_draw), item)


def no_agents(goal: Goal, quantity: Term) -> Theorem:
    """A mean over the one profile of no agents."""
    same = over_profiles(quantity, 0) == substitute(quantity, {profile: nil(PROFILE)})
    return goal.algebra(same, profiles, list_sum.of[ROWS], profile_chance)
