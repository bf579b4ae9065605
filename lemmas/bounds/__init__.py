"""How far from the best policy round robin can be."""

MODULES = ("majorant", "weighted", "best_pref", "guarantee")
