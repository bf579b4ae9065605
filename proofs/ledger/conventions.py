"""Where a statement may use a standard notation outside its domain, as in (−1)! or 1/0."""

from collections.abc import Iterator
from contextlib import suppress
from typing import TypeAlias

from lemmas.basics.lists import length
from lemmas.basics.powers import power
from lemmas.basics.sums import product, total
from lemmas.kernel import rules
from lemmas.kernel.logic import all_of, conjuncts, implies, nil
from lemmas.kernel.terms import BINDERS, Function, Term, fresh, substitute, subterms
from lemmas.language import NIL, Claim, between
from lemmas.language.definitions import DEFINED_IN, domain_of, functions_in, in_library
from lemmas.language.large_terms import deep_recursion
from lemmas.language.looks import one_output
from lemmas.language.printing import text

_Known: TypeAlias = tuple[Term, ...]
_Use: TypeAlias = tuple[Term, Term, _Known]  # a term, what it needs, and what is known there


@deep_recursion()
def conventions(claim: Claim) -> list[str]:
    """A line for each use that the hypotheses, and the conditions round it, do not guard."""
    # The library's statements are tested at random points, where a division by zero would show.
    if in_library(claim.module) and all(domain_of(f) is None for f in functions_in(claim.body)):
        return []
    with one_output(claim.body):
        lines = (
            f"may rest on a convention: {text(use)} is standard only if {text(needed)}"
            for use, needed, known in _Walk().uses(claim.body, ())
            if not _follows(needed, known)
        )
        return list(dict.fromkeys(lines))


def _needed(t: Term) -> Term | None:
    if t.op == "call" and (domain := domain_of(t.value)) is not None:
        return substitute(domain, dict(zip(t.value.parameters, t.args, strict=True)))
    if t.op == "/" and not t.args[1].constant:
        needed = t.args[1] != 0
    elif t.op == "call" and t.value is power and not t.args[0].constant:
        needed = (t.args[1] >= 0) | (t.args[0] != 0)
    elif t.op in ("head", "tail"):
        needed = t.args[0] != nil(t.args[0].sort)
    else:
        return None
    # A theorem holds whatever 1/0 is, so only the plain cases are worth a word.
    return None if any(part.op in ("call", "apply") for part in subterms(needed)) else needed


def _follows(needed: Term, known: _Known) -> bool:
    parts = subterms(all_of(needed, *known))
    lengths = [t for t in parts if t.op == "call" and t.value is length]
    sizes = [(size >= 0) & ((size == 0) == (size.args[0] == NIL)) for size in lengths]
    for nonlinear in (False, True):
        with suppress(rules.UnprovedError):
            rules.solve(implies(all_of(*known, *sizes), needed), nonlinear=nonlinear)
            return True
    return False


class _Walk:
    """Through a statement and the user's definitions in it."""

    def __init__(self) -> None:
        self._seen: set[tuple[int, ...]] = set()
        self._within: list[Function] = []

    def uses(self, t: Term, known: _Known) -> Iterator[_Use]:
        if (place := tuple(map(id, (t, *known)))) in self._seen:
            return
        self._seen.add(place)
        if (needed := _needed(t)) is not None:
            yield t, needed, known
        for part, guards in _parts(t, known):
            yield from self.uses(part, (*known, *guards))
        own = t.op == "call" and not in_library(DEFINED_IN.get(t.value, "lemmas."))
        if own and t.value not in self._within:
            defined = rules.definition(t.value)
            self._within.append(t.value)
            if defined.decreasing is None:
                values = dict(zip(t.value.parameters, t.args, strict=True))
                yield from self.uses(substitute(defined.body, values), known)
            else:  # Its own calls may pass anything.
                yield from self.uses(defined.body, ())
            self._within.pop()


def _parts(t: Term, known: _Known) -> list[tuple[Term, list[Term]]]:
    """Each argument, with the conditions outside of which its value does not matter."""
    args = t.args
    if t.op in BINDERS:
        return [(substitute(args[1], {args[0]: fresh(args[0], t, *known)}), [])]
    if t.op == "call" and t.value in (total, product) and args[0].op == "lambda":
        index = fresh(args[0].args[0], t, *known)
        return [(args[1], []), (args[2], []), (args[0](index), [between(args[1], index, args[2])])]
    if t.op == "ite":
        return [(args[0], []), (args[1], [args[0]]), (args[2], [~args[0]])]
    if t.op == "implies":
        return [(args[0], []), (args[1], [args[0]])]
    if t.op in ("and", "or"):
        parts = conjuncts(t) if t.op == "and" else args
        holds = [part if t.op == "and" else ~part for part in parts]
        # Hypotheses guard each other in any order, if they need no guard themselves.
        plain = [h for h in holds if all(_needed(s) is None for s in subterms(h))]
        return [(part, [*plain, *holds[:index]]) for index, part in enumerate(parts)]
    return [(arg, []) for arg in args]
