"""One run of the ledger, arranged for the reader of the report."""

from collections import Counter
from collections.abc import Iterable, Mapping, Sequence
from typing import NamedTuple

from lemmas.language.claims import Claim, Entry, Note
from lemmas.language.findings import Finding
from proofs.ledger import Result
from seqalloc.audit.errata import Erratum, errata
from seqalloc.audit.false_lines import Reference, false_line
from seqalloc.audit.statement_text import note_status
from seqalloc.crosschecks.coq.replaying import Replay
from seqalloc.crosschecks.coq.written import propositions, referees_files


class Label(NamedTuple):
    name: str
    short: str  # for a phone
    subject: str  # what the result is about, never a verdict on it


MAIN_RESULTS = {
    "theorem-1": Label("Theorem 1", "Thm 1", "two agents, Borda"),
    "proposition-6": Label("Proposition 6", "Prop. 6", "the reformulation"),
    "theorem-2": Label("Theorem 2", "Thm 2", "the stronger induction"),
    "theorem-4": Label("Theorem 4", "Thm 4", "Theorem 2, restated"),
    "lemma-1": Label("Lemma 1", "Lem. 1", "recursion for Borda"),
    "lemma-2": Label("Lemma 2", "Lem. 2", "recursion for any scores"),
    "lemma-3": Label("Lemma 3", "Lem. 3", "G and F in closed form"),
    "lemma-4": Label("Lemma 4", "Lem. 4", "coordinate sum of G"),
    "lemma-5": Label("Lemma 5", "Lem. 5", "coordinate sum of F"),
    "lemma-6": Label("Lemma 6", "Lem. 6", "two inequalities"),
    "proposition-1": Label("Proposition 1", "Prop. 1", "welfare of alternation"),
    "proposition-2": Label("Proposition 2", "Prop. 2", "welfare of BestPref"),
    "proposition-3": Label("Proposition 3", "Prop. 3", "welfare of Random"),
    "proposition-4-as-printed": Label("Proposition 4", "Prop. 4", "as worded"),
    "proposition-4": Label("Proposition 4", "Prop. 4", "per profile, n = 2"),
    "proposition-5": Label("Proposition 5", "Prop. 5", "per profile, any n"),
    "proposition-5-fails-for-every-constant": Label("Prop. 5 is false", "P. 5 false", "as worded"),
    "proposition-7": Label("Proposition 7", "Prop. 7", "exact utilities, any n"),
    "proposition-8": Label("Proposition 8", "Prop. 8", "asymptotic utilities"),
    "proposition-9": Label("Proposition 9", "Prop. 9", "BestPref, any n"),
    "round-robin": Label("Round robin", "R. robin", "any number of agents"),
    "round-robin-with-leftovers": Label("Leftovers", "Leftover", "fewer turns than items"),
    "diminishing-returns": Label("Non-additive", "Returns", "diminishing returns"),
    "round-robin-unique": Label("Uniqueness", "Unique", "no policy ties"),
    "convex-conjecture": Label("The conjecture", "Convex", "convex scores"),
    "lexicographic": Label("Lexicographic", "Lex.", "scores that double"),
    "borda-many-agents": Label("Borda, any n", "Borda", "extends Theorem 1"),
    "bound-by-majorant": Label("The majorant", "Bound", "a bound for any scores"),
    "round-robin-guarantee": Label("The guarantee", "Share", "a share of BestPref"),
    "round-robin-plackett-luce": Label("Plackett–Luce", "P.–Luce", "agents tend to agree"),
    "theorem-3": Label("Theorem 3", "Thm 3", "as worded"),
    "theorem-3-corrected": Label("Strategic play", "Strategy", "concave scores"),
    "reversal-theorem": Label("Reversal theorem", "Reversal", "the equilibrium of two"),
}
AS_CORRECTED = ("lemma-2", "proposition-4", "proposition-5")  # not in the paper's own words
# A false result whose correction, as the errata word it, is not the repair that its claim names.
WORDED_REPAIRS = {"theorem-3": "theorem-3-linear"}


