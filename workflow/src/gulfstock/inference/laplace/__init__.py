"""Maximum marginal likelihood for a model whose states depend on the year before.

A model is written with `graph.Graph`. The rest of this package finds the mode of the states, the Laplace
approximation and its exact gradient, in time proportional to the years.
"""
