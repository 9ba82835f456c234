"""Frozen assessments: making, verifying and comparing them."""
