"""Ecosim: the dynamics of a balanced web. `kernels` states its equations, and `integrator` follows them."""
