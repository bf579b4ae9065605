"""The grammar of picking orders, and the notes on their second readings."""

import warnings

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import seqalloc
from engine.policies import read_order, write_policy
from seqalloc import InputError, ReadingWarning

PLAIN = {
    "1221": [
        *["1→2→2→1", "A -> B -> B -> A", "1 > 2 > 2 > 1", "1;2;2;1", "1221.", "1-2, 2-1"],
        *["<1,2,2,1>", "⟨1, 2, 2, 1⟩", r"$\pi = \langle 1,\,2,\,2,\,1\rangle$", r"1\,2\;2~1"],
        *["[[1,2],[2,1]]", "['A', 'B', 'B', 'A']", "(12)(21)", "1 2^2 1", "A–B–B–A", "AB|BA"],
        *["Ada,Bea,Bea,Ada", "Ann Bob bob Ann", "Ann Bob, Bob Ann", "H-A-A-H", "Zoë;Jo-Ann^2;Zoë"],
        *["Team B, Team A, Team A, Team B", "a_{1}a_{2}a_{2}a_{1}", "blocks:1-2-1"],
        *["Mary Ann\nBob\nBob\nMary Ann", "Team A\tTeam B\r\n\r\nTeam B\tTeam A\r\n", "1\n2\n2\n1"],
        *["Ann,Bob\nBob,Ann", "Ann Bob\nBob Ann", "Ann,\nBob,\nBob,\nAnn", "AB\nBA"],
        *[["A", "B", "B", "A"], ["1", "2", "2", "1"], ["Bo, Jr.", "Al", "Al", "Bo, Jr."]],
    ],
    "1234567887654321": [
        *["1-8, 8-1", "1–8 8–1", "1−8,8−1", "1--8, 8--1", "1..8,8..1", "A-H, H-A"],
        *["1,2,...,8,8,...,1", r"1,\dots,8,8,7,\ldots,1", "1…8; 8…1"],
    ],
    "121212": ["(12)^3", "(12)^{3}", "(12)³", "(1,2)x3", "[1,2]*3", "(AB)^3", "(12)^{2}12"],
    "2,3,4,5,6,7,8,9,10,11": ["2..11"],
    "123123": ["(1-3)^2", "(A..C)^2", "1-2-3-1-2-3", "ABC ABC"],
    "123231": ["ABC_BCA", "ABC.BCA", "123_231", "A_B_C_B_C_A", "ABC _ BCA"],
    "123231312123": ["ABC-BCA_CAB-ABC", "ABC_BCA, CAB_ABC", "abc_bca cab_abc"],
    "1212": [
        "a_b,a_c,a_b,a_c",
        "Team_A Team_B Team_A Team_B",
        "01 02 01 02",
    ],
    "122112": ["blocks:1-2-2-1", "Blocks: 1, (2)^2, 1", "A BB AA B"],
    "1221122112": ["blocks:1-2-2-2-2-1"],
}


@pytest.mark.parametrize(
    ("written", "expected"), [(form, policy) for policy, forms in PLAIN.items() for form in forms]
)
def test_read_without_a_note(written, expected):
    order = read_order(written)
    assert (write_policy(order.policy), order.notes) == (expected, ())


@pytest.mark.parametrize(
    ("written", "expected", "advice"),
    [
        ("121,", "121,", "120 of 121 agents have no turn; for one turn for each digit, write 121"),
        ("1234 4321", "1234,4321", "write 12344321"),
        ("12 21", "12,21", "write 1221"),
        ("01 10", "1221", "agents from 0; for one turn for each number, write 1,10"),
        ("01_10", "1221", "agents from 0"),
        ("0110", "1221", "agents from 0"),
        ("012 120 201", "123231312", "write 12,120,201"),
        ("210-012-21", "32112332", "agents from 0"),
        ("120 201", "120,201", "from 0, write 231312"),
        ("01 02 03 12", "1,2,3,12", "8 of 12 agents have no turn"),
        ("1-2-2-2-2-1", "122221", "blocks:1-2-2-2-2-1"),
        ("1,2,2,2,2,1", "122221", "blocks:1-2-2-2-2-1"),
        ("1-2-1", "121", "blocks:1-2-1"),
        ("1–2–2–1", "1221", "blocks:1-2-2-1"),
        ("[3, 3, 4]", "334", "blocks:3-3-4 and give the number of agents"),
        ([3, 3, 4], "334", "blocks:3-3-4"),
        ("1-8", "18", "write 1..8"),
        ("1-2, 3-1", "1231", "write 3..1"),
        ("1,2,10", "1,2,10", "7 of 10 agents have no turn"),
        ("ADDA", "1441", "initials"),
        ("ada,bea,bea,ada", "1221", "one turn for each letter"),
        ("abe,cad", "125314", "if they are names"),
        ("P2,P1,P1,P2", "1221", "keep the numbers"),
        ("Ann 2, Bob 3", "12", "Ann^2"),
        ("Ann, Bob Bob, Ann", "121", "put a comma"),
        ("Red Team Blue Team", "1232", "put a comma"),
        ("blocks:3-3-4", "1112221111", "for more agents"),
        ("blocks:12", "1" * 12, "separate their sizes"),
    ],
)
def test_read_with_a_note(written, expected, advice):
    order = read_order(written)
    (note,) = order.notes
    assert write_policy(order.policy) == expected
    assert advice in note


