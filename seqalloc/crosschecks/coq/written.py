"""The files that are written directly in Coq, and which of them go with some exported claims."""

import re
from collections.abc import Collection, Iterable, Mapping
from pathlib import Path

import lemmas

STATEMENTS = Path(lemmas.__file__).with_name("coq")  # what a referee reads
THEORIES = Path(__file__).with_name("theories")  # their proofs
_CHECKED = re.compile(r"^  Seqalloc\.(\w+)\.(\w+) /\\\n", re.MULTILINE)  # a line of Check.v


def _texts(folder: Path) -> dict[str, str]:
    return {file.stem: file.read_text(encoding="utf-8") for file in sorted(folder.glob("*.v"))}


def referees_files() -> dict[str, str]:
    """All that a reader of the main theorems has to trust, by module, in reading order.

    >>> first, *_, last = referees_files()
    >>> first, last
    ('Statement', 'Check')
    """
    texts = _texts(STATEMENTS)
    return with_requirements(["Check", *texts], texts)


def statement_text() -> str:
    """Statement.v, on which the other statements build.

    >>> "Definition theorem_1" in statement_text()
    True
    """
    return referees_files()["Statement"]


def propositions(statement: str) -> list[str]:
    """The names of what a file of statements claims.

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
        trusted = referees_files()
        self.texts = _texts(folder) | trusted
        self.stated_in = {name: file for file in trusted for name in propositions(trusted[file])}
        self.checked = [
            name
            for file, name in _CHECKED.findall(trusted["Check"])
            if self.stated_in.get(name) == file
        ]
        self._paragraphs = self.texts["Main"].strip().split("\n\n")
        self._theorems = {
            name: paragraph
            for paragraph in self._paragraphs
            for name in re.findall(r"^Theorem (\w+)", paragraph, re.MULTILINE)
        }

    def modules_under(self, theorem: str) -> dict[str, str]:
        return with_requirements(required_by(self._theorems.get(theorem, "")), self.texts)

    def cited_by(self, theorem: str) -> set[str]:
        """The theorems of Claims.v that its proof names."""
        code = re.sub(r"\(\*.*?\*\)", "", "".join(self.modules_under(theorem).values()), flags=re.S)
        return set(re.findall(r"\b(?:claim|refutation|check)_\w+", code))

    def theorems(self, exported: Collection[str], absent: Collection[str]) -> list[str]:
        """The propositions that Main.v must prove, given which theorems Claims.v has and lacks.

        One whose proof cites none goes with the others of its file. So does one with no proof, or
        one that cites an unknown name, so that Coq refuses it and it is not dropped unnoticed.
        """
        cited = {name: self.cited_by(name) for name in self.stated_in}
        possible = [name for name in cited if cited[name].isdisjoint(absent)]
        files = {self.stated_in[name] for name in possible if not cited[name].isdisjoint(exported)}
        return [name for name in possible if self.stated_in[name] in files]

    def limited_to(self, theorems: Collection[str]) -> dict[str, str]:
        """The texts, with the other theorems taken out of Main.v and Check.v."""
        dropped = [text for name, text in self._theorems.items() if name not in theorems]
        kept = [text for text in self._paragraphs if text not in dropped]
        proofs = [f"(conj Main.{name}\n  " for name in self.checked if name in theorems]
        everything = f"Definition everything :=\n  {''.join(proofs)}I{')' * len(proofs)}.\n"
        check = _CHECKED.sub(lambda line: line[0] * (line[2] in theorems), self.texts["Check"])
        return self.texts | {"Main": "\n\n".join([*kept, everything]), "Check": check}
