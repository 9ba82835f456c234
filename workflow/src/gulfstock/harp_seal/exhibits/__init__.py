"""The harp seal's words, and the comparison with its paper."""
