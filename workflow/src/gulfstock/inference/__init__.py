"""Fitting any model: the Laplace approximation, sampling, priors, convergence, compiling, random streams."""
