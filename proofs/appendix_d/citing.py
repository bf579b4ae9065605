"""Citing a line of the paper at a point that has no name of its own."""

from lemmas.language import Claim, Operand, Term, first, second
from proofs.tactics import Theorem, at
from proofs.tactics.facts import Instance


def naming(pair: Term, value: Term) -> dict[str, Operand]:
    """The instantiation under which a pair of variables, such as (x′, y′), is `value`."""
    return {pair.args[0].value: first(value), pair.args[1].value: second(value)}


def at_point(fact: Claim | Theorem, pair: Term, value: Term, /, **others: Operand) -> Instance:
    return at(fact, **naming(pair, value), **others)
