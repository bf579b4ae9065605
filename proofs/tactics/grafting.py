"""A finished derivation, made again on other theorems for the facts that it cites."""

from collections.abc import Callable, Mapping

from lemmas.kernel import rules
from lemmas.kernel.rules import Theorem
from lemmas.language import Claim


def grafted(
    theorem: Theorem, cited: Mapping[Theorem, Claim], resolve: Callable[[Claim], Theorem]
) -> Theorem:
    done: dict[Theorem, Theorem] = {}

    def redo(step: Theorem) -> Theorem:
        if step not in done and step in cited:
            done[step] = resolve(cited[step])
        elif step not in done:
            premises = tuple([redo(premise) for premise in step.premises])
            done[step] = step if premises == step.premises else _again(step, *premises)
        return done[step]

    return redo(theorem)


def _again(step: Theorem, *premises: Theorem) -> Theorem:
    if step.rule == "solve":
        nonlinear = step.detail.startswith("(set-logic QF_NRA)")
        return rules.solve(step.conclusion, *premises, nonlinear=nonlinear)
    if step.rule == "identity":
        return rules.identity(step.conclusion, *premises)
    if step.rule == "instantiate":
        return rules.instantiate(premises[0], *step.values)
    if step.rule == "discharge":
        return rules.discharge(step.conclusion.args[0], premises[0])
    bound, body = [], step.conclusion
    while body is not premises[0].conclusion:
        v, body = body.args
        bound.append(v)
    return rules.generalise(premises[0], *bound)
