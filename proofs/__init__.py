"""Why the claims are true. Only `ledger` is trusted: a wrong proof or tactic can only fail."""
