"""From files to a model and its history."""
