"""Statement.v: its form, its agreement with the engine, and that Coq refuses a wrong one.

The claims are hypotheses here, so that only the bridge is compiled. `replay` proves them.
"""

import json
import re
import shutil
import subprocess
from fractions import Fraction
from math import factorial
from random import Random

import pytest

import seqalloc
from lemmas import contents
from seqalloc.audit.definitions import functions_under
from seqalloc.crosschecks.coq.definitions import definition_text
from seqalloc.crosschecks.coq.names import theorem_name
from seqalloc.crosschecks.coq.syntax import text
from seqalloc.crosschecks.coq.toolchain import compiling
from seqalloc.crosschecks.coq.translation import Translation
from seqalloc.crosschecks.coq.written import (
    Written,
    propositions,
    referees_files,
    statement_text,
    with_requirements,
)

STATEMENT = statement_text()
WRITTEN = Written()
TEXTS = WRITTEN.limited_to(propositions(STATEMENT))
THEOREMS = [
    "theorem_1",
    "convex_conjecture",
    "round_robin",
    "round_robin_unique",
    "round_robin_with_leftovers",
    "diminishing_returns",
]
CLAIMS = {name: c for c in contents.claims() if (name := c.id.replace("-", "_")) in THEOREMS}


def compile_in(folder, module):
    return subprocess.run(compiling(module), cwd=folder, capture_output=True, text=True)


def first_refusal(folder, modules):
    for module in modules:
        if (run := compile_in(folder, module)).returncode:
            return module, run.stderr
    return None


def computed(folder, *terms):
    """What Coq prints for some numbers, or lists of them."""
    imports = (
        "From Coq Require Import List ZArith.\nImport ListNotations.\n"
        "From Seqalloc Require Import Statement WorkedValue.\n"
    )
    (folder / "Query.v").write_text(imports + "".join(f"Compute {term}.\n" for term in terms))
    run = compile_in(folder, "Query")
    assert run.returncode == 0, run.stderr
    printed = re.findall(r"= ([^:]+):", run.stdout)
    return [json.loads(value.replace(";", ",").replace("%Z", "")) for value in printed]


def coq_list(values):
    return json.dumps(values).replace(",", ";")


@pytest.fixture(scope="module")
def built(coq, tmp_path_factory):
    """The unchanged files, which Coq must accept up to Main.v."""
    functions = functions_under(*[claim.statement for claim in CLAIMS.values()])
    translate = Translation(functions)
    generated = {
        "Definitions": "From Seqalloc Require Export Prelude.\n"
        + "\n".join(definition_text(function, translate) for function in functions),
        "Claims": "From Seqalloc Require Export Definitions.\n"
        + "".join(
            f"Axiom claim_{name} : {text(translate(c.statement))}.\n" for name, c in CLAIMS.items()
        ),
    }
    folder, modules = (
        tmp_path_factory.mktemp("bridge"),
        with_requirements(["Main"], TEXTS | generated),
    )
    for module, source in modules.items():
        (folder / f"{module}.v").write_text(source, encoding="utf-8")
    assert first_refusal(folder, modules) is None
    return folder


def test_the_statement_is_one_page():
    assert len(STATEMENT.splitlines()) < 130  # An export adds a line.
    assert propositions(STATEMENT) == ["rankings_once", "profiles_once", "worked_value", *THEOREMS]


@pytest.mark.parametrize("file", [file for file in referees_files() if file != "Check"])
def test_a_file_of_statements_only_defines_and_loads_no_proof(file):
    assert max(map(len, TEXTS[file].splitlines())) <= 100
    code = re.sub(r"\(\*.*?\*\)", "", TEXTS[file], flags=re.DOTALL)
    harmless = (
        r"(Definition|Fixpoint|Inductive|Compute|From Coq Require Import) .*"
        r"|Import ListNotations|From Seqalloc Require Import Statement"
    )
    sentences = [" ".join(part.split()) for part in re.split(r"\.\s", code) if part.strip()]
    assert [sentence for sentence in sentences if not re.fullmatch(harmless, sentence)] == []


