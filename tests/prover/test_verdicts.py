"""What is printed is what was checked."""

import json
from fractions import Fraction

import pytest

from lemmas import contents
from lemmas.language.definitions import NOTATIONS, domain_of
from lemmas.language.evaluate import EvaluationError
from seqalloc.cli import main

PROVE = "c = claim('c', given={given}, then={then})\nproves(c)(lambda goal: goal.by({facts}))"
IMPORTS = """
from lemmas.appendix_b.binomials import binomial as pascal
from lemmas.basics.lists import entry
from lemmas.rankings.permutations import factorial
"""


def verdict(run, then, facts="", given="[]"):
    return run(IMPORTS + PROVE.format(given=given, then=then, facts=facts), "verify(c)")


def test_a_negative_exponent_has_its_standard_value(run):
    assert run("", "evaluate(2 ** (k - 1), {k: -2})") == Fraction(1, 8)
    assert not verdict(run, "power(2, -1) == 1", "power, product")
    assert verdict(run, "2 * power(2, -1) == 1", "goal.compute(power(2, -1))")
    assert "no counterexample" in verdict(run, "power(2, -k) < 1", given="[k >= 1]").error
    welfare = "evaluate(expected_welfare(2, lam(q, power(2, q - 3)), listed(1, {}, 1)))"
    assert [run("", welfare.format(i)) for i in (1, 2)] == [Fraction(7, 4), Fraction(53, 24)]


@pytest.mark.parametrize(
    "term", ["factorial(-1)", "pascal(-1, 0)", "entry(listed(7), 0)", "power(0, -1)"]
)
def test_outside_its_domain_a_standard_notation_has_no_value(run, term):
    with pytest.raises(EvaluationError):
        run(IMPORTS, f"evaluate({term})")


def test_the_functions_with_a_convention_have_a_domain():
    contents.entries()
    names = {function.name for function in NOTATIONS if domain_of(function) is not None}
    assert names >= {"factorial", "pascal", "list_entry", "ranking_of", "agent_at_turn"}


@pytest.mark.parametrize(
    ("given", "then", "facts", "needs"),
    [
        ("[]", "factorial(-1) == 1", "factorial", "−1 ≥ 0"),
        ("[k <= 0]", "factorial(k) == 1", "factorial(k)", "k ≥ 0"),
        ("[]", "1 / k - 1 / k == 0", "", "k ≠ 0"),
        ("[]", "(f := define('f', [m], factorial(m - 1)))(0) == 1", "f, factorial", "0 − 1 ≥ 0"),
        ("[k >= 0]", "factorial(k) == factorial(k)", "", None),
        ("[]", "(k < 0) | (factorial(k) == factorial(k))", "", None),
        ("[]", "sum_of(j, 1, k, factorial(j) / j) == sum_of(j, 1, k, factorial(j) / j)", "", None),
    ],
)
def test_a_theorem_that_may_rest_on_a_convention_says_so(run, given, then, facts, needs):
    result = verdict(run, then, facts, given)
    assert result.status == "proved"
    assert ("convention" in repr(result)) == (needs is not None)
    assert needs is None or result.caveats[0].endswith(f"is standard only if {needs}")


def test_the_commands_show_the_caveat_too(tmp_path, capsys):
    file = tmp_path / "mine.py"
    proof = PROVE.format(given="[]", then="factorial(-1) == 1", facts="factorial")
    file.write_text(f"from seqalloc.prover import *\n{IMPORTS}{proof}", "utf-8")
    for command in (["verify"], ["explain", "c"], ["verify", "--json"], ["explain", "c", "--json"]):
        assert main([*command, "--file", str(file)]) == 0
        assert "may rest on a convention" in capsys.readouterr().out


@pytest.mark.parametrize(
    ("term", "shown"),
    [
        ("(k == 1) & (variable('k', REAL) == 2)", "k = 1 ∧ k⟨ℝ⟩ = 2"),
        ("define('head', [pi], 0)(pi) == head(pi)", r"head⟨\d+⟩\(π\) = head\(π\)"),
        ("define('g', [k], 0)(1) == g(1)", r"g⟨\d+⟩\(1\) = g\(1\)"),
        ("variable('2', INT) == 2", "2⟨ℤ⟩ = 2"),
    ],
)
def test_two_symbols_in_one_formula_never_look_alike(run, term, shown):
    assert run("import re", f"re.fullmatch({shown!r}, repr({term}))")


def test_they_keep_their_looks_through_a_whole_output(run, tmp_path, capsys):
    source = """
from seqalloc.prover import *
real = variable("k", REAL)
c = claim("c", given=[k == 1], then=real == 1)
r = refuted(
    "r", given=[k == 1], then=real == 1, witness={real: 2}, kind="false statement",
    corrected_by="length-nonnegative", about="",
)
"""
    assert run(source, "repr(open_goal(c))") == "k = 1 ⊢ k⟨ℝ⟩ = 1"
    assert "false at k = 1, k⟨ℝ⟩ = 0" in run("", "verify(c)").error
    assert "k⟨ℝ⟩ = 2" in repr(run("", "verify(r)"))
    (file := tmp_path / "mine.py").write_text(source, "utf-8")
    main(["explain", "r", "--file", str(file), "--json"])
    assert json.loads(capsys.readouterr().out)["witness"] == {"k⟨ℤ⟩": "1", "k⟨ℝ⟩": "2"}
    main(["explain", "c", "--file", str(file)])
    assert "then        k⟨ℝ⟩ = 1" in capsys.readouterr().out


ASSUMED = "lem = assumed('{id}', given=[k >= 1], then=gamma(k) >= 1, reason='cited')"
THEOREM = "thm = claim('thm', given=[k >= 1], then=gamma(k) > 0)\n"
RESTATED = """
lem = claim('{id}', given=[k >= 1], then=gamma(k) >= {bound})
proves(lem)(lambda goal: goal.by(named('gamma-at-least-one')))
"""
PROOFS = ["proves(thm)(lambda goal, old=lem: goal.by(old))", "open_goal(thm).by(lem)"]


@pytest.mark.parametrize("proof", PROOFS)
def test_an_assumption_that_is_proved_later_is_assumed_no_more(run, proof):
    id = f"later-{PROOFS.index(proof)}"
    before = run(f"{ASSUMED.format(id=id)}\n{THEOREM}{proof}", "verify(thm)")
    assert repr(before).endswith(f"assumes {id}")
    after = run(RESTATED.format(id=id, bound=1), "verify(thm)")
    assert (after.status, after.uses, after.assumes) == ("proved", (id,), ())
    assert f"assumes {id}⟨1⟩\n  {id}⟨1⟩ is {id} before it was restated" in repr(before)


@pytest.mark.parametrize("proof", PROOFS)
def test_an_assumption_that_is_replaced_by_another_statement_is_marked(run, proof):
    id = f"other-{PROOFS.index(proof)}"
    run(f"{ASSUMED.format(id=id)}\n{THEOREM}{proof}\n{RESTATED.format(id=id, bound=0)}")
    assert run("", "verify(thm)").assumes == (f"{id}⟨1⟩",)


def test_a_failed_result_is_false(run):
    assert not run("", "verify(claim('no', then=k < k))")
    assert run("", "verify('length-nonnegative') and verify('mean-of-z1-bound')")


def test_no_definition_is_shown_as_itself(capsys):
    assert main(["explain", "lemma-4"]) == 0
    assert "every_second(k, n) := Σ[j=1..n] γ̄(k + 2·j)" in capsys.readouterr().out
