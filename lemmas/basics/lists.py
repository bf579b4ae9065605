"""Lists of integers."""

from lemmas.language import INT, INTS, NIL, claim, ite, recursive, tail, variable

xs = variable("xs", INTS)

length = recursive(
    "length",
    [xs],
    INT,
    lambda length: ite(xs == NIL, 0, length(tail(xs)) + 1),
    text="|#xs|",
    latex=r"\lvert #xs \rvert",
)

length_nonnegative = claim("length-nonnegative", where="Basics, lists", then=length(xs) >= 0)
