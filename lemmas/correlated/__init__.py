"""Round robin is optimal for Borda scores under Plackett–Luce rankings."""

MODULES = ()
