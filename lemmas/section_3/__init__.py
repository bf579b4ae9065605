"""Section 3: computing the expected social welfare."""

MODULES = ("recursion", "lemma_1", "lemma_2", "proposition_1")
