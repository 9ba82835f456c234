"""A stock's chapter of the report."""
