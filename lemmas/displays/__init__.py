"""Where each claim stands among the paper's displays. None of the paper's text is here.

A place is named by section, passage, display and link, as in "Appendix D.1, proof of Lemma 4, first
display, link 2". Link n of a display is its nth relation sign, and each row of a table of cases is
a link.
"""

from lemmas.displays.appendices import APPENDICES
from lemmas.displays.main_text import MAIN_TEXT

PASSAGES = (*MAIN_TEXT, *APPENDICES)

# By its label a section is found even if the source has gained another before it.
SECTIONS = {
    "sec:expectations": "Section 3",
    "sec:comparison": "Section 4",
    "sec:optimality": "Section 5",
    "sec:strategic": "Section 6",
    "sec:proof_lemma_recursion_borda_gen": "Appendix A",
    "sec:proof_prop_expectaition_bestpref": "Appendix B",
    "sec:bouveret_lang_gap": "Appendix C",
    "subsec:preliminaries": "Appendix D.1",
    "subsec:actual_proof": "Appendix D.2",
}
