"""The functions of the public API: each reads and checks its input, then calls the engine."""

import warnings
from collections.abc import Iterable, Sequence
from fractions import Fraction

from engine import confirmation
from engine.confirmation import Confirmation
from engine.errors import InputError, ReadingWarning, quoted, whole_number
from engine.exact import total
from engine.model import Model, read_model
from engine.policies import Order, Written, check_agents, check_items, read_order
from engine.progress import silent
from engine.reading.arrays import Array, as_rows
from engine.reading.profiles import Rankings, Valuations, order_for, read_rankings, read_valuations
from engine.scoring import Scoring, read_scores
from engine.search.conjecture import Verdict, check_conjecture, decide
from engine.search.exhaustive import Optimum
from engine.welfare import allocation, distributions, mechanisms, recursions
from engine.welfare.allocation import Allocation
from engine.welfare.strategic import check_game
from seqalloc.assessment import Assessment, assess
from seqalloc.optimum import best_policies


def expected_utilities(
    policy: Written,
    scoring: Scoring = "borda",
    *,
    items: int | None = None,
    agents: int | None = None,
    strategic: bool = False,
    weights: Scoring | None = None,
    unpicked: int = 0,
    rankings: str = "independent",
    repeat: bool = False,
) -> tuple[Fraction, ...]:
    """Each agent's expected utility, by default when rankings are independent and uniform.

    A policy given by name needs `items`, and has two agents unless told otherwise. `repeat` cycles
    a written one up to `items`. The other keywords change the model:

    - `strategic`: two agents play the subgame-perfect equilibrium instead of picking sincerely;
    - `weights`: an agent's k-th best item counts the k-th weight times its score, 0 past the last;
    - `unpicked`: there are that many more items than turns;
    - `rankings="identical"`: all agents have the same ranking;
    - `rankings="plackett-luce:8,4,2,1"` or `"mallows:1/2"`: the agents tend to agree, given a
      weight for each item, or a dispersion from 0 to 1.

    >>> expected_utilities("121212")
    (Fraction(14, 1), Fraction(595, 48))
    >>> expected_utilities("snake", "approval:1", items=3, agents=3)
    (Fraction(1, 1), Fraction(2, 3), Fraction(1, 3))
    >>> expected_utilities("ABBA", items=8, repeat=True, rankings="identical")
    (Fraction(18, 1), Fraction(18, 1))
    >>> expected_utilities("121", rankings="mallows:1/2")
    (Fraction(652, 147), Fraction(18, 7))
    """
    model = read_model(weights, unpicked, rankings, strategic)
    return _utilities(_order(policy, items, agents, repeat, model), scoring, model)


def expected_welfare(
    policy: Written,
    scoring: Scoring = "borda",
    *,
    items: int | None = None,
    agents: int | None = None,
    strategic: bool = False,
    weights: Scoring | None = None,
    unpicked: int = 0,
    rankings: str = "independent",
    repeat: bool = False,
) -> Fraction:
    """The sum of `expected_utilities`.

    >>> expected_welfare("ABA", [5, 2, 1]), expected_welfare("ABA", [5, 2, 1], strategic=True)
    (Fraction(21, 2), Fraction(61, 6))
    >>> expected_welfare("12121", weights="1, 1/2, 1/3")
    Fraction(139, 10)
    """
    model = read_model(weights, unpicked, rankings, strategic)
    return total(_utilities(_order(policy, items, agents, repeat, model), scoring, model))


def utility_distribution(
    policy: Written,
    agent: int,
    scoring: Scoring = "borda",
    *,
    items: int | None = None,
    agents: int | None = None,
    strategic: bool = False,
    weights: Scoring | None = None,
    unpicked: int = 0,
    rankings: str = "independent",
    repeat: bool = False,
) -> dict[Fraction, Fraction]:
    """The exact probability of each utility that the agent can get, lowest first.

    >>> utility_distribution("121", 2)
    {Fraction(2, 1): Fraction(1, 3), Fraction(3, 1): Fraction(2, 3)}
    """
    model = read_model(weights, unpicked, rankings, strategic)
    order = _order(policy, items, agents, repeat, model)
    return _distribution(order, [whole_number(agent, "the agent", order.agents)], scoring, model)


