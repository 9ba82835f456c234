"""The equations: in NumPy, in PyMC and compiled."""
