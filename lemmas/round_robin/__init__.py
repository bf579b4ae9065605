"""Round robin is optimal for any number of agents and any convex scoring.

`theorem` has the results. The other modules are the four steps of the proof.
"""

MODULES = ("theorem", "scores", "picks", "fold", "prefix")