def welfare_distribution(
    policy: Written,
    scoring: Scoring = "borda",
    *,
    items: int | None = None,
    agents: int | None = None,
    strategic: bool = False,
    weights: Scoring | None = None,
    unpicked: int = 0,
    rankings: str = "independent",
    repeat: bool = False,
) -> dict[Fraction, Fraction]:
    """The exact probability of each value of the welfare, lowest first.

    >>> welfare_distribution("12")
    {Fraction(3, 1): Fraction(1, 2), Fraction(4, 1): Fraction(1, 2)}
    """
    model = read_model(weights, unpicked, rankings, strategic)
    order = _order(policy, items, agents, repeat, model)
    return _distribution(order, range(1, order.agents + 1), scoring, model)


def probabilities(
    policy: Written,
    agent: int,
    *,
    items: int | None = None,
    agents: int | None = None,
    unpicked: int = 0,
    repeat: bool = False,
) -> tuple[Fraction, ...]:
    """a_i(q, π) for q = 1..p: the agent's chance of getting each of her items, *worst* first.

    >>> probabilities("121", agent=2)
    (Fraction(0, 1), Fraction(1, 3), Fraction(2, 3))
    """
    model = read_model(unpicked=unpicked)
    order = _order(policy, items, agents, repeat, model)
    agent = whole_number(agent, "the agent", order.agents)
    return recursions.probabilities(order.policy, agent, unpicked=model.unpicked)


def allocate(
    policy: Written,
    profile: Rankings | None = None,
    scoring: Scoring = "borda",
    *,
    strategic: bool = False,
    valuations: Valuations | None = None,
    repeat: bool = False,
) -> Allocation:
    """The outcome for one profile, which holds each agent's ranking of the items, best first.

    `valuations` takes the place of the profile and the scoring: a matrix with a row of values for
    each agent, or a dict from agents to dicts from items to values. The result lists the agents in
    the order of the profile or the valuations.

    >>> allocate("121", ["abc", "b > c > a"]).bundles
    (('a', 'c'), ('b',))
    >>> allocate("121", ["abc", "bca"], strategic=True).bundles
    (('a', 'b'), ('c',))
    >>> values = {"Ann": {"tea": 5, "cake": 7}, "Bob": {"tea": 1, "cake": 9}}
    >>> allocate("Bob, Ann", valuations=values)
    Allocation(bundles=(('tea',), ('cake',)), utilities=(Fraction(5, 1), Fraction(9, 1)))
    """
    if valuations is None:
        if profile is None:
            raise InputError("allocate needs a profile of rankings, or valuations=")
        preferences = read_rankings(profile)
    elif profile is None and isinstance(scoring, str) and scoring == "borda":
        preferences = read_valuations(valuations)
    else:
        raise InputError("valuations= takes the place of both the profile and the scoring")
    order = order_for(policy, preferences, repeat)
    scores = preferences.values or [read_scores(scoring, len(order.policy))] * order.agents
    outcome = allocation.allocate(order.policy, preferences.rankings, scores, strategic)
    _warn([*order.notes, *preferences.notes], callers=1)
    return outcome


def best_pref_welfare(items: int, agents: int = 2, scoring: Scoring = "borda") -> Fraction:
    """Expected welfare when each item goes to an agent who ranks it highest.

    >>> best_pref_welfare(6)
    Fraction(161, 6)
    """
    scores = read_scores(scoring, check_items(items))
    return mechanisms.best_pref_welfare(scores, check_agents(agents))


def random_welfare(items: int, agents: int = 2, scoring: Scoring = "borda") -> Fraction:
    """Expected welfare when each item goes to a random agent; the same for any number of them.

    >>> random_welfare(6)
    Fraction(21, 1)
    """
    check_agents(agents)
    return mechanisms.random_welfare(read_scores(scoring, check_items(items)))


