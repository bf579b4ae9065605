"""The letters that the statements share, each with its sort."""

from lemmas.language import INT, INTS, REAL, SEQUENCE, variable, variables

n, p = variables("n p", INT)  # the numbers of agents and of items
i, j = variables("i j", INT)  # agents, or indices
q = variable("q", INT)  # an item's value index, p − rank + 1: the best item has q = p
k, m = variables("k m", INT)  # a level of the policy tree, and a number of steps below it
pi = variable("pi", INTS)  # a policy: the agents, in the order of their turns
g, h = variables("g h", SEQUENCE)  # scores, by value index unless a claim says by rank
x, y = variables("x y", REAL)
