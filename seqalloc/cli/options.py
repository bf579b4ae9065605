"""Arguments that several of the engine's commands share."""

import argparse
import re
from collections.abc import Sequence
from fractions import Fraction

from engine.errors import quoted, shortened
from engine.exact import Rational
from engine.model import RANKINGS, Model, read_model
from engine.search.exhaustive import MAX_POLICIES, MAX_SEARCH_ITEMS
from engine.welfare.correlated import mallows, plackett_luce
from seqalloc.numerals import counted, exact, margin, rounded_up

SCORINGS = (
    "borda, lexicographic, quasi-indifferent[:N], approval:K, or a list of scores, best first, "
    "such as 5,2.5,1/3"
)
SEARCH_LIMITS = f"""limits:
  a search takes {MAX_SEARCH_ITEMS} turns and {MAX_POLICIES:,} policies: 2 agents to 22 items,
  3 to 15, 4 to 13, 5 to 12, and any number to 11"""


def law_limits(searching: bool) -> str:
    """The lines of a command's help that give its limits under correlated rankings."""
    laws = {"plackett-luce": plackett_luce.LIMITS.values(), "mallows": mallows.LIMITS.values()}
    return "\n".join(
        f"  {name} with {each.case}: {each.search if searching else each.policy} items"
        for name, limits in laws.items()
        for each in limits
    )


def size(text: str) -> int:
    """Read an integer in ASCII digits. The engine checks its range."""
    if not re.fullmatch("-?[0-9]+", text):
        raise argparse.ArgumentTypeError(f"expected a whole number in digits, not {quoted(text)}")
    if len(text) > 30:
        raise argparse.ArgumentTypeError(f"{quoted(text)} is far out of range")
    return int(text)


def add_search_size(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("--items", type=size, required=True, metavar="P", help="number of items")
    parser.add_argument(
        "--agents", type=size, default=2, metavar="N", help="number of agents (default: 2)"
    )


def add_scoring_and_model(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "--scoring", default="borda", metavar="S", help=f"{SCORINGS} (default: borda)"
    )
    add_weights_and_unpicked(parser)
    add_rankings(parser)
    parser.add_argument(
        "--strategic",
        action="store_true",
        help="two agents play the subgame-perfect equilibrium instead of picking sincerely",
    )


def add_rankings(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "--rankings",
        default="independent",
        metavar="R",
        help=f"{RANKINGS} (default: independent and uniformly random)",
    )


def add_weights_and_unpicked(parser: argparse.ArgumentParser) -> None:
    # Older versions of argparse take a list such as -1,-2 for an unknown option.
    parser._negative_number_matcher = re.compile(r"-\.?[0-9]")
    parser.add_argument(
        "--weights",
        metavar="W",
        help="how much an agent's best, second-best, ... item counts, such as 1,1/2,1/3; "
        "further items count 0 (default: all count 1)",
    )
    parser.add_argument(
        "--unpicked", type=size, default=0, metavar="U", help="that many more items than turns"
    )


def model(args: argparse.Namespace) -> Model:
    """The model that the options of `add_scoring_and_model` describe."""
    return read_model(args.weights, args.unpicked, args.rankings, args.strategic)


def describe(model: Model, with_play: bool = True) -> str:
    """The line that says what a result takes for granted."""
    parts = ["identical rankings" if model.identical else "independent, uniformly random rankings"]
    if law := model.law:
        parts = [f"{law.name} rankings with {law.made_of} {_listed(law.numbers)}"]
    if with_play:
        parts.append("strategic play" if model.strategic else "sincere play")
    if model.weights is not None:
        parts.append(f"weights {_listed(model.weights)}, then 0")
    if model.unpicked:
        parts.append(f"{counted(model.unpicked, 'item')} left unpicked")
    return f"Model: {'; '.join(parts)}."


def describe_bound(
    value: Fraction, bound: Fraction | None, theorem: str | None, reason: str | None
) -> str:
    """The lines that say how much better than the value any order can be."""
    if bound is None:
        return f"No bound is known: {reason}."
    gap = "better" if bound == value else f"more than {margin(value, bound)}"
    proof = f", by the theorem {theorem}" if theorem else ""
    return f"No order is {gap}.\nThe bound, {rounded_up(bound, 10)}, is {reason}{proof}."


def _listed(numbers: Sequence[Rational]) -> str:
    return shortened(",".join(map(exact, numbers)))


def add_json(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("--json", action="store_true", help="print JSON, exact numbers as strings")
