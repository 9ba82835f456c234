"""The equations, the parameters and observations that they take, and where a search starts."""
