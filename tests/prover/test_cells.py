"""Cells that are run again, goals that are opened, and how things print."""

import subprocess
import sys

import pytest
from latex2mathml.converter import convert

import seqalloc
from lemmas.kernel.terms import MAX_DEPTH, KernelError
from lemmas.language.printing import latex
from proofs.tactics import ProofError
from seqalloc.cli import main

WHOLE = """
twice = define("twice", [k], {factor} * k)
c = claim("twice-even", then=even(twice(k)))
@proves(c)
def proof(goal):
    goal.by(twice)
"""


def test_a_cell_runs_again_changed_or_not(run):
    statuses = [run(WHOLE.format(factor=f), "verify('twice-even').status") for f in (2, 2, 3, 4)]
    assert statuses == ["proved", "proved", "failed", "proved"]


def test_no_old_theorem_comes_to_speak_of_a_new_definition(run):
    run("f = define('once', [k], 0); old = claim('zero', then=f(k) == 0); open_goal(old).by(f)")
    run("f = define('once', [k], 1); new = claim('one', then=f(k) == 0)")
    assert run("proves(new)(lambda goal: goal.by(old))", "verify(new).status") == "failed"
    assert run("", "repr((old.then, new.then))") == "(once⟨1⟩(k) = 0, once(k) = 0)"
    assert latex(run("", "old.then")) != latex(run("", "new.then"))


def test_a_name_may_repeat_the_librarys(run):
    run("from lemmas.section_2.policies import rotation as theirs")
    run("mine = define('rotation', [n, i, p], NIL); greek = define('mine', [m], 1, text='γ(#m)')")
    shown = run("", "repr([theirs(n, i, p), mine(n, i, p), gamma(k), greek(k)])")
    assert shown == "[rotation(n, i, p), rotation⟨1⟩(n, i, p), γ(k), γ(k)⟨1⟩]"
    assert run("s = define('sum', [g], g(1))", "repr(s(borda))") == "sum⟨1⟩((q ↦ q))"
    assert run("c = claim('sum-shift', then=FALSE)", "verify('sum-shift').claim is c")


def test_a_new_proof_replaces_the_old_for_all_that_cite_it(run):
    run("low = claim('low', then=k <= k); top = claim('top', then=k <= k + 1)")
    run("proves(top)(lambda goal: goal.by(low))")
    for proof, status in (("goal.by()", "proved"), ("None", "failed"), ("goal.by()", "proved")):
        assert run(f"proves(low)(lambda goal: {proof})", "verify(top).status") == status


def test_a_restated_claim_is_tried_with_its_old_proof(run):
    run("c = claim('again', then=k <= k + 1)")
    run("proves(c)(lambda goal: goal.by())")
    assert run("c = claim('again', then=k <= k + 2)", "verify(c).status") == "proved"
    assert run("c = claim('again', then=k <= k - 2)", "verify(c).status") == "failed"


def test_a_proof_of_the_librarys_cannot_be_replaced(run):
    with pytest.raises(ProofError, match="two proofs"):
        run("proves(length_nonnegative)(lambda goal: None)")
    assert run("open_goal('length-nonnegative')", "verify(length_nonnegative).status") == "proved"


@pytest.mark.parametrize(
    ("twice", "message"),
    [("proves(c)(lambda goal: goal.by())", "two proofs"), ("claim('d', then=TRUE)", "the id d")],
)
def test_a_file_may_not_repeat_itself(twice, message, tmp_path, capsys):
    path = tmp_path / "twice.py"
    path.write_text(f"from seqalloc.prover import *\nc = claim('c', then=TRUE)\n{twice}\n{twice}")
    assert main(["verify", "--file", str(path)]) == 2
    assert message in capsys.readouterr().err


def test_an_opened_goal_counts_only_when_it_is_finished(run):
    run("c = claim('sign', then=length(pi) > -1); goal = open_goal(c)")
    run("one, other = goal.cases(pi == NIL); one.by(length_nonnegative)")
    assert run("", "repr(goal)") == "1 goal left\n1. π ≠ [] ⊢ |π| > −1"
    assert "left unproved" in run("", "verify(c).error")
    run("other.by(length_nonnegative)")
    assert run("", "repr(goal)").startswith("proved: ⊢ ")
    assert [run("", "verify(c).uses") for _ in range(2)] == [("length-nonnegative",)] * 2
    assert "open it again" in run("c = claim('sign', then=length(pi) > 0)", "verify(c).error")


def test_cases_that_leave_a_gap_are_not_shown_as_proved(run):
    run("goal = open_goal(claim('gap', then=k != 0))\nfor c in goal.cases(k > 0, k < 0): c.by()")
    assert run("", "repr(goal)").startswith("its parts are proved, but not the goal")
    assert run("", "verify('gap').status") == "failed"


def test_an_opened_goal_cannot_cite_what_is_not_proved_and_reports_assumptions(run):
    run("wrong = claim('wrong', then=k < k); goal = open_goal(claim('hope', then=k + 1 < k))")
    with pytest.raises(ProofError, match="wrong cannot be cited"):
        run("goal.by(wrong)")
    run("trusted = assumed('trusted', then=gamma(k) >= 1, reason='a test')")
    run("c = claim('above', then=gamma(m) > 0); open_goal(c).by(trusted)")
    assert run("", "verify(c).assumes") == ("trusted",)


