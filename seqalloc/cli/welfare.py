"""`seqalloc welfare`: the expected utilities of one policy."""

import argparse
import sys
from collections.abc import Sequence
from fractions import Fraction

from engine.errors import InputError
from engine.exact import total
from engine.policies import NAMED, Order, read_order, write_policy
from engine.scoring import read_scores
from engine.sizes import MAX_AGENTS, MAX_ITEMS
from engine.welfare import recursions
from seqalloc.cli import Subparsers, options
from seqalloc.cli.output import print_json, progress_bar
from seqalloc.numerals import counted, decimal, exact

_EPILOG = f"""examples:
  seqalloc welfare 121212
  seqalloc welfare ABA --scoring 5,2,1 --strategic
  seqalloc welfare snake --items 12 --agents 3 --scoring lexicographic
  seqalloc welfare "1-8, 8-1" --repeat --items 48 --rankings identical
  seqalloc welfare Ann,Bob,Bob,Ann --weights 1,1/2 --unpicked 2
  seqalloc welfare 1221 --rankings plackett-luce:8,4,2,1

limits:
  {MAX_ITEMS:,} items and {MAX_AGENTS:,} agents; unless the scores are evenly spaced,
  agents * items^3 at most {recursions.MAX_WORK:.0e}
{options.law_limits(searching=False)}"""


def register(subparsers: Subparsers) -> None:
    parser = subparsers.add_parser(
        "welfare",
        help="expected utilities and welfare of a policy",
        description="Compute each agent's expected utility, and the sum, by default when rankings\n"
        "are independent and uniformly random.",
        epilog=_EPILOG,
    )
    parser.add_argument(
        "policy",
        nargs="+",
        metavar="POLICY",
        help="such as 1221, 1,2,10, ABBA, Ann,Bob,Bob,Ann, 1..8,8..1, (12)^3 or blocks:1-2-2-1; "
        f"or a name: {', '.join(NAMED)}",
    )
    parser.add_argument(
        "--items", type=options.size, metavar="P", help="number of items, for a name or --repeat"
    )
    parser.add_argument("--repeat", action="store_true", help="cycle the policy up to --items")
    parser.add_argument(
        "--agents",
        type=options.size,
        metavar="N",
        help="number of agents (default: the highest in the policy, or 2 for a named one)",
    )
    options.add_scoring_and_model(parser)
    options.add_json(parser)
    parser.set_defaults(run=run)


def run(args: argparse.Namespace) -> int:
    model = options.model(args)
    order = read_order(" ".join(args.policy), args.items, args.agents, args.repeat, model.unpicked)
    items = len(order.policy) + model.unpicked
    try:
        scores = read_scores(args.scoring, items)
        with progress_bar("welfare") as progress:
            utilities = model.utilities(order.policy, scores, order.agents, progress)
    except InputError as error:  # A policy that was meant otherwise may be the real cause.
        raise InputError("; ".join([str(error), *order.notes])) from None
    for note in order.notes:
        print(f"seqalloc: note: {note}", file=sys.stderr)
    written = write_policy(order.policy)
    if args.json:
        print_json(
            {
                "policy": written,
                "utilities": utilities,
                "welfare": total(utilities),
                "names": order.names or None,
                "rankings": args.rankings,
            }
        )
    else:
        print(
            f"Policy {written if len(written) <= 40 else written[:37] + '...'}: "
            f"{counted(items, 'item')}, {counted(order.agents, 'agent')}, "
            f"{'strategic' if args.strategic else 'sincere'} play"
        )
        _print_table(order, utilities)
        print(options.describe(model, with_play=False))
    return 0


def _print_table(order: Order, utilities: Sequence[Fraction]) -> None:
    """A row for each agent who has a turn, and one for all who have none."""
    pickers = set(order.policy)
    names = {agent: f" ({name})" for agent, name in enumerate(order.names, start=1)}
    idle = [agent for agent in range(1, order.agents + 1) if agent not in pickers]
    shown = sorted([*pickers, *idle] if len(idle) == 1 else pickers)
    rows = [(f"agent {agent}{names.get(agent, '')}", utilities[agent - 1]) for agent in shown]
    if len(idle) > 1:
        rows.append((f"{len(idle):,} agents without a turn", Fraction(0)))
    rows.append(("welfare", total(utilities)))
    decimals = [decimal(value) for _, value in rows]
    label_width, decimal_width = max(len(label) for label, _ in rows), max(map(len, decimals))
    for (label, value), rounded in zip(rows, decimals, strict=True):
        print(f"{label:<{label_width}}  {rounded:>{decimal_width}}  {exact(value)}")
