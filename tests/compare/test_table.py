"""The table of displays, held to the claims."""

from itertools import pairwise

from lemmas import contents
from lemmas.appendix_d.notation import every_second, sum_as_printed
from lemmas.displays import PASSAGES
from lemmas.kernel.logic import conjuncts
from lemmas.kernel.rules import definition
from lemmas.kernel.terms import Term, substitute, subterms
from lemmas.language.printing import latex
from seqalloc.compare.expected import formula_of
from seqalloc.compare.grammar import from_latex
from seqalloc.compare.writing import to_latex

ENTRIES = {entry.id: entry for entry in contents.entries()}


def test_every_link_of_the_table_has_its_claims(expected):
    assert len(expected) == sum(len(d.links) for p in PASSAGES for d in p.displays)
    assert sum(len(p.displays) for p in PASSAGES) == 87
    assert len({link.where for link in expected}) == len(expected)
    assert {link.erratum for link in expected} - {""} <= set(ENTRIES)
    assert not any(link.link.unread for link in expected if "Appendix D" in link.where)


def test_a_place_has_one_name(expected):
    places = {}
    for link in expected:
        for id in (link.link.claim, link.link.after_repair, link.link.step):
            places.setdefault(id, []).append(f"{link.where},")
    del places[""], places["corollary-2"]  # It is stated in the prose, and displayed in Section 3.
    for id, its_places in places.items():
        assert any(place.startswith(f"{ENTRIES[id].where},") for place in its_places), id
    for finding in contents.findings():
        if finding.id in places:
            assert f"{finding.where},".startswith(places[finding.id][0]), finding.id


def test_a_condition_beside_a_link_is_a_hypothesis_of_its_claim(expected):
    conditional = [link for link in expected if isinstance(link.link.when, Term)]
    assert conditional
    for link in conditional:
        given = {part for h in link.printed.claim.given for part in conjuncts(h)}
        assert set(conjuncts(link.link.when)) <= given, link.where


def test_a_chain_goes_on_from_where_it_stopped(expected):
    for before, link in pairwise(expected):
        if before.display is link.display and "-link-" in link.link.claim and not link.link.unread:
            assert before.printed.relation.right.shape == link.printed.relation.left.shape


def test_the_abbreviated_sums_are_written_out_as_they_are_defined(expected):
    claims = {link.printed.claim for link in expected} - {None}
    calls = {t for c in claims for t in subterms(c.then) if t.value is every_second}
    assert len(calls) > 5
    for call in calls:
        arguments = dict(zip(every_second.parameters, call.args, strict=True))
        unfolded = substitute(definition(every_second).body, arguments)
        assert formula_of(sum_as_printed(call)).shape == formula_of(unfolded).shape


def test_what_is_written_reads_back(expected):
    versions = [v for link in expected for v in (link.printed, link.repaired) if v and v.relation]
    for side in (side for v in versions for side in (v.relation.left, v.relation.right) if side):
        assert from_latex(to_latex(side)).shape == side.shape, to_latex(side)


def test_the_ledgers_own_printer_gives_the_same_formulas(expected):
    """It shares no code with `formula_of`, and in Appendix D its notation is the paper's."""
    links = [link for link in expected if "Appendix D" in link.where]
    whole = [x for x in links if x.printed.claim.then.op in ("=", "<", "<=", ">", ">=")]
    plain = [link for link in whole if link.printed.claim.id != "equation-3"]
    assert len(plain) > 60
    for link in plain:
        printed = [from_latex(latex(side)).shape for side in link.printed.claim.then.args]
        assert printed == link.printed.relation.shapes[:3:2], link.where
