"""Expected utility without playing out every profile, which is out of reach past five items."""

from collections.abc import Callable, Mapping
from fractions import Fraction

from engine.welfare import recursions
from lemmas.kernel.rules import definition
from lemmas.language import Function, Term
from lemmas.language.evaluate import Evaluator, TooLargeError
from lemmas.language.points import SAMPLE_CALL_LIMIT
from lemmas.language.values import Assignment, Value
from lemmas.section_2.procedure import expected_utility, expected_welfare
from lemmas.section_3.recursion import sw_bar, u_bar

Computed = Mapping[Function, Callable[..., Value]]
Charge = Callable[[int], None]  # is told the work done, in the evaluator's calls
_MOST = 300  # agents and items


def _is_policy(agents: int, policy: tuple[int, ...]) -> bool:
    return all(1 <= agent <= agents for agent in policy)


def _unfolded(charge: Charge, function: Function, *arguments: Value) -> Value:
    values = dict(zip(function.parameters, arguments, strict=True))
    return _metered(charge, definition(function).body, values)


def _metered(charge: Charge, t: Term, values: Assignment) -> Value:
    evaluator = Evaluator(SAMPLE_CALL_LIMIT)
    try:
        return evaluator(t, values)
    finally:
        charge(SAMPLE_CALL_LIMIT - evaluator.calls_left)


def by_lemma_2(charge: Charge = lambda _: None) -> Computed:
    """From the definition of ū, which `lemma-2` proves to be the mean. This may decide."""

    def utility(agents: int, scores: Value, policy: tuple[int, ...], agent: int) -> Value:
        if not _is_policy(agents, (agent, *policy)):
            return _unfolded(charge, expected_utility, agents, scores, policy, agent)
        values = dict(zip(u_bar.parameters, (scores, policy, agent), strict=True))
        return _metered(charge, u_bar(*u_bar.parameters), values)

    return {expected_utility: utility}


def by_the_engine(charge: Charge) -> Computed:
    """Quicker still. This only proposes."""

    def welfare_of(function: Function) -> Callable[..., Value]:
        def total(agents: int, scores: Value, policy: tuple[int, ...]) -> Value:
            if not policy or not _is_policy(agents, policy):
                return _unfolded(charge, function, agents, scores, policy)
            if max(agents, len(policy)) > _MOST:
                raise TooLargeError("the term takes too many steps to evaluate")
            charge(10 + len(policy) ** 2 * len(set(policy)) // 16)
            best_first = [scores(q) for q in range(len(policy), 0, -1)]
            return sum(recursions.expected_utilities(policy, best_first, max(policy)), Fraction())

        return total

    return {**by_lemma_2(charge), **{f: welfare_of(f) for f in (expected_welfare, sw_bar)}}
