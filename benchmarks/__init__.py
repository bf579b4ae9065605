"""Timings of the engine against plain baselines: `python -m benchmarks.run`."""
