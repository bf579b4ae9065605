"""Policies and scorings as people write them, and what the API refuses."""

from decimal import Decimal
from fractions import Fraction as F

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import seqalloc
from engine.policies import read_policy, write_policy
from engine.scoring import read_scores
from seqalloc import InputError

seeded = settings(derandomize=True, deadline=None, max_examples=200, database=None)


@pytest.mark.parametrize(
    "written",
    [
        *["1221", " 1 2  2 1\n", "1,2,2,1", "1, 2, 2, 1", "1-2-2-1", "1 - 2 - 2 - 1"],
        *["[1, 2, 2, 1]", "(1,2,2,1,)", "ABBA", "abba", "A B B A", "a-b-b-a", "AB BA"],
        *[[1, 2, 2, 1], (1, 2, 2, 1)],
    ],
)
def test_ways_to_write_a_policy(written):
    assert read_policy(written) == ((1, 2, 2, 1), 2)


@pytest.mark.parametrize(
    ("name", "agents", "expected"),
    [
        ("alternating", None, "121212121"),
        ("Round Robin", 4, "123412341"),
        ("snake", 3, "123321123"),
        ("thue-morse", 2, "122121122"),
        ("thue_morse", 3, "123231312"),
        ("thue-morse", 1, "111111111"),
        ("snake", 20, "123456789"),
    ],
)
def test_named_policies(name, agents, expected):
    policy, found = read_policy(name, 9, agents)
    assert (write_policy(policy), found) == (expected, agents or 2)


@seeded
@given(st.lists(st.integers(1, 14), min_size=1, max_size=6))
def test_a_written_policy_reads_back(policy):
    assert read_policy(write_policy(policy)) == (tuple(policy), max(policy))


@pytest.mark.parametrize(
    ("written", "expected"),
    [
        ("Borda", (3, 2, 1)),
        ("lexicographic", (4, 2, 1)),
        ("quasi-indifferent", (12, 11, 10)),
        ("quasi-indifferent:100", (103, 102, 101)),
        ("approval:2", (1, 1, 0)),
        ("2-approval", (1, 1, 0)),
        ("plurality", (1, 0, 0)),
        *[(text, (5, 2, 1)) for text in ("5;2;1", "5; 2; 1", "5-2-1", "5–2–1", "5/2/1", "5:2:1")],
        *[(text, (5, 2, 1)) for text in ("5 > 2 > 1", "⟨5, 2, 1⟩", r"$(5,\,2,\,1)$")],
        ("1 −1 −2", (1, -1, -2)),
        ("5-1/2-0", (5, F(1, 2), 0)),
        ("5,0,...", (5, 0, 0)),
        ("5,2,1,0,…", (5, 2, 1)),
        ("[1e2, .1, -1/3]", (100, F(1, 10), F(-1, 3))),
        ("0.3 0.3 1E-30", (F(3, 10), F(3, 10), F(1, 10**30))),
        ([F(7, 2), Decimal("0.1"), "0"], (F(7, 2), F(1, 10), 0)),
        (range(3, 0, -1), (3, 2, 1)),
    ],
)
def test_ways_to_write_a_scoring(written, expected):
    assert read_scores(written, 3) == expected


@seeded
@given(st.text("0129AaBe ,-./:()[]\n²٣", max_size=9))
def test_any_text_is_read_or_refused_in_one_line(text):
    for read in (read_policy, lambda text: read_scores(text, 2)):
        try:
            assert read(text)
        except InputError as error:
            assert len(str(error).splitlines()) == 1


REFUSALS = [
    (lambda: seqalloc.expected_welfare([]), "empty"),
    (lambda: seqalloc.expected_welfare(1212), "string or a sequence"),
    (lambda: seqalloc.expected_welfare({1, 2}), "string or a sequence"),
    (lambda: seqalloc.expected_welfare([0, 1]), "an agent must be"),
    (lambda: seqalloc.expected_welfare([1, 2.0]), "an agent must be"),
    (lambda: seqalloc.expected_welfare([True]), "an agent must be"),
    (lambda: seqalloc.expected_welfare([10**5000]), "thousands of digits"),
    (lambda: seqalloc.expected_welfare(range(1, 10**12)), "number of items"),
    (lambda: seqalloc.expected_welfare("12", [1, 0.5]), "float"),
    (lambda: seqalloc.expected_welfare("12", [1, None]), "not an integer"),
    (lambda: seqalloc.expected_welfare("12", [Decimal("NaN"), 0]), "not an integer"),
    (lambda: seqalloc.expected_welfare("12", [Decimal("1e999999999"), 0]), "exponent"),
    (lambda: seqalloc.expected_welfare("12", [10**100_000, 0]), "100,000 digits"),
    (lambda: seqalloc.expected_welfare("12", None), "a name or a sequence"),
    (lambda: seqalloc.expected_welfare("121", "5&2&1"), "'5&2&1' is not an integer"),
    (lambda: seqalloc.expected_welfare("1212", "4,3,...,1"), "write out every score"),
    (lambda: seqalloc.expected_welfare("1212", "5,2"), "to add zeros"),
    (lambda: seqalloc.expected_welfare("12", "k-approval"), "K in approval:K"),
    (lambda: seqalloc.assess_scoring("5,0,..."), "needs a number of items"),
    (lambda: seqalloc.assess_scoring([]), "empty"),
    (lambda: seqalloc.probabilities("12", 3), "from 1 to 2"),
    (lambda: seqalloc.probabilities("snake", 1, items=5000), "too large"),
    (lambda: seqalloc.allocate("12", []), "sequence of rankings"),
    (lambda: seqalloc.allocate("12", [1, 2]), "sequence of items"),
    (lambda: seqalloc.allocate("12", ["ab", "aa"]), "twice"),
    (lambda: seqalloc.allocate("12", ["ab", "ac"]), "different items"),
    (lambda: seqalloc.allocate("1", [[[]]]), "hashable"),
    (lambda: seqalloc.allocate("121", ["ab", "ba"]), "3 items, not 2"),
    (lambda: seqalloc.allocate("13", ["ab", "ba"]), "agent 3"),
    (lambda: seqalloc.allocate("12", ["ab"] * 3, strategic=True), "two agents"),
    (lambda: seqalloc.best_pref_welfare(0), "number of items"),
    (lambda: seqalloc.best_pref_welfare(10_000, 10_000), "too large"),
    (lambda: seqalloc.random_welfare(3, -1), "number of agents"),
    (lambda: seqalloc.optimize(3, objective="best"), "unknown objective"),
    (lambda: seqalloc.optimize("3"), "number of items"),
    (lambda: seqalloc.conjecture(3, 2, []), "one or more"),
    (lambda: seqalloc.conjecture(3, 2, "borda"), "one or more"),
    (lambda: seqalloc.conjecture(3, 2, [3, 2, 1]), "a name or a sequence"),
    (lambda: seqalloc.conjecture(3, 2, [[1, 0]]), "3, not 2"),
    (lambda: seqalloc.confirm(2.0), "number of levels"),
]


@pytest.mark.parametrize(("call", "cause"), REFUSALS)
def test_refusals_name_their_cause(call, cause):
    with pytest.raises(InputError, match=cause):
        call()
