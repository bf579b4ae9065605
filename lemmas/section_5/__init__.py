"""Section 5: the alternating policy is optimal for two agents with Borda scores."""

MODULES = (
    "theorem_1",
    "policy_tree",
    "definitions",
    "deviations",
    "proposition_6",
    "other_scorings",
)
