"""The examples in the engine's pages of docs/ show what the code prints."""

import doctest
import re
import shlex
from pathlib import Path

import pytest

from seqalloc.cli import main

PAGE = Path(__file__).parents[2] / "docs" / "engine.md"


@pytest.mark.parametrize("name", ["engine.md", "approximate.md", "correlated.md"])
def test_the_commands(capsys, name):
    text = PAGE.with_name(name).read_text("utf-8")
    examples = re.findall(r"^\$ seqalloc (.*)\n([^$`]*)", text, re.MULTILINE)
    assert examples
    for line, shown in examples:
        assert main(shlex.split(line)) == 0
        assert capsys.readouterr().out == shown


@pytest.mark.parametrize("page", [PAGE, PAGE.with_name("input.md")], ids=lambda page: page.name)
def test_the_python(page):
    failed, attempted = doctest.testfile(str(page), module_relative=False, encoding="utf-8")
    assert attempted and not failed
