"""Appendix A: Proposition 1 for n agents."""

MODULES = ("recursion", "proposition_7", "proposition_8", "corollary_2")
