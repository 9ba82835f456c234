"""Ecosim: the dynamics of a balanced web. `equations` states them, and `kernels` runs them fast."""
