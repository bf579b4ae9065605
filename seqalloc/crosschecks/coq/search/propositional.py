"""A goal from facts, by a propositional lemma whose other premises are a theory's lemmas."""

from collections.abc import Callable, Mapping, Sequence
from typing import Protocol

from lemmas.kernel.terms import Term
from seqalloc.crosschecks.coq.library import Fact, Library
from seqalloc.crosschecks.coq.search.clauses import Clause, Subformulas
from seqalloc.crosschecks.coq.search.refutation import Refutation
from seqalloc.crosschecks.coq.search.structure import is_relation
from seqalloc.crosschecks.coq.syntax import Expr, lemma

_SYNTAX = {"true": "True", "false": "False", "not": "(~ {})", "and": "({} /\\ {})"}
_SYNTAX |= {"or": "({} \\/ {})", "implies": "({} -> {})", "=": "(@eq Prop {} {})"}
_INFERRED = lemma("_")


class Theory(Protocol):
    def clash(self, literals: Sequence[Term]) -> list[Term] | None:
        """Some of these relations and negated relations that cannot all hold, or None."""

    def proof(self, literals: Sequence[Term]) -> Expr:
        """That the literals of a clash imply False."""


def derive(library: Library, facts: Sequence[Fact], goal: Term, theory: Theory) -> Fact:
    """The search runs at once. The proofs of the facts are asked for only with that of the goal."""
    parts = Subformulas()
    target = Clause((parts.number(goal),), "goal")
    known = {Clause((-parts.number(fact.formula),), "given"): fact for fact in facts}
    relations = {
        literal: parts.stated(literal)
        for n, formula in parts.formulas.items()
        if is_relation(formula)
        for literal in (n, -n)
    }
    numbers = {formula: literal for literal, formula in relations.items()}
    consistent: set[int] = set()

    def consult(trail: list[int]) -> list[int] | None:
        nonlocal consistent
        literals = [literal for literal in trail if literal in relations]
        if consistent.issuperset(literals):
            return None
        clash = theory.clash([relations[literal] for literal in literals])
        if clash is None:
            consistent = set(literals)
        return None if clash is None else [numbers[formula] for formula in clash]

    search = Refutation([target, *known], parts.meanings, consult)
    written = _Writer(parts, search.run(), search.reasons, target)

    def proof() -> Expr:
        name = library.add("logic", written.statement(), written.proof)
        atoms = [
            _INFERRED if n in written.in_premises else library.coq(parts.formulas[n])
            for n in written.atoms
        ]
        premises = [
            known[clause].proof()
            if clause in known
            else theory.proof([relations[literal] for literal in clause.literals])
            for clause in written.premises
        ]
        return lemma(name, *atoms, *premises)

    return Fact(goal, proof)


