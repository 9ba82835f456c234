"""Refits, residuals and simulation."""
