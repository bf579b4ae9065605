from lemmas.appendix_a import proposition_7 as claims
from lemmas.appendix_a.proposition_7 import first_agent_exactly, proposition_7
from lemmas.appendix_a.recursion import decoupled, decoupled_start, no_items, u, waiting
from lemmas.symbols import i, m, n, p
from proofs.tactics import Goal, at, proves


@proves(first_agent_exactly)
def first_agent(goal: Goal) -> None:
    base, step = goal.induction(m)
    base.know(base.have(p == 0))
    base.by_algebra(p == 0, at(no_items, i=1))
    step.know(step.algebra((m + 1) * n == m * n + n), step.nonlinear(m * n >= 0))
    one_round, more = step.cases(p == n)
    one_round.by(claims.base)
    more.know(more.have(p > n))
    more.by_algebra(decoupled, at(step.ih, p=p - n))


@proves(claims.base)
def base(goal: Goal) -> None:
    goal.by(decoupled_start, goal.algebra(n == p * (p + 1) / (n + 1), p == n))


@proves(claims.step_in_p)
def step_in_p(goal: Goal) -> None:
    goal.know(goal.algebra((m - 1) * n == m * n - n), goal.nonlinear((m - 1) * n >= 0))
    goal.by_algebra(at(first_agent_exactly, m=m - 1, p=p - n))


@proves(proposition_7)
def exact(goal: Goal) -> None:
    goal.know(goal.nonlinear(m * n >= 0))
    no_turn, some = goal.cases(p < i)
    no_turn.by_algebra(no_turn.have(u(n, i, p) == 0, waiting), i == p + 1)
    some.by_algebra(waiting, at(first_agent_exactly, p=p - i + 1))


@proves(claims.step_in_i)
def step_in_i(goal: Goal) -> None:
    goal.know(goal.nonlinear(m * n >= 0))
    goal.by_algebra(at(proposition_7, i=i - 1, p=p - 1))
