"""The figures, tables and text of the base case."""
