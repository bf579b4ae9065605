"""The smallest part in which a false line and its repair differ, cut from their terms."""

import re
from collections.abc import Callable
from dataclasses import dataclass

from lemmas.kernel.logic import conjuncts
from lemmas.kernel.terms import COMPARISONS, Term, subterms
from lemmas.language.claims import Claim
from lemmas.language.printing import latex, text

_SIGNS = {"<": ("<", "<"), "<=": ("≤", r"\le"), ">": (">", ">"), ">=": ("≥", r"\ge")}
_INDEXED = re.compile(r"(γ̄|γ|δ)\(([^()]*)\)")


@dataclass(frozen=True)
class Excerpt:
    """A formula, or words if it has no `latex`."""

    text: str
    latex: str = ""


@dataclass(frozen=True)
class Change:
    printed: Excerpt | None  # None if the repair only adds a hypothesis
    corrected: Excerpt

    def sentence(self, show: Callable[[Excerpt], str] | None = None, capital: bool = False) -> str:
        """With no full stop, and by default as plain text.

        >>> Change(Excerpt("and only"), Excerpt("and only if")).sentence()
        '“and only” should be “and only if”'
        """
        show = show or (lambda part: part.text if part.latex else f"“{part.text}”")
        if self.printed is None:
            return f"{'The' if capital else 'the'} link needs {show(self.corrected)}"
        return f"{show(self.printed)} should be {show(self.corrected)}"


def cut(printed: Term, corrected: Term) -> tuple[Term, Term]:
    """The least subterms that hold every difference, and still make sense by themselves.

    An index stays with its letter, and a coefficient with what it multiplies.

    >>> from lemmas.symbols import g, k, m
    >>> [text(part) for part in cut(g(k) + 2 * m <= k, g(k) + 3 * m <= k)]
    ['2·m', '3·m']
    """
    if corrected.op == "and" and printed.op != "and":
        return min((cut(printed, part) for part in conjuncts(corrected)), key=_size)
    alike = (printed.op, len(printed.args)) == (corrected.op, len(corrected.args))
    if alike and printed.value == corrected.value and not _has_indices(printed):
        pairs = zip(printed.args, corrected.args, strict=True)
        inner = {cut(a, b) for a, b in pairs if a is not b}
        if len(inner) == 1:
            (parts,) = inner
            if printed.op not in ("*", "/") or parts[0].constant is None:
                return parts
    return printed, corrected


def _has_indices(t: Term) -> bool:
    return t.op in ("call", "apply") and all(arg.op != "lambda" for arg in t.args)


def _size(parts: tuple[Term, Term]) -> int:
    return sum(1 for part in parts for _ in subterms(part))


def change_between(
    line: Claim, repair: Claim, spelling: Callable[[Term], Term] | None = None
) -> Change | None:
    """None if the two share no part, so that only their whole statements can be compared."""
    if line.then is repair.then:
        added = [_excerpt(h) for h in repair.given if not any(h is old for old in line.given)]
        return Change(None, added[0]) if len(added) == 1 else None
    printed, corrected = cut(line.then, repair.then)
    compared = printed.op in COMPARISONS and corrected.op in COMPARISONS
    if compared and all(a is b for a, b in zip(printed.args, corrected.args, strict=True)):
        return Change(Excerpt(*_SIGNS[printed.op]), Excerpt(*_SIGNS[corrected.op]))
    if printed is line.then:
        return None
    if spelling:
        printed, corrected = spelling(printed), spelling(corrected)
    return Change(_excerpt(printed), _excerpt(corrected))


def _excerpt(t: Term) -> Excerpt:
    """As the paper sets it: indices as subscripts, and factors side by side."""

    def subscript(match: re.Match[str]) -> str:
        index = match[2].replace(" ", "")
        return f"{match[1]}_{index if len(index) == 1 else f'({index})'}"

    plain = _INDEXED.sub(subscript, re.sub(r"·(?!\d)", "", text(t)))
    return Excerpt(plain, latex(t).replace(r" \, ", " "))
