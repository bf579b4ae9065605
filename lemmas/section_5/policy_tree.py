"""The policy tree: every policy of two agents, grown by adding a first turn."""

from lemmas.basics.lists import length
from lemmas.language import (
    INTS,
    NIL,
    all_of,
    between,
    checked,
    claim,
    cons,
    define,
    empty,
    head,
    image,
    insert,
    ite,
    lam,
    listed,
    member,
    out_of_scope,
    recursive,
    set_of,
    tail,
    union,
)
from lemmas.section_2.policies import alternating, borda, is_policy
from lemmas.section_3.lemma_1 import u_borda
from lemmas.section_3.recursion import sw_bar
from lemmas.symbols import i, p, pi

WHERE = "Section 5, the policy tree"
POLICIES = set_of(INTS)

swapped = recursive(
    "swapped",
    [pi],
    INTS,
    lambda swapped: ite(pi == NIL, NIL, cons(3 - head(pi), swapped(tail(pi)))),
)
follow = define("follow", [pi], cons(1, swapped(pi)))  # the left branch
deviate = define("deviate", [pi], cons(1, pi))  # the right branch

# The policies of p ≥ 1 turns in which agent i starts. The paper's 𝒫_p has i = 1.
policies = recursive(
    "policies",
    [p, i],
    POLICIES,
    lambda policies: ite(
        p <= 1,
        insert(listed(i), empty(POLICIES)),
        image(lam(pi, cons(i, pi)), union(policies(p - 1, i), policies(p - 1, 3 - i))),
    ),
    text="𝒫(#p, #i)",
    latex=r"\mathcal{P}_{#p}^{(#i)}",
)

swapping_agents = claim(
    "swapping-agents",
    where="Section 5, symmetry of the agents",
    then=(u_borda(swapped(pi), i) == u_borda(pi, 3 - i)) & (length(swapped(pi)) == length(pi)),
    about="Exchanging the agents exchanges their utilities, so agent 1 may be taken to start.",
)
swapping_examples = checked(
    "swapping-examples",
    where="Section 5, symmetry of the agents",
    then=(swapped(listed(2, 1, 2)) == listed(1, 2, 1))
    & (swapped(listed(2, 1, 1, 2, 1)) == listed(1, 2, 2, 1, 2))
    & (swapped(listed(2, 1)) == listed(1, 2)),
)
tree_holds_every_policy = claim(
    "tree-holds-every-policy",
    where=WHERE,
    given=[p >= 1, between(1, i, 2)],
    then=member(pi, policies(p, i)) == all_of(length(pi) == p, is_policy(2, pi), head(pi) == i),
)
example_4 = checked(
    "example-4",
    where="Section 5, Example 4",
    given=[member(pi, policies(p, 1))],
    then=sw_bar(2, borda, pi) <= sw_bar(2, borda, alternating(2, p)),
    over={p: range(1, 6)},
)
example_4_path = checked(
    "example-4-path",
    where="Section 5, Example 4",
    then=all_of(
        follow(listed(1)) == listed(1, 2),
        follow(listed(1, 2)) == listed(1, 2, 1),
        deviate(listed(1, 2, 1)) == listed(1, 1, 2, 1),
        follow(listed(1, 1, 2, 1)) == listed(1, 2, 2, 1, 2),
        deviate(listed(1, 1, 2, 1)) == listed(1, 1, 1, 2, 1),
    ),
)
out_of_scope(
    "the-figures",
    where="Section 5, Figures 1 to 4",
    about="The figures' own numbers and points were not audited: the source that was read has "
    "their captions but not their pictures. The report draws Figures 1 to 3 afresh.",
)
