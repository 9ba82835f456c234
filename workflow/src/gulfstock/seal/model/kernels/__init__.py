"""The model's log density and its gradient, compiled. `pymc_model` is the plain version."""
