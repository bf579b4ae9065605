"""Finding entries by id and running the ledger, for the commands that need it."""

import sys
from collections import Counter
from collections.abc import Sequence
from contextlib import redirect_stdout
from difflib import get_close_matches

from engine.errors import InputError
from engine.progress import Progress, silent
from lemmas import contents
from lemmas.language.claims import Claim, Entry
from proofs.ledger import Ledger, Result
from proofs.ledger.hosting import as_a_guest


def _by_id(own: Sequence[Claim]) -> dict[str, Entry]:
    return {entry.id: entry for entry in (*contents.entries(), *own)}


def find_entry(id: str, own: Sequence[Claim] = ()) -> Entry:
    entries = _by_id(own)
    if id in entries:
        return entries[id]
    spelt = "-".join(id.lower().replace("_", " ").split())
    containing = [name for name in entries if spelt and spelt in name]
    nearest = list(dict.fromkeys([*get_close_matches(spelt, entries), *containing]))[:5]
    hint = f"nearest: {', '.join(nearest)}" if nearest else "'seqalloc verify --json' lists them"
    raise InputError(f"no claim has the id {id[:60]!r} ({hint})")


def find_claims(ids: Sequence[str], own: Sequence[Claim] = ()) -> list[Claim]:
    """The claims with these ids. No ids means a user's own claims, or else the project's."""
    found, entries = [], _by_id(own)
    for id in dict.fromkeys(ids):
        entry = entries.get(id) or find_entry(id, own)
        if not isinstance(entry, Claim):
            raise InputError(f"{id} is a note, with nothing to verify (see 'seqalloc explain')")
        found.append(entry)
    return found or list(own) or contents.claims()


def run_ledger(
    claims: Sequence[Claim],
    progress: Progress = silent,
    own: Sequence[Claim] = (),
    *,
    statuses_only: bool = False,
) -> list[Result]:
    """A fresh run of the claims and of all that they rest on, in the ledger's order."""
    hidden = {claim.id for claim in own}
    ledger = Ledger([*(claim for claim in contents.claims() if claim.id not in hidden), *own])
    # What a proof prints must not spoil --json.
    ahead = ledger.expecting(claims, statuses_only=statuses_only)
    with redirect_stdout(sys.stderr), ahead, as_a_guest():
        # Proofs first, so as not to wait for the second core.
        in_turn = sorted(claims, key=lambda claim: claim.recorded in ("checked", "refuted"))
        for done, claim in enumerate(in_turn, 1):
            ledger.check(claim)
            progress(done, len(claims))
    # Results are told apart by id from here on.
    if twice := [id for id, n in Counter(c.id for c in ledger.results).items() if n > 1]:
        raise InputError(f"the id {twice[0]} is already taken by a claim that this run needs too")
    listed = dict.fromkeys([*ledger.claims.values(), *ledger.results])
    return [ledger.results[claim] for claim in listed if claim in ledger.results]
