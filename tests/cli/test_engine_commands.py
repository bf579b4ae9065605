"""confirm, welfare, optimize, scoring and conjecture, as a user types them."""

import json
import re
import shlex
from fractions import Fraction
from functools import partial

import pytest
from gmpy2 import mpq

import seqalloc
from engine.confirmation import confirm
from engine.deviations import delta
from engine.search import conjecture
from seqalloc.cli import main
from seqalloc.numerals import decimal


@pytest.fixture
def run(capsys):
    def run(line, code=0):
        assert main(shlex.split(line)) == code
        out, err = capsys.readouterr()
        if code == 2:
            assert out == ""
            return err
        assert err == ""
        return json.loads(out) if "--json" in line else out

    return run


def test_welfare(run):
    assert run("welfare 1 2 1 2 1 2").splitlines() == [
        "Policy 121212: 6 items, 2 agents, sincere play",
        "agent 1  14.000000  14",
        "agent 2  12.395833  595/48",
        "welfare  26.395833  1267/48",
        "Model: independent, uniformly random rankings.",
    ]
    assert run("welfare ABABAB --json") == {
        "policy": "121212",
        "utilities": ["14", "595/48"],
        "welfare": "1267/48",
        "names": None,
        "rankings": "independent",
    }
    assert run("welfare 121 --scoring 5,2,1 --strategic --json")["welfare"] == "61/6"
    assert len(run("welfare 1,2,10 --agents 10 --json")["utilities"]) == 10
    assert run("welfare 11 --agents 3 --scoring=-1,-2 --json")["utilities"] == ["-3", "0", "0"]


def test_welfare_in_other_models(run):
    assert run("welfare 12121 --weights 1,1/2,1/3 --json")["welfare"] == "139/10"
    assert run("welfare 12 --unpicked 1 --json")["utilities"] == ["3", "8/3"]
    line = "welfare Ada,Bea,Bea,Ada --repeat --items 8 --rankings identical --agents 4"
    assert run(f"{line} --json")["names"] == ["Ada", "Bea"]
    assert run(line).splitlines() == [
        "Policy 12211221: 8 items, 4 agents, sincere play",
        "agent 1 (Ada)            18.000000  18",
        "agent 2 (Bea)            18.000000  18",
        "2 agents without a turn   0.000000  0",
        "welfare                  36.000000  36",
        "Model: identical rankings.",
    ]


def test_a_second_reading_is_a_note_on_stderr(capsys):
    assert main(["welfare", "1234", "4321"]) == 0
    out, err = capsys.readouterr()
    assert len(out.splitlines()) == 6
    (note,) = err.splitlines()
    assert note.startswith("seqalloc: note: ") and note.endswith("write 12344321")


def test_scoring(run):
    found = run("scoring 25 18 15 12 10 8 6 4 2 1 --json")
    assert found.items() >= {"verdict": "optimal", "unique": True, "agents": None}.items()
    assert run("scoring 2-approval --json")["counterexample"] == {
        "items": 3,
        "agents": 2,
        "policy": "112",
        "welfare": "8/3",
        "round_robin_welfare": "5/2",
    }
    assert "not unique: 112 ties with it for 3 items and 2 agents" in run("scoring 3/2,1,0")
    assert run("scoring -1,-2 --weights 1 --json")["counterexample"]["policy"] == "11"
    assert "By exhaustive search" in run("scoring 10,9,7,6,5,4,3,2,1,1,0 --agents 3")
    line = f"scoring {','.join(map(str, range(25, 2, -1)))},0 --agents 3"
    assert re.match(r"(?s)undecided.*at rank 23.*24 items, 3 agents: local", run(line))
    assert run(f"{line} --json")["searched"][0]["method"] == "local"
    assert "Nothing was searched" in run("scoring 2-approval --items 50000")


def test_optimize_by_a_theorem(run):
    found = run("optimize --items 180 --agents 12 --json")
    assert (found["theorem"], found["complete"]) == ("round-robin-unique", True)
    assert "(other policies may too)" in run("optimize --items 30 --weights 1 --unpicked 2")


def test_the_fairest_order_past_the_exhaustive_search(run):
    found = run("optimize --items 30 --objective egalitarian --json")
    assert (found["theorem"], found["complete"]) == (None, True)
    assert str(min(seqalloc.expected_utilities(found["policies"][0]))) == found["value"]
    for options in ("--agents 3", "--weights 1,1", "--unpicked 1", "--rankings identical"):
        assert "too large" in run(f"optimize --items 30 --objective nash {options}", 2)


def test_numbers_past_the_limit_on_digits_print(run):
    line = "welfare alternating --items 20000"
    written = run(f"{line} --json")["welfare"]
    assert len(written.partition("/")[0]) > 4300
    assert mpq(written) == seqalloc.expected_welfare("alternating", items=20_000)
    assert written in run(line)


def test_confirm(run):
    assert run("confirm 50 --json") == {"holds": True, "levels": 50, "counterexample": None}
    assert "holds for every k <= 1." in run("confirm 1")


