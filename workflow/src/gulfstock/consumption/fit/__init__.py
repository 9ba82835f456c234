"""Each predator's consumption, and their total."""
