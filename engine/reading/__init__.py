"""Text and arrays in, exact values out."""
