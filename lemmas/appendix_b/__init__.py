"""Appendix B: Proposition 2 for n agents."""

MODULES: tuple[str, ...] = ()
