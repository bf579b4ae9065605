"""The report: one self-contained web page, made from a run of the ledger."""
