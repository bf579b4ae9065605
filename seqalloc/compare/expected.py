"""The ledger's formula for each link of the paper, in the paper's notation."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace
from fractions import Fraction

from lemmas.appendix_d.notation import every_second, sum_as_printed
from lemmas.basics.sums import total
from lemmas.displays import PASSAGES
from lemmas.displays.notation import HOLES, NOTATION
from lemmas.displays.places import Display, Link, Notation, Passage
from lemmas.kernel.logic import conjuncts
from lemmas.kernel.rules import definition
from lemmas.kernel.terms import Term, fits, substitute
from lemmas.language.claims import Claim, Entry
from lemmas.language.printing import latex
from seqalloc.compare.chains import Relation
from seqalloc.compare.formulas import Formula, node
from seqalloc.compare.grammar import from_latex

_SIGNS = {"=": "=", "<": "<", ">": ">", "<=": r"\le", ">=": r"\ge", "union": r"\cup"}


@dataclass(frozen=True)
class Version:
    claim: Claim | None  # None for a definition
    relation: Relation | None  # None if the ledger has no formula to compare


@dataclass(frozen=True, eq=False)
class Expected:
    passage: Passage
    display: Display
    link: Link
    printed: Version
    repaired: Version | None

    @property
    def where(self) -> str:
        return self.passage.place(self.display, self.link)

    @property
    def erratum(self) -> str:
        """The refuted claim or the slip that the printed link is open to, if there is one."""
        if self.printed.claim and self.printed.claim.refutation:
            return self.printed.claim.id
        return self.link.slip[0] if self.link.slip else self.link.step


def expected_links(entries: Mapping[str, Entry]) -> list[Expected]:
    """In the paper's order. A display is left out unless `entries` has all its claims."""
    return [
        Expected(passage, display, link, *_versions(link, display.notation, entries))
        for passage in PASSAGES
        for display in passage.displays
        if all(link.claim in entries for link in display.links if link.claim)
        for link in display.links
    ]


def _versions(
    link: Link, local: Notation, entries: Mapping[str, Entry]
) -> tuple[Version, Version | None]:
    notation = (*local, *NOTATION)

    def version(id: str, link: Link, notation: Notation = notation) -> Version:
        claim = entries.get(id)
        assert claim is None or isinstance(claim, Claim)
        return Version(claim, None if link.unread else _relation(link, claim, notation))

    plain = version(link.claim, link)
    if link.slip:
        return version(link.claim, link, (*link.slip[1], *notation)), plain
    if link.after_repair:
        return plain, version(link.after_repair, replace(link, part=0))
    if not (plain.claim and plain.claim.refutation):
        return plain, None
    repair = entries[plain.claim.refutation.corrected_by]
    if isinstance(repair, Claim) and repair.then is plain.claim.then:
        (added,) = set(repair.given) - set(plain.claim.given)
        link = replace(link, when=added)
    return plain, version(repair.id, link)


def _cases(formula: Term) -> Iterator[tuple[Term, Term | None]]:
    """The relations of a conclusion, each with the case in which it holds."""
    for part in conjuncts(formula):
        if part.op == "implies":  # Its hypothesis is left to the prose, like the claim's own.
            part = part.args[1]
        if part.op == "=" and part.args[1].op == "ite":
            case, value, otherwise = part.args[1].args
            yield part.args[0] == value, case
            yield part.args[0] == otherwise, ~case
        else:
            yield part, None


def _formula(link: Link, claim: Claim | None) -> tuple[Term, Term | None]:
    if claim is None:
        assert link.definition
        defined = link.definition(*link.definition.parameters)
        return defined == definition(link.definition).body, None
    if link.orders:  # c − e ≤ t ≤ c + e′ is t = c + O(·).
        low, middle = conjuncts(claim.then)[0].args
        return middle == low.args[0], None
    formula, case = list(_cases(claim.then))[link.part]
    return substitute(formula, link.at), None if link.at else case


def _relation(link: Link, claim: Claim | None, notation: Notation) -> Relation:
    formula, case = _formula(link, claim)

    def side(index: int) -> Formula:
        written = formula_of(formula.args[index], notation)
        if link.orders and link.orders[index]:
            written = node("+", *_summands(written), from_latex(f"O({link.orders[index]})"))
        return written if link.factor is None else node("*", formula_of(link.factor), written)

    when = case if link.when is None else link.when
    beside = None
    if when is not None:
        beside = from_latex(when) if isinstance(when, str) else formula_of(when, notation)
    if link.right_only:
        return Relation(None, None, side(1), beside)
    return Relation(side(0), Formula(_SIGNS[formula.op]), side(1), beside)


def _summands(f: Formula) -> tuple[Formula, ...]:
    return f.args if f.op == "+" else (f,)


def formula_of(t: Term, notation: Notation = NOTATION) -> Formula:
    for pattern, template in notation:
        if (holes := _matched(pattern, t)) is not None:
            filling = {v.value: formula_of(part, notation) for v, part in holes.items()}
            return _filled(from_latex(template), filling)
    if t.op == "var":
        return from_latex(latex(t))
    if t.op == "number":
        return from_latex(str(Fraction(t.value)))
    if t.op == "call" and t.value is every_second:
        return formula_of(sum_as_printed(t), notation)
    if t.op == "call" and t.value is total:
        index, body = t.args[0].args
        parts = (formula_of(part, notation) for part in (index, *t.args[1:], body))
        return _filled(from_latex(r"\sum_{I=J}^K T"), dict(zip("IJKT", parts, strict=True)))
    if t.op == "not" and t.args[0].op == "=":
        left, right = (formula_of(side, notation) for side in t.args[0].args)
        return node("row", left, Formula(r"\ne"), right)
    return _arithmetic(t, tuple(formula_of(arg, notation) for arg in t.args))


def _arithmetic(t: Term, args: tuple[Formula, ...]) -> Formula:
    if t.op == "*" and t.args[0] is t.args[1]:
        return node("^", args[0], Formula("2"))
    if t.op == "*" and args[0].op == "-":
        return node("-", node("*", *args[0].args, args[1]))
    if t.op in ("+", "-"):
        return node("+", *_summands(args[0]), args[1] if t.op == "+" else node("-", args[1]))
    if t.op in _SIGNS:
        return node("row", args[0], Formula(_SIGNS[t.op]), args[1])
    if t.op == "div":
        return node("floor", node("/", *args))
    return node({"*": "*", "/": "/", "neg": "-", "point": ","}[t.op], *args)


def _matched(pattern: Term, t: Term) -> dict[Term, Term] | None:
    """What each hole of the pattern must stand for, to make it the term."""
    if pattern in HOLES:
        return {pattern: t} if fits(t.sort, pattern.sort) else None
    if (pattern.op, pattern.value, len(pattern.args)) != (t.op, t.value, len(t.args)):
        return None
    holes: dict[Term, Term] = {}
    for pair in zip(pattern.args, t.args, strict=True):
        more = _matched(*pair)
        if more is None or any(holes.setdefault(v, part) is not part for v, part in more.items()):
            return None
    return holes


def _filled(template: Formula, holes: Mapping[str, Formula]) -> Formula:
    if not template.args:
        return holes.get(template.op, Formula(template.op))
    return node(template.op, *(_filled(arg, holes) for arg in template.args))
