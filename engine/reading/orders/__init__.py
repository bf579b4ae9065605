"""Picking orders as people write them. docs/input.md has the grammar."""
