"""Appendix A: Proposition 1 for n agents."""

MODULES: tuple[str, ...] = ()