def optimize(
    items: int,
    agents: int = 2,
    scoring: Scoring = "borda",
    *,
    objective: str = "utilitarian",
    strategic: bool = False,
    weights: Scoring | None = None,
    unpicked: int = 0,
    rankings: str = "independent",
    balanced: bool = False,
    approximate: bool = False,
) -> Optimum:
    """The best value over all policies, and every policy that reaches it, up to renaming.

    The objective is the sum ("utilitarian"), the least ("egalitarian") or the product ("nash") of
    the agents' expected utilities. The other keywords are those of `expected_utilities`. Past the
    limit of the search, a theorem may give the answer: the result then names it in `theorem`, and
    `complete` says whether other policies are known not to tie.

    `balanced` keeps to policies in which nobody picks twice in a round. With `approximate`, a
    question that neither settles gets the best policy found, and a `bound` that no policy passes;
    `exact` says whether the two meet.

    >>> optimize(6, objective="egalitarian")
    Optimum(value=Fraction(105, 8), policies=((1, 2, 1, 2, 2, 1),))
    >>> optimize(180, 12).theorem
    'round-robin-unique'
    """
    model = read_model(weights, unpicked, rankings, strategic)
    agents = check_agents(agents)
    scores = read_scores(scoring, check_items(items))
    return best_policies(
        scores, agents, objective, model, silent, bool(balanced), bool(approximate)
    )


def assess_scoring(
    scoring: Scoring,
    items: int | None = None,
    agents: int | None = None,
    *,
    weights: Scoring | None = None,
    unpicked: int = 0,
) -> Assessment:
    """Whether round robin has the highest expected welfare for this scoring.

    The verdict is "optimal", "beaten" or "undecided". Without `agents` the question is about every
    number of agents, and for a named scoring without `items`, about every number of items. Unless
    it is "optimal", `round_robin_welfare` and `bound` say how much any policy could gain.

    >>> found = assess_scoring([25, 18, 15, 12, 10, 8, 6, 4, 2, 1])
    >>> found.verdict, found.theorem, found.unique
    ('optimal', 'round-robin-unique', True)
    >>> assess_scoring("borda", 2, weights=[1, 2]).counterexample.policy
    (1, 1)
    """
    return assess(scoring, items, agents, read_model(weights, unpicked))


def conjecture(
    items: int,
    agents: int = 2,
    generators: Sequence[Scoring] | Array | None = None,
    *,
    rankings: str = "independent",
) -> Verdict:
    """Whether round robin is optimal, at this size, for every convex scoring.

    Convex means that a better item scores no less, and that no gap between neighbouring scores is
    smaller than the one below it. With `generators`, it is decided for their non-negative
    combinations instead. `rankings` is as in `expected_utilities`.

    >>> conjecture(8, agents=3).holds
    True
    >>> found = conjecture(3, generators=["approval:1", "approval:2"]).counterexample
    >>> found.policy, found.welfare, found.round_robin_welfare
    ((1, 1, 2), Fraction(8, 3), Fraction(5, 2))
    """
    agents, items = check_agents(agents), check_items(items)
    model = read_model(rankings=rankings)
    check_conjecture(items, agents, model)
    if generators is None:
        return decide(items, agents, model=model)
    if not (scorings := as_rows(generators)):
        raise InputError(f"generators are a list of one or more scorings, not {quoted(generators)}")
    return decide(items, agents, [read_scores(scoring, items) for scoring in scorings], model=model)


def confirm(levels: int) -> Confirmation:
    """Check Proposition 6 on all 2^(k−1) policies of every length k up to `levels`.

    >>> confirm(100).holds
    True
    """
    return confirmation.confirm(levels)


def _order(
    policy: Written, items: int | None, agents: int | None, repeat: bool, model: Model
) -> Order:
    order = read_order(policy, items, agents, repeat, model.unpicked)
    _warn(order.notes, callers=2)
    return order


def _warn(notes: Iterable[str], callers: int) -> None:
    """Warn at the user's own line, which lies beyond so many callers in this module."""
    for note in notes:
        warnings.warn(note, ReadingWarning, stacklevel=callers + 2)


def _utilities(order: Order, scoring: Scoring, model: Model) -> tuple[Fraction, ...]:
    scores = read_scores(scoring, len(order.policy) + model.unpicked)
    return model.utilities(order.policy, scores, order.agents)


def _distribution(
    order: Order, counted: Sequence[int], scoring: Scoring, model: Model
) -> dict[Fraction, Fraction]:
    if model.law:
        raise InputError(
            f"distributions take independent or identical rankings, not {model.law.name} ones"
        )
    if model.identical:  # Nothing is left to chance.
        utilities = _utilities(order, scoring, model)
        return {total(utilities[agent - 1] for agent in counted): Fraction(1)}
    items = len(order.policy) + model.unpicked
    distributions.check_distribution(items)
    scores = read_scores(scoring, items)
    if model.strategic:
        check_game(scores, order.agents)
    return distributions.distribution(order.policy, scores, counted, model.weights, model.strategic)
