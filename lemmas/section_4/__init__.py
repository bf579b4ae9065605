"""Section 4: comparison with other mechanisms."""

MODULES = (
    "means",
    "values",
    "mechanisms",
    "proposition_2",
    "proposition_3",
    "comparison",
    "approximation",
    "first_turn",
    "spread",
)
