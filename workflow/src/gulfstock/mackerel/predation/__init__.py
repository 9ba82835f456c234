"""The exploratory variant in which natural mortality is a residual rate plus predation."""
