from itertools import count

import pytest

_NOTEBOOKS = count()


@pytest.fixture
def run():
    """Runs a cell in a notebook of the test's own, and gives the value of its last line."""
    names = {"__name__": f"notebook_{next(_NOTEBOOKS)}"}

    def cell(source, last="None"):
        exec(source, names)
        return eval(last, names)

    cell("from seqalloc.prover import *")
    return cell
