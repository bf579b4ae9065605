"""Appendix B: Proposition 2 for n agents."""

MODULES = ("maxima", "proposition_9", "calculation", "binomials", "power_sums")
