"""Section 2: the model."""

MODULES = ("policies", "procedure", "gamma", "remarks")
