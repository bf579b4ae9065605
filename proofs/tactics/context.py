"""Forward steps: from the hypotheses in force and some cited facts to a new theorem."""

from collections.abc import Callable, Hashable, Iterable, Sequence
from functools import cache

from lemmas.kernel import rules
from lemmas.kernel.logic import all_of, conjuncts, first, implies, second
from lemmas.kernel.rational import RationalFunctions
from lemmas.kernel.rules import Theorem, UnprovedError
from lemmas.kernel.smt import is_nonlinear
from lemmas.kernel.terms import (
    BINDERS,
    BOOL,
    COMPARISONS,
    POINT,
    REAL,
    Function,
    Operand,
    Term,
    fits,
    make,
    subterms,
    term,
)
from lemmas.language import Claim, variables
from lemmas.language.large_terms import deep_recursion
from lemmas.language.printing import text
from proofs.tactics.elimination import eliminate
from proofs.tactics.facts import Fact, Instance, ProofError, citable, specialise
from proofs.tactics.rewriting import Decide, Rewriter, unfolding


class UnequalError(ProofError):
    """Two sides are not the same rational function."""

    def __init__(self, remainder: Term) -> None:
        super().__init__("the two sides differ")
        self.remainder = remainder


def open_subterms(*roots: Term) -> list[Term]:
    """The subterms that lie under no binder."""
    found: dict[Term, None] = {}
    stack = list(reversed(roots))
    while stack:
        if (t := stack.pop()) not in found:
            found[t] = None
            stack.extend(() if t.op in BINDERS else reversed(t.args))
    return list(found)


def _is_comparison(formula: Term) -> bool:
    if formula.op == "not":
        return _is_comparison(formula.args[0])
    return formula.op in ("=", *COMPARISONS) and fits(formula.args[0].sort, REAL)


def _atoms(comparison: Term) -> set[Term]:
    if comparison.op == "not":
        return _atoms(comparison.args[0])
    return set(RationalFunctions(*comparison.args).atoms)


def gap(comparison: Term) -> Term:
    """The larger side minus the smaller."""
    small, large = comparison.args[::-1] if comparison.op.startswith(">") else comparison.args
    return large - small


@cache
def _sign_rule(op: str) -> Theorem:
    """The sign of a product or of a quotient, whose divisor may not be 0."""
    a, b = variables("a b", REAL)
    result, second_sign = make(op, a, b), b >= 0 if op == "*" else b > 0
    signs = implies((a >= 0) & second_sign, result >= 0) & implies((a > 0) & (b > 0), result > 0)
    return rules.generalise(rules.solve(signs, nonlinear=True), a, b)


def _signs_within(formula: Term) -> list[Theorem]:
    """The rule of signs at each product and quotient, which spares most nonlinear queries."""
    products = filter(is_nonlinear, open_subterms(formula))
    return [rules.instantiate(_sign_rule(t.op), *t.args) for t in products]


