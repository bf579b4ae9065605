"""What one policy is worth."""
