"""The end of Section 5. Its conjecture on convex scoring is proved in `lemmas.round_robin`."""

from lemmas.language import checked, ite, lam, listed
from lemmas.section_2.policies import alternating, by_rank
from lemmas.section_3.recursion import sw_bar
from lemmas.symbols import k

two_approval = by_rank(lam(k, ite(k <= 2, 1, 0)), 4)

approval_beats_alternation = checked(
    "approval-beats-alternation",
    where="Section 5, other scoring functions",
    then=sw_bar(2, two_approval, listed(1, 1, 2, 2)) > sw_bar(2, two_approval, alternating(2, 4)),
    about="The paper gives no instance for k-approval. This one has k = 2 and four items.",
)
