"""Proofs that two terms are equal which differ only in where integers become reals.

Putting an integer for a real variable leaves a sum over R where the kernel has a sum over Z.
"""

from collections.abc import Sequence

from lemmas.kernel.terms import REAL
from seqalloc.crosschecks.coq import syntax
from seqalloc.crosschecks.coq.syntax import Expr, function, lemma, substitute, type_of
from seqalloc.crosschecks.coq.translation import OVER_R, OVER_Z, as_sort

_OVER_Z = {OVER_R[op]: OVER_Z[op] for op in OVER_R if op in OVER_Z} | {"@ite R": "@ite Z"}
_LEMMAS = {"@eq R": "cast_eq", "@ite R": "cast_ite"}


def converted(proof: Expr, proved: Expr, wanted: Expr) -> Expr:
    """A proof of `wanted`. If the formulas differ in more than casts, Coq will refuse it."""
    equal = _equality(proved, wanted)
    return proof if equal is None else lemma("converted", equal, proof)


def _equality(a: Expr, b: Expr) -> Expr | None:
    """A proof of a = b, where `a` does more over R. None leaves it to Coq's own conversion."""
    if a is b or a.is_variable or b.is_variable:
        return None
    if a.head in syntax.BINDERS:
        return _under_binder(a, b) if a.head == b.head else None
    if a.head == b.head and len(a.args) == len(b.args):
        return by_arguments(a, list(map(_equality, a.args, b.args)))
    whole = b.args[0] if b.head == "IZR" else b
    if _OVER_Z.get(a.head) != whole.head:
        return None
    pairs = zip(a.args, whole.args, strict=True)
    proofs = [_equality(x, as_sort(y, REAL)) or _reflexivity(x) for x, y in pairs]
    return lemma(_LEMMAS.get(a.head, f"cast_{a.head}"), *proofs)


def _reflexivity(e: Expr) -> Expr:
    return lemma(f"@eq_refl {type_of(e.sort)}", e)


def by_arguments(e: Expr, proofs: Sequence[Expr | None]) -> Expr | None:
    """From an equation for some arguments, one for the whole. The others stay as they are."""
    head = "implying" if e.head == syntax.ARROW else e.head
    if head == syntax.APPLY:
        head = f"@id {type_of(e.args[0].sort)}"
    whole = None
    for place, proof in enumerate(proofs):
        if whole:
            whole = lemma("and_by" if proof else "and_at", whole, proof or e.args[place])
        elif proof:
            whole = lemma("f_equal", lemma(head if place else f"({head})", *e.args[:place]), proof)
    return whole


def _under_binder(a: Expr, b: Expr) -> Expr | None:
    bound = syntax.fresh(a.args[0], [a, b])
    left, right = [substitute(e.args[1], {e.args[0]: bound}) for e in (a, b)]
    equal = _equality(left, right)
    if equal is None:
        return None
    name = "equal_functions" if a.head == syntax.FUN else "equal_forall"
    return lemma(name, function([bound], equal))
