"""Strategic play by two agents who know both rankings, defined by backward induction."""

from lemmas.basics.enumeration import item
from lemmas.basics.lists import length
from lemmas.language import (
    INT,
    INT_SET,
    NIL,
    SEQUENCE,
    Function,
    Term,
    between,
    checked,
    cons,
    define,
    empty,
    forall,
    head,
    implies,
    insert,
    ite,
    lam,
    listed,
    member,
    nil,
    recursive,
    remove,
    tail,
    variable,
)
from lemmas.section_2.policies import borda
from lemmas.section_2.procedure import (
    PROFILE,
    after_turn,
    all_items,
    left,
    mean_over_profiles,
    profile,
    ranking,
    ranking_of,
    utility,
    worth,
)
from lemmas.symbols import g, i, p, pi, q

payoff = variable("payoff", SEQUENCE)  # what each move is worth to the agent who makes it

# With a tie among the scores, equilibria can differ in what they give the other agent.
strictly_increasing = forall(q, implies(between(1, q, p - 1), g(q) < g(q + 1)))


def _best_move(best_move: Function) -> Term:
    top, other = head(ranking), best_move(payoff, tail(ranking), left)
    wins = member(top, left) & (~member(other, left) | (payoff(top) >= payoff(other)))
    return ite(ranking == NIL, 0, ite(wins, top, other))


# The remaining item with the highest payoff; of several, the one ranked highest.
best_move = recursive("best_move", [payoff, ranking, left], INT, _best_move)


def _equilibrium(equilibrium: Function) -> Term:
    picker, hers = head(pi), ranking_of(profile, head(pi))

    def later(move: Term, agent: Term) -> Term:
        return equilibrium(g, profile, tail(pi), remove(move, left), agent)

    move = best_move(lam(item, worth(g, hers, insert(item, later(item, picker)))), hers, left)
    return ite(pi == NIL, empty(INT_SET), after_turn(move, later(move, i)))


# The items that agent i ends up with, when each picker tries every remaining item, foresees the
# rest of the game, and makes the move that leaves her best off.
equilibrium = recursive("equilibrium", [g, profile, pi, left, i], INT_SET, _equilibrium)

strategic_utility = define(
    "strategic_utility",
    [g, profile, pi, i],
    worth(g, ranking_of(profile, i), equilibrium(g, profile, pi, all_items(length(pi)), i)),
    text="uˢ_@R(#g, #i, #pi)",
    latex=r"u^{\mathrm{s}}_{#R}(#g, #i, #pi)",
)
_both = strategic_utility(g, profile, pi, 1) + strategic_utility(g, profile, pi, 2)
strategic_welfare = define(
    "strategic_welfare",
    [g, pi],
    mean_over_profiles(lam(profile, _both), 2, length(pi)),
    text="E[swˢ](#g, #pi)",
    latex=r"\mathrm{E}[\mathrm{sw}^{\mathrm{s}}](#g, #pi)",
)

strategy_can_pay = checked(
    "strategy-can-pay",
    where="Section 6, agents can improve their utility",
    given=[
        profile == cons(listed(1, 2, 3), cons(listed(2, 3, 1), nil(PROFILE))),
        pi == listed(1, 2, 1),
    ],
    then=strategic_utility(borda, profile, pi, 1) > utility(borda, profile, pi, 1),
    about="Agent 1 takes her second item first, since agent 2 does not want her best: 5 for 4.",
)
