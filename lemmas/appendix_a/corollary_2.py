"""Corollary 2: the welfare of the alternating policy for n agents."""

from lemmas.language import between, claim
from lemmas.section_2.policies import alternating, borda
from lemmas.section_3.recursion import sw_bar
from lemmas.symbols import n, p

leading = n * p**2 / (n + 1)

corollary_2 = claim(
    "corollary-2",
    where="Appendix A, Corollary 2",
    given=[n >= 1, p >= 0],
    then=between(leading - n * p, sw_bar(n, borda, alternating(n, p)), leading + n * p),
    about="The O(p) is at most np in size.",
)
