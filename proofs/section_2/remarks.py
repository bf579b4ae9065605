from lemmas.basics.enumeration import ROWS, list_sum
from lemmas.basics.lists import length, length_nonnegative
from lemmas.basics.powers import power_positive
from lemmas.basics.sums import sum_of, total
from lemmas.language import (
    INTS,
    REAL,
    Term,
    between,
    cons,
    forall,
    function_of,
    implies,
    lam,
    nil,
    term,
    variable,
    variables,
)
from lemmas.rankings.permutations import factorial, number_of_profiles, number_of_rankings
from lemmas.section_2 import remarks as claims
from lemmas.section_2.policies import is_policy
from lemmas.section_2.procedure import (
    F,
    expected_utility,
    expected_welfare,
    mean_over_profiles,
    profile,
    ranking,
    rankings,
    sum_over_profiles,
    utility,
)
from lemmas.section_2.remarks import renamed, renamed_policy
from lemmas.section_3.lemma_2 import lemma_2
from lemmas.section_3.recursion import a, u_bar
from lemmas.symbols import g, i, j, k, m, n, p, pi, q
from proofs.tactics import Goal, Theorem, at, proves, termwise


@proves(claims.borda_by_rank)
def by_rank(goal: Goal) -> None:
    goal.by()


@proves(claims.first_agent_starts)
def renaming(goal: Goal) -> None:
    policy, agent = renamed_policy(j, pi), renamed(j, i)
    unchanged = (length(policy) == length(pi)) & (a(agent, q, policy) == a(i, q, pi))
    valid = implies(is_policy(n, pi) & between(1, j, n), is_policy(n, policy))
    same = goal.lemma(forall([n, i, j, q, pi], unchanged & valid))
    base, step = same.induction(pi, element=k)
    definitions = renamed, renamed_policy, a, length, is_policy
    base.by(*definitions)
    step.by(step.ih, at(step.ih, q=q - 1), *definitions)

    sums = goal.show(
        sum_of(q, 1, length(pi), a(agent, q, policy) * g(q))
        == sum_of(q, 1, length(pi), a(i, q, pi) * g(q))
    )
    termwise(sums, q).by(same)
    means = lemma_2, at(lemma_2, i=agent, pi=policy)
    goal.by(*means, same, sums, is_policy(n, pi), policy, agent, renamed, u_bar)


def additive(goal: Goal) -> Theorem:
    """If F = G + H in each profile, the sums over all profiles add up too."""
    e, f, h = variables("e f h", function_of(INTS, REAL))
    rows, row = variable("rows", ROWS), variable("row", INTS)
    pointwise = forall(ranking, e(ranking) == f(ranking) + h(ranking))
    summed = list_sum(e, rows) == list_sum(f, rows) + list_sum(h, rows)
    lists = goal.lemma(forall([e, f, h, rows], implies(pointwise, summed)))
    base, step = lists.induction(rows, element=row)
    base.by(list_sum.of[INTS])
    step.by(step.ih, at(step.given[0], ranking=row), list_sum.of[INTS])

    parts = F, *variables("G H", F.sort)

    def adds(whole: Term, one: Term, other: Term) -> Term:
        return whole == one + other

    pointwise = forall(profile, adds(*(part(profile) for part in parts)))
    summed = adds(*(sum_over_profiles(part, n, p) for part in parts))
    lemma = goal.lemma(forall([*parts, n, p], implies((n >= 0) & pointwise, summed)))
    base, step = lemma.induction(n)
    base.by(at(base.given[-1], R=nil(profile.sort)), sum_over_profiles)
    rests = [lam(profile, part(cons(ranking, profile))) for part in parts]
    inner = [sum_over_profiles(rest, n, p) for rest in rests]
    each = step.show(forall(ranking, adds(*inner)))
    others = each.show(forall(profile, adds(*(rest(profile) for rest in rests))))
    others.by(at(step.given[-1], R=cons(ranking, profile)))
    each.by(at(step.ih, **dict(zip("FGH", rests, strict=True))), others)
    summands = {name: lam(ranking, value) for name, value in zip("efh", inner, strict=True)}
    step.by(at(lists, rows=rankings(p), **summands), each, sum_over_profiles)
    return lemma.theorem()


@proves(claims.linearity)
def linearity(goal: Goal) -> None:
    size, adding = length(pi), additive(goal)
    count = sum_over_profiles(lam(profile, 1), n, size)
    positive = goal.have(
        count > 0,
        at(number_of_profiles, p=size),
        at(number_of_rankings, p=size),
        at(power_positive, x=factorial(size), k=n),
        at(length_nonnegative, xs=pi),
    )
    goal.know(positive)

    def up_to(last: Term) -> Term:
        return lam(profile, sum_of(i, 1, last, utility(g, profile, pi, i)))

    def split(context: Goal, whole: Term, one: Term, other: Term) -> Theorem:
        pointwise = context.show(forall(profile, whole(profile) == one(profile) + other(profile)))
        pointwise.by(total)
        sums = context.use(at(adding, F=whole, G=one, H=other, p=size), pointwise)
        parts = [sum_over_profiles(part, n, size) for part in (whole, one, other)]
        quotients = (parts[1] + parts[2]) / count == parts[1] / count + parts[2] / count
        means = parts[0] / count == parts[1] / count + parts[2] / count
        return context.have(means, sums, context.algebra(quotients))

    means = sum_of(i, 1, m, expected_utility(n, g, pi, i))
    agents = goal.show(forall(m, implies(m >= 0, mean_over_profiles(up_to(m), n, size) == means)))
    base, step = agents.induction(m)
    base.by(split(base, *[up_to(term(0))] * 3), mean_over_profiles, total)
    one_more = split(step, up_to(m + 1), up_to(m), lam(profile, utility(g, profile, pi, m + 1)))
    step.by(step.ih, one_more, mean_over_profiles, expected_utility, total)
    goal.by(at(agents, m=n), expected_welfare)
