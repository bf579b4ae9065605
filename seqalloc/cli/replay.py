"""`seqalloc replay`: Coq checks the proofs again."""

import argparse

from seqalloc.cli import Subparsers, options
from seqalloc.cli.output import print_json, progress_bar
from seqalloc.numerals import counted


def register(subparsers: Subparsers) -> None:
    parser = subparsers.add_parser(
        "replay",
        help="have Coq check the proofs again",
        description="Export the named claims and all that they rest on, or every proved claim and\n"
        "every refutation. Compile them with Coq, run coqchk, and hold their axioms against\n"
        "a list of five. Exits with 1 unless Coq confirms every one.",
        epilog="example:\n  seqalloc replay theorem-1 round-robin convex-conjecture",
    )
    parser.add_argument("ids", nargs="*", metavar="ID", help="a claim, such as lemma-6")
    parser.add_argument("--file", metavar="FILE.py", help="replay the claims in a file of your own")
    options.add_json(parser)
    parser.set_defaults(run=run)


def run(args: argparse.Namespace) -> int:
    from dataclasses import asdict

    from seqalloc.audit.running import run_ledger
    from seqalloc.audit.user_files import load_claims
    from seqalloc.crosschecks.coq.replaying import replay
    from seqalloc.crosschecks.coq.selection import chosen_claims, failure_lines, require_proofs
    from seqalloc.crosschecks.coq.toolchain import require_coq
    from seqalloc.crosschecks.coq.written import propositions, referees_files

    own = [] if args.file is None else load_claims(args.file)
    claims = chosen_claims(args.ids, own)
    require_coq()
    with progress_bar("verify") as progress:
        results = run_ledger(claims, progress, own)
    require_proofs(args.ids, results)
    with progress_bar("Coq") as progress:
        verdict = replay(results, progress)

    axioms = sorted(verdict.axioms)
    bare = [r.claim.id for r in results if r.status == "refuted" and r.by_evaluation_only]
    if args.json:
        print_json(
            {
                "claims": len(verdict.claims),
                "confirmed": len(verdict.confirmed),
                "axioms": axioms,
                "confirmed_claims": verdict.confirmed,
                "refutations": verdict.refutations,
                "refutations_confirmed": verdict.refutations_confirmed,
                "refuted_by_evaluation_only": bare,
                "checks": verdict.checks,
                "checks_confirmed": verdict.checks_confirmed,
                "theorems": verdict.theorems,
                "failures": list(map(asdict, verdict.failures)),
                "coq": verdict.version,
            }
        )
    else:
        lines = failure_lines(verdict.failures)
        for noun, sent, confirmed in (
            ("claim", verdict.claims, verdict.confirmed),
            ("refutation", verdict.refutations, verdict.refutations_confirmed),
            ("finite check", verdict.checks, verdict.checks_confirmed),
        ):
            if sent:
                total = counted(len(sent), noun)
                lines.append(f"Coq {verdict.version} confirmed {len(confirmed):,} of {total}.")
        if bare:
            lines.append(f"refuted by evaluation only: {', '.join(bare)}")
        for file, text in referees_files().items():
            if proved := [name for name in propositions(text) if name in verdict.theorems]:
                lines.append(f"proved as stated in {file}.v: {', '.join(proved)}")
        if verdict.confirmed or axioms:
            lines.append(f"axioms: {', '.join(axioms) or 'none'}")
        print("\n".join(lines))
    return 1 if verdict.failures else 0
