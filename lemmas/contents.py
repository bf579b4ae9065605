"""The ledger's table of contents. Each part lists its own modules, in order."""

from importlib import import_module

from lemmas.language.claims import Claim, Entry, entries_of
from lemmas.language.findings import Finding

PARTS = {
    "basics": "Basics",
    "section_1": "Abstract and Section 1",
    "section_2": "Section 2",
    "section_3": "Section 3",
    "section_4": "Section 4",
    "section_5": "Section 5",
    "section_6": "Section 6",
    "section_7": "Section 7",
    "appendix_a": "Appendix A",
    "appendix_b": "Appendix B",
    "appendix_c": "Appendix C",
    "appendix_d": "Appendix D",
    "rankings": "Random rankings",
    "round_robin": "Round robin",
    "bounds": "Bounds on every policy",
    "correlated": "Correlated rankings",
}


def entries_in(part: str) -> list[Entry]:
    modules = [f"lemmas.{part}.{name}" for name in import_module(f"lemmas.{part}").MODULES]
    return [entry for module in modules for entry in entries_of(import_module(module).__name__)]


def entries() -> list[Entry]:
    return [entry for part in PARTS for entry in entries_in(part)]


def claims() -> list[Claim]:
    return [entry for entry in entries() if isinstance(entry, Claim)]


def findings() -> list[Finding]:
    return list(import_module("lemmas.findings").FINDINGS)


def cited_by_findings() -> set[str]:
    """The ids of the claims that a finding's words rest on, and of the repairs."""
    repairs = {claim.refutation.corrected_by for claim in claims() if claim.refutation}
    return repairs | {id for finding in findings() for id in finding.rests_on}
