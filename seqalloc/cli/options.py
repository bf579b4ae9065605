"""Arguments that several of the engine's commands share."""

import argparse
import re

from engine.errors import quoted
from engine.search import MAX_POLICIES, MAX_SEARCH_ITEMS

SEARCH_LIMITS = f"""limits:
  {MAX_SEARCH_ITEMS} items and {MAX_POLICIES:,} policies: 2 agents to 22 items, 3 to 15, 4 to 12,
  and any number to 11"""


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


def add_scoring_and_play(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "--scoring",
        default="borda",
        metavar="S",
        help="borda (the default), lexicographic, quasi-indifferent[:N], approval:K, or a list of "
        "scores, best first, such as 5,2.5,1/3",
    )
    parser.add_argument(
        "--strategic",
        action="store_true",
        help="two agents play the subgame-perfect equilibrium instead of picking sincerely",
    )


def add_json(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("--json", action="store_true", help="print JSON, exact numbers as strings")