class Context:
    """Hypotheses, and the steps that reason from them. docs/proofs.md describes each step."""

    def __init__(self, resolve: Callable[[Claim], Theorem], known: Iterable[Theorem] = ()) -> None:
        self._resolve = resolve
        self._known = list(known)
        # Shared by the goals of one proof, which often ask the same of the same premises.
        self._answers: dict[Hashable, Theorem | UnprovedError] = {}

    def know(self, *facts: Fact) -> None:
        """Let every later step here, and in goals opened from here, use these facts."""
        self._known += self._cited(facts)

    def fact(self, fact: Fact) -> Theorem:
        """The theorem that a citation stands for."""
        if isinstance(fact, Instance):
            return specialise(self._source(fact), fact.values)
        if isinstance(fact, Claim):
            return self._resolve(fact)
        if isinstance(fact, Term):
            return unfolding(fact) if fact.op == "call" else self.have(citable(fact))
        if isinstance(fact, Function):
            return rules.definition(fact).equation
        return fact if isinstance(fact, Theorem) else citable(fact).theorem()

    def _source(self, instance: Instance) -> Theorem:
        source = instance.source
        return self.have(source) if isinstance(source, Term) else self.fact(source)

    def use(self, fact: Fact, *because: Fact) -> Theorem:
        """The conclusion of a conditional fact, once its condition is shown."""
        theorem = specialise(self.fact(fact), {})
        formula = theorem.conclusion
        if formula.op != "implies":
            return theorem
        try:
            return self.have(formula.args[1], theorem, *because)
        except UnprovedError:
            self.have(formula.args[0], *because)  # Fails, naming the condition that is unmet.
            raise

    def have(self, goal: Term, *facts: Fact) -> Theorem:
        """By linear arithmetic, lists, sets and congruence."""
        theorems = self._cited(facts)
        for theorem in (*theorems, *self._known):
            if theorem.conclusion is goal:
                return theorem
        rewriter = Rewriter(_functions(facts), self._decider(theorems), eager=False)
        if _functions(facts):
            for formula in (goal, *(t.conclusion for t in (*theorems, *self._known))):
                rewriter(formula)
        return self._linear(goal, *theorems, *rewriter.support.values())

    @deep_recursion()
    def compute(self, t: Term) -> Theorem:
        """t = its value, by unfolding every definition as far as the arguments allow."""
        rewriter, t = Rewriter(None), term(t)
        return self._linear(t == rewriter(t), *rewriter.support.values())

    def algebra(self, goal: Term, *facts: Fact) -> Theorem:
        """Equations between rational functions, from the equations among the facts."""
        theorems, rewriter, zeros = self._normalise(facts)
        steps = []
        for equation in (e for part in conjuncts(goal) for e in _coordinates(part)):
            if equation.op != "=" or not _is_comparison(equation):
                raise ProofError(
                    f"algebra is for equations of numbers and points, not for {text(equation)}"
                    "\n  try: by, or by_nonlinear or by_combining for an inequality with products"
                )
            left, right = map(rewriter, equation.args)
            if left is right:
                continue
            multipliers, remainder = eliminate(left - right, [a - b for a, b in zeros])
            if remainder.constant != 0:
                raise UnequalError(remainder)
            for c, (a, b) in zip(multipliers, zeros, strict=True):
                right = right if c.constant == 0 else right + (c * a - c * b)
                if c.constant is None:
                    rewriter.equal_products(c * a, c * b)
            steps.append(self._identity(left == right, [*theorems, *rewriter.support.values()]))
        return self._linear(goal, *theorems, *rewriter.support.values(), *steps)

    def nonlinear(self, goal: Term, *facts: Fact) -> Theorem:
        """A small sign fact, by real arithmetic on the facts and the bounds in force."""
        theorems = [self.use(theorem) for theorem in self._cited(facts, general=False)]
        rewriter = Rewriter(_functions(facts), self._decider(theorems))
        normal = rewriter(goal)
        cited = [rewriter(theorem.conclusion) for theorem in theorems]
        premises = [*cited, *self._bounds_on(normal, *cited)]
        question = implies(all_of(*premises), normal) if premises else normal
        core = self._once(id(question), lambda: rules.solve(question, nonlinear=True))
        if core.conclusion is goal:
            return core
        return self._linear(goal, core, *theorems, *rewriter.support.values())

    def combine(
        self, goal: Term, weighted: Sequence[tuple[Operand, Fact]], *facts: Fact
    ) -> Theorem:
        """An inequality, as a sum of non-negative multiples of others and a non-negative rest."""
        if goal.op not in ("=", *COMPARISONS):
            raise ProofError(f"combine is for one inequality, not for {text(goal)}")
        theorems, rewriter, zeros = self._normalise(facts)
        signs = [t for t in theorems if t.conclusion.op != "="]
        steps, total = [], term(0)
        for weight, fact in weighted:
            theorem = self.use(fact)
            if theorem.conclusion.op not in ("=", *COMPARISONS):
                raise ProofError(f"combine weighs comparisons, not {text(theorem.conclusion)}")
            factor, slack = term(weight), gap(theorem.conclusion)
            total = total + factor * slack
            steps += [theorem, rules.instantiate(_sign_rule("*"), factor, slack)]
            if factor.constant is None:
                steps.append(self._sign(factor, goal, signs))
        _, rest = eliminate(rewriter(gap(goal) - total), [a - b for a, b in zeros])
        steps.append(self.algebra(gap(goal) == total + rest, *facts))
        if rest.constant is None:
            steps.append(self._sign(rest, goal, signs))
        return self._linear(goal, *steps)

    def _cited(self, facts: Iterable[Fact], *, general: bool = True) -> list[Theorem]:
        """A quantified fact is cited at its own variables and, if `general`, as it stands too."""
        theorems = []
        for fact in facts:
            if not isinstance(fact, Function):
                theorem = self.fact(fact)
                if general and theorem.conclusion.op == "forall" and not isinstance(fact, Claim):
                    theorems.append(theorem)
                theorems.append(specialise(theorem, {}))
        return theorems

    def _linear(self, goal: Term, *theorems: Theorem) -> Theorem:
        premises = {t.conclusion: t for t in (*self._known, *theorems)}
        if goal in premises:
            return premises[goal]
        key = (id(goal), *[(id(f), *map(id, t.hypotheses)) for f, t in premises.items()])
        return self._once(
            key, lambda: rules.solve(goal, *premises.values(), *_memberships(goal, *premises))
        )

    def _once(self, key: Hashable, ask: Callable[[], Theorem]) -> Theorem:
        if key not in self._answers:
            try:
                self._answers[key] = ask()
            except UnprovedError as refusal:
                self._answers[key] = refusal
        if isinstance(answer := self._answers[key], UnprovedError):
            raise answer
        return answer

    def _decider(self, theorems: Sequence[Theorem]) -> Decide:
        """Settles the condition of an if-then-else where the facts do."""

        settled: dict[Term, bool] = {}

        def decide(condition: Term, support: Iterable[Theorem]) -> bool | None:
            if not settled:
                stated = [c for t in (*self._known, *theorems) for c in conjuncts(t.conclusion)]
                settled.update(dict.fromkeys(stated, True))
                settled.update((c.args[0], False) for c in stated if c.op == "not")
            if condition in settled:
                return settled[condition]
            for answer, formula in ((False, ~condition), (True, condition)):
                try:
                    self._linear(formula, *theorems, *support)
                except UnprovedError:
                    continue
                return settled.setdefault(condition, answer)
            return None

        return decide

    def _sign(self, t: Term, goal: Term, theorems: Sequence[Theorem]) -> Theorem:
        if goal.op in ("<", ">"):
            try:
                return self._either_way(t > 0, theorems)
            except UnprovedError:
                pass
        return self._either_way(t >= 0, theorems)

    def _either_way(self, goal: Term, theorems: Sequence[Theorem]) -> Theorem:
        try:
            return self._linear(goal, *theorems, *_signs_within(goal))
        except UnprovedError:
            if not any(map(is_nonlinear, subterms(goal))):
                raise
        signs = [t for t in theorems if t.conclusion.op != "=" and _is_comparison(t.conclusion)]
        return self.nonlinear(goal, *signs)

    def _bounds_on(self, *formulas: Term) -> list[Term]:
        """The linear comparisons in force that bear on the atoms of some formulas."""
        relevant = set(open_subterms(*formulas))
        candidates = [
            part
            for theorem in self._known
            for part in conjuncts(theorem.conclusion)
            if _is_comparison(part)
            and not any(is_nonlinear(t) or t.op == "mod" for t in open_subterms(part))
        ]
        for _ in candidates:
            relevant |= {a for c in candidates if _atoms(c) & relevant for a in _atoms(c)}
        return list(dict.fromkeys(c for c in candidates if _atoms(c) & relevant))

    def _identity(self, equation: Term, theorems: Sequence[Theorem]) -> Theorem:
        conditions = [d != 0 for d in RationalFunctions(*equation.args).denominators]
        if not conditions:
            return rules.identity(equation)
        try:
            every = all_of(*conditions)
            nonzero = [self._linear(every, *theorems, *_signs_within(every))]
        except UnprovedError:
            nonzero = [self._either_way(condition, theorems) for condition in conditions]
        return rules.identity(equation, *nonzero)

    def _normalise(
        self, facts: Sequence[Fact]
    ) -> tuple[list[Theorem], Rewriter, list[tuple[Term, Term]]]:
        """The facts as theorems, as rewrite rules, and as equations that are no rules."""
        cited = self._cited(facts, general=False)
        plain = [t for t in cited if t.conclusion.op != "implies"]
        theorems = [self.use(t, *plain) if t.conclusion.op == "implies" else t for t in cited]
        rewriter = Rewriter(_functions(facts), self._decider(theorems))
        equations = [
            equation
            for theorem in theorems
            for part in conjuncts(theorem.conclusion)
            if part.op == "=" and part.args[0].sort != BOOL
            for equation in (_coordinates(part) if part.args[0].op == "point" else [part])
        ]
        # Small left sides first: they may occur inside the arguments of the larger ones.
        equations.sort(key=lambda equation: len(list(subterms(equation.args[0]))))
        others = []
        for equation in equations:
            left, right = map(rewriter, equation.args)
            if left is not right and not rewriter.add_rule(left, right):
                others += [e.args for e in _coordinates(left == right) if _is_comparison(e)]
        return theorems, rewriter, [(rewriter(a), rewriter(b)) for a, b in others]


def _functions(facts: Iterable[Fact]) -> list[Function]:
    return [fact for fact in facts if isinstance(fact, Function)]


def _coordinates(equation: Term) -> list[Term]:
    """An equation between points, as two between numbers."""
    if equation.op != "=" or equation.args[0].sort != POINT:
        return [equation]
    left, right = equation.args
    if left.op == "point":
        return [left.args[0] == first(right), left.args[1] == second(right)]
    return [first(left) == first(right), second(left) == second(right)]


@cache
def _about_sets(formula: Term) -> list[Term]:
    operators = ("member", "insert", "remove", "empty", "union")
    return [t for t in open_subterms(formula) if t.op in operators]


def _memberships(*formulas: Term) -> list[Theorem]:
    """What membership of an empty set or a union means, at each element that is asked about."""
    terms = dict.fromkeys(t for formula in formulas for t in _about_sets(formula))
    elements = dict.fromkeys(t.args[0] for t in terms if t.op in ("member", "insert", "remove"))
    sets = [t for t in terms if t.op in ("empty", "union")]
    return [rules.membership(x, s) for s in sets for x in elements if fits(x.sort, s.sort.args[0])]
