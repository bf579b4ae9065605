"""A user's file of refuted claims, with every kind of value in a witness."""

from fractions import Fraction

from lemmas.language import (
    BOOL,
    INT,
    INT_SET,
    POINT,
    REAL,
    between,
    claim,
    empty,
    exists,
    first,
    forall,
    function_of,
    head,
    image,
    implies,
    insert,
    ite,
    lam,
    list_of,
    member,
    recursive,
    refuted,
    remove,
    table,
    tail,
    union,
    variable,
)
from lemmas.section_2.gamma import gamma
from lemmas.symbols import g, i, j, k, x
from proofs.tactics import proves

S, z = variable("S", INT_SET), variable("z", POINT)
flag, reals = variable("flag", BOOL), variable("reals", list_of(REAL))
holds, f = variable("holds", function_of(INT, BOOL)), variable("f", function_of(REAL, REAL))
count = recursive("count_down", [k], INT, lambda count: ite(k <= 0, 0, count(k - 1) + 1))
PAIR = insert(1, insert(4, empty(INT_SET)))

proves(claim("repair", then=k == k))(lambda goal: goal.by())

FALSE = {
    "recursion": (gamma(k) <= 4, {k: 25}),
    "product": (x * x >= x, {x: Fraction(1, 2)}),
    "quotient": (-k / (x / (x - 1)) == 1 / x, {k: 2, x: Fraction(-3, 4)}),
    "remainder": (k / (k + 1) == k // 2 + k % 3, {k: -5}),
    "point": (flag | (first(z) > 0), {flag: False, z: (Fraction(-1, 3), 2)}),
    "list": (reals != reals, {reals: (1, Fraction(1, 2))}),
    "entries": (head(reals) < head(tail(reals)), {reals: (1, Fraction(1, 2))}),
    "table": (g(k) < g(k + 1), {g: table(1, 2), k: 2}),
    "function": (g(k) < g(k + 1), {g: lambda q: q * q, k: -5}),
    "integer-for-real": (f(count(k)) < f(x), {f: lambda q: q * q, k: 2, x: 1}),
    "predicate": (holds(k), {holds: lambda q: q > 0, k: 0}),
    "equivalence": (flag == (count(k) > 0), {flag: False, k: 1}),
    "choice": (ite(flag, g, lam(j, j))(k) == 0, {flag: False, g: table(), k: 2}),
    "all": (forall(j, implies(between(1, j, k), g(j) > 0)), {g: table(1, 0, 1), k: 3}),
    "some": (exists(j, between(1, j, k) & (j * j == 10)), {k: 5}),
    "pairs": (~forall([i, j], implies((i >= 1) & (i < j) & (j <= k), i * i < j * j)), {k: 4}),
    "element": (exists(j, member(j, S) & (gamma(j) > 9)), {S: {1, 5}}),
    "image": (image(lam(j, j * j, INT), S) != PAIR, {S: {-2, 1, 2}}),
    "sets": (remove(k, union(S, PAIR)) == S, {S: {1, 2}, k: 2}),
    "too-long": (count(k) == 0, {k: 12_000}),
}
for id, (then, witness) in FALSE.items():
    refuted(id, then=then, witness=witness, kind="false step", corrected_by="repair", about="")
