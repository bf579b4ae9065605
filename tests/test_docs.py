import doctest
import re
from pathlib import Path

import pytest

from lemmas import contents

ROOT = Path(__file__).parents[1]
PAGES = [*sorted(ROOT.glob("*.md")), *sorted((ROOT / "docs").glob("*.md"))]


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links_lead_somewhere(page):
    links = re.findall(r"\]\(([\w./-]+\.\w+|LICENSE)(?:#[\w-]+)?\)", page.read_text("utf-8"))
    assert [link for link in links if not (page.parent / link).exists()] == []


@pytest.mark.parametrize("name", ["trust", "strategic", "rankings"])
def test_the_ids_that_a_page_cites_exist(name):
    text = (ROOT / "docs" / f"{name}.md").read_text("utf-8")
    cited = set(re.findall(r"`([a-z]+(?:-[a-z0-9]+)+)`", text))
    assert cited
    assert cited <= {entry.id for entry in contents.entries()}


def test_the_readme_example():
    failed, tried = doctest.testfile(
        str(ROOT / "README.md"), module_relative=False, encoding="utf-8"
    )
    assert tried and not failed
