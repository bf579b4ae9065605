"""Section 4: comparison with other mechanisms."""

MODULES: tuple[str, ...] = ()
