"""Exact computation with policies. It shares no code with the statements or their proofs."""
