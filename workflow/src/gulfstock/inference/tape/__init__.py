"""Equations written in NumPy, recorded once, and then run fast: with their gradient, or over many draws."""
