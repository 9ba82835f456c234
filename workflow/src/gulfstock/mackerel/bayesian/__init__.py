"""The same model in PyMC, for a full posterior beside the Laplace fit."""
