"""How far from the best policy round robin can be."""

MODULES = ("majorant", "best_pref", "guarantee")
