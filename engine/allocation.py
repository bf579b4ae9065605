"""Who gets what for one given profile."""

from collections.abc import Hashable, Sequence
from dataclasses import dataclass
from fractions import Fraction

from engine.errors import InputError, quoted
from engine.exact import Rational, total
from engine.strategic import check_game
from engine.welfare import check_sizes

Profile = Sequence[Sequence[Hashable]]


@dataclass(frozen=True)
class Allocation:
    """Each agent's items, in her own order of preference, and their worth to her."""

    bundles: tuple[tuple[Hashable, ...], ...]
    utilities: tuple[Fraction, ...]

    @property
    def welfare(self) -> Fraction:
        return total(self.utilities)


def check_profile(profile: Profile) -> None:
    """Refuse anything but one or more rankings of the same distinct items."""
    if isinstance(profile, str) or not isinstance(profile, Sequence) or not profile:
        raise InputError(f"a profile is a sequence of rankings, not {quoted(profile)}")
    for agent, ranking in enumerate(profile, start=1):
        if not isinstance(ranking, Sequence):
            raise InputError(f"a ranking is a sequence of items, not {quoted(ranking)}")
        try:
            ranked = set(ranking)
        except TypeError:
            raise InputError(f"agent {agent} ranks an item that is not hashable") from None
        if len(ranked) != len(ranking):
            raise InputError(f"agent {agent} ranks an item twice")
        if ranked != set(profile[0]):
            raise InputError(f"agents 1 and {agent} rank different items")


def allocate(
    policy: Sequence[int], profile: Profile, scores: Sequence[Rational], strategic: bool = False
) -> Allocation:
    """Play the policy on a profile that `check_profile` accepts."""
    check_sizes(policy, scores, len(profile))
    if strategic:
        check_game(scores, len(profile))
        # Backwards, and from the bottom of the other agent's ranking.
        policy = policy[::-1]
        queues = [reversed(ranking) for ranking in reversed(profile)]
    else:
        queues = [iter(ranking) for ranking in profile]
    owners: dict[Hashable, int] = {}
    for picker in policy:
        owners[next(item for item in queues[picker - 1] if item not in owners)] = picker
    bundles, utilities = [], []
    for agent, ranking in enumerate(profile, start=1):
        ranks = [rank for rank, item in enumerate(ranking) if owners[item] == agent]
        bundles.append(tuple(ranking[rank] for rank in ranks))
        utilities.append(total(scores[rank] for rank in ranks))
    return Allocation(tuple(bundles), tuple(utilities))
