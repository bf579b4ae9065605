"""Everything needed to write a definition or a claim."""

from lemmas.kernel.logic import (
    FALSE,
    TRUE,
    all_of,
    any_of,
    cons,
    empty,
    exists,
    first,
    forall,
    head,
    image,
    implies,
    insert,
    ite,
    lam,
    member,
    nil,
    point,
    remove,
    second,
    tail,
    union,
)
from lemmas.kernel.terms import (
    BOOL,
    INT,
    POINT,
    REAL,
    Function,
    Operand,
    Sort,
    Term,
    function_of,
    list_of,
    set_of,
    substitute,
    term,
    variable,
)
from lemmas.language import display, pickling  # noqa: F401 (they make terms print, and travel)
from lemmas.language.claims import Claim, assumed, checked, claim, out_of_scope, refuted, slip
from lemmas.language.definitions import define, recursive
from lemmas.language.shorthand import (
    INT_SET,
    INTS,
    NIL,
    SEQUENCE,
    between,
    even,
    listed,
    odd,
    rational,
    rounds_to,
    scoring,
    variables,
)
from lemmas.language.values import table

__all__ = [
    "BOOL", "FALSE", "INT", "INTS", "INT_SET", "NIL", "POINT", "REAL", "SEQUENCE", "TRUE", "Claim",
    "Function", "Operand", "Sort", "Term", "all_of", "any_of", "assumed", "between", "checked",
    "claim", "cons", "define", "empty", "even", "exists", "first", "forall", "function_of", "head",
    "image", "implies", "insert", "ite", "lam", "list_of", "listed", "member", "nil", "odd",
    "out_of_scope", "point", "rational", "recursive", "refuted", "remove", "rounds_to", "scoring",
    "second", "set_of", "slip", "substitute", "table", "tail", "term", "union", "variable",
    "variables",
]  # fmt: skip
