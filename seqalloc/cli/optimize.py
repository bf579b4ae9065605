"""`seqalloc optimize`: the best policies of one size."""

import argparse

from engine.policies import check_agents, write_policy
from engine.scoring import read_scores
from engine.search.exhaustive import OBJECTIVES
from engine.search.fairest import MAX_FAIREST_ITEMS
from engine.search.families import count_policies
from seqalloc.bounds import MAX_BOUND_ITEMS
from seqalloc.cli import Subparsers, options
from seqalloc.cli.output import print_json, progress_bar
from seqalloc.numerals import counted, exact_and_decimal
from seqalloc.optimum import best_policies

SHOWN = 50

_EPILOG = f"""examples:
  seqalloc optimize --items 6 --agents 2 --objective egalitarian
  seqalloc optimize --items 4 --agents 2 --scoring approval:2
  seqalloc optimize --items 180 --agents 12
  seqalloc optimize --items 9 --agents 3 --objective egalitarian --rankings identical --balanced
  seqalloc optimize --items 60 --agents 4 --objective nash --rankings identical --approximate

{options.SEARCH_LIMITS}
{options.law_limits(searching=True)}
  Past that, utilitarian welfare is answered where a theorem applies; egalitarian and nash
  take {MAX_FAIREST_ITEMS} items for two agents with evenly spaced scores; and --approximate takes
  {MAX_BOUND_ITEMS:,} items"""


def register(subparsers: Subparsers) -> None:
    parser = subparsers.add_parser(
        "optimize",
        help="the best policies, by exhaustive search, by a theorem or approximately",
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
    parser.add_argument(
        "--balanced", action="store_true", help="only policies with one turn each in every round"
    )
    parser.add_argument(
        "--approximate",
        action="store_true",
        help="past the limits, give the best policy found and a proven bound on all others",
    )
    options.add_scoring_and_model(parser)
    options.add_json(parser)
    parser.set_defaults(run=run)


def run(args: argparse.Namespace) -> int:
    model, agents = options.model(args), check_agents(args.agents)
    turns = model.turns(args.items)
    scores = read_scores(args.scoring, args.items)
    with progress_bar("optimize") as progress:
        best = best_policies(
            scores, agents, args.objective, model, progress, args.balanced, args.approximate
        )
    if args.json:
        bounds = ("exact", "bound", "bound_theorem", "bound_reason") if args.approximate else ()
        print_json(
            {
                "value": best.value,
                "policies": list(map(write_policy, best.policies)),
                "theorem": best.theorem,
                "complete": best.complete,
                "rankings": args.rankings,
                **{key: getattr(best, key) for key in bounds},
            }
        )
        return 0
    among = " of a balanced policy" * args.balanced + " found" * (not best.exact)
    print(f"Best {args.objective} welfare{among}: {exact_and_decimal(best.value)}")
    searched_locally = not (best.complete or best.theorem)
    if searched_locally:
        print("Reached in a local search by:")
    elif best.theorem:
        others = "no other policy does" if best.complete else "other policies may too"
        if model.law and best.complete:
            others = "a search finds these, and no others"
        print(f"By the theorem {best.theorem}, round robin reaches it ({others}):")
    else:
        tried, kind = count_policies(turns, agents, args.balanced), "balanced " * args.balanced
        policies = counted(tried, f"{kind}policy", f"{kind}policies")
        print(f"Reached by {len(best.policies):,} of {policies}:")
    for policy in best.policies[:SHOWN]:
        print(f"  {write_policy(policy)}")
    if len(best.policies) > SHOWN:
        print(f"  and {len(best.policies) - SHOWN:,} more; --json lists them all")
    if searched_locally:
        print(options.describe_bound(best.value, best.bound, best.bound_theorem, best.bound_reason))
    print(options.describe(model))
    return 0
