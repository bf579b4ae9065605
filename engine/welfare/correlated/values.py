"""The expected utilities of policies under a law on rankings."""

from collections.abc import Iterator, Sequence
from fractions import Fraction
from typing import Any

from gmpy2 import gcd, mpq

from engine.exact import Rational, over_common_denominator, to_fraction
from engine.progress import Progress
from engine.scoring import padded
from engine.welfare.correlated.law import History, Law
from engine.welfare.recursions import turns_by_agent


def last_picks(law: Law, policy: Sequence[int]) -> dict[int, History]:
    """The history of each agent's last pick, which holds those of her earlier ones."""
    return {i: law.history(policy[: hers[-1] + 1]) for i, hers in turns_by_agent(policy).items()}


def utility_tables(
    law: Law,
    lasts: set[History],
    scorings: Sequence[Sequence[Rational]],
    weights: Sequence[Rational] | None,
    progress: Progress,
) -> Iterator[tuple[dict[History, Any], Any]]:
    """For each scoring, the utility that goes with each of the last picks, and a denominator."""
    picks = {
        last: [law.history(last[: turn + 1]) for turn in turns_by_agent(last)[last[-1]]]
        for last in lasts
    }
    whole, scales = zip(*map(over_common_denominator, scorings), strict=True)
    gains, one = law.gains({pick for hers in picks.values() for pick in hers}, whole, progress)
    by_pick, weight_scale = over_common_denominator(padded(weights, len(whole[0])))
    for index, scale in enumerate(scales):
        table = {
            last: sum(w * gains[pick][index] for w, pick in zip(by_pick, hers, strict=False))
            for last, hers in picks.items()
        }
        common = gcd(one, *table.values())
        table = {last: utility // common for last, utility in table.items()}
        yield table, one // common * scale * weight_scale


def expected_utilities(
    law: Law,
    policy: Sequence[int],
    scores: Sequence[Rational],
    agents: int,
    weights: Sequence[Rational] | None,
    progress: Progress,
) -> tuple[Fraction, ...]:
    """The expected utility of each of the agents 1..`agents`."""
    law.check(scores, len(set(policy)))
    lasts = last_picks(law, policy)
    ((table, denominator),) = utility_tables(law, set(lasts.values()), [scores], weights, progress)
    return tuple(
        to_fraction(mpq(table[lasts[agent]], denominator) if agent in lasts else 0)
        for agent in range(1, agents + 1)
    )
