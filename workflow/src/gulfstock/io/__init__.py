"""Read tables however people saved them, and write tables that are safe to open."""
