"""`seqalloc scoring`: whether round robin is best for one scoring."""

import argparse
from collections.abc import Iterator, Sequence
from dataclasses import asdict
from itertools import groupby

from engine.model import read_model
from engine.policies import write_policy
from seqalloc.assessment import Assessment, Rival, Search, assess
from seqalloc.cli import Subparsers, options
from seqalloc.cli.output import print_json, progress_bar
from seqalloc.numerals import counted, decimal, exact

_EPILOG = """examples:
  seqalloc scoring 25,18,15,12,10,8,6,4,2,1
  seqalloc scoring borda --weights 1,1/2,1/3
  seqalloc scoring plurality --items 6 --agents 3"""


def register(subparsers: Subparsers) -> None:
    parser = subparsers.add_parser(
        "scoring",
        help="is round robin best for this scoring?",
        description="Say whether round robin has the highest expected welfare, when rankings are\n"
        "independent and uniformly random and agents pick sincerely. The verdict is optimal,\n"
        "beaten or undecided. Each is an answer, so each exits with 0. The last two come with a\n"
        "proven bound on what any other order could gain.",
        epilog=_EPILOG,
    )
    parser.add_argument("scoring", nargs="+", metavar="S", help=options.SCORINGS)
    parser.add_argument(
        "--items",
        type=options.size,
        metavar="P",
        help="number of items (default: the length of the list, or every number for a name)",
    )
    parser.add_argument(
        "--agents", type=options.size, metavar="N", help="number of agents (default: every number)"
    )
    options.add_weights_and_unpicked(parser)
    options.add_json(parser)
    parser.set_defaults(run=run)


def run(args: argparse.Namespace) -> int:
    model = read_model(args.weights, args.unpicked)
    with progress_bar("scoring") as progress:
        found = assess(" ".join(args.scoring), args.items, args.agents, model, progress)
    if args.json:
        rivals = {"tie": found.tie, "counterexample": found.counterexample}
        written = {
            key: rival and {**asdict(rival), "policy": write_policy(rival.policy)}
            for key, rival in rivals.items()
        }
        print_json({**asdict(found), **written})
    else:
        print(*_lines(found), options.describe(model), sep="\n")
    return 0


def _lines(found: Assessment) -> Iterator[str]:
    if better := found.counterexample:
        yield f"beaten: round robin is not best for {_size(better.items, better.agents)}."
        yield from _comparison(better)
    elif found.verdict == "undecided":
        yield f"undecided: no better policy was found for {_size(found.items, found.agents)}."
    else:
        yield f"optimal: round robin is best for {_size(found.items, found.agents)}."
        if found.theorem:
            yield f"By the theorem {found.theorem}; see 'seqalloc explain {found.theorem}'."
        else:
            yield "By exhaustive search." if found.searched else "One agent has only one policy."
        yield _uniqueness(found)
    if found.reason:
        yield f"No theorem applies: {found.reason}."
    if found.searched and not found.counterexample and not (found.theorem and found.tie):
        yield "Searched for a tie:" if found.theorem else "Searched:"
        yield from _searches(found.searched)
    elif found.verdict == "undecided":
        yield "Nothing was searched: at this size, even a local search would take too long."
    if found.verdict != "optimal":
        yield _at_stake(found)


def _at_stake(found: Assessment) -> str:
    if (ours := found.round_robin_welfare) is None:
        return f"No bound is known: {found.bound_reason}."
    bound = options.describe_bound(ours, found.bound, found.bound_theorem, found.bound_reason)
    size = _size(found.bound_items, found.bound_agents)
    return f"For {size}, round robin has {decimal(ours)}.\n{bound}"


def _uniqueness(found: Assessment) -> str:
    if tie := found.tie:
        size = _size(tie.items, tie.agents)
        return f"It is not unique: {write_policy(tie.policy)} ties with it for {size}."
    if found.unique:
        return "It is unique: every other policy is worse, up to the names of the agents."
    return "The theorem does not say whether it is unique, and no tie is known."


def _size(items: int | None, agents: int | None) -> str:
    return " and ".join(
        counted(number, noun) if number else f"every number of {noun}s"
        for number, noun in ((items, "item"), (agents, "agent"))
    )


def _comparison(better: Rival) -> Iterator[str]:
    yield f"  policy       {write_policy(better.policy)}"
    for label, value in (
        ("its welfare", better.welfare),
        ("round robin", better.round_robin_welfare),
        ("difference", better.welfare - better.round_robin_welfare),
    ):
        yield f"  {label:<11}  {decimal(value)}  {exact(value)}"


def _searches(searched: Sequence[Search]) -> Iterator[str]:
    for (items, method), group in groupby(searched, lambda made: (made.items, made.method)):
        first, *rest = alike = list(group)
        agents = counted(alike[-1].agents, "agent")
        span = f"{first.agents} to {agents}" if rest else agents
        tried = counted(sum(made.policies for made in alike), "policy", "policies")
        yield f"  {counted(items, 'item')}, {span}: {method}, {tried}"
