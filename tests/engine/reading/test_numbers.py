"""Lists of numbers as spreadsheets save them, in any country."""

from fractions import Fraction as F

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import seqalloc
from engine.scoring import read_scores, read_weights
from seqalloc import InputError

READ = {
    (10, 8, F(15, 2)): [
        *["10 8 7,5", "10;8;7,5", "10; 8; 7,5;;", "10\n8\n7,5\n", "\ufeff10\r\n8\r\n\r\n7,5\r\n"],
        *["10\t8\t7,50", '10,8,"7,5"', '"10"\n"8"\n"7,5"', "10 > 8 > 7,5", "10-8-7,5"],
        *["10,0 8,0 7,5", "1,0E+01 8 7,5", "20/2 8 7,5", "[10 8 7,5]", ["10", "8", "7,5"]],
        *["10,8,7.5", "10,8, 7.5", "10,8,\n7.5", "10\u00a08\u00a07,5"],
    ],
    (10, 8, 7, 5): [
        "10,8,7,5",
        "10,8,7 5",
        "10,8,7,\n5",
        "10 08 07 05",
        "10 8\n7 5",
        "10 ,8 ,7 ,5",
    ],
    (F(2401, 2), 900): [
        *["1.200,5 900", "1,200.5 900", "1'200.5 900", "1 200,5; 900", "1 200.5\n900"],
        *["1\u202f200,5 900", '"1,200.50",900', ["1.200,5", "900"]],
    ],
    (3000, 2600, 950): ["3,000 2,600 950", "3,000, 2,600, 950", "3 000\n2 600\n950"],
    (F(1, 2), F(1, 4)): ["0,500 0,250", "0,5;0,25"],
    (1_000_000, 500_000): ["1,000,000 500,000"],
}


@pytest.mark.parametrize(
    ("written", "expected"), [(form, scores) for scores, forms in READ.items() for form in forms]
)
def test_read(written, expected):
    assert read_scores(written, None) == expected


def test_a_decimal_comma_gives_the_clean_result():
    assert seqalloc.expected_utilities("ABAB", weights="1 0,5") == (F(16, 3), F(75, 16))
    assert seqalloc.assess_scoring("10 8 7,5").verdict == "optimal"
    assert read_scores("7,5 0 ...", 3) == (F(15, 2), 0, 0)


@pytest.mark.parametrize(
    ("written", "cause"),
    [
        ("3,000 2,600", "'3000; 2600' or '3.000; 2.600'"),
        ("1, 0,5", r"'\.\.\.; 0\.5' or '\.\.\.; 0; 5'"),
        ("5,2, 1", "'5.2; 1' or '5; 2; 1'"),
        ("950 900\n875", "'950; 900; 875' or '950900; 875'"),
        (["1,234"], "'1234' or '1.234'"),
        *[(text, "with a point") for text in ("1 0,5 0.25", "1,05", "1,0,05", "5,4,3;2")],
        *[(text, "inside a number") for text in ("1,000", "3 000 2 600", "100,000")],
        ("1\t1\n2\t0,5", "numbers its rows"),
        ("1. 25\n2. 18", "numbers its rows"),
        ("1 50%", "'50%' is not"),
        ("1;;2", "'' is not"),
    ],
)
def test_refused(written, cause):
    with pytest.raises(InputError, match=cause):
        read_weights(written)


@settings(derandomize=True, deadline=None, max_examples=300, database=None)
@given(
    st.lists(st.integers(0, 10**7), min_size=2, max_size=4),
    st.integers(0, 3),
    st.sampled_from([".", ",", ".,", ",.", ", ", ".'", ",\u00a0"]),
    st.sampled_from(["\n", "\r\n", "\t", ";", "; "]),
)
def test_a_saved_list_is_never_misread(numbers, places, marks, separator):
    numbers = sorted(numbers, reverse=True)
    if marks == ",." and not places:  # 1.234 is a decimal
        return
    table = str.maketrans({".": marks[0], ",": marks[1:]})
    cells = [f"{number / 10**places:,.{places}f}".translate(table) for number in numbers]
    try:
        scores = read_scores(separator.join(cells), None)
    except InputError as error:
        assert "may mean" in str(error)
    else:
        assert scores == tuple(F(number, 10**places) for number in numbers)