def test_confirm_reports_a_violation(run, monkeypatch):
    perturbed = partial(confirm, delta=lambda k: delta(k) - 2)
    monkeypatch.setattr("seqalloc.cli.confirm.confirm", perturbed)
    witness = {"policy": "11", "a": "-1", "b": "3/2"}
    assert run("confirm 9 --json", 1) == {"holds": False, "levels": 9, "counterexample": witness}
    assert "The policy 11 has a + b = 1/2" in run("confirm 9", 1)


def test_optimize(run):
    line = "optimize --items 6 --agents 2 --objective egalitarian"
    assert run(f"{line} --json") == {
        "value": "105/8",
        "policies": ["121221"],
        "theorem": None,
        "complete": True,
        "rankings": "independent",
    }
    assert run(line).splitlines() == [
        "Best egalitarian welfare: 105/8 (13.125000)",
        "Reached by 1 of 32 policies:",
        "  121221",
        "Model: independent, uniformly random rankings; sincere play.",
    ]
    assert run("optimize --items 3 --scoring 5,2,1 --strategic --json")["policies"] == ["122"]


def test_scoring_says_what_is_at_stake(run):
    found = run("scoring 2-approval --json")
    assert [found[key] for key in ("round_robin_welfare", "bound")] == ["5/2", "8/3"]
    assert (found["bound_items"], found["bound_agents"]) == (3, 2)
    assert "No order is more than 6.7% better" in run("scoring 2-approval")
    assert "No bound is known" in run("scoring borda --weights 1,2")
    assert "No bound is known: the limit is 1,000" in run("scoring 2-approval --items 50000")


def test_optimize_approximately(run):
    line = "optimize --items 30 --agents 4 --objective egalitarian --rankings identical"
    found = run(f"{line} --approximate --balanced --json")
    assert (found["value"], found["bound"], found["exact"]) == ("116", "116", True)
    assert "No order is better." in run(f"{line} --approximate")


def test_many_ties_are_cut_short_in_text_only(run):
    line = "optimize --items 10 --scoring approval:10"
    assert len(run(f"{line} --json")["policies"]) == 512
    assert "and 462 more" in run(line)


def test_conjecture(run):
    assert run("conjecture --items 7 --agents 3 --json") == {"holds": True, "counterexample": None}
    assert "365 policies on 6 hinge scorings" in run("conjecture --items 7 --agents 3")


def test_conjecture_reports_a_counterexample(run, monkeypatch):
    monkeypatch.setattr(conjecture, "hinges", lambda items: [(1, 1, 0)])
    assert run("conjecture --items 3 --json", 1)["counterexample"] == {
        "scores": ["1", "1", "0"],
        "policy": "112",
        "welfare": "8/3",
        "round_robin_welfare": "5/2",
    }
    assert "The policy 112 has 8/3" in run("conjecture --items 3", 1)


@pytest.mark.parametrize("command", ["confirm", "welfare", "optimize", "scoring", "conjecture"])
def test_the_examples_in_help_run(run, command):
    examples = re.findall(f"^  seqalloc ({command} .*)", run(f"{command} --help"), re.MULTILINE)
    assert examples
    assert all(run(example) for example in examples)


