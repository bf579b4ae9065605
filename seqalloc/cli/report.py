"""`seqalloc report`: run the whole ledger and write it up as a web page."""

import argparse

from seqalloc.cli import Subparsers
from seqalloc.cli.output import progress_bar
from seqalloc.numerals import counted

PAGE = "index.html"
MARKER = "<!DOCTYPE html><!-- Written by seqalloc report, which may replace it. -->"


def register(subparsers: Subparsers) -> None:
    parser = subparsers.add_parser(
        "report",
        help="write the audit as a page that works offline",
        description=f"Check every claim and write the outcome to DIR/{PAGE}. Other files in DIR\n"
        f"are left alone, and an {PAGE} that this command did not write is refused.\n"
        "Exits with 1 if any claim is not as recorded; the page then shows it as failed.",
        epilog="example:\n  seqalloc report build/report",
    )
    parser.add_argument("directory", metavar="DIR", help="where to write; made if need be")
    parser.add_argument(
        "--replay", action="store_true", help="also have Coq check every proof, and say so"
    )
    parser.set_defaults(run=run)


def run(args: argparse.Namespace) -> int:
    from seqalloc.cli.directories import OutputDirectory

    directory = OutputDirectory(args.directory, MARKER, [PAGE])

    from lemmas import contents
    from proofs.ledger.summary import summary
    from seqalloc.audit.running import run_ledger
    from seqalloc.crosschecks.coq.replaying import replay
    from seqalloc.crosschecks.coq.selection import failure_lines
    from seqalloc.crosschecks.coq.toolchain import require_coq
    from seqalloc.report.audit import Audit
    from seqalloc.report.page import render

    if args.replay:
        require_coq()
    with progress_bar("report") as progress:
        results = run_ledger(contents.claims(), progress)
    with progress_bar("Coq") as progress:
        coq = replay(results, progress) if args.replay else None
    parts = {name: contents.entries_in(part) for part, name in contents.PARTS.items()}
    audit = Audit(parts, results, contents.findings(), coq)
    directory.write({PAGE: render(audit)})
    for claim in audit.failures:
        print(f"FAILED   {claim.id} ({claim.where})")
    lines = summary(results)
    if coq:
        confirmed = f"Coq {coq.version} confirmed {counted(len(coq.confirmed), 'claim')}"
        lines = [*failure_lines(coq.failures), *lines, confirmed]
    print(*lines, f"wrote {directory.path / PAGE}", sep="\n")
    return 1 if audit.failures or (coq and coq.failures) else 0
