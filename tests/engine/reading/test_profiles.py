"""Rankings, valuations and arrays, in the shapes that people have them in."""

from fractions import Fraction as F

import pytest
import sympy

import seqalloc
from seqalloc import InputError, ReadingWarning, allocate

pytestmark = pytest.mark.filterwarnings("error::seqalloc.ReadingWarning")
VALUES = {"Ann": {"x": 9, "y": 5, "z": 1}, "Bob": {"z": 2, "x": 8, "y": "7/2"}}


@pytest.mark.parametrize("mark", ["", ">", " > ", " ≻ ", r" \succ ", ",", ", ", " ", "-", "→"])
def test_ways_to_write_a_ranking(mark):
    profile = [mark.join("abc"), mark.join("bca")]
    assert allocate("121", profile) == seqalloc.Allocation((("a", "c"), ("b",)), (4, 3))


@pytest.mark.parametrize(
    "ranking", ["a>b=c", "a ≻ b ~ c", "a>{b,c}", "a > b, c", ["a", ["b", "c"]], ["a", ("b", "c")]]
)
def test_a_tie_is_refused_as_a_tie(ranking):
    with pytest.raises(InputError, match="agent 2 ties some items"):
        allocate("121", ["abc", ranking])


def test_tuples_stay_items():
    with pytest.warns(ReadingWarning, match="if it is a tie") as caught:
        assert allocate("12", [["a", ("b", "c")], [("b", "c"), "a"]]).bundles[1] == (("b", "c"),)
    assert caught[0].filename == __file__
    cells = [(0, 0), (0, 1)]
    assert allocate("12", [cells, cells]).bundles == (((0, 0),), ((0, 1),))


def test_valuations():
    expected = seqalloc.Allocation((("y", "z"), ("x",)), (6, 8))
    for policy in ("Bob,Ann,Ann", "bob > ann > ann", ["Bob", "Ann", "Ann"], "211", "BAA"):
        assert allocate(policy, valuations=VALUES) == expected
    assert allocate("Bob,Ann", valuations=VALUES, repeat=True).utilities == (5, 10)
    assert allocate("round-robin", valuations=[[1, 5, 9], [2, 1, 3]]).bundles == ((2, 1), (0,))
    strategic = allocate("121", valuations=[[3, 2, 1], [1, 30, 20]], strategic=True)
    assert strategic == seqalloc.Allocation(((0, 1), (2,)), (5, 20))


def test_keys_come_before_places():
    assert allocate("AB", {"B": "xy", "A": "xy"}).bundles == (("y",), ("x",))
    assert allocate([0, 1], {0: "xy", 1: "xy"}).bundles == (("x",), ("y",))
    assert allocate("12", {0: "xy", 1: "xy"}).bundles == (("x",), ("y",))
    with pytest.warns(ReadingWarning, match="read as keys"):
        assert allocate("12", {2: "xy", 1: "xy"}).bundles == (("y",), ("x",))


def test_equal_values_go_by_the_order_of_the_list():
    with pytest.warns(ReadingWarning, match="lists first"):
        assert allocate("12", valuations=[[1, 1], [2, 1]]).bundles == ((0,), (1,))


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        ({"profile": [[10, 5], [8, 7]]}, "pass them as valuations="),
        ({"profile": VALUES}, "as valuations="),
        ({"profile": ["a<b", "b<a"]}, "best first"),
        ({"profile": ["a>>b", "ab"]}, "missing"),
        ({}, "needs a profile"),
        ({"profile": ["ab", "ab"], "valuations": [[1, 2]] * 2}, "takes the place"),
        ({"scoring": "lexicographic", "valuations": [[1, 2]] * 2}, "takes the place"),
        ({"valuations": [[1, 2], [1]]}, "different items"),
        ({"valuations": [[1, 2.5], [1, 2]]}, "the value 2.5 is a float"),
        ({"valuations": [1, 2]}, "a list or a dict"),
        ({"valuations": [[1, 1], [1, 2]], "strategic": True}, "with a tie"),
        ({"valuations": {"Ann": [1, 2], "Cy": [1, 2]}}, "names 'Bob'"),
    ],
)
def test_refusals_name_their_cause(arguments, cause):
    with pytest.raises(InputError, match=cause):
        allocate("Ann,Bob", **arguments)


def test_sympy_numbers_and_matrices():
    expected = seqalloc.expected_utilities("121", [5, F(1, 2), 0])
    scores = [sympy.Integer(5), sympy.Rational(1, 2), sympy.S.Zero]
    for shape in (list, sympy.Matrix, sympy.Array, lambda row: sympy.Tuple(*row)):
        assert seqalloc.expected_utilities(shape([1, 2, 1]), shape(scores)) == expected
    assert seqalloc.optimize(sympy.Integer(4), sympy.Integer(2)) == seqalloc.optimize(4)
    assert allocate("12", valuations=sympy.Matrix([[1, 2], [3, 4]])).utilities == (2, 3)
    with pytest.raises(InputError, match="score"):
        seqalloc.expected_welfare("12", [sympy.sqrt(2), sympy.Float(0.5)])


def test_numpy_numbers_and_arrays():
    np = pytest.importorskip("numpy")
    small = np.int8
    huge = [2**62, 2**61, 1]  # these would overflow as numpy's integers
    expected = seqalloc.expected_utilities("121", huge)
    assert seqalloc.expected_utilities(np.array([1, 2, 1]), np.array(huge)) == expected
    assert seqalloc.expected_utilities(list(small([1, 2, 1])), list(np.array(huge))) == expected
    for call in (seqalloc.optimize, seqalloc.best_pref_welfare):
        assert call(small(100), small(3), "lexicographic") == call(100, 3, "lexicographic")
    assert seqalloc.conjecture(small(8), small(2), np.tri(8, dtype=int)[:1]).holds
    assert type(seqalloc.confirm(small(100)).levels) is int
    assert type(seqalloc.assess_scoring("borda", small(9), small(3)).items) is int
    assert allocate("12", np.array([[0, 1], [0, 1]])).bundles == ((0,), (1,))
    assert allocate("1", valuations=np.array([[4], [2]])).utilities == (4, 0)
    for floats in (np.array([2.0, 1.0]), [np.float32(2), np.float32(1)]):
        with pytest.raises(InputError, match="float"):
            seqalloc.expected_welfare("12", floats)
