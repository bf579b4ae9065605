"""From uniformly random rankings to the recursion for a."""

MODULES: tuple[str, ...] = ()
