"""Figures, tables and text of the harp seal assessment."""
