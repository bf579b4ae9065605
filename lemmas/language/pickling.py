"""Terms, definitions and claims on their way to another process. A theorem never travels.

What arrives is rebuilt through the kernel. If the receiver has the same definition or claim, it
gets its own, so that the proof which it has registered applies.
"""

import copyreg
import pickle
from collections.abc import Callable, Mapping, Sequence
from dataclasses import replace
from importlib import import_module
from typing import Any, NoReturn, TypeAlias

from lemmas.kernel.rules import Theorem, definition
from lemmas.kernel.terms import Function, KernelError, Sort, Term, make
from lemmas.language.claims import Claim, entries_of, users_claims
from lemmas.language.definitions import DEFINED_IN, NOTATIONS, Notation, in_library, recursive
from lemmas.language.large_terms import bottom_up

_Nodes: TypeAlias = Sequence[tuple[str, Any, Sort, Sequence[int]]]
_Recipe: TypeAlias = tuple[Callable[..., Any], tuple[Any, ...]]


def portable(values: Mapping[Term, Any]) -> dict[Term, Any]:
    """Without the values that cannot be pickled, such as a lambda."""
    kept = {}
    for v, value in values.items():
        try:
            pickle.dumps(value)
        except (pickle.PicklingError, AttributeError, TypeError, KernelError):
            continue
        kept[v] = value
    return kept


def _flat(t: Term, own: Function | None = None) -> _Nodes:
    """A list, since pickle would recurse once for each level. A call of `own` has no function."""
    places = {part: place for place, part in enumerate(bottom_up(t))}
    return [
        (s.op, None if s.value is own else s.value, s.sort, [places[arg] for arg in s.args])
        for s in places
    ]


def _term(nodes: _Nodes, own: Function | None = None) -> Term:
    made: list[Term] = []
    for op, value, sort, args in nodes:
        head = own if op == "call" and value is None else value
        made.append(make(op, *[made[place] for place in args], value=head, sort=sort))
    return made[-1]


def _pack_function(f: Function) -> _Recipe:
    body, notation = _flat(definition(f).body, f), NOTATIONS.get(f, Notation())
    return _function, (DEFINED_IN.get(f, ""), f.name, f.parameters, f.result, body, notation)


def _function(
    module: str, name: str, parameters: Sequence[Term], result: Sort, body: _Nodes, shown: Notation
) -> Function:
    if in_library(module):
        import_module(module)
    signature = (name, result, *map(id, parameters))
    for f in sorted(DEFINED_IN, key=lambda f: DEFINED_IN[f] == module)[::-1]:
        alike = (f.name, f.result, *map(id, f.parameters)) == signature
        if alike and definition(f).body is _term(body, f):
            return f
    return recursive(name, parameters, result, lambda f: _term(body, f), **vars(shown))


def _pack_claim(claim: Claim) -> _Recipe:
    refutation = claim.refutation
    bare = replace(
        claim,
        draw=None,
        over=claim.over and portable(claim.over),
        refutation=refutation and replace(refutation, witness=portable(refutation.witness)),
    )
    return _claim, (vars(bare),)


def _claim(fields: dict[str, Any]) -> Claim:
    sent = Claim(**fields)
    library = in_library(sent.module)
    for own in entries_of(import_module(sent.module).__name__) if library else users_claims()[::-1]:
        if isinstance(own, Claim) and own.id == sent.id and _gist(own) == _gist(sent):
            return own
    return sent


def _gist(claim: Claim) -> tuple[object, ...]:
    values = claim.refutation.witness if claim.refutation else claim.over or {}
    return id(claim.body), claim.recorded, {id(v): x for v, x in portable(values).items()}


def _refuse(_: Theorem) -> NoReturn:
    raise KernelError("a theorem cannot be copied or pickled: send its claim, or its result")


copyreg.pickle(Term, lambda t: (_term, (_flat(t),)))
copyreg.pickle(Function, _pack_function)
copyreg.pickle(Claim, _pack_claim)
copyreg.pickle(Theorem, _refuse)
# A query does not travel, and an error that cannot be unpickled would hang a pool.
KernelError.__reduce__ = lambda self: (KernelError, (str(self),))  # type: ignore[method-assign]
