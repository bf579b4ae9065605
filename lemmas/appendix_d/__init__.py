"""Appendix D: the proof of Theorem 2."""

MODULES: tuple[str, ...] = ()
