"""A stock's data, from a folder of Lowestoft files or from tidy tables."""
