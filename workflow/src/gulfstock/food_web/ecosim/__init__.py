"""Ecosim: the dynamics of a balanced web. `equations` is the readable statement; `kernels` is the fast one."""