class _Writer:
    """The part of a refutation that was needed, as a lemma about any propositions."""

    def __init__(
        self, parts: Subformulas, violated: Clause, reasons: Mapping[int, Clause], goal: Clause
    ) -> None:
        self._parts, self._reasons, self._goal = parts, reasons, goal.literals[0]
        self._opened: set[int] = set()  # the subformulas whose connective matters
        self._in_scope: dict[int, str] = {}
        self._names: dict[Clause, str] = {}
        self._numbers: dict[int, int] = {}  # in order of use, so that alike proofs are equal
        self._bindings: list[str] = []
        self.premises: list[Clause] = []
        ending = self._use(violated, set())
        self._body = "".join(self._bindings) + ending + ")" * len(self._bindings)
        self._number(self._goal)
        for n in sorted(self._opened):
            for part in parts.connectives[n][1]:
                self._number(part)
        self.atoms = [n for n in self._numbers if n not in self._opened]
        mentioned = [abs(n) for clause in self.premises for n in clause.literals]
        for n in mentioned:
            mentioned += parts.connectives[n][1] if n in self._opened else ()
        self.in_premises = set(mentioned)

    def statement(self) -> str:
        premises = [self._premise(clause) for clause in self.premises]
        stated = " -> ".join([*premises, self._in_full(self._goal)])
        return f"forall {self._atoms()} : Prop, {stated}" if self.atoms else stated

    def proof(self) -> str:
        names = " ".join([self._atoms(), *[f"c{index}" for index in range(len(self.premises))]])
        binders = [f"fun {names} =>"] if names else []
        for n in sorted(self._opened):
            binders.append(f"let {self._formula(n)} := {self._connective(n, self._formula)} in")
        goal = self._formula(self._goal)
        return f"exact ({' '.join(binders)} NNPP {goal} (fun denied =>\n{self._body}))"

    def _atoms(self) -> str:
        return " ".join(map(self._formula, self.atoms))

    def _premise(self, clause: Clause) -> str:
        if clause.rule == "given":
            return self._in_full(-clause.literals[0])
        return self._clause(clause, self._in_full)

    def _number(self, n: int) -> int:
        return self._numbers.setdefault(n, len(self._numbers))

    def _formula(self, n: int) -> str:
        return f"A{self._number(n)}"

    def _connective(self, n: int, write: Callable[[int], str]) -> str:
        op, parts = self._parts.connectives[n]
        return _SYNTAX[op].format(*[write(part) for part in parts])

    def _in_full(self, n: int) -> str:
        return self._connective(n, self._in_full) if n in self._opened else self._formula(n)

    def _clause(self, clause: Clause, write: Callable[[int], str]) -> str:
        literals = [write(n) if n > 0 else f"~ {write(-n)}" for n in clause.literals]
        return f"({' -> '.join([*literals, 'False'])})"

    def _hypothesis(self, literal: int) -> str:
        return f"{'yes' if literal > 0 else 'no'}{self._number(abs(literal))}"

    def _use(self, clause: Clause, local: set[int]) -> str:
        """False, from the clause. Its literals are local, or else follow without any decision."""
        if clause.violated and (len(clause.literals) == 1 or not clause.chain):
            return self._derivation(clause, local)  # It needs no name.
        if clause not in self._names:
            self._names[clause] = self._introduce(clause)
        proofs = [self._hypothesis(n) if n in local else self._settled(n) for n in clause.literals]
        return " ".join([self._names[clause], *proofs])

    def _settled(self, literal: int) -> str:
        """The name of a proof of a literal that follows without any decision."""
        if literal not in self._in_scope:
            reason = self._reasons[literal]
            if reason.rule == "given":
                self._in_scope[literal] = self._assumed(reason)
            elif reason.rule == "goal":
                self._in_scope[literal] = "denied"
            else:
                self._bindings.append(self._settling(literal, reason, set()) + "\n")
                self._in_scope[literal] = self._hypothesis(literal)
        return self._in_scope[literal]

    def _settling(self, literal: int, reason: Clause, local: set[int]) -> str:
        """The opening of a proof of False that goes on with the literal in scope."""
        otherwise, absurd = self._hypothesis(-literal), self._use(reason, local | {-literal})
        *start, last = absurd.split(" ")
        short = last == otherwise and otherwise not in start
        denial = " ".join(start) if short else f"fun {otherwise} => {absurd}"
        rule = f"so_{'true' if literal > 0 else 'false'} {self._formula(abs(literal))}"
        return f"{rule} ({denial}) (fun {self._hypothesis(literal)} => "

    def _derivation(self, learned: Clause, local: set[int]) -> str:
        assert learned.violated is not None
        steps = []
        for literal, reason in learned.chain:
            steps.append(self._settling(literal, reason, local))
            local = local | {literal}
        return "".join(steps) + self._use(learned.violated, local) + ")" * len(steps)

    def _assumed(self, clause: Clause) -> str:
        self.premises.append(clause)
        for literal in clause.literals:
            self._number(abs(literal))
        return f"c{len(self.premises) - 1}"

    def _introduce(self, clause: Clause) -> str:
        """A function from the clause's literals to False."""
        n = abs(clause.literals[0])
        if clause.rule == "goal":
            return "denied"
        if clause.rule == "given":
            return f"given {self._formula(n)} {self._assumed(clause)}"
        if clause.rule == "theory":
            return self._assumed(clause)
        if clause.violated is None:
            self._opened.add(n)
            return " ".join([clause.rule, *map(self._formula, self._parts.connectives[n][1])])
        proof = self._derivation(clause, set(clause.literals))
        name = f"learned{len(self._bindings)}"
        self._bindings.append(
            f"learn {self._clause(clause, self._formula)} "
            f"(fun {' '.join(map(self._hypothesis, clause.literals))} => {proof}) (fun {name} =>\n"
        )
        return name
