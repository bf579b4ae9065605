"""`seqalloc optimize`: the best policies of one size."""

import argparse

from engine.policies import check_agents, write_policy
from engine.scoring import read_scores
from engine.search.exhaustive import OBJECTIVES, count_policies
from engine.search.fairest import MAX_FAIREST_ITEMS
from seqalloc.cli import Subparsers, options
from seqalloc.cli.output import print_json, progress_bar
from seqalloc.numerals import counted, exact_and_decimal
from seqalloc.optimum import best_policies

SHOWN = 50

_EPILOG = f"""examples:
  seqalloc optimize --items 6 --agents 2 --objective egalitarian
  seqalloc optimize --items 4 --agents 2 --scoring approval:2
  seqalloc optimize --items 180 --agents 12

{options.SEARCH_LIMITS}.
  Past that, utilitarian welfare is answered where a theorem applies; egalitarian and nash
  take {MAX_FAIREST_ITEMS} items for two agents with evenly spaced scores"""


def register(subparsers: Subparsers) -> None:
    parser = subparsers.add_parser(
        "optimize",
        help="the best policies, by exhaustive search or by a theorem",
        description="Print the best value over all policies, and the policies that reach it.\n"
        "Agents are numbered by their first turn.",
        epilog=_EPILOG,
    )
    options.add_search_size(parser)
    parser.add_argument(
        "--objective",
        choices=list(OBJECTIVES),
        default="utilitarian",
        help="the sum (the default), the least or the product of the expected utilities",
    )
    options.add_scoring_and_model(parser)
    options.add_json(parser)
    parser.set_defaults(run=run)


def run(args: argparse.Namespace) -> int:
    model, agents = options.model(args), check_agents(args.agents)
    turns = model.turns(args.items)
    scores = read_scores(args.scoring, args.items)
    with progress_bar("optimize") as progress:
        best = best_policies(scores, agents, args.objective, model, progress)
    if args.json:
        print_json(
            {
                "value": best.value,
                "policies": list(map(write_policy, best.policies)),
                "theorem": best.theorem,
                "complete": best.complete,
                "rankings": args.rankings,
            }
        )
        return 0
    print(f"Best {args.objective} welfare: {exact_and_decimal(best.value)}")
    if best.theorem:
        others = "no other policy does" if best.complete else "other policies may too"
        print(f"By the theorem {best.theorem}, round robin reaches it ({others}):")
    else:
        tried = counted(count_policies(turns, agents), "policy", "policies")
        print(f"Reached by {len(best.policies):,} of {tried}:")
    for policy in best.policies[:SHOWN]:
        print(f"  {write_policy(policy)}")
    if len(best.policies) > SHOWN:
        print(f"  and {len(best.policies) - SHOWN:,} more; --json lists them all")
    print(options.describe(model))
    return 0
