"""Checks of a fit: predictive checks, cross-validation, variants and hindcasts."""
