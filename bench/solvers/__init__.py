"""Loopshop beside CP-SAT. `scripts/bench solvers` runs it, and docs/benchmark.md has the method."""
