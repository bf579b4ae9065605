"""The functions of the public API: each reads and checks its input, then calls the engine."""

from collections.abc import Hashable, Sequence
from fractions import Fraction

from engine import allocation, confirmation, mechanisms, search, welfare
from engine import strategic as equilibrium
from engine.allocation import Allocation
from engine.confirmation import Confirmation
from engine.conjecture import Verdict, decide
from engine.errors import InputError, quoted, whole_number
from engine.exact import total
from engine.policies import check_agents, check_items, read_policy
from engine.scoring import Scoring, read_scores
from engine.search import Optimum


def expected_utilities(
    policy: str | Sequence[int],
    scoring: Scoring = "borda",
    *,
    items: int | None = None,
    agents: int | None = None,
    strategic: bool = False,
) -> tuple[Fraction, ...]:
    """Each agent's expected utility when rankings are independent and uniform.

    A policy given by name needs `items`, and has two agents unless told otherwise. `strategic`
    asks for the subgame-perfect equilibrium of two agents in place of sincere picking.

    >>> expected_utilities("121212")
    (Fraction(14, 1), Fraction(595, 48))
    >>> expected_utilities("snake", "approval:1", items=3, agents=3)
    (Fraction(1, 1), Fraction(2, 3), Fraction(1, 3))
    """
    turns, agents = read_policy(policy, items, agents)
    play = equilibrium.expected_utilities if strategic else welfare.expected_utilities
    return play(turns, read_scores(scoring, len(turns)), agents)


def expected_welfare(
    policy: str | Sequence[int],
    scoring: Scoring = "borda",
    *,
    items: int | None = None,
    agents: int | None = None,
    strategic: bool = False,
) -> Fraction:
    """The sum of `expected_utilities`.

    >>> expected_welfare("ABA", [5, 2, 1]), expected_welfare("ABA", [5, 2, 1], strategic=True)
    (Fraction(21, 2), Fraction(61, 6))
    """
    return total(
        expected_utilities(policy, scoring, items=items, agents=agents, strategic=strategic)
    )


def probabilities(
    policy: str | Sequence[int], agent: int, *, items: int | None = None, agents: int | None = None
) -> tuple[Fraction, ...]:
    """a_i(q, π) for q = 1..p: the agent's chance of getting each of her items, *worst* first.

    >>> probabilities("121", agent=2)
    (Fraction(0, 1), Fraction(1, 3), Fraction(2, 3))
    """
    turns, agents = read_policy(policy, items, agents)
    return welfare.probabilities(turns, whole_number(agent, "the agent", agents))


def allocate(
    policy: str | Sequence[int],
    profile: Sequence[Sequence[Hashable]],
    scoring: Scoring = "borda",
    *,
    strategic: bool = False,
) -> Allocation:
    """The outcome for one profile, which holds each agent's ranking of the items, best first.

    >>> allocate("121", ["abc", "bca"]).bundles
    (('a', 'c'), ('b',))
    >>> allocate("121", ["abc", "bca"], strategic=True).bundles
    (('a', 'b'), ('c',))
    """
    allocation.check_profile(profile)
    turns, _ = read_policy(policy, len(profile[0]), len(profile))
    return allocation.allocate(turns, profile, read_scores(scoring, len(turns)), strategic)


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
) -> Optimum:
    """The best value over all policies, and every policy that reaches it, up to renaming.

    The objective is the sum ("utilitarian"), the least ("egalitarian") or the product ("nash") of
    the agents' expected utilities.

    >>> optimize(6, objective="egalitarian")
    Optimum(value=Fraction(105, 8), policies=((1, 2, 1, 2, 2, 1),))
    """
    search.check_search(items, agents)
    return search.optimize(read_scores(scoring, items), agents, objective, strategic)


def conjecture(items: int, agents: int = 2, generators: Sequence[Scoring] | None = None) -> Verdict:
    """Whether round robin is optimal, at this size, for every convex scoring.

    With `generators`, it is decided for their non-negative combinations instead.

    >>> conjecture(8, agents=3).holds
    True
    >>> found = conjecture(3, generators=["approval:1", "approval:2"]).counterexample
    >>> found.policy, found.welfare, found.round_robin_welfare
    ((1, 1, 2), Fraction(8, 3), Fraction(5, 2))
    """
    search.check_search(items, agents)
    if generators is None:
        return decide(items, agents)
    if isinstance(generators, str) or not isinstance(generators, Sequence) or not generators:
        raise InputError(f"generators are a list of one or more scorings, not {quoted(generators)}")
    return decide(items, agents, [read_scores(generator, items) for generator in generators])


def confirm(levels: int) -> Confirmation:
    """Check Proposition 6 on all 2^(k−1) policies of every length k up to `levels`.

    >>> confirm(100).holds
    True
    """
    return confirmation.confirm(levels)
