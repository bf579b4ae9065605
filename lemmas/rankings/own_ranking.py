"""Only an agent's own ranking needs to be random."""

from random import Random

from lemmas.basics.enumeration import sum_over
from lemmas.basics.lists import length
from lemmas.language import between, claim, lam
from lemmas.language.values import Assignment
from lemmas.rankings.lazy import replaced
from lemmas.rankings.permutations import factorial, is_profile, small_profile, small_sizes
from lemmas.section_2.policies import is_policy
from lemmas.section_2.procedure import F, profile, ranking, rankings, sum_over_profiles, utility
from lemmas.section_3.recursion import u_bar
from lemmas.symbols import g, i, n, p, pi

WHERE = "Random rankings, an agent's own ranking"


def small_game(rng: Random) -> Assignment:
    start = small_profile(rng)
    return {**start, pi: tuple(rng.randint(1, start[n]) for _ in range(start[p]))}


others_do_not_matter = claim(
    "others-rankings-do-not-matter",
    where=WHERE,
    given=[is_policy(n, pi), p == length(pi), between(1, i, n), is_profile(n, p, profile)],
    then=sum_over(ranking, rankings(p), utility(g, replaced(profile, i, ranking), pi, i))
    / factorial(p)
    == u_bar(g, pi, i),
    about="An agent's mean utility over her own p! rankings is the same whatever rankings the "
    "others hold: the right side does not mention the profile.",
    draw=small_game,
)
redrawing = claim(
    "redrawing-a-ranking",
    where=WHERE,
    given=[between(1, i, n), p >= 0],
    then=sum_over_profiles(
        lam(profile, sum_over(ranking, rankings(p), F(replaced(profile, i, ranking)))), n, p
    )
    == factorial(p) * sum_over_profiles(F, n, p),
    about="Giving agent i each ranking in turn, in each profile, meets every profile p! times.",
    draw=small_sizes,
)
