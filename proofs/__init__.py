"""Why the claims are true. A referee need not read this: a wrong proof can only fail."""
