"""What is claimed: definitions and statements, in the paper's order. Start at `contents`."""
