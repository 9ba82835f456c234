"""Reference points, projections and the decision table."""
