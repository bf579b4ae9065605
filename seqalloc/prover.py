"""Everything for stating and proving a claim of your own: `from seqalloc.prover import *`.

>>> positive = claim("gamma-positive", given=[k >= 1], then=gamma(k) > 0)
>>> @proves(positive)
... def proof(goal):
...     goal.by(named("gamma-at-least-one"))
>>> verify(positive)
proved gamma-positive: k ≥ 1 → γ(k) > 0
"""

# First, since it sees to it that `lemmas` and `proofs` are ours and not a user's files.
from seqalloc.audit import searching
from seqalloc.audit.running import find_claims

# isort: split
from engine.errors import InputError
from lemmas import contents
from lemmas.basics.lists import length, length_nonnegative
from lemmas.basics.powers import power
from lemmas.basics.sums import product, product_of, sum_of, total
from lemmas.evaluation import evaluate
from lemmas.language import (
    BOOL,
    FALSE,
    INT,
    INT_SET,
    INTS,
    NIL,
    POINT,
    REAL,
    SEQUENCE,
    TRUE,
    Claim,
    Function,
    Term,
    all_of,
    any_of,
    assumed,
    between,
    checked,
    claim,
    cons,
    define,
    empty,
    even,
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
    listed,
    member,
    nil,
    odd,
    point,
    rational,
    recursive,
    refuted,
    remove,
    rounds_to,
    scoring,
    second,
    set_of,
    substitute,
    table,
    tail,
    term,
    union,
    variable,
    variables,
)  # fmt: skip
from lemmas.language.definitions import DEFINED_IN
from lemmas.round_robin.theorem import ANY_POLICY, round_robin, round_robin_is_best
from lemmas.section_2.gamma import gamma, gamma_bar
from lemmas.section_2.policies import alternating, borda, by_rank, is_policy
from lemmas.section_2.procedure import expected_utility, expected_welfare
from lemmas.section_3.lemma_1 import u_borda
from lemmas.section_3.recursion import a, sw_bar, u_bar
from lemmas.section_5.definitions import delta
from lemmas.symbols import g, h, i, j, k, m, n, p, pi, q, x, y
from proofs.ledger import Result, session
from proofs.ledger.hosting import as_a_guest
from proofs.tactics import (
    Goal,
    ProofError,
    at,
    disproves,
    image_holds,
    preimage,
    proves,
    same_elements,
    termwise,
)

__all__ = [
    "ANY_POLICY", "BOOL", "FALSE", "INT", "INTS", "INT_SET", "NIL", "POINT", "REAL", "SEQUENCE",
    "TRUE", "Claim", "Function", "Goal", "ProofError", "Term", "a", "all_of", "alternating",
    "any_of", "assumed", "at", "between", "borda", "by_rank", "checked", "claim", "cons", "define",
    "delta", "disproves", "empty", "evaluate", "even", "exists", "expected_utility",
    "expected_welfare", "first", "forall", "function_of", "g", "gamma", "gamma_bar", "h", "head",
    "i", "image", "image_holds", "implies", "insert", "is_policy", "ite", "j", "k", "lam", "length",
    "length_nonnegative", "list_of", "listed", "m", "member", "n", "named", "nil", "odd",
    "open_goal", "p", "pi", "point", "power", "preimage", "product", "product_of", "proves", "q",
    "rational", "recursive", "refuted", "remove", "round_robin", "round_robin_is_best", "rounds_to",
    "same_elements", "scoring", "search", "second", "set_of", "substitute", "sum_of", "sw_bar",
    "table", "tail", "term", "termwise", "total", "u_bar", "u_borda", "union", "variable",
    "variables", "verify", "x", "y",
]  # fmt: skip


# IPython shows this in place of a traceback.
InputError._render_traceback_ = lambda error: [f"InputError: {error}"]  # type: ignore[attr-defined]


@as_a_guest()
def _claim(given: object) -> Claim:
    if isinstance(given, Claim):
        return given
    if isinstance(given, str):
        return find_claims([given], list(session.own_claims().values()))[0]
    hint = ': state it with claim("id", then=...)' if isinstance(given, Term) else ""
    raise InputError(f"a claim or its id is needed, not {given!r:.60}{hint}")


def verify(claim: Claim | str) -> Result:
    """Check a claim. An id means your latest claim of that id, or else the library's.

    The `status` is proved, checked, refuted, assumed or failed, and `error` says why it failed.
    A failed result is false, so `assert verify(...)` does what it seems to.

    >>> verify("length-nonnegative").status
    'proved'
    """
    return session.check(_claim(claim))


def open_goal(claim: Claim | str) -> Goal:
    """A claim's goal, to work on step by step. When it is finished, `verify` accepts it.

    >>> goal = open_goal(claim("positive-or-not", then=(k > 0) | (k <= 0)))
    >>> goal.cases(k > 0)
    [k > 0 ⊢ k > 0 ∨ k ≤ 0, ¬(k > 0) ⊢ k > 0 ∨ k ≤ 0]
    """
    return session.open_goal(_claim(claim))


def named(name: str) -> Claim | Function:
    """The claim with this id, or else the latest definition with this name.

    >>> named("length-nonnegative")
    length-nonnegative: |xs| ≥ 0
    """
    claims = {claim.id for claim in contents.claims()} | set(session.own_claims())
    functions = {function.name: function for function in DEFINED_IN}
    return functions[name] if name in functions and name not in claims else _claim(name)


def search(words: str, most: int = searching.MOST) -> None:
    """Print the claims and definitions that match all the words, as `seqalloc search` does.

    >>> search("length nonnegative", most=1)  # doctest: +ELLIPSIS
    length-nonnegative (on record as proved; Basics, lists)
      |xs| ≥ 0
      from lemmas.basics.lists import length_nonnegative...
    """
    if not isinstance(words, str):
        raise InputError('search takes words in a string, as in search("gamma recursion")')
    own = list(session.own_claims().values())
    print(searching.as_text(searching.search(words, own), words, most))
