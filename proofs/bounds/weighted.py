from lemmas.basics.enumeration import item
from lemmas.basics.lists import length, length_nonnegative
from lemmas.bounds.majorant import majorant
from lemmas.bounds.weighted import higher_scores, weighted_bound
from lemmas.language import cons, forall, implies, member
from lemmas.rankings.permutations import each_agent_ranks
from lemmas.round_robin.diminishing import (
    diminishing_returns,
    w,
    weighted_utility,
    weighted_welfare,
    weighted_worth,
    weights_nonnegative,
)
from lemmas.round_robin.leftovers import her_bundle, her_ranking
from lemmas.section_2.procedure import held, ranking
from lemmas.section_4.values import ranking_length
from lemmas.symbols import g, h, i, k, p, pi
from proofs.section_4.profilewise import profilewise
from proofs.tactics import Goal, at, proves, termwise


@proves(higher_scores)
def monotone(goal: Goal) -> None:
    low, high = (weighted_worth(w, k, scores, ranking, held) for scores in (g, h))
    within = (k >= 1) & (k + length(ranking) <= p + 1)
    by_ranking = goal.show(forall([ranking, k, held], implies(within, low <= high)))
    base, step = by_ranking.induction(ranking, element=item)
    base.by(weighted_worth)
    index = length(cons(item, ranking))
    step.know(index, at(length_nonnegative, xs=ranking))
    hers, not_hers = step.cases(member(item, held))
    gain = hers.combine(
        w(k) * g(index) <= w(k) * h(index),
        [(w(k), at(goal.have(majorant), q=index))],
        hers.use(at(goal.have(weights_nonnegative), k=k)),
    )
    hers.by(gain, weighted_worth, at(step.ih, k=k + 1))
    not_hers.by(weighted_worth, step.ih)

    agent = termwise(goal.unfold(weighted_welfare), i)
    profilewise(agent.unfold(weighted_utility)).by(
        each_agent_ranks,
        at(ranking_length, ranking=her_ranking),
        at(by_ranking, ranking=her_ranking, k=1, held=her_bundle),
    )


@proves(weighted_bound)
def bound(goal: Goal) -> None:
    goal.by(higher_scores, at(diminishing_returns, g=h), at(length_nonnegative, xs=pi))
