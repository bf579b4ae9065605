"""Round robin is optimal for Borda scores under Plackett–Luce rankings.

`theorem` has the model and the results. The other modules are the steps of their proofs.
"""

MODULES = ("theorem", "draws", "means", "one_item", "afresh", "pick_order", "shares", "queue")
