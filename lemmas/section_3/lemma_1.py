"""Lemma 1: the recursion for Borda utilities."""

from lemmas.basics.lists import length
from lemmas.language import claim, cons, define, ite
from lemmas.section_2.policies import borda
from lemmas.section_3.recursion import u_bar
from lemmas.symbols import i, j, p, pi

u_borda = define(
    "u_borda", [pi, i], u_bar(borda, pi, i), text="ū_@i(#pi)", latex=r"\bar{u}_{#i}(#pi)"
)

lemma_1 = claim(
    "lemma-1",
    where="Section 3, Lemma 1",
    given=[p == length(pi) + 1],
    then=u_borda(cons(j, pi), i) == ite(i == j, p + u_borda(pi, i), (p + 1) / p * u_borda(pi, i)),
    about="For any number of agents and any first agent j. The paper takes j = 1.",
)
