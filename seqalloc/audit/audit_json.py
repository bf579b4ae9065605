"""Ledger entries and the errata as JSON."""

from lemmas.language.claims import Claim, Note
from lemmas.language.looks import domain
from lemmas.language.names import import_line
from lemmas.language.printing import text
from lemmas.language.values import Assignment, show_value
from proofs.ledger import Result
from seqalloc.audit.errata import Errata, Erratum
from seqalloc.audit.false_lines import FalseLine, Reference
from seqalloc.audit.statement_text import note_status, statement_lines

Document = dict[str, object]


def point_as_json(point: Assignment) -> dict[str, str]:
    """By each variable's name, with its sort if two have one name."""
    names = [v.value for v in point]
    keys = (v.value + f"⟨{domain(v.sort)}⟩" * (names.count(v.value) > 1) for v in point)
    return {key: show_value(point[v], v.sort) for key, v in zip(keys, point, strict=True)}


def _reference(reference: Reference | None) -> Document | None:
    if reference is None:
        return None
    return {"id": reference.id, "status": reference.status, "run": reference.run}


def _claim(claim: Claim) -> Document:
    return {
        "id": claim.id,
        "where": claim.where,
        "about": claim.about,
        "statement": text(claim.body),
    }


def _refutation(line: FalseLine, found: Erratum | None) -> Document:
    repair = line.repair.entry
    return {
        "status": line.status,
        "kind": line.kind,
        "finding": found.finding.id if found else None,
        "in_paper": bool(found and line.claim.id in found.finding.claims),
        "witness": None if line.error else point_as_json(line.witness),
        "basis": found.bases[line.claim.id] if found and not line.error else None,
        "corrected_by": line.repair.id,
        "corrected": text(repair.body) if isinstance(repair, Claim) else "",
        "repair": _reference(line.repair),
        "within": _reference(line.within),
        "survives": line.within and line.within.survives,
        "holds_on": _reference(line.holds_on),
        "error": line.error or None,
    }


def _finding(found: Erratum) -> Document:
    finding, change = found.finding, found.change
    return {
        "id": finding.id,
        "severity": finding.severity,
        "where": finding.where,
        "claims": finding.members,
        "in_paper": bool(finding.claims),
        "printed": change.printed.text if change and change.printed else None,
        "corrected": change.corrected.text if change else None,
        "why": finding.why,
        "witness": found.witness or None,
        "table": found.table or None,
        "follows": found.follows or None,
        "evidence": list(map(_reference, found.references)),
        "error": found.error or None,
    }


def note_as_json(note: Note) -> Document:
    head = {"id": note.id, "where": note.where, "about": note.about, "status": note_status(note)}
    return {**head, "kind": note.kind, "printed": note.printed, "corrected": note.corrected}


def result_as_json(result: Result, line: FalseLine | None, found: Erratum | None) -> Document:
    claim = result.claim
    return {
        **_claim(claim),
        "status": result.status,
        "for_all": dict(statement_lines(claim)).get("for all"),
        "uses": result.uses,
        "assumes": result.assumes,
        "caveats": result.caveats,
        "reason": claim.reason,
        "import": import_line(claim) or None,
        "error": result.error or None,
        **(_refutation(line, found) if line else {}),
    }


def errata_as_json(errata: Errata) -> Document:
    return {
        "findings": list(map(_finding, errata.findings)),
        "errata": [
            _claim(line.claim) | _refutation(line, errata.containing(line.claim.id))
            for line in errata.lines
        ],
        "slips": list(map(note_as_json, errata.slips)),
        "proofs_run": errata.proofs_run,
    }
