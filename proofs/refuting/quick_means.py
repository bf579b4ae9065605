"""Expected welfare from the engine, which is quicker than Lemma 2. It only proposes."""

from collections.abc import Callable
from fractions import Fraction

from engine.welfare import recursions
from lemmas.evaluation import BY_LEMMA_2
from lemmas.kernel.rules import definition
from lemmas.language import Function
from lemmas.language.evaluate import Computed, Evaluator, TooLargeError
from lemmas.language.points import SAMPLE_CALL_LIMIT
from lemmas.language.values import Value
from lemmas.section_2.procedure import expected_welfare
from lemmas.section_3.recursion import sw_bar

Charge = Callable[[int], None]  # is told the work done, in the evaluator's calls
_MOST = 300  # agents and items


def _unfolded(charge: Charge, function: Function, *arguments: Value) -> Value:
    evaluator = Evaluator(SAMPLE_CALL_LIMIT)
    values = dict(zip(function.parameters, arguments, strict=True))
    try:
        return evaluator(definition(function).body, values)
    finally:
        charge(SAMPLE_CALL_LIMIT - evaluator.calls_left)


def by_the_engine(charge: Charge) -> Computed:
    def welfare_of(function: Function) -> Callable[..., Value]:
        def total(agents: int, scores: Value, policy: tuple[int, ...]) -> Value:
            if not policy or not all(1 <= agent <= agents for agent in policy):
                return _unfolded(charge, function, agents, scores, policy)
            if max(agents, len(policy)) > _MOST:
                raise TooLargeError("the term takes too many steps to evaluate")
            charge(10 + len(policy) ** 2 * len(set(policy)) // 16)
            best_first = [scores(q) for q in range(len(policy), 0, -1)]
            return sum(recursions.expected_utilities(policy, best_first, max(policy)), Fraction())

        return total

    return {**BY_LEMMA_2, **{f: welfare_of(f) for f in (expected_welfare, sw_bar)}}
