"""Removal and diet scenarios, and their ensemble."""
