"""The integer points that a claim's hypotheses leave open, from the smallest outwards."""

from collections.abc import Iterator, Mapping
from contextlib import suppress
from dataclasses import dataclass
from itertools import product
from math import prod

from lemmas.kernel.logic import all_of, conjuncts
from lemmas.kernel.terms import INT, Term
from lemmas.language import Claim, quantifiers
from lemmas.language.evaluate import EvaluationError, Evaluator
from lemmas.language.points import SAMPLE_CALL_LIMIT, chosen_variables
from lemmas.language.values import Assignment

SMALL = 25_000  # points


@dataclass(frozen=True, eq=False)
class Box:
    limits: Mapping[Term, tuple[int | None, int | None]]

    @staticmethod
    def of(claim: Claim) -> "Box | None":
        chosen, guards = chosen_variables(claim), conjuncts(all_of(*claim.given))
        if not chosen or any(v.sort != INT for v in chosen):
            return None

        def limit(v: Term, *, upper: bool) -> int | None:
            if (bound := quantifiers.limit(v, guards, (), upper=upper)) is not None:
                with suppress(EvaluationError):
                    return int(Evaluator(SAMPLE_CALL_LIMIT)(bound, {}) // 1)
            return None

        return Box({v: (limit(v, upper=False), limit(v, upper=True)) for v in chosen})

    @property
    def is_small(self) -> bool:
        sizes = [b - a + 1 for a, b in self.limits.values() if a is not None and b is not None]
        return len(sizes) == len(self.limits) and prod(sizes) <= SMALL

    def _sides(self, reach: int) -> list[range]:
        """Each within `reach` of the value that is nearest to 0."""
        sides = []
        for low, high in self.limits.values():
            start = low if low is not None and low > 0 else min(0, high or 0)
            first, last = start - reach, start + reach
            first = first if low is None else max(first, low)
            sides.append(range(first, (last if high is None else min(last, high)) + 1))
        return sides

    def points(self, reach: int) -> Iterator[Assignment]:
        return (dict(zip(self.limits, row, strict=True)) for row in product(*self._sides(reach)))

    def is_within(self, reach: int) -> bool:
        return [(side.start, side.stop - 1) for side in self._sides(reach)] == [
            *self.limits.values()
        ]
