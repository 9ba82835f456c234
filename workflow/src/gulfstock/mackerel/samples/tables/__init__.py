"""The tables of samples, and the tables that they build."""
