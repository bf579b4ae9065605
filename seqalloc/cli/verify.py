"""`seqalloc verify`: run the proofs, the refutations and the finite checks."""

from __future__ import annotations

import argparse
from typing import TYPE_CHECKING

from seqalloc.cli import Subparsers, options
from seqalloc.cli.output import print_json, progress_bar

if TYPE_CHECKING:
    from proofs.ledger import Result


def register(subparsers: Subparsers) -> None:
    parser = subparsers.add_parser(
        "verify",
        help="machine-check the claims",
        description="Check the named claims and all that they rest on, or every claim.\n"
        "Exits with 1 if any claim is not as recorded.",
        epilog="example:\n  seqalloc verify theorem-1 round-robin",
    )
    parser.add_argument("ids", nargs="*", metavar="ID", help="a claim, such as lemma-6")
    parser.add_argument("--file", metavar="FILE.py", help="check the claims in a file of your own")
    options.add_json(parser)
    parser.set_defaults(run=run)


def _as_json(result: Result) -> dict[str, object]:
    from lemmas.language.printing import text
    from seqalloc.audit.audit_json import point_as_json

    claim, refutation = result.claim, result.claim.refutation
    return {
        "id": claim.id,
        "where": claim.where,
        "status": result.status,
        "statement": text(claim.body),
        "uses": result.uses,
        "assumes": result.assumes,
        "caveats": result.caveats,
        "witness": point_as_json(result.point) if result.status == "refuted" else None,
        "corrected_by": refutation and refutation.corrected_by,
        "error": result.error or None,
    }


def _as_text(result: Result, *, with_statement: bool) -> str:
    from lemmas.language.printing import text

    claim, status = result.claim, result.status if result.as_recorded else "FAILED"
    heading = f"{status:8} {claim.id}" + (f" ({claim.where})" if claim.where else "")
    statement = f"claim: {text(claim.body)}" if with_statement or result.caveats else ""
    return "\n  ".join(filter(None, (heading, statement, *result.caveats, result.error)))


def run(args: argparse.Namespace) -> int:
    from proofs.ledger.summary import solver_versions, summary
    from seqalloc.audit.running import find_claims, run_ledger
    from seqalloc.audit.user_files import load_claims

    own = [] if args.file is None else load_claims(args.file)
    claims = find_claims(args.ids, own)
    with progress_bar("verify") as progress:
        results = run_ledger(claims, progress, own, statuses_only=True)
    if args.json:
        print_json({"claims": list(map(_as_json, results)), "solvers": solver_versions()})
    else:
        for result in results:
            if not result.as_recorded or ((args.ids or own) and result.claim in claims):
                print(_as_text(result, with_statement=result.claim in own))
        print("\n".join(summary(results)))
    return 0 if all(result.as_recorded for result in results) else 1
