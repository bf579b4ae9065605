"""Rankings that agents draw independently from one law, so that they tend to agree."""
