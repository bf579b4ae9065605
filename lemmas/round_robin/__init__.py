"""Round robin is optimal for any number of agents and any convex scoring."""

MODULES: tuple[str, ...] = ()
