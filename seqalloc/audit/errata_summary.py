"""The sentences that open and close the errata, in every format."""

from collections import Counter
from collections.abc import Sequence

from lemmas.language.findings import SEVERITIES, Severity
from seqalloc.audit.errata import Errata, Erratum
from seqalloc.numerals import counted

CLEARED = "Not errors of the paper"


def heading(severity: Severity) -> str:
    return f"{severity.capitalize()}s"


def in_a_row(words: Sequence[str]) -> str:
    """
    >>> in_a_row(["this", "that", "the other"])
    'this, that and the other'
    """
    return " and ".join(filter(None, (", ".join(words[:-1]), *words[-1:])))


def false_results(errata: Errata) -> str:
    return " ".join(f.finding.headline for f in errata.graded("false result") if not f.error)


def tally_of(findings: Sequence[Erratum], slips: int = 0) -> str:
    """Such as "2 false results, 8 misprints and 1 remark". A slip counts as a remark."""
    counts = Counter(found.finding.severity for found in findings if found.finding.claims)
    counts["remark"] += slips
    return in_a_row([counted(counts[s], s) for s in SEVERITIES if counts[s]]) or "nothing"


def tally(errata: Errata) -> str:
    confirmed = [found for found in errata.findings if not found.error]
    return tally_of(confirmed, len(errata.small_slips))


def opening(errata: Errata) -> str:
    failed = f"{counted(len(errata.failures), 'finding')} could not be confirmed."
    sentences = (
        failed if errata.failures else "",
        false_results(errata),
        f"The main result, Theorem 1, is {errata.main_theorem.standing}.",
        f"In all, the audit finds {tally(errata)}.",
    )
    return " ".join(filter(None, sentences))


def what_was_run(errata: Errata) -> str:
    if errata.proofs_run:
        return "Each witness was evaluated exactly, and each claim named as evidence was run."
    return (
        "Each witness was evaluated exactly. No proof was run, so the kernel's theorems are shown "
        "as on record; `seqalloc errata --verify` runs those too."
    )
