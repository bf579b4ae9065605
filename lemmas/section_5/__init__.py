"""Section 5: the alternating policy is optimal for two agents with Borda scores."""

MODULES = ("definitions", "proposition_6")
