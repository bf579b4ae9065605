"""The paper's LaTeX source, held against the ledger link by link."""