def test_a_goal_opened_in_a_file(tmp_path, capsys):
    path = tmp_path / "opened.py"
    lines = "c = claim('c', then=length(pi) > -1)\nopen_goal('c').by(length_nonnegative)"
    path.write_text(f"from seqalloc.prover import *\n{lines}")
    assert main(["verify", "--file", str(path)]) == 0
    assert capsys.readouterr().out.startswith("proved   c\n  claim: |π| > −1\n")


@pytest.mark.parametrize(
    ("source", "shown"),
    [
        ("gamma(k) * gamma(k) <= k", "γ(k)² ≤ k"),
        ("gamma_bar", "γ̄(k) := γ(k)/k"),
        ("scoring(5, rational(1, 2), x)", "scoring(5, 1/2, x)"),
        ("scoring(2, 1)(q + 1)", "scoring(2, 1)(q + 1)"),
        ("claim('a_b', given=k > 1, then=k > 0)", "a_b: k > 1 → k > 0"),
        ("open_goal(claim('c', given=[k > 1], then=k > 0))", "k > 1 ⊢ k > 0"),
        ("open_goal(claim('c', given=[k > 1], then=k > 0)).have(k > -1)", "k > 1 ⊢ k > −1"),
    ],
)
def test_things_print_as_mathematics(run, source, shown):
    thing = run("", source)
    assert repr(thing) == shown
    assert "\\" not in convert(thing._repr_latex_().strip("$"))


def test_a_scoring_is_best_first(run):
    ours = run("", "evaluate(expected_welfare(2, scoring([5, 2, 1]), listed(1, 2, 2)))")
    assert ours == seqalloc.expected_welfare("122", scoring=[5, 2, 1])
    assert run("", "evaluate(scoring(q, 7)(2), {q: 9})") == 9


def test_a_long_list_works_or_is_refused(run):
    assert run("", f"repr(listed(*[1] * {MAX_DEPTH - 1}))").count("1") == MAX_DEPTH - 1
    assert run("", f"repr(sum([k] * {MAX_DEPTH - 2}, k))").count("k") == MAX_DEPTH - 1
    with pytest.raises(KernelError, match="levels deep"):
        run("listed(*[1] * 100_000)")


@pytest.mark.parametrize(
    ("source", "message"),
    [
        ("goal.by(sum_of)", r"sum_of is a Python function.*sum_of\(j, low"),
        ("goal.by('lemma-1')", r'named\("lemma-1"\)'),
        ("goal.by([length_nonnegative])", "one by one"),
        ("goal.by(borda)", "not a fact"),
        ("goal.by(at(sum_of, k=1))", "Python function"),
        ("goal.by(verify('length-nonnegative'))", "cite its claim"),
        ("goal.have(k + 1)", "a formula is needed"),
        ("goal.by_combining([length_nonnegative])", "list of pairs"),
        ("goal.unfold(sum_of)", "defined functions"),
        ("goal.induction('k')", "but over k"),
        ("goal.cases()", "needs a condition"),
        ("goal.obtain(m, k >= k)", "an existence"),
        ("goal.by_exhaustion(k)", "do not keep k within"),
        ("goal.apply(length_nonnegative)", "does not give the goal"),
        ("expected_welfare(2, table(1, 2, 5), pi)", r"scoring\(5, 2, 1\)"),
        ("table(1, 2)(q)", r"scoring\(2, 1\)"),
        ("expected_welfare(2, [5, 2, 1], pi)", r"scoring\(5, 3, 1\)"),
        ("expected_welfare(2, borda, '121')", r"listed\(1, 2, 1\)"),
        ("expected_welfare(2, lambda q: q, pi)", r"lam\(q"),
        ("expected_welfare(2, pi)", r"expected_welfare\(n: Int, g: "),
        ("k <= gamma", "gamma needs its arguments"),
        ("x + 0.5", r'rational\("0.5"\)'),
        ("scoring()", "list of numbers"),
        ("claim('c', then=1 < 2)", "Python's own answer"),
        ("claim('c', given=[ANY_POLICY], then=TRUE)", "spread it"),
        ("claim(k > 0, then=TRUE)", "starts with its id"),
        ("define('f', k, k)", "list of variables"),
        ("recursive('f', [k], INT, k)", "lambda f"),
        ("proves(lambda goal: None)", r"@proves\(c\)"),
        ("verify(k > 0)", "state it with claim"),
        ("verify('theorm-1')", "nearest: theorem-1"),
    ],
)
def test_a_wrong_kind_of_argument(run, source, message):
    run("goal = open_goal(claim('any', then=k > 0))")
    with pytest.raises((KernelError, ProofError, seqalloc.InputError), match=message) as caught:
        run(source)
    assert "Traceback" not in str(caught.value)


def test_the_solvers_load_only_when_verify_is_called():
    code = (
        "import sys; from seqalloc import *; assert not {'z3', 'sympy'} & set(sys.modules);"
        "assert verify('length-nonnegative').status == 'proved'"
    )
    assert subprocess.run([sys.executable, "-c", code]).returncode == 0
