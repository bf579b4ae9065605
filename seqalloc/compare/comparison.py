"""All that a source and the ledger have to say about each other."""

from dataclasses import dataclass

from lemmas import contents
from lemmas.language.claims import Claim
from seqalloc.compare.expected import expected_links
from seqalloc.compare.matching import Compared, compare_links
from seqalloc.compare.quotations import Quotation, compare_quotations
from seqalloc.compare.source import outline


@dataclass
class Comparison:
    displays: int
    links: list[Compared]
    quotations: list[Quotation]
    statuses: dict[str, str] | None = None  # by id, if the claims were run

    @property
    def claims(self) -> list[Claim]:
        return list(dict.fromkeys(link.claim for link in self.links if link.claim))

    def status(self, link: Compared) -> str | None:
        if link.claim is None:
            return None
        return link.claim.recorded if self.statuses is None else self.statuses[link.claim.id]

    @property
    def agrees(self) -> bool:
        matches = [*(link.match for link in self.links), *(q.match for q in self.quotations)]
        return "differs" not in matches and "failed" not in map(self.status, self.links)


def compare(latex: str) -> Comparison:
    source, entries = outline(latex), contents.entries()
    links = compare_links(source, expected_links({entry.id: entry for entry in entries}))
    quotations = compare_quotations(source, entries, contents.findings())
    return Comparison(len(source.displays), links, quotations)
