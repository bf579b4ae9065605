"""From uniformly random rankings to the recursion for a."""

MODULES = ("permutations", "thinning", "lazy", "own_ranking")
