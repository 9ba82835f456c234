"""Fitting vulnerabilities to series."""
