"""Consumption's figures, tables and text."""
