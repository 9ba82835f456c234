"""Sampling the posterior: a start, a metric, chains, and their verdict."""
