"""The equations, and a predator's declaration resolved into draws of their parameters."""
