"""Maximum marginal likelihood for a model whose states depend on those of a few years before.

A model is written in NumPy and recorded by `graph.Graph`. The rest of this package finds the mode of the
states, the Laplace approximation and its exact gradient, in time proportional to the years.
"""
