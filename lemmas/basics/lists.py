"""Lists of integers."""

from lemmas.language import INT, INTS, NIL, claim, head, ite, recursive, tail, variable
from lemmas.symbols import k

xs = variable("xs", INTS)

length = recursive(
    "length",
    [xs],
    INT,
    lambda length: ite(xs == NIL, 0, length(tail(xs)) + 1),
    text="|#xs|",
    latex=r"\lvert #xs \rvert",
)
# The k-th entry, counting from 1.
entry = recursive(
    "list_entry",
    [xs, k],
    INT,
    lambda entry: ite(k <= 1, head(xs), entry(tail(xs), k - 1)),
    text="@xs[#k]",
    latex="{@xs}[#k]",
    domain=k >= 1,
)

length_nonnegative = claim("length-nonnegative", where="Basics, lists", then=length(xs) >= 0)
