"""Ecopath and Ecosim."""
