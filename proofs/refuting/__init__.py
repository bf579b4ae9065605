"""The hunt for counterexamples and instances. It only proposes, so nobody need trust it."""
