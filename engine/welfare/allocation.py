"""Who gets what for one given profile."""

from collections.abc import Hashable, Sequence
from dataclasses import dataclass
from fractions import Fraction

from engine.exact import Rational, total
from engine.welfare.recursions import check_sizes
from engine.welfare.strategic import check_game

Profile = Sequence[Sequence[Hashable]]


@dataclass(frozen=True)
class Allocation:
    """Each agent's items, in her own order of preference, and their worth to her."""

    bundles: tuple[tuple[Hashable, ...], ...]
    utilities: tuple[Fraction, ...]

    @property
    def welfare(self) -> Fraction:
        return total(self.utilities)


def allocate(
    policy: Sequence[int],
    profile: Profile,
    scores: Sequence[Sequence[Rational]],
    strategic: bool = False,
) -> Allocation:
    """Play the policy on rankings of the same items, given each agent's scores by rank."""
    for hers in scores:
        check_sizes(policy, hers, len(profile))
        if strategic:
            check_game(hers, len(profile))
    if strategic:
        # Backwards, and from the bottom of the other agent's ranking.
        policy = policy[::-1]
        queues = [reversed(ranking) for ranking in reversed(profile)]
    else:
        queues = [iter(ranking) for ranking in profile]
    owners: dict[Hashable, int] = {}
    for picker in policy:
        owners[next(item for item in queues[picker - 1] if item not in owners)] = picker
    bundles, utilities = [], []
    for agent, (ranking, hers) in enumerate(zip(profile, scores, strict=True), start=1):
        ranks = [rank for rank, item in enumerate(ranking) if owners[item] == agent]
        bundles.append(tuple(ranking[rank] for rank in ranks))
        utilities.append(total(hers[rank] for rank in ranks))
    return Allocation(tuple(bundles), tuple(utilities))
