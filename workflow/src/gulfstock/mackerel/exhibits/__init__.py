"""Mackerel's words, its landings by fleet, and the comparison with its paper."""
