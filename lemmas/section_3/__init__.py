"""Section 3: computing the expected social welfare."""

MODULES = (
    "recursion",
    "lemma_1",
    "proof_of_lemma_1",
    "example_1",
    "lemma_2",
    "general_scores",
    "proposition_1",
    "any_number_of_agents",
    "example_2",
    "periodic",
    "balanced",
)
