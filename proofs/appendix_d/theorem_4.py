from lemmas.appendix_d import theorem_4 as claims
from lemmas.appendix_d.base_case import base_case
from lemmas.appendix_d.case_1 import case_1_even, case_1_g, case_1_odd
from lemmas.appendix_d.case_2 import case_2_g
from lemmas.appendix_d.case_2_even import case_2_even
from lemmas.appendix_d.case_2_odd import case_2_odd
from lemmas.appendix_d.notation import primed, settled, tilde
from lemmas.language import POINT, forall, image, implies, lam, member, variable
from lemmas.section_5.definitions import A, F, G, coordinate_sum, f_map, g_map, z
from lemmas.section_5.proposition_6 import proposition_6_sets
from lemmas.symbols import k, m, n
from proofs.appendix_d.citing import at_point, naming
from proofs.tactics import Goal, at, preimage, proves

w = variable("w", POINT)


@proves(claims.theorem_4)
def induction(goal: Goal) -> None:
    base, step = goal.induction(k, 1)
    base.by(base_case)

    inherited = step.show(forall([n, w], implies(member(w, A(k)), settled(k, n, w))))
    meaning = inherited.fact(settled(k, n, w))
    every = inherited.show(meaning.conclusion.args[1])
    inherited.by(meaning, every.by(at(step.ih, z=w)))

    cases = {f_map: (case_1_g, case_1_odd, case_1_even), g_map: (case_2_g, case_2_odd, case_2_even)}
    branches = []
    for function, (after_g, *after_f) in cases.items():
        branch = image(lam(z, function(k, z)), A(k))
        branches.append(step.show(implies(member(z, branch), step.conclusion)))
        there = {"k": k + 1, **naming(tilde, w)}
        preimage(branches[-1], branch, z, w).by(
            at(inherited, n=m),
            at(inherited, n=m + 1),
            at_point(after_g, primed, G(k + 1, m, z), **there),
            *(at_point(case, primed, F(k + 1, m, z), **there) for case in after_f),
            coordinate_sum,
        )
    step.by(*branches, A(k + 1))


@proves(claims.sets)
def sets(goal: Goal) -> None:
    goal.by(at(proposition_6_sets, k=k + 1))


@proves(claims.by_branch)
def by_branch(goal: Goal) -> None:
    goal.by(claims.sets, A(k + 1))


@proves(claims.without_steps)
def without_steps(goal: Goal) -> None:
    goal.by(G, coordinate_sum)
