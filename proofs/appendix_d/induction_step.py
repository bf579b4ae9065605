"""The moves that the four cases of the induction step have in common."""

from lemmas.appendix_d.base_case import hypothesis_gives, sum_before
from lemmas.appendix_d.equation_3 import sum_not_negative, sum_telescopes
from lemmas.appendix_d.lemma_6 import lemma_6
from lemmas.appendix_d.notation import third, tilde
from lemmas.language import Claim, Operand, Term
from lemmas.symbols import k, m
from proofs.tactics import Fact, Goal, Theorem, at
from proofs.tactics.facts import Instance

# Each pair is for odd and for even k: the sum that Lemma 5 subtracts is not negative, and it
# differs from the sum in the comparison by what Lemma 6 bounds.
ODD_SUM, EVEN_SUM = at(sum_not_negative, k=k + 1, n=(m - 1) // 2), at(sum_not_negative, n=m // 2)
ODD_TELESCOPE = at(sum_telescopes, k=k + 1, n=(m - 1) // 2)
EVEN_TELESCOPE = at(sum_telescopes, n=m // 2)


def hypothesis_at(steps: Operand, reach: Term = m) -> Instance:
    return at(hypothesis_gives, k=k - 1, n=reach, m=steps, z=tilde)


def beyond_threshold(goal: Goal, bound: Term, estimate: Term, large: Term, *facts: Fact) -> Theorem:
    """Compare a bound with its estimate, by x̃ + ỹ ≤ 0 and the threshold that is exceeded."""
    weighted: list[tuple[Operand, Fact]] = [(1 / k, sum_before), (m / (k * (k + 1)), large)]
    return goal.combine(bound < estimate, weighted, *facts)


def by_lemma_6(goal: Goal, margin: Term, *chain: Claim, odd_k: bool) -> None:
    """x′ + y′ < 0, from a chain that ends in a third of Lemma 6's difference, less a margin."""
    allowed = ((m - 1) ** 2 if odd_k else (m - 1) * m) / (2 * k)
    goal.by(*chain, at(lemma_6, m=m - 1), goal.algebra(margin == third * allowed))
