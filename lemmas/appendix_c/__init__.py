"""Appendix C: the gaps in an earlier proof about balanced policies."""

MODULES: tuple[str, ...] = ()
