"""One claim's derivation as Coq text: a lemma for each step that the claim turns out to need."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import partial

from lemmas.kernel import logic
from lemmas.kernel.rules import Theorem
from lemmas.kernel.terms import INT, Term, make, term, variable
from lemmas.language.printing import text as readable
from seqalloc.audit.derivations import steps_above
from seqalloc.crosschecks.coq import syntax
from seqalloc.crosschecks.coq.casts import converted
from seqalloc.crosschecks.coq.library import Fact, Lemma, Library, NoProofError
from seqalloc.crosschecks.coq.search.evaluation import prove_by_evaluation
from seqalloc.crosschecks.coq.search.identities import prove_identity
from seqalloc.crosschecks.coq.search.linear import prove_linear
from seqalloc.crosschecks.coq.search.nonlinear import prove_nonlinear
from seqalloc.crosschecks.coq.search.oracle import Oracle
from seqalloc.crosschecks.coq.sharing import Abbreviations
from seqalloc.crosschecks.coq.syntax import Expr, applied, declared, function, lemma, type_of
from seqalloc.crosschecks.coq.translation import Translation
from seqalloc.crosschecks.workers import renew_time

_LONGEST = 300  # characters of a formula in a message
_ZERO = term(0)


@dataclass(frozen=True)
class Proof:
    text: str  # a module of steps, which ends with the claim
    lemmas: Mapping[str, Lemma]
    steps: Mapping[str, int] = field(repr=False)  # the step that each named lemma first served


class StepError(Exception):
    def __init__(self, step: int, cause: str) -> None:
        super().__init__(step, cause)
        self.step, self.cause = step, cause


def described(theorem: Theorem, cited: Mapping[Theorem, str], number: int) -> str:
    step = steps_above(theorem, cited)[number - 1]
    goal = readable(step.conclusion)
    return f"step {number} ({step.rule}): {goal[:_LONGEST]}{' …' * (len(goal) > _LONGEST)}"


def prove(
    name: str, statement: Term, theorem: Theorem, cited: Mapping[Theorem, str], coq: Translation
) -> Proof:
    """The lemma `proved_NAME`. `cited` has the names of the claims that it may use."""
    steps = _Steps(theorem, cited, coq)
    last = steps.conclusion(theorem)
    names = Abbreviations(e for _, bound, *rest in steps.lemmas for e in (*bound, *rest))
    lemmas = "".join(
        f"Lemma {label} {declared(bound, names.text)} : {names.text(goal)}.\n"
        f"Proof. exact {names.text(proof)}. Qed.\n"
        for label, bound, goal, proof in steps.lemmas
    )
    stated = syntax.text(coq(statement))
    ending = syntax.text(last) if last.head.startswith("proved_") else f"Steps_{name}.{last.head}"
    return Proof(
        f"Module Steps_{name}.\n{names.definitions()}{lemmas}"
        f"End Steps_{name}.\n"
        f"Lemma proved_{name} : {stated}.\nProof. exact {ending}. Qed.\n",
        steps.library.lemmas,
        steps.served,
    )


def _conjuncts(formula: Expr, proof: Expr) -> dict[Expr, Expr]:
    """A proof of the formula, and of each conjunct in it."""
    found = {formula: proof}
    if formula.head == "and":
        for side, part in zip(("proj1", "proj2"), formula.args, strict=True):
            found = _conjuncts(part, lemma(side, proof)) | found
    return found


class _Steps:
    def __init__(self, theorem: Theorem, cited: Mapping[Theorem, str], coq: Translation) -> None:
        self._coq, self._oracle, self.library = coq, Oracle(), Library(coq)
        self._numbers = {step: n for n, step in enumerate(steps_above(theorem, cited), 1)}
        self._proofs = {step: lemma(f"proved_{name}") for step, name in cited.items()}
        self._hypotheses: dict[Expr, Expr] = {}
        self._stated: dict[tuple[Expr, ...], Expr] = {}
        self._open: list[int] = []
        self.lemmas: list[tuple[str, list[Expr], Expr, Expr]] = []
        self.served: dict[str, int] = {}

    def conclusion(self, theorem: Theorem) -> Expr:
        """The name of a lemma that states it."""
        number = self._numbers.get(theorem, 0)  # It may be another claim's, as it stands.
        return self._as_lemma(number, self._coq(theorem.conclusion), self.proof(theorem))

    def proof(self, step: Theorem) -> Expr:
        """A short proof term, whose free variables include the hypotheses that it needs."""
        if step not in self._proofs:
            renew_time()
            self._attribute_lemmas()
            self._open.append(self._numbers[step])
            try:
                self._proofs[step] = self._replay(step)
            except NoProofError as error:
                raise StepError(self._numbers[step], str(error)) from None
            except (IndexError, KeyError, ValueError) as error:
                cause = f"it does not have the form of its rule ({type(error).__name__})"
                raise StepError(self._numbers[step], cause) from error
            self._attribute_lemmas()
            self._open.pop()
        return self._proofs[step]

    def _attribute_lemmas(self) -> None:
        for name in reversed(self.library.lemmas):
            if name in self.served:
                break
            self.served[name] = self._open[-1]

    def _replay(self, step: Theorem) -> Expr:
        goal, stated = step.conclusion, self._coq(step.conclusion)
        match step.rule:
            case "suppose":
                return self._hypothesis(stated)
            case "define":
                return self._unfolding(goal)
            case "instantiate":
                proof, proved = self._instance(step)
                if proved is stated:
                    return proof
                proof = converted(proof, proved, stated)
            case "discharge":
                premise = self._hypothesis(stated.args[0])
                parts, inner = _conjuncts(stated.args[0], premise), self.proof(step.premises[0])
                gone = {v: parts[v.args[0]] for v in inner.free if v.args and v.args[0] in parts}
                proof = function([premise], syntax.substitute(inner, gone))
            case "generalise":
                bound = []
                while goal is not step.premises[0].conclusion:
                    bound.append(self._coq(goal.args[0]))
                    goal = goal.args[1]
                proof = function(bound, self.proof(step.premises[0]))
            case "solve":
                proof = self._solved(step)
            case "identity":
                proof = prove_identity(self.library, goal, self._nonzero(step))
            case "induct":
                proof = self._induction(stated)
            case "membership":
                proof = self._membership(goal)
            case "extensionality":
                left, right = stated.args[1].args
                element = type_of(goal.args[1].args[0].sort.args[0])
                proof = lemma(f"@functional_extensionality {element} Prop", left, right)
            case _:
                raise NoProofError(f"Coq has no rule '{step.rule}'")
        return self._as_lemma(self._numbers[step], stated, proof)

    def _solved(self, step: Theorem) -> Expr:
        facts, goal = [*map(self._fact, step.premises)], step.conclusion
        named = partial(self._as_lemma, self._numbers[step])
        nonlinear = step.detail.startswith("(set-logic QF_NRA)")
        search = prove_nonlinear if nonlinear else prove_linear
        return prove_by_evaluation(self.library, facts, goal, named) or search(
            self.library, self._oracle, facts, goal
        )

    def _as_lemma(self, number: int, goal: Expr, proof: Expr) -> Expr:
        hypotheses = [v for v in proof.free if v.args]
        if (goal, *hypotheses) not in self._stated:
            bound = list(dict.fromkeys(v for e in (goal, *hypotheses) for v in e.free))
            idle = [v for v in proof.free if v not in bound]  # in the premises only
            values = [syntax.default(v.sort) for v in idle if v.sort]
            name = f"step_{number}"
            name += f"_{len(self.lemmas)}" * (name in self.served)
            self.lemmas.append((name, bound, goal, applied(function(idle, proof), *values)))
            self.served[name] = number
            self._stated[goal, *hypotheses] = lemma(name, *bound)
        return self._stated[goal, *hypotheses]

    def _fact(self, step: Theorem) -> Fact:
        return Fact(step.conclusion, lambda: self.proof(step))

    def _hypothesis(self, formula: Expr) -> Expr:
        name = f"h{len(self._hypotheses)}"
        return self._hypotheses.setdefault(formula, syntax.hypothesis(name, formula))

    def _unfolding(self, equation: Term) -> Expr:
        while equation.op == "forall":
            equation = equation.args[1]
        return lemma(f"unfold_{self._coq.names[equation.args[0].value]}")

    def _instance(self, step: Theorem) -> tuple[Expr, Expr]:
        """A proof, and what it proves."""
        body, chosen, values = self._coq(step.premises[0].conclusion), {}, []
        for value in step.values:
            bound, body = body.args
            chosen[bound] = self._coq(value, bound.sort)
            values.append(chosen[bound])
        return applied(self.proof(step.premises[0]), *values), syntax.substitute(body, chosen)

    def _nonzero(self, step: Theorem) -> dict[Term, Fact]:
        def fact(premise: Theorem, part: Term) -> Fact:
            whole = self._coq(premise.conclusion)
            return Fact(part, lambda: _conjuncts(whole, self.proof(premise))[self._coq(part)])

        return {
            part.args[0].args[0]: fact(premise, part)
            for premise in step.premises
            for part in logic.conjuncts(premise.conclusion)
            if part.op == "not" and part.args[0].op == "=" and part.args[0].args[1] is _ZERO
        }

    def _induction(self, principle: Expr) -> Expr:
        on, body = principle.args[1].args
        if on.sort == INT:
            above, formula = body.args
            return lemma("integer_induction", function([on], formula), above.args[1])
        assert on.sort is not None
        return lemma(f"list_induction {type_of(on.sort.args[0])}", function([on], body))

    def _membership(self, goal: Term) -> Expr:
        element, elements = goal.args[0].args
        x = variable("x", elements.sort.args[0])
        parts = [variable(f"x{index}", arg.sort) for index, arg in enumerate(elements.args)]
        if elements.op == "image":
            source = variable("source", parts[1].sort.args[0])
            meaning = logic.exists(source, logic.member(source, parts[1]) & (x == parts[0](source)))
        else:
            meaning = logic.any_of(*[logic.member(x, part) for part in parts])
        general = logic.member(x, make(elements.op, *parts, sort=elements.sort)) == meaning
        values = dict(zip([x, *parts], [element, *elements.args], strict=True))
        return self.library.instance("law", [general], "reflexivity", values, [goal])
