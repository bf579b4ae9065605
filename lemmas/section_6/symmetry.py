"""Reversed policies and profiles, and reversal symmetry."""

from lemmas.basics.enumeration import entries, item
from lemmas.basics.lists import length, xs
from lemmas.language import (
    INTS,
    NIL,
    all_of,
    between,
    checked,
    claim,
    cons,
    define,
    head,
    ite,
    listed,
    nil,
    recursive,
    slip,
    tail,
)
from lemmas.rankings.permutations import is_profile, no_repeats
from lemmas.section_2.policies import alternating, by_rank, is_policy
from lemmas.section_2.procedure import PROFILE, held, profile, ranking, ranking_of, worth
from lemmas.section_3.recursion import sw_bar
from lemmas.section_5.policy_tree import swapped
from lemmas.section_6.bundles import position
from lemmas.symbols import g, i, n, p, pi

WHERE = "Section 6, reversal symmetry"

appended = recursive(
    "appended",
    [xs, item],
    INTS,
    lambda appended: ite(xs == NIL, listed(item), cons(head(xs), appended(tail(xs), item))),
    text="(#xs ++ [#item])",
    latex=r"(#xs \mathbin{+\!\!+} [#item])",
)
reverse = recursive(
    "rev", [xs], INTS, lambda reverse: ite(xs == NIL, NIL, appended(reverse(tail(xs)), head(xs)))
)
# Each of the two agents ranks the items as the other does, but from worst to best.
mirrored = define(
    "mirrored",
    [profile],
    cons(reverse(ranking_of(profile, 2)), cons(reverse(ranking_of(profile, 1)), nil(PROFILE))),
)
is_symmetric = define(
    "is_reversal_symmetric", [pi], (reverse(pi) == pi) | (swapped(reverse(pi)) == pi)
)

missing_if = slip(
    "reversal-symmetric-missing-if",
    where=WHERE,
    printed="if and only",
    corrected="if and only if",
    about="A word is missing from the definition.",
)
symmetry_examples = checked(
    "reversal-symmetry-examples",
    where=WHERE,
    then=all_of(
        is_symmetric(listed(1, 2, 1, 2)),
        is_symmetric(listed(1, 2, 2, 1)),
        ~is_symmetric(listed(1, 1, 2, 1)),
    ),
)
alternating_is_symmetric = claim(
    "alternating-is-reversal-symmetric",
    where="Section 6, after Theorem 3",
    given=[p >= 0],
    then=is_symmetric(alternating(2, p)),
)
reversing = claim(
    "reversing-a-list",
    where=WHERE,
    then=all_of(
        length(reverse(xs)) == length(xs),
        entries(reverse(xs)) == entries(xs),
        no_repeats(reverse(xs)) == no_repeats(xs),
        is_policy(n, reverse(xs)) == is_policy(n, xs),
        reverse(reverse(xs)) == xs,
    ),
)
reversed_worth = claim(
    "worth-of-reversed-ranking",
    where=WHERE,
    given=[p == length(ranking)],
    then=worth(by_rank(g, p), reverse(ranking), held) == worth(g, ranking, held),
    about="Reversing a ranking and its scores together changes no item's score.",
)
mirroring = claim(
    "mirroring-a-profile",
    where=WHERE,
    given=[is_profile(2, p, profile), between(1, i, 2)],
    then=all_of(
        is_profile(2, p, mirrored(profile)),
        ranking_of(mirrored(profile), 3 - i) == reverse(ranking_of(profile, i)),
        mirrored(mirrored(profile)) == profile,
    ),
    draw=position,
)
symmetric_welfare = claim(
    "reversal-keeps-symmetric-welfare",
    where=WHERE,
    given=[is_symmetric(pi)],
    then=sw_bar(2, g, reverse(pi)) == sw_bar(2, g, pi),
)
