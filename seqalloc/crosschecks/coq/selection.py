"""Which claims a command hands to Coq, and how it reports those that fail."""

from collections.abc import Iterable, Sequence

from engine.errors import InputError
from lemmas import contents
from lemmas.language import Claim
from proofs.ledger import Result
from seqalloc.audit.running import find_claims
from seqalloc.crosschecks.coq.export import Failure


def chosen_claims(ids: Sequence[str], own: Sequence[Claim] = ()) -> list[Claim]:
    """No ids means a user's own claims, or else the project's, less the checks no finding cites.

    >>> [claim.id for claim in chosen_claims(["theorem-1"])]
    ['theorem-1']
    """
    claims = find_claims(ids, own)
    if ids:
        return claims
    cited = contents.cited_by_findings()
    return [claim for claim in claims if claim.recorded != "checked" or claim.id in cited]


def require_proofs(ids: Sequence[str], results: Sequence[Result]) -> None:
    """Refuse a run that has nothing for Coq, or nothing for one of the named claims."""
    bare = [r for r in results if r.by_evaluation_only]
    if named := next((result for result in bare if result.claim.id in ids), None):
        raise InputError(
            f"{named.claim.id} is {named.status} by evaluation only, "
            "so it has no proof for Coq to check"
        )
    if len(bare) == len(results):
        raise InputError("the file states no claim that has a proof for Coq to check")


def failure_lines(failures: Iterable[Failure]) -> list[str]:
    """
    >>> failure_lines([Failure("lemma-1", "step 2 (solve): 1 < 0", "it is false")])
    ['FAILED   lemma-1', '  step 2 (solve): 1 < 0', '  it is false']
    """
    return [
        line
        for failure in failures
        for line in (
            f"FAILED   {failure.claim or 'the Coq project'}",
            *[f"  {part}" for part in (failure.step, failure.cause) if part],
        )
    ]