def test_main_proves_and_the_check_checks_every_proposition():
    stated = [(n, file) for file, source in referees_files().items() for n in propositions(source)]
    proved = re.findall(r"^Theorem (\w+) : (\w+)\.\1\.$", WRITTEN.texts["Main"], re.MULTILINE)
    assert sorted(proved) == sorted(stated)
    assert sorted(WRITTEN.checked) == sorted({name for name, _ in stated})
    assert len(WRITTEN.checked) == len(stated)


def test_an_export_of_everything_owes_every_proposition():
    titles = {theorem_name(c, c.id.replace("-", "_")): c.recorded for c in contents.claims()}
    checks = {title for title in titles if titles[title] == "checked"}
    assert WRITTEN.theorems(set(titles) - checks, checks) == list(WRITTEN.stated_in)


@pytest.mark.parametrize("theorem", THEOREMS)
def test_a_theorem_needs_only_its_own_claim_and_the_definitions_under_it(theorem):
    sources = "".join(WRITTEN.modules_under(theorem).values())
    assert set(re.findall(r"\bclaim_(\w+)", sources)) == {theorem}
    available = {function.name for function in functions_under(CLAIMS[theorem].statement)}
    assert set(re.findall(r"\b(?:def|unfold)_(\w+)", sources)) <= available


def test_the_allocation_in_the_file_is_what_coq_and_the_engine_compute(built):
    example = r"^Compute (.* bundle i (\[\[.*\]\]) (\[.*?\])\).*)\.\n\(\* = (.*) \*\)$"
    term, *lists = re.search(example, STATEMENT, re.MULTILINE).groups()
    profile, policy, promised = (json.loads(part.replace(";", ",")) for part in lists)
    assert computed(built, term) == [promised]
    assert promised == list(map(list, seqalloc.allocate(policy, profile).bundles))


def test_coq_plays_as_the_engine_does(built):
    rng, terms, expected = Random(0), [], []
    for _ in range(40):
        n, p = rng.randint(1, 4), rng.randint(1, 8)
        profile = [rng.sample(range(1, p + 1), p) for _ in range(n)]
        policy = [rng.randint(1, n) for _ in range(p)]
        terms.append(f"map (fun i => bundle i {coq_list(profile)} {coq_list(policy)}) (seq 1 {n})")
        expected.append(list(map(list, seqalloc.allocate(policy, profile).bundles)))
    assert computed(built, *terms) == expected


def test_the_worked_value_is_the_engines():
    worked = r"welfare \(additive \(borda 4\)\) 2 4 \[(.*)\] = \((\d+) / (\d+)\)%R"
    policy, *value = re.search(worked, STATEMENT).groups()
    assert Fraction(*map(int, value)) == seqalloc.expected_welfare(policy.replace("; ", ""))


def test_coqs_welfare_is_the_engines(built):
    games = [(2, [1, 2, 2, 1]), (2, [1, 1, 2]), (3, [1, 2, 3]), (3, [3, 1, 3])]
    totals = computed(built, *[f"borda_total {n} {len(pi)} {coq_list(pi)}" for n, pi in games])
    assert totals == [
        seqalloc.expected_welfare(pi, agents=n) * factorial(len(pi)) ** n for n, pi in games
    ]


MISTAKES = {
    "a flipped inequality": ("n p pi <= welfare", "n p pi >= welfare", "theorem_1"),
    "she takes her worst item": (
        "hd 0 (ranking_of picker P)",
        "last (ranking_of picker P) 0",
        "theorem_1",
    ),
    "one ranking stands for all": ("orderings p (seq 1 p)", "[seq 1 p]", "rankings_once"),
}


@pytest.mark.parametrize(("right", "wrong", "theorem"), MISTAKES.values(), ids=MISTAKES)
def test_coq_refuses_a_changed_statement(built, tmp_path, right, wrong, theorem):
    assert STATEMENT.count(right) == 1
    folder = shutil.copytree(built, tmp_path / "changed")
    (folder / "Statement.v").write_text(STATEMENT.replace(right, wrong), encoding="utf-8")
    under = WRITTEN.modules_under(theorem)
    stale = [module for module in under if "Statement" in with_requirements([module], TEXTS)]
    module, error = first_refusal(folder, stale)
    # The changed file is well formed. It is a proof about it that fails, and not its loading.
    assert module != "Statement"
    line = int(re.search(r"line (\d+)", error)[1])
    assert "Require" not in TEXTS[module].splitlines()[line - 1]
