"""Section 6: strategic behaviour."""

MODULES: tuple[str, ...] = ()
