"""Reference points and catch options."""