REFUSALS = [
    ("", "required"),
    ("wellfare 12", "invalid choice"),
    ("welfare", "required"),
    ("welfare ''", "empty"),
    ("welfare 1201", "no agent 0"),
    ("welfare 1,0", "from 1 to 10,000, not 0"),
    ("welfare 1,-2", "cannot read"),
    ("welfare 1 -2", "cannot read"),
    ("welfare 1,,2", "cannot read"),
    ("welfare 1A", "cannot read"),
    ("welfare ١٢", "cannot read"),
    ("welfare 12²", "brackets around"),
    ("welfare alternate", "cannot read"),
    ("welfare '1\n?'", "cannot read"),
    ("welfare 1,99999999999", "10,000"),
    ("welfare 1," + "9" * 5000, "10,000"),
    ("welfare snake", "number of items"),
    ("welfare snake --items -3", "not -3"),
    ("welfare snake --items 100001", "100,000"),
    ("welfare snake --items ٣", "in digits"),
    ("welfare snake --items " + "9" * 5000, "out of range"),
    ("welfare snake --items 4 --agents 0", "number of agents"),
    ("welfare 123 --agents 2", "agent 3"),
    ("welfare 123 --items 4", "3 items, not 4"),
    ("welfare 121 --scoring 2,1", "3, not 2"),
    ("welfare 12 --scoring ''", "2, not 0"),
    ("welfare 12 --scoring nan,1", "'nan' is not"),
    ("welfare 12 --scoring inf,1", "'inf' is not"),
    ("welfare 12 --scoring ٢,١", "is not an integer"),
    ("welfare 12 --scoring 1/0,1", "zero"),
    ("welfare 12 --scoring 1e999999999,1", "exponent"),
    ("welfare 12 --scoring 1,1e-999999999", "exponent"),
    ("welfare 12 --scoring 1," + "9" * 5000, "4,000 characters"),
    ("welfare 12 --scoring 1,2", "best first"),
    ("welfare 12 --scoring bored", "unknown scoring"),
    ("welfare 12 --scoring approval", "approval:K"),
    ("welfare 12 --scoring approval:3", "from 1 to 2"),
    ("welfare snake --items 4000 --scoring approval:2", "too large"),
    ("welfare snake --items 100000 --scoring lexicographic", "lexicographic"),
    ("welfare 123 --strategic", "two agents"),
    ("welfare 121 --scoring approval:1 --strategic", "with a tie"),
    ("welfare 12 --repeat", "give a number of items"),
    ("welfare 121, --scoring 3,2,1", "write 121"),
    ("scoring borda --agents 0", "number of agents"),
    ("scoring 3,2,1 --items 2", "2, not 3"),
    ("scoring 3,2,1 --unpicked 3", "leave no turn"),
    ("scoring 1,2,3", "best first"),
    ("confirm 0", "from 1 to"),
    ("confirm -5", "not -5"),
    ("confirm 1e3", "in digits"),
    ("confirm 20001", "20,000"),
    ("optimize --items 23 --scoring approval:2", "no theorem applies: at rank 2"),
    ("optimize --items 16 --agents 3 --objective nash", "for 3 agents is 15"),
    ("optimize --items 24 --agents 3 --objective egalitarian", "for 3 agents is 15"),
    ("conjecture --items 24 --agents 5", "for 5 agents is 12"),
    ("optimize --items 4 --agents 99999", "10,000"),
    ("optimize --items 2 --scoring 1e200,1 --objective nash --agents 3", "100 digits"),
    ("optimize --items 2 --scoring 1,-1 --objective nash", "negative"),
    ("optimize --items 4 --agents 3 --strategic", "two agents"),
    ("optimize --items 4 --objective fair", "invalid choice"),
    ("conjecture --items 100000", "too large"),
    ("conjecture --items -1", "not -1"),
    ("optimize --items 24 --agents 3 --objective egalitarian", "--approximate finds"),
    ("optimize --items 121 --objective nash", "is 120; --approximate finds"),
    ("optimize --items 24 --agents 6 --objective nash --balanced", "balanced policies is 18"),
    ("optimize --items 1001 --agents 3 --objective nash --approximate", "limit is 1,000 items"),
    ("optimize --items 900 --agents 99 --scoring approval:2 --approximate", "at most 2e+10"),
    ("optimize --items 30 --scoring lexicographic --strategic --approximate", "sincere play"),
    ("optimize --items 11 --rankings mallows:1 --approximate", "independent or identical"),
    ("optimize --items 11 --rankings mallows:1", "is 10; and no theorem applies"),
    ("optimize --items 13 --rankings plackett-luce:" + "1," * 13, "round-robin-plackett-luce"),
    ("optimize --items 13 --rankings plackett-luce:2,1", "one weight for each item: 13, not 2"),
    ("conjecture --items 99999 --agents 3 --rankings mallows:1", "three agents is 7"),
    ("conjecture --items 1 --rankings plackett-luce:2,1", "1, not 2"),
    ("conjecture --items 10 --rankings plackett-luce:" + "1," * 10, "spaced scores is 9"),
    ("welfare snake --items 13 --rankings mallows:1/2", "two agents is 12"),
    ("welfare snake --items 12 --rankings mallows:0.1234567890123", "pass 12 digits"),
    ("welfare 121 --unpicked 1 --rankings plackett-luce:4,2,1", "4, not 3"),
    ("welfare 121 --rankings plackett-luce:2,1,0", "above 0"),
    ("welfare 121 --rankings plackett-luce", "a weight for each item"),
    ("welfare 121 --rankings identical:1", "rankings are"),
    ("welfare 121 --rankings mallows:2", "from 0 to 1"),
    ("welfare 121 --rankings mallows:half", "'half' is not"),
    ("welfare 121 --rankings mallows:1/2 --strategic", "not Mallows"),
    ("scoring borda --rankings mallows:1/2", "--rankings"),
]


@pytest.mark.parametrize(("line", "cause"), REFUSALS, ids=[line[:50] for line, _ in REFUSALS])
def test_bad_input_gets_one_line_that_names_the_cause(run, line, cause):
    (message,) = run(line, 2).splitlines()
    assert message.startswith("seqalloc: error: ")
    assert cause in message
    assert len(message) < 300


@pytest.mark.parametrize(
    ("value", "expected"),
    [
        (0, "0.000000"),
        (Fraction(1, 1000), "0.001000"),
        (Fraction(1, 10**4), "1.000000e-4"),
        (Fraction(19_999_999, 10**7), "2.000000"),
        (10**20 - 1, "1.000000e+20"),
        (Fraction(10**30, 99), "1.010101e+28"),
        (Fraction(-99 * 10**30, 101), "-9.801980e+29"),
        (Fraction(1, 3 * 10**400), "3.333333e-401"),
    ],
)
def test_decimals(value, expected):
    assert decimal(value) == expected
