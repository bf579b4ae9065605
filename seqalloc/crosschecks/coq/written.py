"""The files that are written directly in Coq, and which of them go with some exported claims."""

import re
from collections.abc import Collection, Iterable, Mapping
from pathlib import Path

import lemmas

STATEMENTS = Path(lemmas.__file__).with_name("coq")  # what a referee reads
THEORIES = Path(__file__).with_name("theories")  # their proofs


def statement_text() -> str:
    """Statement.v, the one file that a reader of the main theorems has to trust.

    >>> "Definition theorem_1" in statement_text()
    True
    """
    return (STATEMENTS / "Statement.v").read_text(encoding="utf-8")


def propositions(statement: str) -> list[str]:
    """The names of what a Statement.v claims.

    >>> "theorem_1" in propositions(statement_text())
    True
    """
    return re.findall(r"^Definition (\w+) : Prop", statement, re.MULTILINE)


def required_by(text: str) -> list[str]:
    """The project's own modules that a file loads.

    >>> required_by("From Coq Require Import Lia.\\nFrom Seqalloc Require Import Prelude Sums.")
    ['Prelude', 'Sums']
    """
    lists = re.findall(r"From Seqalloc Require (?:Import |Export )?([\w\s]+)\.", text)
    return list(dict.fromkeys(module for modules in lists for module in modules.split()))


def with_requirements(modules: Iterable[str], texts: Mapping[str, str]) -> dict[str, str]:
    """Those of the modules that have a text, each after all that it requires."""
    found: dict[str, str] = {}
    for module in modules:
        if module in texts and module not in found:
            rest = {other: text for other, text in texts.items() if other not in (module, *found)}
            found |= with_requirements(required_by(texts[module]), rest)
            found[module] = texts[module]
    return found


class Written:
    """Main.v has a paragraph for each theorem, which names the file that proves it."""

    def __init__(self, folder: Path = THEORIES) -> None:
        files = [*sorted(STATEMENTS.glob("*.v")), *sorted(folder.glob("*.v"))]
        self.texts = {file.stem: file.read_text(encoding="utf-8") for file in files}
        self._paragraphs = self.texts["Main"].strip().split("\n\n")
        self._theorems = {
            name: paragraph
            for paragraph in self._paragraphs
            for name in re.findall(r"^Theorem (\w+)", paragraph, re.MULTILINE)
        }

    def modules_under(self, theorem: str) -> dict[str, str]:
        return with_requirements(required_by(self._theorems.get(theorem, "")), self.texts)

    def _claims_under(self, theorem: str) -> set[str]:
        texts = self.modules_under(theorem).values()
        return {name for text in texts for name in re.findall(r"\bclaim_(\w+)", text)}

    def theorems(self, claims: Collection[str]) -> list[str]:
        """The propositions of Statement.v that Main.v must prove if these claims are exported.

        Both files are read for names, so that neither can drop a theorem unnoticed.
        """
        stated = propositions(self.texts["Statement"])
        names = list(dict.fromkeys([*stated, *self._theorems]))
        if not any(name in claims for name in names):
            return []
        general = {name for name in self._theorems if not self._claims_under(name)}
        return [name for name in names if name in claims or name in general]

    def main(self, theorems: Collection[str]) -> str:
        dropped = [text for name, text in self._theorems.items() if name not in theorems]
        return "\n\n".join(text for text in self._paragraphs if text not in dropped) + "\n"
