"""The `seqalloc` command.

Each command is a module of this package with a function `register(subparsers)`, which adds its
parser and sets `run`, a function from the parsed arguments to the exit code. A command imports
the solvers and other heavy libraries inside `run`, so that start-up stays quick.
"""

import argparse
import atexit
import gc
import io
import os
import sys
from collections.abc import Sequence
from importlib import import_module
from typing import TYPE_CHECKING, Any, NoReturn, TypeAlias

from engine.errors import InputError
from seqalloc.packages import load_own

# Module names, in the order in which --help lists them.
LEDGER_COMMANDS = (
    "verify", "explain", "search", "errata", "compare", "report", "export", "replay", "recheck",
    "mutate",
)  # fmt: skip
COMMANDS = (*LEDGER_COMMANDS, "confirm", "welfare", "optimize", "scoring", "conjecture")

atexit.register(gc.freeze)  # Or Python scans every term once more on its way out.

BAD_INPUT = 2
INTERRUPTED = 130  # 128 + SIGINT, as shells report it
BROKEN_PIPE = 141  # 128 + SIGPIPE

if TYPE_CHECKING:
    Subparsers: TypeAlias = argparse._SubParsersAction[Any]
else:
    Subparsers = Any


class _Parser(argparse.ArgumentParser):
    """Keeps the line breaks of examples, and reports a usage error like any other bad input."""

    def __init__(self, **options: Any) -> None:
        options.setdefault("formatter_class", argparse.RawDescriptionHelpFormatter)
        options.setdefault("allow_abbrev", False)
        super().__init__(**options)

    def parse_known_args(self, args: Any = None, namespace: Any = None) -> tuple[Any, list[str]]:
        """Claim ids may also follow an option, which argparse does not foresee."""
        parsed, rest = super().parse_known_args(args, namespace)
        if hasattr(parsed, "ids") and not any(word.startswith("-") for word in rest):
            parsed.ids, rest = [*parsed.ids, *rest], []
        return parsed, rest

    def error(self, message: str) -> NoReturn:
        raise InputError(f"{message} (see '{self.prog} --help')")


class _PrintVersion(argparse.Action):
    """Reads the package's metadata only when asked, since that is slow."""

    def __call__(self, parser: argparse.ArgumentParser, *_: Any, **__: Any) -> None:
        from importlib.metadata import version

        print(f"seqalloc {version('seqalloc')}")
        parser.exit()


def _parser() -> argparse.ArgumentParser:
    parser = _Parser(
        prog="seqalloc",
        description="Check and explore 'A Social Welfare Optimal Sequential Allocation Procedure'.",
        epilog="example:\n  seqalloc welfare 121212",
    )
    parser.add_argument("--version", action=_PrintVersion, nargs=0, help="show the version")
    subparsers = parser.add_subparsers(title="commands", metavar="COMMAND", required=True)
    for name in COMMANDS:
        import_module(f"{__name__}.{name}").register(subparsers)
    return parser


def _run(argv: Sequence[str] | None) -> int:
    try:
        args = _parser().parse_args(argv)
    except SystemExit as stop:  # --help and --version
        return int(stop.code or 0)
    if args.run.__module__.rpartition(".")[2] not in LEDGER_COMMANDS:
        return int(args.run(args))
    load_own("lemmas", "proofs")
    from lemmas.language.large_terms import deep_recursion

    with deep_recursion():
        return int(args.run(args))


def _drop_output() -> None:
    """Python flushes stdout again at exit, which would repeat a failed write as a warning."""
    try:
        print(end="", flush=True)  # unlike sys.stdout.flush(), fine with stdout closed
    except OSError:
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())


def main(argv: Sequence[str] | None = None) -> int:
    """Run one command and return its exit code."""
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            # A file or a pipe can hold γ̄ whatever the locale, but not every terminal can show it.
            encoding = None if stream.isatty() else "utf-8"
            stream.reconfigure(encoding=encoding, errors="backslashreplace")
    try:
        code = _run(argv)
        print(end="", flush=True)
        return code
    except BrokenPipeError:
        _drop_output()
        return BROKEN_PIPE
    except (InputError, OSError) as error:
        _drop_output()
        print("seqalloc: error:", *str(error).splitlines(), file=sys.stderr)
        return BAD_INPUT
    except KeyboardInterrupt:
        print("seqalloc: interrupted", file=sys.stderr)
        return INTERRUPTED
