"""`seqalloc conjecture`: round robin against every policy, for all convex scorings at once."""

import argparse
from dataclasses import asdict

from engine.model import read_model
from engine.policies import write_policy
from engine.search.conjecture import decide
from engine.search.families import count_policies
from seqalloc.cli import Subparsers, options
from seqalloc.cli.output import print_json, progress_bar
from seqalloc.numerals import counted, exact, exact_and_decimal

_EPILOG = f"""examples:
  seqalloc conjecture --items 10 --agents 3
  seqalloc conjecture --items 6 --rankings mallows:1/2

{options.SEARCH_LIMITS}
{options.law_limits(searching=True)}"""


def register(subparsers: Subparsers) -> None:
    parser = subparsers.add_parser(
        "conjecture",
        help="check at one size that round robin is optimal for all convex scorings",
        description="In a convex scoring a better item scores no less, and no gap is smaller than\n"
        "the one below it. Try every policy on each hinge scoring max(q - t, 0), where q is 1\n"
        "for the worst item. With the constants, the hinges span all convex scorings.\n"
        "Exits with 1 if round robin is beaten.",
        epilog=_EPILOG,
    )
    options.add_search_size(parser)
    options.add_rankings(parser)
    options.add_json(parser)
    parser.set_defaults(run=run)


def run(args: argparse.Namespace) -> int:
    model = read_model(rankings=args.rankings)
    with progress_bar("conjecture") as progress:
        verdict = decide(args.items, args.agents, progress=progress, model=model)
    found = verdict.counterexample
    size = f"{counted(args.items, 'item')} and {counted(args.agents, 'agent')}"
    if args.json:
        witness = found and {**asdict(found), "policy": write_policy(found.policy)}
        print_json({"holds": verdict.holds, "counterexample": witness})
    elif found is None:
        tried = counted(count_policies(args.items, args.agents), "policy", "policies")
        print(f"The conjecture holds for {size}: round robin is optimal for every convex scoring.")
        print(f"Checked: {tried} on {counted(args.items - 1, 'hinge scoring')}.")
    else:
        print(f"The conjecture fails for {size}, with scores {','.join(map(exact, found.scores))}.")
        print(f"The policy {write_policy(found.policy)} has {exact_and_decimal(found.welfare)}.")
        print(f"Round robin has {exact_and_decimal(found.round_robin_welfare)}.")
    if not args.json:
        print(options.describe(model))
    return 0 if verdict.holds else 1
