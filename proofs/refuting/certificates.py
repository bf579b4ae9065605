"""The kernel's theorem that a refuted claim is false, computed from its witness."""

from collections.abc import Callable
from functools import reduce

from lemmas.evaluation import exact_evaluator
from lemmas.kernel import rules
from lemmas.kernel.logic import FALSE, TRUE, cons, empty, insert, ite, lam, nil, point
from lemmas.kernel.rules import Theorem
from lemmas.kernel.terms import BOOL, INT, POINT, REAL, Sort, Term, term, variable
from lemmas.language import Claim
from lemmas.language.values import Assignment, Table, Value
from lemmas.section_3.lemma_2 import lemma_2
from lemmas.section_6.expectation import welfare_by_reversal
from proofs.tactics import ProofError
from proofs.tactics.computing import computed

# Either spares a walk through every profile.
SHORTCUTS = (lemma_2, welfare_by_reversal)


def refutation(claim: Claim, witness: Assignment, resolve: Callable[[Claim], Theorem]) -> Theorem:
    """⊢ ¬statement."""
    statement, graphs = claim.statement, _graphs(claim, witness)
    values = [written(graphs.get(v, witness[v]), v.sort) for v in claim.variables]
    if not values:
        return computed(~statement, resolve, SHORTCUTS)
    instance = rules.instantiate(rules.suppose(statement), *values)
    false_there = computed(~instance.conclusion, resolve, SHORTCUTS)
    return rules.solve(~statement, rules.discharge(statement, instance), false_there)


def _graphs(claim: Claim, witness: Assignment) -> dict[Term, dict[Value, Value]]:
    """The values of each Python function in the witness, wherever the claim asks for them."""
    graphs: dict[Term, dict[Value, Value]] = {
        v: {} for v, value in witness.items() if callable(value) and type(value) is not Table
    }

    def watched(v: Term) -> Value:
        return lambda x: graphs[v].setdefault(x, witness[v](x))

    if graphs:
        exact_evaluator()(claim.body, {**witness, **{v: watched(v) for v in graphs}})
    return graphs


def written(value: Value, sort: Sort) -> Term:
    """A value as a term. A function is a table, or a mapping, of its values.

    >>> from lemmas.language import INT_SET, SEQUENCE, table
    >>> written({2, 1}, INT_SET), written(table(1, 2, 5), SEQUENCE)
    ({1, 2}, scoring(5, 2, 1))
    """
    if sort == BOOL:
        return TRUE if value else FALSE
    if sort in (INT, REAL):
        return term(value)
    if sort == POINT:
        return point(*value)
    if sort.name == "Function":
        graph = dict(enumerate(value.values, 1)) if type(value) is Table else value
        if not isinstance(graph, dict):
            raise ProofError("a function inside another value cannot be written out")
        index, body = variable("q", sort.args[0]), _some(sort.args[1])
        for x, y in graph.items():
            body = ite(index == written(x, sort.args[0]), written(y, sort.args[1]), body)
        return lam(index, body, sort.args[1])
    add, entries = (cons, value) if sort.name == "List" else (insert, sorted(value))
    return reduce(lambda rest, x: add(written(x, sort.args[0]), rest), entries[::-1], _some(sort))


def _some(sort: Sort) -> Term:
    """Zero, or the like of it."""
    if sort.name in ("List", "Set"):
        return nil(sort) if sort.name == "List" else empty(sort)
    return written({"Point": (0, 0), "Function": {}}.get(sort.name, 0), sort)
