"""Figures, tables and the report, in English and French. `gulfstock.report.page` is the way in."""