class Audit:
    """The entries of each part, and the results of running every claim among them."""

    def __init__(
        self,
        parts: Mapping[str, Sequence[Entry]],
        results: Sequence[Result],
        findings: Sequence[Finding] = (),
        coq: Replay | None = None,
    ) -> None:
        self.parts = {name: entries for name, entries in parts.items() if entries}
        self.entries = {entry.id: entry for entries in parts.values() for entry in entries}
        self.results = {result.claim.id: result for result in results}
        self.claims = [entry for entry in self.entries.values() if isinstance(entry, Claim)]
        self.errata = errata(list(self.entries.values()), findings, results)
        self.false_lines = {line.claim.id: line for line in self.errata.lines}
        self._below: dict[str, set[str]] = {}
        self.repairs: dict[str, list[str]] = {}
        for claim in self.claims:
            if claim.refutation:
                self.repairs.setdefault(claim.refutation.corrected_by, []).append(claim.id)
                if claim.id not in self.false_lines:  # false, but no claim of the paper's
                    self.false_lines[claim.id] = false_line(claim, self.entries, self.results)
        # A check that a proof has superseded keeps its anchor, unless either of them has failed.
        self.superseded = {
            claim
            for claim in self.claims
            if claim.superseded_by and self.established([claim.id, claim.superseded_by])
        }
        self.counts = self.tally(self.entries.values())
        self.failures = self.having("failed")
        self.coq = coq
        passed = {*coq.confirmed, *coq.refutations_confirmed, *coq.checks_confirmed} if coq else ()
        self.confirmed = {id for id in passed if self.established([id])}
        stated = {name for text in referees_files().values() for name in propositions(text)}
        self.statement_confirmed = bool(coq and not coq.failures and stated <= set(coq.theorems))

    def shown(self, entries: Iterable[Entry]) -> list[Entry]:
        return [entry for entry in entries if entry not in self.superseded]

    def tally(self, entries: Iterable[Entry]) -> Counter[str]:
        return Counter(self.status(entry.id) for entry in self.shown(entries))

    def superseded_by(self, id: str) -> list[str]:
        return sorted(claim.id for claim in self.superseded if claim.superseded_by == id)

    def worded_repair(self, found: Erratum) -> Reference:
        """The claim that states a false result with the change that its finding gives."""
        id = WORDED_REPAIRS.get(found.finding.id)
        return next((r for r in found.references if r.id == id), found.lines[0].repair)

    def status(self, id: str) -> str:
        if id in self.false_lines:
            return self.false_lines[id].status
        entry = self.entries.get(id)
        if isinstance(entry, Note):
            return note_status(entry)
        return self.results[id].status if id in self.results else "missing"

    def having(self, status: str) -> list[Claim]:
        return [claim for claim in self.claims if self.status(claim.id) == status]

    def established(self, ids: Iterable[str]) -> bool:
        """Whether this run has all of these claims, each as on record."""
        return not any(self.status(id) in ("failed", "missing") for id in ids)

    def error(self, id: str) -> str:
        return self.false_lines[id].error if id in self.false_lines else self.results[id].error

    def resting_on(self, assumption: str) -> list[str]:
        return [
            id for id, r in self.results.items() if assumption in r.assumes and id != assumption
        ]

    def is_the_papers(self, id: str) -> bool:
        """Whether a refuted claim is one that the paper makes."""
        found = self.errata.containing(id)
        return found is not None and id in found.finding.claims

    def main_results(self) -> list[str]:
        return [id for id in MAIN_RESULTS if id in self.results]

    def below(self, id: str) -> set[str]:
        """Every claim that the proof of this one rests on, however deep."""
        if id not in self._below:
            uses = self.results[id].uses if id in self.results else ()
            self._below[id] = set(uses).union(*map(self.below, uses))
        return self._below[id]

    def errata_under(self, id: str) -> list[Erratum]:
        """The misprints and gaps in the proof of a result, or of anything that it rests on."""
        served = {id, *self.below(id)}
        return [
            found
            for found in self.errata.graded("misprint") + self.errata.graded("gap")
            if any(line.within and line.within.id in served for line in found.lines)
        ]

    def dependencies(self) -> list[tuple[str, str]]:
        """Pairs (used, user) of main results, without those that a longer path implies."""
        main = self.main_results()
        under = {user: self.below(user).intersection(main) for user in main}
        return [
            (used, user)
            for user in main
            for used in main
            if used in under[user] and not any(used in under[between] for between in under[user])
        ]
