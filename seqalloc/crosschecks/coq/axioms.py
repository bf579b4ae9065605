"""The axioms that a replay may rest on, and reading Coq's own account of those that it does."""

import re

# All are the standard library's: classical logic, choice, extensionality, and one behind R.
PERMITTED = {
    "classic": "Classical_Prop",
    "constructive_indefinite_description": "ClassicalEpsilon",
    "propositional_extensionality": "PropExtensionality",
    "functional_extensionality_dep": "FunctionalExtensionality",
    "sig_forall_dec": "ClassicalDedekindReals",
}
# As in Check.v: where nothing else is imported, no other axiom prints without its module.
BEFORE_PRINTING = (
    f"From Coq Require Import {' '.join(PERMITTED.values())}.\nSet Printing Depth 1000.\n"
)


def assumptions(output: str) -> list[str]:
    """What `Print Assumptions` lists. Text that is not understood comes out as an assumption too.

    >>> assumptions("Axioms:\\nclassic\\n  : forall P, P \\\\/ ~ P\\nM.step : False")
    ['classic', 'M.step']
    >>> assumptions("Closed under the global context"), assumptions("")
    ([], ['(no answer)'])
    """
    lines = [line for line in output.splitlines() if line[:1].strip()]
    if lines == ["Closed under the global context"]:
        return []
    return [line.split()[0] for line in lines if line != "Axioms:"] or ["(no answer)"]


def foreign(found: list[str]) -> list[str]:
    return [name for name in found if name not in PERMITTED]


def unproved(summary: str) -> list[str]:
    """From `coqchk -o`: what the project's files leave unproved or unchecked, used or not.

    >>> unproved("CONTEXT SUMMARY * Axioms: Coq.Logic.Classical_Prop.classic Seqalloc.M.a")
    ['M.a']
    """
    return re.findall(r"\bSeqalloc\.(\S+)", summary.partition("CONTEXT SUMMARY")[2])
