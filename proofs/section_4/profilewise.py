"""Comparing means profile by profile."""

from lemmas.basics.enumeration import entries
from lemmas.kernel.rational import RationalFunctions
from lemmas.language import (
    Term,
    forall,
    implies,
    lam,
    member,
    term,
)
from lemmas.rankings.permutations import is_profile
from lemmas.section_2.procedure import mean_over_profiles, profile, profiles
from lemmas.section_4.means import (
    listed_profiles,
    mean_is_linear,
    mean_is_monotone,
    mean_of_constant,
    share_of_profiles,
)
from proofs.tactics import Fact, Goal, at
from proofs.tactics.context import gap
from proofs.tactics.elimination import eliminate
from proofs.tactics.rewriting import unfolding, with_atoms


def profilewise(goal: Goal) -> Goal:
    """Reduce =, ≤ or ≥ between affine combinations of means and probabilities to one profile R."""
    atoms = RationalFunctions(*goal.conclusion.args).atoms
    shares = {t: unfolding(t) for t in atoms if t.value is share_of_profiles}
    relation = with_atoms(goal.conclusion, {t: u.conclusion.args[1] for t, u in shares.items()})
    means = [t for t in RationalFunctions(*relation.args).atoms if t.value is mean_over_profiles]
    _, agents, items = means[0].args

    def slack_with_only(one: Term | None) -> Term:
        return with_atoms(gap(relation), {t: term(int(t is one)) for t in means})

    inside = with_atoms(relation, {t: t.args[0](profile) for t in means})
    among = member(profile, entries(profiles(agents, items)))
    pointwise = goal.show(forall(profile, implies(among, inside)))
    pointwise.know(
        pointwise.have(is_profile(agents, items, profile), at(listed_profiles, n=agents, p=items))
    )

    def finish() -> None:
        sizes = {"n": agents, "p": items}
        slack = mean = eliminate(slack_with_only(None), [])[1]
        facts: list[Fact] = [at(mean_of_constant, x=x, **sizes) for x in (0, slack)]
        for t in means:
            weight = eliminate(slack_with_only(t) - slack_with_only(None), [])[1]
            facts.append(at(mean_is_linear, F=lam(profile, slack), G=t.args[0], x=weight, **sizes))
            slack, mean = slack + weight * t.args[0](profile), mean + weight * t
        holds = goal.algebra(slack == gap(inside))
        ends = lam(profile, 0), lam(profile, slack)
        for low, high in (ends, ends[::-1]) if relation.op == "=" else (ends,):
            ordered = goal.show(forall(profile, implies(among, low(profile) <= high(profile))))
            facts += [at(mean_is_monotone, F=low, G=high, **sizes), ordered.by(pointwise, holds)]
        goal.by(*facts, *shares.values(), goal.algebra(mean == gap(relation)))

    goal.finish_with(finish)
    return pointwise
