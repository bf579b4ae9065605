"""The errata as data: each finding, with what this run found out about it."""

import re
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass

from lemmas.language.claims import Claim, Entry, Note
from lemmas.language.definitions import in_library
from lemmas.language.findings import SEVERITIES, Finding, Severity
from proofs.ledger import Result
from seqalloc.audit.changes import Change, Excerpt, change_between
from seqalloc.audit.false_lines import FalseLine, Reference, false_line, refer
from seqalloc.audit.statement_text import note_status
from seqalloc.audit.witness_text import compared, plain_witness, told

MAIN_THEOREM = "theorem-1"
BY_EVALUATION = "by evaluation only"
_PLACE = re.compile(r"Abstract|Section (\d)|Appendix ([A-Z])")
_BY_KIND: Mapping[str, Severity] = {"false statement": "false result", "false step": "misprint"}


@dataclass(frozen=True)
class Erratum:
    """A finding after its witnesses were evaluated. If anything failed, it draws no conclusion."""

    finding: Finding
    lines: list[FalseLine]  # its variants too
    references: list[Reference]
    change: Change | None
    witness: str
    table: list[list[str]]
    error: str
    bases: Mapping[str, str]  # what each refutation rests on, by its id

    @property
    def follows(self) -> str:
        return "" if self.error else self.finding.follows

    @property
    def evidence(self) -> dict[str, list[str]]:
        """The ids that it rests on, by their standing."""
        groups: dict[str, list[str]] = {}
        for line in self.lines:
            ours = " (not a claim of the paper's)" if line.claim.id in self.finding.variants else ""
            basis = "" if line.error else f" {self.bases[line.claim.id]}"
            groups.setdefault(line.status + basis + ours, []).append(line.claim.id)
        for other in self.references:
            groups.setdefault(other.standing, []).append(other.id)
        return groups


def erratum(
    finding: Finding, entries: Mapping[str, Entry], results: Mapping[str, Result]
) -> Erratum:
    members = [entries[id] for id in finding.members]
    lines = [false_line(e, entries, results) for e in members if isinstance(e, Claim)]
    theirs = [line for line in lines if line.claim.id in finding.claims]
    named = [other for line in theirs for other in line.references]
    named += [refer(id, entries, results) for id in finding.rests_on]
    references = list({other.id: other for other in named}.values())
    errors = [f"{line.claim.id}: {line.error}" for line in lines if line.error]
    errors += [f"{other.id} is {other.standing}" for other in references if other.broken]
    witness, table = "", []
    if not any(line.error for line in lines):
        witness = _witness(finding, theirs)
        table = compared(finding.comparison, theirs[0].witness) if finding.comparison else []
    change = _change(finding, members, theirs)
    bases = {line.claim.id: _basis(line.claim, results) for line in lines}
    return Erratum(finding, lines, references, change, witness, table, "; ".join(errors), bases)


def _basis(claim: Claim, results: Mapping[str, Result]) -> str:
    """What follows "refuted". Each of the project's own refutations is on record as a theorem."""
    if claim.id in results:
        return "by a kernel theorem" if results[claim.id].certificate else BY_EVALUATION
    return "by a kernel theorem on record" if in_library(claim.module) else BY_EVALUATION


def _change(finding: Finding, members: list[Entry], lines: list[FalseLine]) -> Change | None:
    slips = ((note.printed, note.corrected) for note in members if isinstance(note, Note))
    if wording := finding.wording or next(slips, None):
        return Change(Excerpt(wording[0]), Excerpt(wording[1]))
    if lines and isinstance(repair := lines[0].repair.entry, Claim):
        return change_between(lines[0].claim, repair, finding.spelling)
    return None


def _witness(finding: Finding, lines: list[FalseLine]) -> str:
    if lines and not finding.witnesses:
        plain = plain_witness(lines[0], finding.worst_first)
        return f"{plain[0].upper()}{plain[1:]}."
    templates = enumerate(finding.witnesses)
    return " ".join(told(finding, words, lines[n] if lines else None) for n, words in templates)


def _place(entry: Entry) -> str | None:
    """A key that sorts as the paper does, or None for what is not from the paper."""
    match = _PLACE.match(entry.where)
    return match and (match[1] or match[2] or "")


def _in_order(entries: Iterable[Entry]) -> list[Entry]:
    return sorted((e for e in entries if _place(e) is not None), key=lambda e: _place(e) or "")


def all_findings(entries: Iterable[Entry], stated: Sequence[Finding]) -> list[Finding]:
    """The gravest first. A false line of the paper that none of `stated` has gets its own."""
    findings, taken = list(stated), {id for finding in stated for id in finding.members}
    for e in _in_order(entries):
        if isinstance(e, Claim) and e.refutation and e.id not in taken:
            severity, subject = _BY_KIND.get(e.refutation.kind, "gap"), e.where.split(", ", 1)[-1]
            findings.append(Finding(severity, subject, e.where, (e.id,), why=e.about))
    return sorted(findings, key=lambda finding: list(SEVERITIES).index(finding.severity))


def claims_behind(ids: Iterable[str], entries: Mapping[str, Entry]) -> list[Claim]:
    """These claims, then those that their refutations name: repairs, results and checks."""
    claims = [entry for id in ids if isinstance(entry := entries.get(id), Claim)]
    refutations = [claim.refutation for claim in claims if claim.refutation]
    named = (id for r in refutations for id in (r.corrected_by, r.within, r.holds_on) if id)
    claims += [entry for id in named if isinstance(entry := entries.get(id), Claim)]
    return list(dict.fromkeys(claims))


@dataclass(frozen=True)
class Errata:
    findings: list[Erratum]
    lines: list[FalseLine]  # of all the findings, in the paper's order
    slips: list[Note]
    main_theorem: Reference
    proofs_run: bool

    @property
    def failures(self) -> list[Erratum]:
        return [found for found in self.findings if found.error]

    def graded(self, severity: Severity) -> list[Erratum]:
        """The findings of one severity that ask for a change."""
        return [f for f in self.findings if f.finding.severity == severity and f.finding.claims]

    @property
    def cleared(self) -> list[Erratum]:
        """Where the paper is right, and only a statement of ours is refuted."""
        return [found for found in self.findings if not found.finding.claims]

    @property
    def small_slips(self) -> list[Note]:
        """Those that are no part of a finding."""
        return [note for note in self.slips if not self.containing(note.id)]

    def containing(self, id: str) -> Erratum | None:
        return next((found for found in self.findings if id in found.finding.members), None)


def errata(
    entries: Sequence[Entry], stated: Sequence[Finding], results: Sequence[Result] = ()
) -> Errata:
    by_id, run = {e.id: e for e in entries}, {result.claim.id: result for result in results}
    findings = [erratum(finding, by_id, run) for finding in all_findings(entries, stated)]
    lines = {line.claim.id: line for found in findings for line in found.lines}
    return Errata(
        findings,
        [lines[e.id] for e in _in_order(entries) if e.id in lines],
        [e for e in _in_order(entries) if isinstance(e, Note) and note_status(e) == "slip"],
        refer(MAIN_THEOREM, by_id, run),
        proofs_run=bool(results),
    )
