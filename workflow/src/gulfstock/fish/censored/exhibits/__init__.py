"""Figures, tables and text for any stock."""
