"""Claims from a user's own Python file."""

import re
import sys
import traceback
from contextlib import redirect_stdout
from importlib import invalidate_caches
from importlib.machinery import ModuleSpec, SourceFileLoader
from importlib.util import module_from_spec
from itertools import count
from pathlib import Path
from types import ModuleType

from engine.errors import InputError
from lemmas import contents
from lemmas.language.claims import Claim, recording
from seqalloc.packages import PACKAGES

# Any other id may repeat one of the library's, which grows from release to release.
_PAPERS_OWN = re.compile(r"(theorem|proposition|lemma|corollary|example)-\d+")
_RUNS = count()
_NEIGHBOURS: list[str] = []  # modules that the last file imported from its folder


def load_claims(name: str) -> list[Claim]:
    """Every claim that running the file makes, by way of helpers and neighbours too."""
    if not Path(name).is_file():
        raise InputError(f"{name!r} is not a file")
    library = contents.entries()
    with recording() as stated:
        module = _run(name)
    named = (value for value in vars(module).values() if type(value) is Claim)
    made = dict.fromkeys([*stated, *(claim for claim in named if claim not in library)])
    claims = [entry for entry in made if isinstance(entry, Claim)]
    if not claims:
        raise InputError(f"{name} states no claim")
    taken = {entry.id for entry in library if _PAPERS_OWN.fullmatch(entry.id)}
    for claim in claims:
        if claim.id in taken:
            raise InputError(f"{name}: the id {claim.id} is already taken")
        taken.add(claim.id)
    return claims


def _run(name: str) -> ModuleType:
    """As Python runs a script: with its folder first on the path."""
    folder = Path(name).resolve().parent
    while _NEIGHBOURS:  # Or a second run in one process would miss the claims that they make.
        sys.modules.pop(_NEIGHBOURS.pop(), None)
    sys.path[:] = [str(folder), *(entry for entry in sys.path if entry != str(folder))]
    invalidate_caches()
    before = set(sys.modules)
    loader = SourceFileLoader(f"own_claims_{next(_RUNS)}", name)
    module = module_from_spec(ModuleSpec(loader.name, loader))
    module.__file__ = name
    sys.modules[module.__name__] = module
    try:
        code = loader.source_to_code(Path(name).read_bytes(), name)
        with redirect_stdout(sys.stderr):  # What the file prints must not spoil --json.
            exec(code, vars(module))
    except (Exception, SystemExit) as error:
        places = [
            f"{frame.filename}:{frame.lineno}"
            for frame in traceback.extract_tb(error.__traceback__)
            if frame.filename == name or Path(frame.filename).parent == folder
        ]
        message = f"{(places or [name])[-1]}: {type(error).__name__}: {error}"
        if isinstance(error, ImportError | AttributeError):
            clashes = (file for ours in PACKAGES if (file := folder / f"{ours}.py").is_file())
            message += "".join(f"; rename {file}, which seqalloc hides" for file in clashes)
        raise InputError(message) from None
    finally:
        _NEIGHBOURS.extend(new for new in set(sys.modules) - before if _is_in(folder, new, before))
    return module


def _is_in(folder: Path, module: str, before: set[str]) -> bool:
    top = module.partition(".")[0]
    return top not in before and ((folder / f"{top}.py").is_file() or (folder / top).is_dir())
