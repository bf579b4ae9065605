"""Sums, products, powers and lists: what the paper takes for granted."""

MODULES = ("sums", "powers", "lists")
