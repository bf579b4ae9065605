"""Lists of items, of rankings and of profiles: counting them, summing over them, building them.

Terms have no type variables, so a function on lists is defined once for each sort that needs it.
"""

from collections.abc import Callable
from dataclasses import dataclass

from lemmas.language import (
    INT,
    INTS,
    NIL,
    REAL,
    Function,
    Operand,
    Sort,
    Term,
    cons,
    empty,
    function_of,
    head,
    insert,
    ite,
    lam,
    list_of,
    nil,
    recursive,
    set_of,
    tail,
    variable,
)
from lemmas.symbols import k

ROWS = list_of(INTS)
_NAMES = {INT: "items", INTS: "rankings", ROWS: "profiles"}


@dataclass(frozen=True)
class ForLists:
    """One function for each sort of entry. A call picks by its last argument, a list."""

    of: dict[Sort, Function]

    def __call__(self, *args: Operand) -> Term:
        entries = args[-1]
        assert isinstance(entries, Term)
        return self.of[entries.sort.args[0]](*args)


def _for_lists(build: Callable[[Term, Term], Function], *sorts: Sort) -> ForLists:
    return ForLists({s: build(variable("x", s), variable("xs", list_of(s))) for s in sorts})


def _entries(x: Term, xs: Term) -> Function:
    """The set of the entries of xs."""
    return recursive(
        f"set_of_{_NAMES[x.sort]}",
        [xs],
        set_of(x.sort),
        lambda entries: ite(
            xs == nil(xs.sort), empty(set_of(x.sort)), insert(head(xs), entries(tail(xs)))
        ),
        text="set(#xs)",
        latex=r"\mathrm{set}(#xs)",
    )


def _total(x: Term, xs: Term) -> Function:
    """The sum of f(x) over the entries x of xs."""
    f = variable("f", function_of(x.sort, REAL))
    return recursive(
        f"sum_of_{_NAMES[x.sort]}",
        [f, xs],
        REAL,
        lambda total: ite(xs == nil(xs.sort), 0, f(head(xs)) + total(f, tail(xs))),
        text="Σ[#xs] #f",
        latex=r"\sum_{#xs} #f",
    )


def _prefixed(x: Term, xs: Term) -> Function:
    """[x :: row for row in rows], and then the rows of `rest`."""
    rows, rest = variable("rows", list_of(xs.sort)), variable("rest", list_of(xs.sort))
    return recursive(
        f"prefixed_{_NAMES[xs.sort]}",
        [x, rows, rest],
        rows.sort,
        lambda prefixed: ite(
            rows == nil(rows.sort), rest, cons(cons(x, head(rows)), prefixed(x, tail(rows), rest))
        ),
    )


entries = _for_lists(_entries, INT, INTS, ROWS)
list_sum = _for_lists(_total, INT, INTS, ROWS)
prefixed = {sort: _for_lists(_prefixed, sort).of[sort] for sort in (INT, INTS)}


def _continued(x: Term, xs: Term) -> Function:
    """[x :: row for x in xs for row in after(x)]."""
    rows = list_of(xs.sort)
    after = variable("after", function_of(x.sort, rows))
    return recursive(
        f"continued_{_NAMES[xs.sort]}",
        [after, xs],
        rows,
        lambda continued: ite(
            xs == nil(xs.sort),
            nil(rows),
            prefixed[x.sort](head(xs), after(head(xs)), continued(after, tail(xs))),
        ),
        text="[x :: y for x in #xs, y in @after(x)]",
        latex=r"[x :: y \mid x \in #xs,\ y \in @after(x)]",
    )


continued = _for_lists(_continued, INT, INTS)


def sum_over(x: Term, xs: Term, summand: Operand) -> Term:
    return list_sum(lam(x, summand), xs)


def each_followed_by(x: Term, xs: Term, rows: Term) -> Term:
    """Each x of xs in front of each of the rows, which may depend on x."""
    return continued(lam(x, rows), xs)


item, items = variable("item", INT), variable("items", INTS)

without = recursive(
    "items_without",
    [items, item],
    INTS,
    lambda without: ite(
        items == NIL,
        NIL,
        ite(
            head(items) == item,
            without(tail(items), item),
            cons(head(items), without(tail(items), item)),
        ),
    ),
    text="@items ∖ @item",
    latex=r"@items \setminus @item",
)

# The ways to line up k of the items: any of them first, and then k − 1 of the others.
orderings = recursive(
    "orderings",
    [k, items],
    ROWS,
    lambda orderings: ite(
        k <= 0,
        cons(NIL, nil(ROWS)),
        each_followed_by(item, items, orderings(k - 1, without(items, item))),
    ),
)
