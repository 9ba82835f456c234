"""The seal engine: an integrated population model of any herd, and harvest advice from it."""
