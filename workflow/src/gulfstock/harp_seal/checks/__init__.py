"""Checks of a harp seal fit: predictive checks, cross-validation, variants and hindcasts."""
