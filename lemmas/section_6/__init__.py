"""Section 6: strategic behaviour."""

MODULES = ("game", "bundles", "symmetry", "reversal", "theorem_3")
