"""`seqalloc compare`: hold the paper's LaTeX source against the ledger."""

import argparse

from engine.errors import InputError
from seqalloc.cli import Subparsers
from seqalloc.cli.output import print_json, progress_bar


def register(subparsers: Subparsers) -> None:
    parser = subparsers.add_parser(
        "compare",
        help="compare the paper's LaTeX source with the ledger",
        description="Split every display of FILE into its links, and compare each with its claim\n"
        "by structure. The words that the errata quote are looked up too. Hypotheses in\n"
        "the prose are not compared. Exits with 1 if anything differs or has failed.",
        epilog="example:\n  seqalloc compare arXiv-1304.5892.tar.gz",
    )
    parser.add_argument("file", metavar="FILE", help="a .tex file, or the archive from arXiv")
    parser.add_argument("--json", action="store_true", help="print every link as JSON")
    parser.add_argument("--verify", action="store_true", help="also run the links' claims")
    parser.set_defaults(run=run)


def run(args: argparse.Namespace) -> int:
    from seqalloc.compare.files import read_latex

    try:
        latex, member = read_latex(args.file)

        from seqalloc.compare.comparison import compare

        comparison = compare(latex)
    except InputError as error:
        raise InputError(f"{args.file}: {error}") from error
    if args.verify:
        from seqalloc.audit.running import run_ledger

        with progress_bar("compare") as progress:
            results = run_ledger(comparison.claims, progress)
        comparison.statuses = {result.claim.id: result.status for result in results}

    from seqalloc.compare.output import as_json, as_lines

    if args.json:
        print_json({"file": args.file, "member": member, **as_json(comparison)})
    else:
        print(*[f"read {member} in the archive"] * bool(member), *as_lines(comparison), sep="\n")
    return 0 if comparison.agrees else 1
