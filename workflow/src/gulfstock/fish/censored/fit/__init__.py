"""The Laplace fit, and the optional full posterior."""
