"""How the paper writes the ledger's terms.

The capitals B, C, J, K, T, V, W and Z stand for any term. Every other letter stands for
itself, so an argument that the paper leaves out, such as n, must be that very letter.
"""

from lemmas.appendix_a.recursion import u
from lemmas.appendix_b.binomials import binomial
from lemmas.appendix_b.maxima import maximum
from lemmas.basics.enumeration import sum_over
from lemmas.basics.powers import power
from lemmas.displays.places import Notation
from lemmas.language import (
    BOOL,
    INT,
    INTS,
    POINT,
    REAL,
    Operand,
    between,
    even,
    first,
    image,
    ite,
    lam,
    point,
    second,
    tail,
    variable,
    variables,
)
from lemmas.rankings.permutations import factorial
from lemmas.section_2.gamma import gamma, gamma_bar
from lemmas.section_2.policies import alternating, borda, rotation
from lemmas.section_2.procedure import expected_utility, profile, ranking, rankings
from lemmas.section_3.general_scores import by_ranks
from lemmas.section_3.lemma_1 import u_borda
from lemmas.section_3.proof_of_lemma_1 import chance
from lemmas.section_3.recursion import a, sw_bar
from lemmas.section_4.approximation import z1, z2
from lemmas.section_4.means import expectation, probability
from lemmas.section_4.values import larger, top_value, value
from lemmas.section_5.definitions import POINTS, A, F, G, delta, f_map, g_map, z
from lemmas.section_5.policy_tree import policies
from lemmas.symbols import g, i, n, p, pi

J, K = variables("J K", INT)
B, C = variable("B", BOOL), variable("C", POINTS)
T, V, W, Z = variable("T", REAL), variable("V", INTS), variable("W", REAL), variable("Z", POINT)
HOLES = frozenset((B, C, J, K, T, V, W, Z))

NOTATION: Notation = (
    (power(T, K), "T^K"),
    (factorial(K), "K!"),
    (binomial(J, K), r"\binom{J}{K}"),
    (between(J, i, K), r"i = J, \ldots, K"),
    (even(K), r"K \text{ is even}"),
    (~even(K), r"K \text{ is odd}"),
    (gamma(K), r"\gamma_K"),
    (gamma_bar(K), r"\bar\gamma_K"),
    # Section 3
    (g(K), "g(K)"),
    (tail(pi), r"\tilde\pi"),
    (a(J, K, V), "a_J(K, V)"),
    (chance(n, J, K, V), "a_J(K, V)"),
    (u_borda(V, J), r"\bar u_J(V)"),
    (expected_utility(n, borda, V, J), r"\bar u_J(V)"),
    (by_ranks, r"\bar u_i(\pi)"),
    # Section 4 and Appendix B
    (z1, "z_1"),
    (z2, "z_2"),
    (probability(B), r"\mathbf{P}(B)"),
    (probability(B, 2), r"\mathbf{P}(B)"),
    (expectation(T), r"\mathbf{E}(T)"),
    (sum_over(ranking, rankings(p), ite(B, J, 0)), r"\sum_{a \in S_p : B} J"),
    (sum_over(ranking, rankings(p), T), r"\sum_{a \in S_p} T"),
    (larger(J, K), r"\max\{J, K\}"),
    (maximum(profile, K, n), r"\max_{1 \le i \le n} \alpha_{i,K}"),
    (value(ranking, J), "a_J"),
    (top_value(profile, K), "X_K"),
    # Section 5 and Appendix D
    (alternating(2, K), r"\pi^*_K"),
    (delta(K), r"\delta_K"),
    (A(K), "A_K"),
    (F(J, K, Z), "F_{J,K}(Z)"),
    (G(J, K, Z), "G_{J,K}(Z)"),
    (image(lam(z, f_map(K, z)), C), "f_K(C)"),
    (image(lam(z, g_map(K, z)), C), "g_K(C)"),
    (image(lam(z, Z), C), r"\{Z : (x, y) \in C\}"),
    (image(lam(pi, Z), policies(p, 1)), r"\{Z : \pi \in \mathcal{P}_p\}"),
    (first(z), "x"),
    (second(z), "y"),
    # Appendix A
    (u(n, J, K), "u_{J,K}"),
    (rotation(n, 1, p), r"123\ldots n123\ldots n123\ldots n\ldots"),
)


def alternation_as_pi(agents: Operand) -> Notation:
    """Where the paper has said that π is the alternating policy."""
    return (
        (sw_bar(agents, borda, V), r"\overline{\mathrm{sw}}(V)"),
        (alternating(agents, p), r"\pi"),
    )


# Where the range of a set's elements is left to the prose.
WITHOUT_RANGE: Notation = ((image(lam(z, point(T, W)), C), r"\{(T, W)\}"),)
