"""Appendix B: Proposition 2 for n agents."""

MODULES = ("proposition_9", "calculation", "binomials", "power_sums")
