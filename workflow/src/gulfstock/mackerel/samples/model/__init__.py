"""Keys, ogives, kriging and spawning curves."""
