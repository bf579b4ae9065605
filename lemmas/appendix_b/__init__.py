"""Appendix B: Proposition 2 for n agents."""

MODULES = ("binomials", "power_sums", "calculation")
