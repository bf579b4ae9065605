"""`seqalloc export`: the proofs for another checker, as SMT-LIB 2 files or as a Coq project."""

import argparse
from collections import Counter

from seqalloc.cli import Subparsers
from seqalloc.cli.output import progress_bar
from seqalloc.numerals import counted


def register(subparsers: Subparsers) -> None:
    parser = subparsers.add_parser(
        "export",
        help="write the proofs as SMT-LIB 2 queries or as a Coq project",
        description="Write each solver query and each identity under the named claims, or under\n"
        "all, as a file that should be unsat. With --format coq, write their proofs as a\n"
        "Coq project. The files of an earlier export to DIR are replaced or removed; others\n"
        "are left alone. Exits with 1 if a claim fails.",
        epilog="examples:\n  seqalloc export queries theorem-1\n"
        "  seqalloc export project --format coq theorem-1",
    )
    parser.add_argument("directory", metavar="DIR", help="where to write")
    parser.add_argument("ids", nargs="*", metavar="ID", help="a claim, such as lemma-6")
    parser.add_argument(
        "--format", choices=("smtlib", "coq"), default="smtlib", help="(default: smtlib)"
    )
    parser.set_defaults(run=run)


def run(args: argparse.Namespace) -> int:
    return _coq_project(args) if args.format == "coq" else _queries(args)


def _queries(args: argparse.Namespace) -> int:
    from seqalloc.audit.running import find_claims, run_ledger
    from seqalloc.cli.directories import OutputDirectory
    from seqalloc.crosschecks.second_solver.files import MARKER, query_files

    directory, claims = OutputDirectory(args.directory, MARKER), find_claims(args.ids)
    with progress_bar("verify") as progress:
        results = run_ledger(claims, progress)
    files = query_files(results)
    directory.write({file.name: file.text for file in files}, stale="*.smt2")
    failed = [result.claim.id for result in results if not result.as_recorded]
    for id in failed:
        print(f"FAILED   {id}, so it has no files (see 'seqalloc verify {id}')")
    identities = sum(file.rule == "identity" for file in files)
    print(
        f"Wrote {counted(len(files), 'file')} to {directory.path}: "
        f"{counted(len(files) - identities, 'solver query', 'solver queries')} and "
        f"{counted(identities, 'identity', 'identities')}."
    )
    return 1 if failed else 0


def _coq_project(args: argparse.Namespace) -> int:
    from seqalloc.audit.running import run_ledger
    from seqalloc.cli.directories import OutputDirectory
    from seqalloc.crosschecks.coq.export import Export
    from seqalloc.crosschecks.coq.project import PROJECT_MARKER, SOURCE_MARKER, Project
    from seqalloc.crosschecks.coq.selection import chosen_claims, failure_lines, require_proofs
    from seqalloc.crosschecks.coq.written import Written

    description = OutputDirectory(args.directory, PROJECT_MARKER, ["_CoqProject"])
    sources = OutputDirectory(args.directory, SOURCE_MARKER, ["Prelude.v", "Claims.v"])
    claims = chosen_claims(args.ids)
    with progress_bar("verify") as progress:
        results = run_ledger(claims, progress)
    require_proofs(args.ids, results)
    with progress_bar("export") as progress:
        export = Export(results, progress)
    project = Project(export, Written())
    sources.write({f"{module}.v": text for module, text in project.modules.items()}, stale="*.v")
    description.write({"_CoqProject": project.description()})
    for line in failure_lines(export.failures):
        print(line)
    kinds = Counter(export.results[id].status for id in export.proofs)
    nouns = {"proved": "claim", "refuted": "refutation", "checked": "finite check"}
    written = [counted(kinds[kind], noun) for kind, noun in nouns.items() if kinds[kind]]
    print(
        f"Wrote {', '.join(written) or 'no claim'} to {sources.path}. To build them there:\n"
        "  coq_makefile -f _CoqProject -o Makefile && make\n"
        "Rocq spells the first program 'rocq makefile'. docs/trust.md has a referee's recipe."
    )
    return 1 if export.failures else 0
