"""Figures, tables and text for any herd."""
