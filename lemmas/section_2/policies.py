"""Policies and scorings."""

from lemmas.basics.lists import length
from lemmas.language import (
    BOOL,
    INTS,
    NIL,
    TRUE,
    Operand,
    Term,
    between,
    claim,
    cons,
    define,
    head,
    ite,
    lam,
    recursive,
    tail,
)
from lemmas.symbols import i, n, p, pi, q

WHERE = "Section 2, policies"

is_policy = recursive(
    "is_policy",
    [n, pi],
    BOOL,
    lambda is_policy: ite(pi == NIL, TRUE, between(1, head(pi), n) & is_policy(n, tail(pi))),
    text="#pi ∈ {1..#n}*",
    latex=r"#pi \in \{1,\dots,#n\}^{*}",
)

# p turns that go round the n agents, starting with agent i.
rotation = recursive(
    "rotation",
    [n, i, p],
    INTS,
    lambda rotation: ite(p <= 0, NIL, cons(i, rotation(n, ite(i < n, i + 1, 1), p - 1))),
)

# The alternating policy, or round robin: 1 2 … n 1 2 …, of length p.
alternating = define(
    "alternating", [n, p], rotation(n, 1, p), text="π*(#n, #p)", latex=r"\pi^{*}_{#n,#p}"
)

borda = lam(q, q)


def by_rank(scores: Term, items: Operand) -> Term:
    """Scores that are given by rank, best first, as a function of the value index."""
    return lam(q, scores(items - q + 1))


rotation_is_policy = claim(
    "rotation-is-policy",
    where=WHERE,
    given=[p >= 0, between(1, i, n)],
    then=is_policy(n, rotation(n, i, p)) & (length(rotation(n, i, p)) == p),
)
alternating_is_policy = claim(
    "alternating-is-policy",
    where=WHERE,
    given=[n >= 1, p >= 0],
    then=is_policy(n, alternating(n, p)) & (length(alternating(n, p)) == p),
)