@pytest.mark.parametrize(
    ("written", "sizes", "expected"),
    [
        ("blocks:3-3-4", {"agents": 3}, "1112223333"),
        ("[3, 3, 4]", {"agents": 4}, "334"),
        ("1-2-2-1", {"items": 4}, "1221"),
        ("1,2,10", {"agents": 10}, "1,2,10"),
        ("ABBA", {"items": 6, "repeat": True}, "122112"),
        ("ABBA", {"items": 6, "repeat": True, "unpicked": 3}, "122"),
        ("serpentine", {"items": 8, "agents": 3}, "12332112"),
        ("Balanced alternation", {"items": 8, "agents": 3}, "12332112"),
        ("Thue–Morse", {"items": 8}, "12212112"),
        ("third-round-reversal", {"items": 14, "agents": 3}, "12332132112332"),
    ],
)
def test_read_with_sizes(written, sizes, expected):
    order = read_order(written, **sizes)
    assert (write_policy(order.policy), order.notes) == (expected, ())


def test_third_round_reversal():
    policy = read_order("third-round-reversal", 60, 12).policy
    assert [pick for pick, team in enumerate(policy, start=1) if team == 1] == [1, 24, 36, 37, 60]


def test_balanced_alternation_has_a_second_meaning():
    assert "thue-morse" in read_order("balanced-alternation", 8).notes[0]


@pytest.mark.parametrize(
    ("written", "cause"),
    [
        ("round robbin", "did you mean round-robin"),
        ("Ann Bob", "with commas"),
        ("XYYX", "letters from A on"),
        ("snake, 3 rounds", "'snake' is no agent"),
        ("Ann, Bob and Cy", "'and' is no agent"),
        ("A,B,x2", "'x2' is no agent"),
        ("Team A Team B", "put a comma"),
        ("Ann, 2", "all as names"),
        ("1,−2", "minus sign"),
        ("12^3", "brackets around"),
        ("1..3^2", "brackets around"),
        ("AB*3", r"\(12\)\^3"),
        ("(12", "brackets do not match"),
        ("(12]", "brackets do not match"),
        ("1212...", "use repeat"),
        ("1,3,...,9", "unclear"),
        ("1,2,3,1,2,3,...,1,2,3", "unclear"),
        ("Ann..Cy, Bo", "a range needs"),
        ("12345 54321", "write 1234554321"),
        ("1..99999999999", "10,000"),
        ("((12)^9999)^9999", "100,000"),
        ("(1)^" + "9" * 5000, "100,000"),
        ("blocks:1-0-1", "from 1 on"),
        ("blocks:999999999", "100,000"),
    ],
    ids=lambda text: text[:30],
)
def test_refusals_name_their_cause(written, cause):
    with pytest.raises(InputError, match=cause):
        read_order(written)


def test_an_error_names_the_reading_that_would_fit():
    with pytest.raises(InputError, match=r"2 items, not 8.*write 1\.\.8"):
        read_order("1-8", items=8)


def test_python_warns_at_the_callers_line():
    for call in (seqalloc.expected_welfare, seqalloc.expected_utilities):
        with pytest.warns(ReadingWarning, match="write 121") as caught:
            call("121,")
        assert [warning.filename for warning in caught] == [__file__]
    with warnings.catch_warnings():
        warnings.simplefilter("error")
        assert seqalloc.expected_welfare([2, 2, 2]) == seqalloc.expected_welfare("111")


PIECES = [*"0129ABDa ,-.;>|^()[]{}<x*_²→", "..", "...", "Ann", "Bob", "blocks:", " - ", r"\,"]


@settings(derandomize=True, deadline=None, max_examples=500, database=None)
@given(st.lists(st.sampled_from(PIECES), max_size=9).map("".join))
def test_any_text_is_read_or_refused_in_one_line(text):
    try:
        assert min(read_order(text).policy) >= 1
    except InputError as error:
        assert len(str(error).splitlines()) == 1
